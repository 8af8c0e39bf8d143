/** The source of a class and of its parents, short of ScreenApp itself. */
export function sourceOf(appClass: object): string {
  const chain: object[] = [];
  for (let level = appClass; level && level !== Function.prototype; level = Object.getPrototypeOf(level)) {
    chain.push(level);
  }
  return chain.slice(0, -1).map(String).join("\n");
}

/** Whether code has this name as a string, other than as the name of a param or a kept value. */
export function mentions(source: string, name: string): boolean {
  const literal = name.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
  return new RegExp(`(?<!(?:[pP]arams?|\\.[gs]et)\\(\\s*)(["'\`])${literal}\\1`).test(source);
}
