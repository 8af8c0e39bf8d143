import { type Locale, verbatim } from "@screenapp/questions";
import { defaultTheme, type PaginationView, type TableView } from "@screenapp/themes";
import type { Content } from "screenapp/html";
import { exchangeOf } from "../app/instance.ts";
import type { ScreenApp } from "../app/screen-app.ts";
import { handled } from "../request/promises.ts";
import { checkOptions, loadRows, type TableColumn, type TableOptions } from "./options.ts";
import { type Place, pagesAround, readPlace, writePlace } from "./place.ts";
import { searchBox } from "./search-box.ts";

type App = Pick<ScreenApp, "param" | "params" | "paramNames" | "history">;

const PAGE_SIZE = 20;
const OF_ANY_TABLE = /(^|\.)(q|sort|page)$/;

/**
 * A table with a search box, sortable headings and numbered pages. Its place is in the params `q`, `sort` and
 * `page`, so it can be bookmarked, and whatever carries them comes back to it.
 *
 * @example
 * await dataTable(this, {
 *   load: ({ search, sort, descending, offset, limit }) => members.page(search, sort, descending, offset, limit),
 *   columns: { name: { label: "Name", sortable: true }, town: { label: "Town" } },
 * });
 */
export function dataTable<Row, Key extends string>(
  app: App,
  options: TableOptions<Row, Key>,
): Promise<Content> {
  return handled(draw(app, options as TableOptions<Row>));
}

async function draw<Row>(app: App, options: TableOptions<Row>): Promise<Content> {
  checkOptions(options);
  const { rendering, moves, language, site } = exchangeOf(app, "dataTable");
  const { name, pageSize: limit = PAGE_SIZE, carry = [] } = options;
  const named = (param: string): string => (name === undefined ? param : `${name}.${param}`);
  const id = rendering.idFor(name ?? "table");
  const columns = Object.entries(options.columns);
  const sortable = columns.filter(([, column]) => column.sortable).map(([key]) => key);
  const usual = options.sort ?? sortable[0] ?? columns[0]?.[0] ?? "";

  const place = readPlace((param) => app.param(named(param)), sortable, usual);
  if (options.search === false) place.search = "";
  const { search, sort, descending } = place;
  const load = () => loadRows(options, { search, sort, descending, offset: (place.page - 1) * limit, limit });
  let { rows, total } = await load();
  const pageCount = Math.max(1, Math.ceil(total / limit));
  // The last rows have been deleted since the URL was made.
  if (place.page > pageCount) {
    place.page = pageCount;
    ({ rows, total } = await load());
  }

  // Its links carry nothing else, so that they hold no journey and can be shared.
  const kept = app.paramNames().filter((one) => carry.includes(one) || OF_ANY_TABLE.test(one));
  const urlTo = (changes: Partial<Place>): string => {
    const own = Object.entries(writePlace({ ...place, ...changes }, usual)).map(([key, value]) => [
      named(key),
      value,
    ]);
    const params = Object.fromEntries([...kept.map((one) => [one, app.params(one)]), ...own]);
    const here = app.history.at(-1);
    return moves.url(here, here?.title ?? "", params, { carry: false });
  };

  const { locale } = language;
  const box =
    options.search === false
      ? undefined
      : searchBox(
          {
            id: `${id}--search`,
            name: named("q"),
            label: options.search,
            text: search,
            url: urlTo({ search: "", page: 1 }),
          },
          locale,
        );
  if (box) rendering.afterForms.push(box.form);

  const ticked = new Set(app.params(named("ticked")));
  const first = (place.page - 1) * limit + 1;
  const view: TableView = {
    id,
    caption: options.caption,
    search: box?.view,
    status:
      rows.length > 0
        ? locale.say("rowsShown", { first, last: first + rows.length - 1, total })
        : locale.say(search ? "noRowsFound" : "noRows", { text: search }),
    quoted: rows.length > 0 ? [] : [search],
    tickLabel: options.tick && locale.say("selectRow"),
    columns: columns.map(([key, { label, sortable }]) => ({
      label,
      order: key !== sort || !sortable ? undefined : descending ? "descending" : "ascending",
      href: sortable ? urlTo({ sort: key, descending: key === sort && !descending, page: 1 }) : undefined,
    })),
    rows: rows.map((row, index) => {
      const rowId = `${id}--row-${index + 1}`;
      const value = options.tick && String(options.tick(row));
      const tick = { type: "checkbox", id: `${rowId}-tick`, name: named("ticked"), "aria-labelledby": rowId };
      return {
        id: rowId,
        tick: value === undefined ? undefined : { ...tick, value, checked: ticked.has(value) },
        cells: columns.map(([key, column]) => cellOf(row, key, column, locale)),
      };
    }),
    pagination:
      pageCount > 1 ? paginationOf(place.page, pageCount, (page) => urlTo({ page }), locale) : undefined,
  };
  const { theme } = site.look;
  return (theme.dataTable ?? defaultTheme.dataTable)(view, theme);
}

function cellOf<Row>(row: Row, key: string, column: TableColumn<Row>, locale: Locale): Content {
  if (column.cell) return column.cell(row);
  const value = (row as Record<string, unknown>)[key];
  if (value === undefined || value === null) return undefined;
  if (typeof value === "boolean") return locale.say(value ? "yes" : "no");
  if (typeof value !== "object") return verbatim(String(value));
  throw new TypeError(`The column "${key}" needs a function cell, since its values are not text or numbers.`);
}

function paginationOf(
  current: number,
  count: number,
  urlOf: (page: number) => string,
  locale: Locale,
): PaginationView {
  return {
    label: locale.say("pages"),
    previous: current > 1 ? { href: urlOf(current - 1), title: locale.say("previousPage") } : undefined,
    next: current < count ? { href: urlOf(current + 1), title: locale.say("nextPage") } : undefined,
    pages: pagesAround(current, count).map((page) =>
      page === undefined
        ? undefined
        : {
            href: urlOf(page),
            title: locale.number(page),
            label: locale.say("pageNumber", { number: page }),
            isCurrent: page === current,
          },
    ),
  };
}
