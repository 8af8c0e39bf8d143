// What the other packages need, and apps do not.
export { ForeignMarkup } from "./foreign.ts";
export { Deferred, encodeIfSettled, refill } from "./nodes.ts";
export { Raw } from "./raw.ts";
export { markHandled } from "./settle.ts";
