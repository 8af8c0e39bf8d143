const SECONDS = { s: 1, m: 60, h: 3600, d: 86_400, w: 604_800, M: 2_592_000, y: 31_536_000 };
type Unit = keyof typeof SECONDS;

/**
 * Seconds, or a number with a unit: `30s 10m 2h 7d 2w 3M 1y`. A month is 30 days, a year 365.
 *
 * @example
 * const idle: Duration = "30m";
 */
export type Duration = number | `${number}${Unit}` | `+${number}${Unit}`;

/**
 * The length of a duration in seconds.
 *
 * @example
 * toSeconds("+2h"); // 7200
 */
export function toSeconds(duration: Duration): number {
  const match = typeof duration === "string" && /^\+?(\d+(?:\.\d+)?) ?([smhdwMy])?$/.exec(duration.trim());
  const seconds = match ? Number(match[1]) * SECONDS[(match[2] ?? "s") as Unit] : duration;
  if (typeof seconds === "number" && seconds >= 0 && seconds <= 1000 * SECONDS.y) return seconds;
  throw new RangeError(
    `"${String(duration)}" is not a duration. Give seconds, or a number and a unit, up to 1000y: 30s 10m 2h 7d 2w 3M 1y.`,
  );
}
