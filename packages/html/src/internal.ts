// What the other packages need, and apps do not.
export { type Awaitable, andThen, attempt, fromApp, inTurn } from "./awaitable.ts";
export { ForeignMarkup } from "./foreign.ts";
export { Deferred, encodeIfSettled, refill } from "./nodes.ts";
export { Fixed, Raw } from "./raw.ts";
export { markHandled } from "./settle.ts";
