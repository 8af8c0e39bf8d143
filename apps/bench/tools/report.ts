export function median(values: readonly number[]): number {
  return values.toSorted((one, other) => one - other)[Math.floor(values.length / 2)] ?? Number.NaN;
}

export const figure = (value: number, decimals = 0): string =>
  value.toLocaleString("en", { minimumFractionDigits: decimals, maximumFractionDigits: decimals });

/** A ratio beside its target. A miss sets the exit status. */
export function against(ratio: number, sign: "≥" | "≤", target: number): string[] {
  const holds = sign === "≥" ? ratio >= target : ratio <= target;
  if (!holds) process.exitCode = 1;
  return [`${figure(ratio, 2)}×`, `${sign} ${target}×${holds ? "" : " MISSED"}`];
}

/** In Markdown, ready for docs/performance.md. */
export function printTable(title: string, head: string[], rows: string[][]): void {
  const line = (cells: string[]): string => `| ${head.map((_, index) => cells[index] ?? "").join(" | ")} |`;
  console.log(
    `\n## ${title}\n\n${[line(head), `|${"---|".repeat(head.length)}`, ...rows.map(line)].join("\n")}`,
  );
}

/** The median milliseconds of each step, taking turns after a warm-up. */
export async function timeEach(steps: (() => unknown)[], repeats: number): Promise<number[]> {
  const times = steps.map((): number[] => []);
  for (let round = -3; round < 31; round++) {
    for (const [index, step] of steps.entries()) {
      const started = performance.now();
      for (let repeat = 0; repeat < repeats; repeat++) await step();
      if (round >= 0) times[index]?.push((performance.now() - started) / repeats);
    }
  }
  return times.map(median);
}
