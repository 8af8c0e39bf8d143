import type { Locale } from "@screenapp/questions";
import type { TableView } from "@screenapp/themes";
import { type Content, h } from "screenapp/html";

interface Search {
  id: string;
  name: string;
  label: string | undefined;
  text: string;
  /** The table's first page without a search. */
  url: string;
}

/**
 * A search is sent by GET, so that its results have an address. That takes a form of its own, which must stand
 * outside the screen's. The box and its button name it.
 */
export function searchBox(
  { id, name, label, text, url }: Search,
  locale: Locale,
): { view: NonNullable<TableView["search"]>; form: Content } {
  const form = `${id}--form`;
  const [path = "", query] = url.split("?");
  const hidden = [...new URLSearchParams(query)].map(([name, value]) =>
    h("input", { type: "hidden", name, value }),
  );
  const dir = locale.dir === "rtl" ? "auto" : undefined;
  return {
    form: h("form", { id: form, method: "get", action: path || "?" }, hidden),
    view: {
      field: {
        name,
        kind: "text",
        id,
        layout: "label",
        label: label ?? locale.say("searchTable"),
        optional: undefined,
        isHeading: false,
        caption: undefined,
        hint: undefined,
        kept: undefined,
        error: undefined,
        describedBy: undefined,
        control: { type: "input", attributes: { type: "search", id, name, form, dir, value: text } },
      },
      button: { attributes: { form }, title: locale.say("search"), about: undefined, look: "secondary" },
      reset: text ? { attributes: { href: url }, title: locale.say("showAll") } : undefined,
    },
  };
}
