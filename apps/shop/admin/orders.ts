import { Readable } from "node:stream";
import { type Content, div, li, p, strong, ul } from "screenapp/html";
import { totalOf } from "../data/cart.ts";
import { allOrders, findOrder, listOrders, type Order } from "../data/orders.ts";
import { FRESH } from "../look/layout.ts";
import { orderView } from "../look/order-view.ts";
import { count, euros, moment } from "../look/wording.ts";
import { mailStatus } from "../mail/worker.ts";
import { ordersAsCsv } from "./csv.ts";
import { Products } from "./products.ts";

/** The whole admin area: the classes below it, and the orders. */
export class Admin extends Products {
  async ordersScreen(): Promise<Content> {
    this.heading = "Orders";
    const orders = await listOrders(this.db, { page: this.param("page"), size: 25 });
    return [
      div(".toolbar", [
        p(".muted", count(orders.total, "order")),
        p(this.linkToScreen("csv", "Download as CSV", {}, FRESH)),
      ]),
      orders.total > 0 &&
        ul(
          ".rows",
          orders.items.map((order) => this.#orderRow(order)),
        ),
      this.pager(orders, (title, page) => this.linkToScreen("orders", title, { page }, FRESH)),
    ];
  }

  async orderScreen(): Promise<Content | Response> {
    const order = await findOrder(this.db, "reference", this.param("reference"));
    if (!order) return this.notFound();
    this.heading = `Order ${order.reference}`;
    return orderView(order, {
      Member: order.member ?? "",
      "First came from": order.referrer,
      Confirmation: await mailStatus(this.db, order.reference),
    });
  }

  csvData(): Response {
    const bytes = Readable.from(ordersAsCsv(allOrders(this.db)));
    return new Response(Readable.toWeb(bytes) as ReadableStream, {
      headers: {
        "Content-Type": "text/csv; charset=utf-8",
        "Content-Disposition": 'attachment; filename="orders.csv"',
        "Cache-Control": "no-store",
      },
    });
  }

  #orderRow({ reference, name, placedAt, lines, deliveryCents }: Order): Content {
    return li([
      div(".about", [
        this.linkToScreen("order", reference, { reference }, FRESH),
        p(".muted", `${name} · ${moment(placedAt)}`),
      ]),
      strong(euros(totalOf(lines, deliveryCents))),
    ]);
  }
}
