interface Cookie {
  name: string;
  value: string;
  path: string;
  secure: boolean;
  expires: number;
}

const MAX_BYTES = 4096;

const isTrustworthy = (url: URL): boolean =>
  url.protocol === "https:" || /^((.+\.)?localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);

const covers = (path: string, url: URL): boolean =>
  url.pathname === path || url.pathname.startsWith(path.endsWith("/") ? path : `${path}/`);

function split(text: string): [string, string] {
  const [name = "", ...rest] = text.split("=");
  return [name.trim(), rest.join("=").trim()];
}

/** The cookies of one site, accepted and sent by a browser's rules (RFC 6265 and its prefixes). */
export class CookieJar {
  readonly #cookies: Map<string, Cookie>;

  constructor(from?: CookieJar) {
    this.#cookies = new Map(from ? from.#cookies : []);
  }

  accept(header: string, url: URL): void {
    const [[name, value] = ["", ""], ...rest] = header.split(";").map(split);
    const attributes = new Map(rest.map(([key, text]) => [key.toLowerCase(), text]));
    const secure = attributes.has("secure");
    const given = attributes.get("path");
    const domain = attributes.get("domain")?.replace(/^\./, "").toLowerCase();

    if (Buffer.byteLength(name + value) > MAX_BYTES || (secure && !isTrustworthy(url))) return;
    if (domain && !`.${url.hostname}`.endsWith(`.${domain}`)) return;
    if (/^__(secure|host)-/i.test(name) && !secure) return;
    if (/^__host-/i.test(name) && (given !== "/" || domain)) return;
    if (attributes.get("samesite")?.toLowerCase() === "none" && !secure) return;

    const path = given?.startsWith("/") ? given : url.pathname.replace(/\/[^/]*$/, "") || "/";
    const maxAge = attributes.get("max-age") ?? "";
    const expires = /^-?\d+$/.test(maxAge)
      ? Date.now() + Number(maxAge) * 1000
      : Date.parse(attributes.get("expires") ?? "");
    const cookie = { name, value, path, secure, expires: Number.isNaN(expires) ? Infinity : expires };
    this.#cookies.set(`${name};${path}`, cookie);
  }

  /** The `Cookie` header for a URL; empty if there is none to send. */
  header(url: URL): string {
    return [...this.#cookies.values()]
      .filter(({ expires, path }) => expires > Date.now() && covers(path, url))
      .filter(({ secure }) => !secure || isTrustworthy(url))
      .sort((a, b) => b.path.length - a.path.length)
      .map(({ name, value }) => `${name}=${value}`)
      .join("; ");
  }
}
