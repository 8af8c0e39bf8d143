import { createRequire } from "node:module";
import * as devalue from "devalue";

/**
 * Turns one session value into text and back.
 *
 * @example
 * sessions({ serializer: { name: "superjson", stringify: superjson.stringify, parse: superjson.parse } });
 */
export interface Serializer {
  /** Stored with each value, so that text is never handed to another serializer. */
  name: string;
  stringify(value: unknown): string;
  parse(text: string): unknown;
}

export type SerializerOption = "devalue" | "json" | "yaml" | Serializer;

const builtIn: Serializer[] = [
  { name: "devalue", stringify: (value) => devalue.stringify(value), parse: (text) => devalue.parse(text) },
  {
    name: "json",
    stringify: (value) => JSON.stringify(value, refuseLoss),
    parse: (text) => JSON.parse(text),
  },
  {
    name: "yaml",
    stringify: (value) => yaml().stringify(value, refuseLoss),
    parse: (text) => yaml().parse(text),
  },
];

export function builtInSerializer(name: string): Serializer | undefined {
  return builtIn.find((serializer) => serializer.name === name);
}

export function chooseSerializer(option: SerializerOption): Serializer {
  if (typeof option === "object") {
    if (option.name && !builtInSerializer(option.name)) return option;
    throw new TypeError("Your own serializer needs a name of its own.");
  }
  const serializer = builtInSerializer(option);
  if (!serializer)
    throw new TypeError(`"${option}" is not a serializer. Use devalue, json, yaml or your own.`);
  if (option === "yaml") yaml();
  return serializer;
}

/** Left alone, these would come back as something else, or as nothing. */
function refuseLoss(_key: unknown, value: unknown): unknown {
  const isLost =
    ["function", "symbol", "bigint"].includes(typeof value) ||
    (typeof value === "number" && !Number.isFinite(value)) ||
    [Map, Set, RegExp, Promise].some((kind) => value instanceof kind);
  if (!isLost) return value;
  const kind = typeof value === "number" ? String(value) : `a ${Object(value).constructor.name}`;
  throw new TypeError(`This serializer cannot hold ${kind}`);
}

let loaded: typeof import("yaml") | undefined;

function yaml(): typeof import("yaml") {
  try {
    loaded ??= createRequire(import.meta.url)("yaml") as typeof import("yaml");
    return loaded;
  } catch (cause) {
    throw new TypeError('The YAML serializer needs the package "yaml": npm install yaml', { cause });
  }
}
