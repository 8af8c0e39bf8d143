/** Refuses a limit that would make a store useless or unbounded by accident. */
export function checkLimit(name: string, limit: number): void {
  if (!(limit >= 1 && (Number.isInteger(limit) || limit === Infinity))) {
    throw new RangeError(`${name} must be a whole number of at least 1, not ${limit}.`);
  }
}
