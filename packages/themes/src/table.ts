import { quoting } from "@screenapp/questions";
import {
  type Attributes,
  a,
  type Content,
  caption,
  div,
  p,
  span,
  table,
  tbody,
  td,
  th,
  thead,
  tr,
} from "screenapp/html";
import type { PaginationView, TableView, Theme } from "./theme.ts";

/** What sets one theme's tables apart from another's. */
export interface TableLook {
  classes: Partial<
    Record<"status" | "table" | "caption" | "head" | "body" | "row" | "header" | "cell" | "link", string>
  > & {
    unseen: string;
  };
  tick(attributes: Attributes): Content;
  pagination(view: PaginationView): Content;
}

const ARROWS = { ascending: "▲", descending: "▼" };

/** A table that is wider than the page scrolls by itself, and takes the focus so that a keyboard can scroll it. */
export function drawTable(view: TableView, theme: Theme, { classes, tick, pagination }: TableLook): Content {
  const { id, search, tickLabel } = view;
  const headings = view.columns.map(({ label, href, order }) =>
    th({ scope: "col", class: classes.header, "aria-sort": order }, [
      href === undefined ? label : a({ href, class: classes.link }, label),
      order && span(".screenapp-order", { "aria-hidden": true }, ARROWS[order]),
    ]),
  );
  const rows = view.rows.map(({ id, tick: attributes, cells: [first, ...others] }) =>
    tr({ class: classes.row }, [
      attributes && td({ class: classes.cell }, tick(attributes)),
      th({ scope: "row", id, class: classes.header }, first),
      others.map((cell) => td({ class: classes.cell }, cell)),
    ]),
  );
  const ticks =
    tickLabel &&
    th(
      ".screenapp-ticks",
      { scope: "col", class: classes.header },
      span({ class: classes.unseen }, tickLabel),
    );
  const names = [view.caption && `${id}--caption`, `${id}--status`].filter(Boolean).join(" ");
  return [
    search &&
      div(".screenapp-search", { role: "search", "aria-label": view.caption }, [
        theme.field(search.field, theme),
        theme.button(search.button, theme),
        search.reset && theme.link(search.reset, theme),
      ]),
    p({ id: `${id}--status`, class: classes.status }, quoting(view.status, view.quoted)),
    rows.length > 0 &&
      div(
        ".screenapp-table",
        { role: "region", tabindex: 0, "aria-labelledby": names },
        table({ id, class: classes.table }, [
          view.caption && caption({ id: `${id}--caption`, class: classes.caption }, view.caption),
          thead({ class: classes.head }, tr({ class: classes.row }, [ticks, headings])),
          tbody({ class: classes.body }, rows),
        ]),
      ),
    view.pagination && pagination(view.pagination),
  ];
}

/** The attributes of the link to a numbered page. */
export function pageLink({
  href,
  label,
  isCurrent,
}: NonNullable<PaginationView["pages"][number]>): Attributes {
  return { href, "aria-label": label, "aria-current": isCurrent ? "page" : undefined };
}
