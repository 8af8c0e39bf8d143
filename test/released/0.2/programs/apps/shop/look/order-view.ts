import { type Content, dd, div, dl, dt, table, tbody, td, tfoot, th, thead, tr } from "screenapp/html";
import { totalOf } from "../data/cart.ts";
import type { Order } from "../data/orders.ts";
import { euros, moment } from "./wording.ts";

type Bill = Pick<Order, "lines" | "delivery" | "deliveryCents">;

export function chargesOf({ lines, delivery, deliveryCents }: Bill): [title: string, cents: number][] {
  const items = lines.map((line): [string, number] => [`${line.quantity} × ${line.title}`, totalOf([line])]);
  return [...items, [delivery, deliveryCents]];
}

/** What is known of an order, less what is blank. */
export function factsOf(order: Order, more: Record<string, string> = {}): [term: string, text: string][] {
  const facts = {
    Reference: order.reference,
    Placed: moment(order.placedAt),
    Address: `${order.name}\n${order.street}\n${order.postcode} ${order.city}`,
    Email: order.email,
    Note: order.note,
    ...more,
  };
  return Object.entries(facts).filter(([, text]) => text !== "");
}

export function bill(order: Bill): Content {
  const row = (title: string, cents: number): Content => tr([th({ scope: "row" }, title), td(euros(cents))]);
  return table(".bill", [
    thead(tr([th({ scope: "col" }, "Item"), th({ scope: "col" }, "Price")])),
    tbody(chargesOf(order).map(([title, cents]) => row(title, cents))),
    tfoot(row("Total", totalOf(order.lines, order.deliveryCents))),
  ]);
}

export function orderView(order: Order): Content {
  const rows = factsOf(order).map(([term, text]) => div([dt(term), dd(".lines", text)]));
  return [dl(".summary", rows), bill(order)];
}
