import { a, input, li, nav, span, ul } from "screenapp/html";
import { pageLink, type TableLook } from "../table.ts";

export const TABLE: TableLook = {
  classes: { status: "text-body-secondary mb-2", table: "table caption-top mb-0", unseen: "visually-hidden" },
  tick: (attributes) => input(".form-check-input.mt-0", attributes),
  pagination: ({ label, previous, pages, next }) =>
    nav(
      { "aria-label": label },
      ul(".pagination.flex-wrap", [
        previous && li(".page-item", a(".page-link", { href: previous.href, rel: "prev" }, previous.title)),
        pages.map((page) =>
          li(
            ".page-item",
            { class: page?.isCurrent && "active" },
            page ? a(".page-link", pageLink(page), page.title) : span(".page-link.text-body.bg-body", "…"),
          ),
        ),
        next && li(".page-item", a(".page-link", { href: next.href, rel: "next" }, next.title)),
      ]),
    ),
};
