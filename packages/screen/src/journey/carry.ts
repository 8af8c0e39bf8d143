/**
 * `true` for every param, `false` for none, or the names of those to take along.
 *
 * @example
 * this.linkToScreen("search", "Back to the results", {}, { carry: ["q", "page"] });
 */
export type Carry = boolean | readonly string[];

const DEEPEST = 32;

/**
 * Tells which params go along. Naming a list takes its items' params too, which are called
 * `list.id.field`. In a journey with a flow, a name takes everything under it.
 */
export function carrying(carry: Carry, hasFlow = false): (name: string) => boolean {
  if (typeof carry === "boolean") return () => carry;
  const names = new Set(carry);
  if (hasFlow) {
    return (name) => {
      for (
        let dot = name.indexOf("."), depth = 0;
        dot > 0 && depth < DEEPEST;
        dot = name.indexOf(".", dot + 1), depth++
      )
        if (names.has(name.slice(0, dot))) return true;
      return names.has(name);
    };
  }
  return (name) => {
    const item = name.search(/\.\d+\./);
    return names.has(name) || (item > 0 && names.has(name.slice(0, item)));
  };
}
