import { totalOf } from "../data/cart.ts";
import type { Order } from "../data/orders.ts";

const COLUMNS: Record<string, (order: Order) => string> = {
  Reference: (order) => order.reference,
  Placed: (order) => order.placedAt,
  Name: (order) => textCell(order.name),
  Email: (order) => textCell(order.email),
  Street: (order) => textCell(order.street),
  Postcode: (order) => textCell(order.postcode),
  City: (order) => textCell(order.city),
  Note: (order) => textCell(order.note),
  Referrer: (order) => textCell(order.referrer),
  Items: (order) => textCell(order.lines.map((line) => `${line.quantity} × ${line.title}`).join("\n")),
  Delivery: (order) => textCell(order.delivery),
  "Total (EUR)": (order) => (totalOf(order.lines, order.deliveryCents) / 100).toFixed(2),
};

// A spreadsheet that is set to split at semicolons or tabs starts a new cell there, quotes or not.
const BEFORE_FORMULA = /(?<=^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;
const NUMBER_OR_DATE = /^(?:[\d(.$€£][\d\s.,:/%()e+-]*|true|false)$/i;

/** Quotes text, with an apostrophe wherever a spreadsheet would see a formula, or turn 01234 into 1234. */
export function textCell(text: string): string {
  const inert = text.replace(BEFORE_FORMULA, "'");
  return `"${NUMBER_OR_DATE.test(text) ? "'" : ""}${inert.replaceAll('"', '""')}"`;
}

export async function* ordersAsCsv(orders: AsyncIterable<Order>): AsyncGenerator<Buffer> {
  const row = (cells: string[]): string => `${cells.join(",")}\r\n`;
  // Without the byte order mark, Excel does not read the file as UTF-8.
  yield Buffer.from(`\uFEFF${row(Object.keys(COLUMNS))}`);
  for await (const order of orders) yield Buffer.from(row(Object.values(COLUMNS).map((cell) => cell(order))));
}
