import type { StoredValue } from "./record.ts";
import { builtInSerializer, type Serializer } from "./serializers.ts";

interface StandardSchema {
  "~standard": { validate(value: unknown): SchemaResult | Promise<SchemaResult> };
}
interface SchemaResult {
  issues?: readonly { message: string }[] | undefined;
}

/**
 * Rules for one key of a session.
 *
 * @example
 * sessions({ keys: { theme: { default: "light", validate: z.enum(["light", "dark"]) } } });
 */
export interface KeyCodec<Value = unknown> {
  /** What `get` gives while the key is absent. It is stored only once it is changed. */
  default?: Value | (() => Value);
  /** Judges what is stored, after `encode`. `set` throws on a wrong value; a stored one reads as absent. */
  validate?: StandardSchema | ((stored: unknown) => boolean);
  /** What to store for a value: an object's id, say. */
  encode?(value: NonNullable<Awaited<Value>>): unknown;
  /** The value for what was stored. If this is async, `get` gives its promise. */
  decode?(stored: unknown): Value | undefined;
}

/** The way from an app's value to stored text and back: the key's codec, then the serializer. */
export class Codecs {
  readonly #serializer: Serializer;
  readonly #keys: Map<string, KeyCodec | undefined>;
  readonly #warn: (message: string) => void;

  constructor(serializer: Serializer, keys: object, warn: (message: string) => void) {
    this.#serializer = serializer;
    this.#keys = new Map(Object.entries(keys));
    this.#warn = warn;
  }

  encode(key: string, value: unknown): StoredValue {
    const codec = this.#keys.get(key);
    const { name } = this.#serializer;
    try {
      const stored = codec?.encode && value !== null ? codec.encode(value as object) : value;
      const fault = faultIn(stored, codec);
      if (fault) throw new TypeError(fault);
      const text: unknown = this.#serializer.stringify(stored);
      if (typeof text !== "string") throw new TypeError(`the serializer "${name}" gave no text`);
      return name === "devalue" ? { text } : { text, format: name };
    } catch (cause) {
      const { message, path } = cause as Error & { path?: string };
      throw new TypeError(`The session cannot store "${key}${path ?? ""}": ${message}`, { cause });
    }
  }

  /** A fresh copy each time. */
  decode(key: string, value: StoredValue | undefined): unknown {
    const codec = this.#keys.get(key);
    const stored = value && this.#parse(key, value, codec);
    const decoded = codec?.decode && stored != null ? codec.decode(stored) : stored;
    if (decoded !== undefined || codec?.default === undefined) return decoded;
    return typeof codec.default === "function" ? codec.default() : structuredClone(codec.default);
  }

  /** Whether the stored form differs from the app's, so that an object given to `set` is not what `get` gives. */
  decodes(key: string): boolean {
    return this.#keys.get(key)?.decode !== undefined;
  }

  #parse(key: string, { text, format = "devalue" }: StoredValue, codec: KeyCodec | undefined): unknown {
    const serializer = format === this.#serializer.name ? this.#serializer : builtInSerializer(format);
    let stored: unknown;
    let fault = serializer ? undefined : `it needs the serializer "${format}"`;
    try {
      stored = serializer?.parse(text);
    } catch {
      fault = `the serializer "${format}" cannot read it`;
    }
    fault ??= faultIn(stored, codec);
    if (!fault) return stored;
    this.#warn(`The session value ${JSON.stringify(key)} is treated as absent: ${fault}.`);
    return undefined;
  }
}

function faultIn(stored: unknown, codec: KeyCodec | undefined): string | undefined {
  const validate = codec?.validate;
  if (!validate) return undefined;
  const result: unknown = "~standard" in validate ? validate["~standard"].validate(stored) : validate(stored);
  if (result instanceof Promise) throw new TypeError("A session key's validate must not be async.");
  if (!("~standard" in validate)) return result ? undefined : "it fails its validate function";
  return (result as SchemaResult).issues?.map((issue) => issue.message).join("; ");
}
