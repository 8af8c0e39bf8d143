import { localPath } from "../driver.ts";

/** A store's URL, from which options are taken one by one. No error repeats it: it may hold a password. */
export class Address {
  readonly scheme: string;
  readonly place: string;
  #pairs: string[];
  readonly #known: string[] = [];

  constructor(url: string) {
    // In an ODBC connection string, a "?" may be part of a password.
    const parts = /^odbc:/i.test(url)
      ? /^(odbc):(.*?)(?:\?((?:prefix|table|install|valueType|\w+Column)=[^;}]*))?$/is
      : /^([a-z][a-z\d+]*):([^?]*)(?:\?(.*))?$/is;
    const [, scheme = "", place = "", query = ""] = parts.exec(url) ?? [];
    this.scheme = scheme.toLowerCase();
    this.place = place;
    this.#pairs = query.split("&").filter(Boolean);
  }

  take(name: string): string | undefined {
    this.#known.push(name);
    const value = new URLSearchParams(this.#pairs.join("&")).get(name) ?? undefined;
    this.#pairs = this.#pairs.filter((pair) => pair.split("=")[0] !== name);
    return value;
  }

  number(name: string): number | undefined {
    const value = this.take(name);
    if (value === undefined) return undefined;
    if (/^\d+$/.test(value)) return Number(value);
    throw new TypeError(`The store option ${name} must be a whole number.`);
  }

  flag(name: string): boolean | undefined {
    const value = this.take(name);
    if (value === undefined) return undefined;
    if (value === "true" || value === "false") return value === "true";
    throw new TypeError(`The store option ${name} must be true or false.`);
  }

  refuseOthers(): void {
    if (this.#pairs.length === 0) return;
    throw new TypeError(`A ${this.scheme}: URL takes only these options: ${this.#known.join(", ")}.`);
  }

  /** The directory that it names. Take its options first. */
  path(): string {
    this.refuseOthers();
    const { place, scheme } = this;
    const path = localPath(place);
    if (!path) throw new TypeError(`A ${scheme}: URL needs a directory, as in ${scheme}:data/store.`);
    return path;
  }

  /** What is left for the driver. */
  url(): string {
    return `${this.scheme}:${this.place}${this.#pairs.length > 0 ? `?${this.#pairs.join("&")}` : ""}`;
  }
}
