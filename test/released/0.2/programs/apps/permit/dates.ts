const timeZone = "Europe/London";

// Swedish writes dates as YYYY-MM-DD.
const ISO = new Intl.DateTimeFormat("sv", { timeZone });

/** The council's date today, or some days on, whatever the server's time zone. */
export function today(plusDays = 0): string {
  return new Date(Date.parse(ISO.format(Date.now())) + plusDays * 86_400_000).toISOString().slice(0, 10);
}

export function ageOf(born: string): number {
  const now = today();
  return Number.parseInt(now, 10) - Number.parseInt(born, 10) - (now.slice(5) < born.slice(5) ? 1 : 0);
}

/** The council's date at a moment, in words. A plain `YYYY-MM-DD` stays the day that it names. */
export function inWords(date: Date | string, locale: string): string {
  const day = typeof date === "string" ? date : ISO.format(date);
  return new Date(day).toLocaleDateString(locale, { dateStyle: "long", timeZone: "UTC" });
}
