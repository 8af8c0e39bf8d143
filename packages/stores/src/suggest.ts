/** A sentence that offers the known name nearest to a mistyped one. */
export function suggest(name: string, known: Iterable<string>): string {
  const [nearest] = [...known].sort((one, other) => distance(name, one) - distance(name, other));
  return nearest === undefined ? "" : ` Did you mean "${nearest}"?`;
}

/** Levenshtein's, without regard to case. */
function distance(from: string, to: string): number {
  const letters = [...to.toLowerCase()];
  let row = Array.from({ length: letters.length + 1 }, (_, index) => index);
  for (const letter of from.slice(0, 100).toLowerCase()) {
    const above = row;
    row = [(above[0] ?? 0) + 1];
    letters.forEach((other, index) => {
      const replace = (above[index] ?? 0) + (letter === other ? 0 : 1);
      row.push(Math.min(replace, (above[index + 1] ?? 0) + 1, (row[index] ?? 0) + 1));
    });
  }
  return row.at(-1) ?? 0;
}
