import { type Foreign, ForeignMarkup, isForeign, isForeignNode } from "./foreign.ts";
import { type Content, cannotShow, Deferred, Element, refill, render } from "./nodes.ts";
import { Raw } from "./raw.ts";

/**
 * The same content, once its promises have been awaited and its components have run, side by side.
 * A screen's content is settled for you; this is for other uses of `render()`, such as an email.
 *
 * @example
 * render(await settle(p(["In stock: ", countStock()])));
 */
export function settle(content: Content): Promise<Content> {
  const settled = (async () => step(content))();
  markHandled(settled);
  return settled;
}

/** Gives a promise only where there is something to wait for. It never throws, so that every promise is heard. */
function step(content: Content): Content {
  if (typeof content !== "object" || content === null || content instanceof Raw) return content;
  if (Array.isArray(content)) {
    let children: Content[] | undefined;
    for (let index = 0; index < content.length; index++) {
      const child = step(content[index]);
      if (!(child instanceof Promise)) continue;
      children ??= [...content];
      children[index] = child;
    }
    return children ? Promise.all(children) : content;
  }
  if (content instanceof Element) {
    const children = step(content.children);
    return children instanceof Promise ? children.then((settled) => refill(content, settled)) : content;
  }
  return resolve(content);
}

async function resolve(content: unknown): Promise<Content> {
  if (content instanceof Promise) return step(await content);
  if (content instanceof Deferred) return step(content.make());
  if (isForeign(content)) return print(content);
  throw cannotShow(content);
}

async function print(content: Foreign): Promise<Content> {
  markHandled(content);
  const { HtmlEscapedCallbackPhase, raw, resolveCallback } = await import("hono/utils/html");
  const { jsx } = await import("hono/jsx");
  const asComponent = (own: Content): unknown => jsx(async () => raw(render(await settle(own))), null);
  const prepared = wrapUnsettled(content, asComponent) as string;
  // As Hono's own `c.html()` does it, so that `hono/css` and the like work.
  const html = await resolveCallback(prepared, HtmlEscapedCallbackPhase.Stringify, false, {});
  return new ForeignMarkup(String(html));
}

/**
 * Hono prints our elements at once. So one that has something to settle is made an async component
 * of Hono's, which Hono waits for and gives its context.
 */
function wrapUnsettled(value: unknown, wrap: (content: Content) => unknown): unknown {
  if (Array.isArray(value)) return value.map((child) => wrapUnsettled(child, wrap));
  if (isForeignNode(value)) {
    const children = wrapUnsettled(value.children, wrap);
    return Object.assign(Object.create(Object.getPrototypeOf(value)), value, { children });
  }
  const isOurs = value instanceof Element || value instanceof Deferred || value instanceof Promise;
  return isOurs && !isSettled(value) ? wrap(value) : value;
}

function isSettled(content: Content): boolean {
  if (typeof content !== "object" || content === null || content instanceof Raw) return true;
  if (Array.isArray(content)) return content.every(isSettled);
  return content instanceof Element && isSettled(content.children);
}

/** For content whose promises will be awaited only later. One that failed unheard would end the process. */
export function markHandled(value: unknown): void {
  if (typeof value !== "object") return;
  if (value instanceof Promise) value.catch(() => {});
  else if (Array.isArray(value)) value.forEach(markHandled);
  else if (value instanceof Element || isForeignNode(value)) markHandled(value.children);
}
