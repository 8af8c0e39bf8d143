import { doubleQuoted, singleQuoted } from "./perl-strings.ts";

type Container = Record<string, unknown> | unknown[];
/** Where a value is kept, so that `$D->{'a'}[0] = …` can fill it. */
type Slot = { holder: Container; key: string };

const DEEPEST = 200;
const SPACE = /[ \t\r\n]*/y;
const VARIABLE = /\$(?:D|VAR1)\b/y;
const NUMBER = /-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const V_STRING = /v\d[\d_]*(?:\.[\d_]+)*|\d[\d_]*(?:\.[\d_]+){2,}/y;
const BARE_KEY = /-?\w+(?:::\w+)*/y;

/**
 * Reads what Perl's Data::Dumper writes, and evaluates nothing. Hashes become objects, `undef` null,
 * a blessed or scalar reference its content, a v-string its spelling. Anything else is a `SyntaxError`
 * that gives the place.
 *
 * @example
 * parseDumper(Buffer.from("$D = {'visits' => 3};;$D")); // { visits: 3 }
 */
export function parseDumper(bytes: Buffer): unknown {
  return new Parser(bytes.toString("latin1")).program();
}

class Parser {
  readonly #text: string;
  readonly #top: Slot = { holder: { value: null }, key: "value" };
  #at = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** The first statement builds the data. Later ones mend references that are shared or circular. */
  program(): unknown {
    this.#expect(VARIABLE, "$D");
    this.#expect("=");
    this.#value(this.#top, 0);
    this.#expect(";");
    for (;;) {
      while (this.#take(";"));
      if (this.#at === this.#text.length) return read(this.#top);
      const slot = this.#path(0);
      if (this.#take("=")) this.#value(slot, 0);
      else if (slot !== this.#top) this.#fail('"="');
    }
  }

  /** Fills the slot before a container's content is read, since the content may refer to it. */
  #value(slot: Slot, depth: number): void {
    if (depth > DEEPEST) this.#fail(`data nested at most ${DEEPEST} deep`);
    if (this.#take("{")) {
      const holder = write(slot, {});
      this.#list("}", () => {
        const key = this.#key();
        this.#expect("=>");
        this.#value({ holder, key }, depth + 1);
      });
    } else if (this.#take("[")) {
      const holder = write<unknown[]>(slot, []);
      this.#list("]", () => this.#value({ holder, key: String(holder.length) }, depth + 1));
    } else if (this.#take(/bless\s*\(/y)) {
      this.#value(slot, depth + 1);
      this.#expect(",");
      if (/boolean$/i.test(this.#key())) write(slot, [1, "1", true].includes(read(slot) as number));
      this.#expect(")");
    } else if (this.#take(/do\s*\{\s*\\\(my \$o =/y)) {
      this.#value(slot, depth + 1);
      this.#expect(/\)\s*\}/y, '")}"');
    } else if (this.#take("\\")) {
      this.#value(slot, depth + 1);
    } else {
      write(slot, this.#scalar(depth));
    }
  }

  #scalar(depth: number): unknown {
    const string = this.#string() ?? this.#take(V_STRING);
    if (string !== undefined) return string;
    if (this.#text[this.#at] === "$") return read(this.#path(depth));
    if (this.#take(/undef\b|do\s*\{my \$o\}|sub \{ "DUMMY" \}/y)) return null;
    const truth = this.#take(/!![01]/y);
    if (truth) return truth === "!!1";
    const digits = this.#expect(NUMBER, "a value");
    return String(Number(digits)) === digits ? Number(digits) : digits;
  }

  #path(depth: number): Slot {
    if (depth > DEEPEST) this.#fail(`data nested at most ${DEEPEST} deep`);
    let slot = this.#top;
    if (this.#take("${")) {
      slot = this.#path(depth + 1);
      this.#expect("}");
    } else {
      this.#expect(VARIABLE, "$D");
    }
    for (let open = this.#take(/(?:->)?[[{]/y); open; open = this.#take(/(?:->)?[[{]/y)) {
      const isIndex = open.endsWith("[");
      const key = isIndex ? String(Number(this.#expect(/\d+/y, "an index"))) : this.#key();
      const holder = read(slot);
      const isKind = typeof holder === "object" && holder !== null && Array.isArray(holder) === isIndex;
      if (!isKind || !Object.hasOwn(holder, key)) this.#fail("a reference to data that exists");
      this.#expect(isIndex ? "]" : "}");
      slot = { holder: holder as Container, key };
    }
    return slot;
  }

  #list(close: string, item: () => void): void {
    while (!this.#take(close)) {
      item();
      if (!this.#take(",")) return void this.#expect(close, `"," or "${close}"`);
    }
  }

  #key(): string {
    return this.#string() ?? this.#expect(BARE_KEY, "a key");
  }

  // A loop, since a regular expression overflows the stack on a string of some megabytes.
  #string(): string | undefined {
    const quote = this.#take("'") ?? this.#take('"');
    if (!quote) return undefined;
    const start = this.#at;
    for (; this.#text[this.#at] !== quote; this.#at += this.#text[this.#at] === "\\" ? 2 : 1) {
      if (this.#at >= this.#text.length) this.#fail("a closing quote");
    }
    return (quote === "'" ? singleQuoted : doubleQuoted)(this.#text.slice(start, this.#at++));
  }

  #take(wanted: string | RegExp): string | undefined {
    SPACE.lastIndex = this.#at;
    this.#at += SPACE.exec(this.#text)?.[0].length ?? 0;
    let found: string | undefined;
    if (typeof wanted === "string") {
      found = this.#text.startsWith(wanted, this.#at) ? wanted : undefined;
    } else {
      wanted.lastIndex = this.#at;
      found = wanted.exec(this.#text)?.[0];
    }
    this.#at += found?.length ?? 0;
    return found;
  }

  #expect(wanted: string | RegExp, description = `"${wanted}"`): string {
    return this.#take(wanted) ?? this.#fail(description);
  }

  #fail(expected: string): never {
    const place = this.#at >= this.#text.length ? "but the data ends" : `at byte ${this.#at}`;
    throw new SyntaxError(`expected ${expected} ${place}`);
  }
}

function read({ holder, key }: Slot): unknown {
  return Reflect.get(holder, key);
}

/** Defines rather than assigns, so that a key named `__proto__` is only a key. */
function write<T>({ holder, key }: Slot, value: T): T {
  Object.defineProperty(holder, key, { value, writable: true, enumerable: true, configurable: true });
  return value;
}
