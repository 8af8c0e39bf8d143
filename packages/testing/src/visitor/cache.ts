import { type Control, isButton, isTickable, select } from "./control.ts";
import type { Document, Navigation } from "./document.ts";
import { attribute } from "./dom.ts";

interface Copy {
  document: Document;
  /** The request's headers. */
  sent: Headers;
}

const addressOf = (url: URL): string => url.href.replace(/#.*/, "");

/** A browser's HTTP cache, as Back uses it: one copy of each URL, however stale. */
export class HttpCache {
  readonly #copies = new Map<string, Copy>();

  /** `document` is absent for a redirect. */
  note({ url, method }: Navigation, sent: Headers, response: Response, document?: Document): void {
    const { status, headers } = response;
    if (/"(cache|\*)"/.test(headers.get("clear-site-data") ?? "")) this.#copies.clear();
    // A POST that succeeds makes the copy of its own URL invalid.
    if (method === "GET" || status < 400) this.#copies.delete(addressOf(url));
    if (document && method === "GET" && !/no-store/i.test(headers.get("cache-control") ?? ""))
      this.#copies.set(addressOf(url), { document: document.copy(), sent });
  }

  /** The newest copy of a URL, if it suits a request with these headers. */
  find(request: Navigation, sending: Headers): Document | undefined {
    const { document, sent } = this.#copies.get(addressOf(request.url)) ?? {};
    const varying = document?.headers.get("vary")?.match(/[\w*-]+/g) ?? [];
    const suits = varying.every((name) => name !== "*" && sent?.get(name) === sending.get(name));
    return suits ? document?.copy(request) : undefined;
  }
}

/** Puts what was typed, ticked and chosen in one copy of a page into another. */
export function restoreEntries(from: Document, into: Document): void {
  const untouched = from.untouchedControls();
  const waiting = into.controls.filter(isRemembered);
  for (const [index, old] of from.controls.entries()) {
    if (!isRemembered(old)) continue;
    const at = waiting.findIndex(({ name, type }) => name === old.name && type === old.type);
    const [control] = at < 0 ? [] : waiting.splice(at, 1);
    if (!control) continue;
    // Chromium puts back every box and radio button, but only those other controls that were changed.
    if (isTickable(control)) control.checked = old.checked;
    else if (entryOf(old) !== entryOf(untouched[index] ?? old)) {
      control.value = old.value;
      const chosen = old.options.filter(({ selected }) => selected).map(({ value }) => value);
      select(
        control,
        control.options.filter(({ value }) => chosen.includes(value)),
      );
    }
  }
}

function isRemembered(control: Control): boolean {
  const { element, form, type } = control;
  const autocomplete = attribute(element, "autocomplete") ?? (form && attribute(form, "autocomplete"));
  return (
    !isButton(control) &&
    !["hidden", "password", "file"].includes(type) &&
    autocomplete?.toLowerCase() !== "off"
  );
}

function entryOf({ value, options }: Control): string {
  return JSON.stringify([value, options.map(({ selected }) => selected)]);
}
