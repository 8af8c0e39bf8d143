export function seeOther(location: string): Response {
  return new Response(null, { status: 303, headers: { location } });
}

export function isRedirect(value: unknown): value is Response {
  return (
    value instanceof Response && value.status >= 300 && value.status < 400 && value.headers.has("location")
  );
}

/** Whether a location is one of the app's own screens. */
export function isInternal(location: string): boolean {
  return location.startsWith("?");
}

/** Adds to the query of one of the app's own locations. */
export function withQuery(location: string, more: string): string {
  return location.replace(/#|$/, (hash) => more + hash);
}
