import type { Attributes } from "screenapp/html";
import type { Kind } from "../field.ts";
import { verbatim } from "../verbatim.ts";

/** For addresses and phone numbers, which run from left to right on any page, and which no browser should correct. */
export function leftToRight(own: Attributes): Pick<Kind<string>, "control" | "format" | "display"> {
  return {
    control({ source }, [value], attributes) {
      const dir = source.locale.dir === "rtl" ? "ltr" : undefined;
      return { type: "input", attributes: { ...own, spellcheck: false, dir, ...attributes, value } };
    },
    format: (value) => [value],
    display: (value) => ({ type: "text", content: verbatim(value, "ltr") }),
  };
}
