export const SHOP_NAME = "Second Wind";
export const PAYMENT_TERMS = "You pay on invoice, within 14 days of delivery.";

const EUROS = new Intl.NumberFormat("en-IE", { style: "currency", currency: "EUR" });
const MOMENT = new Intl.DateTimeFormat("en-IE", { dateStyle: "medium", timeStyle: "short", timeZone: "UTC" });

export const euros = (cents: number): string => EUROS.format(cents / 100);

export const moment = (time: string | Date): string => `${MOMENT.format(new Date(time))} UTC`;

export const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? "" : "s"}`;

export const quoted = (text: string): string => `“${text.length > 30 ? `${text.slice(0, 30)}…` : text}”`;
