import type { Field, Fields } from "./field.ts";
import { canonical, shortHash } from "./hash.ts";

/**
 * Fields for changing a stored record, which gives their defaults. Pass the record as it is now. Under another
 * `key` the form starts afresh. In `answers()`, a field that the visitor left alone has the record's present
 * value, and one that someone else has changed meanwhile is an error that shows their value.
 *
 * @example
 * async editFields() {
 *   const product = await this.services.products.find(this.param("id"));
 *   return editing(product.id, product, { name: field.text("Name"), stock: field.number("In stock") });
 * }
 */
export function editing<F extends Fields, Stored extends { readonly [Name in keyof F]?: unknown }>(
  key: unknown,
  record: Stored,
  fields: F,
): F {
  if (typeof record !== "object" || record === null || record instanceof Promise)
    throw new TypeError(
      `editing() takes a key, the record and then its fields.${record instanceof Promise ? " Is an await missing?" : ""}`,
    );
  // An id is text when it comes from a URL, and may be a number when it comes from a database.
  const text = typeof key === "object" ? canonical(key, "The key of editing()") : String(key);
  return withDefaults(fields, record, shortHash(text)) as F;
}

function withDefaults(fields: Fields, record: Readonly<Record<string, unknown>>, editing: string): Fields {
  const edit = (name: string, { kind, label, options }: Field): Field => {
    if (kind.name === "list")
      throw new TypeError(
        `editing() cannot fill in the list "${name}". Edit its items as records of their own.`,
      );
    const hasValue = name in record && kind.name !== "file" && kind.name !== "files";
    const preset = hasValue ? (record[name] ?? undefined) : options.default;
    const beneath = kind.reveal?.fields.map((more) => more && withDefaults(more, record, editing));
    return {
      kind: kind.reveal && beneath ? { ...kind, reveal: { ...kind.reveal, fields: beneath } } : kind,
      label,
      options: { ...options, default: preset, editing },
    };
  };
  return Object.fromEntries(
    Object.entries(fields).map(([name, field]) => [name, field && edit(name, field)]),
  );
}
