const TITLES = {
  400: "Bad Request",
  401: "Unauthorized",
  405: "Method Not Allowed",
  408: "Request Timeout",
  409: "Conflict",
  413: "Content Too Large",
  415: "Unsupported Media Type",
  422: "Unprocessable Content",
  500: "Internal Server Error",
  503: "Service Unavailable",
} as const;

/** A refusal in the form of RFC 9457. Its `detail` is for a programmer, so it is in English, and quotes no answer. */
export class Problem extends Error {
  readonly status: keyof typeof TITLES;
  readonly headers: Record<string, string>;
  readonly #members: object;

  constructor(
    status: Problem["status"],
    detail: string,
    headers: Problem["headers"] = {},
    members: object = {},
  ) {
    super(detail);
    this.status = status;
    this.headers = headers;
    this.#members = members;
  }

  toJSON(): object {
    return { title: TITLES[this.status], status: this.status, detail: this.message, ...this.#members };
  }
}
