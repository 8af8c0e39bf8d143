import type { InspectedField } from "screenapp";

type Limits = Pick<InspectedField, "min" | "max">;

const BY_NAME: [RegExp, string[]][] = [
  [/post.?(al.?)?code|zip|plz/i, ["SW1A 1AA", "12345"]],
  [/phone|mobile|\btel/i, ["02079460000", "+12025550100"]],
  [/url|website/i, ["https://example.com/"]],
];

const day = (offset: number): string => new Date(Date.now() + offset * 86_400_000).toISOString().slice(0, 10);

function clamp<T extends number | string>(value: T, min: T | undefined, max: T | undefined): T {
  if (min !== undefined && value < min) return min;
  return max !== undefined && value > max ? max : value;
}

const toNumber = (limit: Limits["min"]): number | undefined =>
  limit === undefined ? undefined : Number(limit);
const toDate = (limit: Limits["min"]): string | undefined => (typeof limit === "string" ? limit : undefined);

/** The limits of a number, an amount, a date or a time, which are where branches and faults tend to be. */
export const boundaries = (kind: string, { min, max }: Limits): string[] =>
  /^(number|range|money|date|month|time)$/.test(kind)
    ? [min, max].filter((limit) => limit !== undefined).map(String)
    : [];

/**
 * Texts that a field of this kind may accept, likeliest first. `serial` keeps addresses apart, so
 * that a second registration is not refused as a duplicate.
 */
export function guesses(kind: string, name: string, limits: Limits, serial: number): string[] {
  const { min, max } = limits;
  const sized = (text: string): string =>
    text.padEnd(toNumber(min) ?? 0, text.replace(/\s/g, "")).slice(0, toNumber(max));
  switch (kind) {
    case "number":
    case "range":
      return [1, 30, 2, 100, 2000, 0].map((n) => String(clamp(n, toNumber(min), toNumber(max))));
    case "money":
      // Its limits are as they would be typed, and are tried as boundaries.
      return ["10", "100", "1", "1000"];
    case "date":
    case "month": {
      const dates = [day(30), "1990-01-15", day(0), day(-30), day(60), day(7), day(400)];
      return dates.map((date) => clamp(kind === "month" ? date.slice(0, 7) : date, toDate(min), toDate(max)));
    }
    case "email":
      return [`visitor${serial}@example.com`, `v${serial}@a.example`];
    case "search":
      // Whatever is on offer is likely to hold one of these.
      return ["a", "e", "1", "an", "ton", "Example"];
    case "password":
      return [sized("Example-passw0rd!")];
    case "time":
      return ["12:00", "09:00", "18:00"].map((time) => clamp(time, toDate(min), toDate(max)));
    case "url":
      return ["https://example.com/", `https://example.com/${serial}`];
    case "phone":
      // Numbers that are kept for fiction, and valid from any country.
      return [`+442079460${String(serial % 1000).padStart(3, "0")}`, "+12025550100"];
    default: {
      const fitting = BY_NAME.flatMap(([pattern, texts]) => (pattern.test(name) ? texts : []));
      return [...fitting, "Example", `example${serial}`, "12345", "1", "An example"].map(sized);
    }
  }
}

const MAX_CHOICES = 12;

/** Ways to pick `count` of some values, each starting at another. A long list keeps its end, where "Other" usually is. */
export function picksAmong(values: string[], count: number): string[][] {
  return [...values.keys()]
    .filter((at) => at < MAX_CHOICES - 1 || at === values.length - 1)
    .map((at) => [...values.slice(at), ...values.slice(0, at)].slice(0, count));
}
