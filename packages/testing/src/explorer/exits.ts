import { type Control, isSubmit } from "../visitor/control.ts";
import type { Document } from "../visitor/document.ts";
import { attribute, type Element, isHidden } from "../visitor/dom.ts";
import { defaultButton, settingOf } from "../visitor/submit.ts";
import type { Route } from "./report.ts";

/** Where a URL or a button leads. */
export interface Address {
  /** Where the app is mounted; or the whole path, if it is no known app's. */
  path: string;
  /** The method that it names, if it names one. */
  target: string | undefined;
}

/** A way off a page: a button, a link, or an image that the page loads. */
export interface Exit extends Address {
  /** Finds it again on another showing of the same screen. */
  key: string;
  via: Route["via"];
  label: string;
  url: URL;
  isOnSite: boolean;
  isPost: boolean;
  /** Whether Enter presses it. */
  isPrimary: boolean;
  isEmbedded: boolean;
  button?: Control & { form: Element };
}

const TARGET = "screen_function";

export const pathOf = (url: URL): string => url.pathname.replace(/(.)\/$/, "$1");

function targetIn(names: string[]): string | undefined {
  const name = names.find((candidate) => candidate.startsWith(TARGET));
  return name === undefined ? undefined : name.slice(TARGET.length) || "main";
}

function resolve(document: Document, href: string): URL | undefined {
  try {
    return document.resolve(href);
  } catch {
    return undefined;
  }
}

type Found = Omit<Exit, "key" | "isOnSite" | "path">;

const effectOf = ({ name, value, element }: Control): string =>
  JSON.stringify([name, value, attribute(element, "formaction")]);

function buttons(document: Document): Found[] {
  return document.controls.flatMap((button) => {
    const { form, element, name } = button;
    if (!form || !isSubmit(button) || button.disabled || isHidden(element)) return [];
    const url = resolve(document, settingOf(form, button, "action"));
    if (!url) return [];
    const first = defaultButton(document, form);
    const hidden = document.controls.filter((control) => control.form === form && control.type === "hidden");
    return {
      via: attribute(element, "data-role") === "back" ? "back" : "button",
      label: document.names(element).at(-1) ?? "",
      url,
      target: targetIn([...url.searchParams.keys(), name, ...hidden.map((control) => control.name)]),
      isPost: settingOf(form, button, "method").toLowerCase() === "post",
      isPrimary:
        !!first && effectOf(first) === effectOf(button) && attribute(element, "data-role") !== "back",
      isEmbedded: false,
      button: button as Control & { form: Element },
    };
  });
}

function links(document: Document): Found[] {
  const embedded = document.elements.filter(({ tagName }) => tagName === "img" || tagName === "iframe");
  return [...document.links, ...embedded].flatMap((element) => {
    const isEmbedded = element.tagName !== "a";
    const href = attribute(element, isEmbedded ? "src" : "href");
    const url = href === undefined || href.startsWith("#") ? undefined : resolve(document, href);
    if (!url) return [];
    const label = (isEmbedded ? attribute(element, "alt") : document.names(element).at(-1)) ?? "";
    const target = targetIn([...url.searchParams.keys()]);
    return { via: "link", label, url, target, isPost: false, isPrimary: false, isEmbedded };
  });
}

/** The primary buttons come first. */
export function exitsOf(document: Document, { address }: { address(url: URL): Address }): Exit[] {
  const counts = new Map<string, number>();
  return [...buttons(document), ...links(document)]
    .map((found) => {
      const { path, target } = address(found.url);
      const exit = { ...found, path, target: found.target ?? target };
      const stem = JSON.stringify([exit.via, path, exit.target, exit.label.replace(/\d+/g, "0")]);
      counts.set(stem, (counts.get(stem) ?? 0) + 1);
      const isOnSite = exit.url.host === document.request.url.host && /^https?:$/.test(exit.url.protocol);
      return { ...exit, isOnSite, key: stem + counts.get(stem) };
    })
    .sort((a, b) => Number(b.isPrimary) - Number(a.isPrimary));
}
