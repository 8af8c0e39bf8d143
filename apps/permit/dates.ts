const timeZone = "Europe/London";

// Swedish writes dates as YYYY-MM-DD.
const ISO = new Intl.DateTimeFormat("sv", { timeZone });

export function addDays(day: string, days: number): string {
  return new Date(Date.parse(day) + days * 86_400_000).toISOString().slice(0, 10);
}

/** The council's date today, or some days on, whatever the server's time zone. */
export const today = (plusDays = 0): string => addDays(ISO.format(Date.now()), plusDays);

export function ageOn(day: string, born: string): number {
  return Number.parseInt(day, 10) - Number.parseInt(born, 10) - (day.slice(5) < born.slice(5) ? 1 : 0);
}

/** A stored time, on the council's clock. */
export function moment(time: string, locale: string): string {
  return new Date(time).toLocaleString(locale, { dateStyle: "long", timeStyle: "short", timeZone });
}

/** The council's date at a moment, in words. A plain `YYYY-MM-DD` stays the day that it names. */
export function inWords(date: Date | string, locale: string): string {
  const day = typeof date === "string" ? date : ISO.format(date);
  return new Date(day).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
}
