/** `true` for every param, `false` for none, or the names of those to take along. */
export type Carry = boolean | readonly string[];

/** Tells which params go along. Naming a list takes its items' params too, which are called `list.id.field`. */
export function carrying(carry: Carry): (name: string) => boolean {
  if (typeof carry === "boolean") return () => carry;
  const names = new Set(carry);
  return (name) => {
    const item = name.search(/\.\d+\./);
    return names.has(name) || (item > 0 && names.has(name.slice(0, item)));
  };
}
