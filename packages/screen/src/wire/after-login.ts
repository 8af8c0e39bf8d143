import { RESERVED } from "./names.ts";
import { withQuery } from "./redirect.ts";

const MARK = `${RESERVED}loggedin`;
const MARKED = new RegExp(`([?&])${MARK}(&|$)`);

/** Marks one of the app's own locations as the first after a login. */
export function withLoginMark(location: string): string {
  return withQuery(location, `&${MARK}`);
}

/** A URL's query, from its `?`, without that mark. Nothing if it has none. */
export function withoutLoginMark(search: string): string | undefined {
  if (!MARKED.test(search)) return undefined;
  return search.replace(MARKED, (_, before, after) => (after || before === "?" ? before : ""));
}
