export type { Attributes } from "./attributes.ts";
export { h } from "./h.ts";
export { type Content, Element, render } from "./nodes.ts";
export { type Raw, raw } from "./raw.ts";
export { settle } from "./settle.ts";
export * from "./tags.ts";
