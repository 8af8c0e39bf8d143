import { type Content, dd, div, dl, dt, table, tbody, td, tfoot, th, thead, tr } from "screenapp/html";
import { type Line, totalOf } from "../data/cart.ts";
import type { Order } from "../data/orders.ts";
import { euros, moment } from "./wording.ts";

export function bill({
  lines,
  delivery,
  deliveryCents,
}: Pick<Order, "lines" | "delivery" | "deliveryCents">): Content {
  const row = (title: string, cents: number): Content => tr([th({ scope: "row" }, title), td(euros(cents))]);
  const item = (line: Line): Content => row(`${line.quantity} × ${line.title}`, totalOf([line]));
  return table(".bill", [
    thead(tr([th({ scope: "col" }, "Item"), th({ scope: "col" }, "Price")])),
    tbody([lines.map(item), row(delivery, deliveryCents)]),
    tfoot(row("Total", totalOf(lines, deliveryCents))),
  ]);
}

/** An order in full. `more` adds rows that only the staff see. */
export function orderView(order: Order, more: Record<string, string> = {}): Content {
  const facts = {
    Reference: order.reference,
    Placed: moment(order.placedAt),
    Address: `${order.name}\n${order.street}\n${order.postcode} ${order.city}`,
    Email: order.email,
    Note: order.note,
    ...more,
  };
  const rows = Object.entries(facts).map(
    ([term, text]) => text !== "" && div([dt(term), dd(".lines", text)]),
  );
  return [dl(".summary", rows), bill(order)];
}
