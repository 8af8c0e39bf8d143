import { a, type Content, div, h, input, label, li, nav, span, ul } from "screenapp/html";
import { pageLink, type TableLook } from "../table.ts";

const ARROWS = { prev: "M15 6.5H2M7.5 1 2 6.5 7.5 12", next: "M0 6.5h13M7.5 1 13 6.5 7.5 12" };

function turn(rel: "prev" | "next", { href, title }: { href: string; title: string }): Content {
  const arrow = h(
    `svg.govuk-pagination__icon.govuk-pagination__icon--${rel}`,
    { width: 15, height: 13, viewBox: "0 0 15 13", "aria-hidden": true, focusable: "false" },
    h("path", { d: ARROWS[rel], fill: "none", stroke: "currentColor", "stroke-width": 2 }),
  );
  const text = span(".govuk-pagination__link-title", title);
  const link = a(
    ".govuk-link.govuk-pagination__link",
    { href, rel },
    rel === "prev" ? [arrow, text] : [text, arrow],
  );
  return h(`div.govuk-pagination__${rel}`, link);
}

export const TABLE: TableLook = {
  classes: {
    status: "govuk-body",
    table: "govuk-table govuk-!-margin-bottom-0",
    caption: "govuk-table__caption govuk-table__caption--m",
    head: "govuk-table__head",
    body: "govuk-table__body",
    row: "govuk-table__row",
    header: "govuk-table__header",
    cell: "govuk-table__cell",
    link: "govuk-link govuk-link--no-visited-state",
    unseen: "govuk-visually-hidden",
  },

  // The design system draws the box on its label. The row's first cell is what names it.
  tick: (attributes) =>
    div(
      ".govuk-checkboxes.govuk-checkboxes--small",
      div(".govuk-checkboxes__item", [
        input(".govuk-checkboxes__input", attributes),
        label(".govuk-label.govuk-checkboxes__label", { for: attributes.id }),
      ]),
    ),

  pagination: ({ label, previous, pages, next }) =>
    nav(".govuk-pagination", { "aria-label": label }, [
      previous && turn("prev", previous),
      ul(
        ".govuk-pagination__list",
        pages.map((page) =>
          page
            ? li(
                ".govuk-pagination__item",
                { class: page.isCurrent && "govuk-pagination__item--current" },
                a(".govuk-link.govuk-pagination__link", pageLink(page), page.title),
              )
            : li(".govuk-pagination__item.govuk-pagination__item--ellipsis", "⋯"),
        ),
      ),
      next && turn("next", next),
    ]),
};
