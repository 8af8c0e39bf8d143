import { a, input, li, nav, ul } from "screenapp/html";
import { pageLink, type TableLook } from "../table.ts";

export const TABLE: TableLook = {
  classes: { status: "muted", unseen: "visually-hidden" },
  tick: (attributes) => input(attributes),
  pagination: ({ label, previous, pages, next }) =>
    nav(
      ".pagination",
      { "aria-label": label },
      ul([
        previous && li(a({ href: previous.href, rel: "prev" }, previous.title)),
        pages.map((page) => li(page ? a(pageLink(page), page.title) : "…")),
        next && li(a({ href: next.href, rel: "next" }, next.title)),
      ]),
    ),
};
