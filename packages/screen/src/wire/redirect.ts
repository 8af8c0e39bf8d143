export function seeOther(location: string): Response {
  return new Response(null, { status: 303, headers: { location } });
}

export function isRedirect(value: unknown): value is Response {
  return (
    value instanceof Response && value.status >= 300 && value.status < 400 && value.headers.has("location")
  );
}

/** Adds to the query of one of the app's own locations. `more` is empty or starts with `&`. */
export function withQuery(location: string, more: string): string {
  if (more === "") return location;
  const joined = /^[^#]*\?/.test(location) ? more : `?${more.slice(1)}`;
  return location.replace(/#|$/, (hash) => joined + hash);
}
