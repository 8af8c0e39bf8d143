import { Readable } from "node:stream";
import { heading } from "screenapp";
import type { Content } from "screenapp/html";
import { mailStatus } from "../../common/mail/queue.ts";
import { totalOf } from "../data/cart.ts";
import { allOrders, findOrder, listOrders, type Order } from "../data/orders.ts";
import { MAIL } from "../data/tables.ts";
import { FRESH } from "../look/layout.ts";
import { count, euros, moment } from "../look/wording.ts";
import { AS_BUTTON, OrderDetails, Pager, Row, Toolbar } from "./components.tsx";
import { ordersAsCsv } from "./csv.ts";
import { Products } from "./products.tsx";

/** The whole admin area: the classes below it, and the orders. */
export class Admin extends Products {
  async ordersScreen(): Promise<Content> {
    const orders = await listOrders(this.db, { page: this.param("page"), size: 25 });
    return (
      <>
        {heading("Orders")}
        <Toolbar summary={count(orders.total, "order")}>
          {this.linkToScreen("csv", "Download as CSV", {}, { ...FRESH, attributes: AS_BUTTON })}
        </Toolbar>
        {orders.total > 0 && <ul class="list-group">{orders.items.map((order) => this.#orderRow(order))}</ul>}
        <Pager of={orders} urlOf={(page) => this.urlToScreen("orders", "Orders", { page }, FRESH)} />
      </>
    );
  }

  async orderScreen(): Promise<Content | Response> {
    const order = await findOrder(this.db, "reference", this.param("reference"));
    if (!order) return this.notFound();
    const more = {
      Member: order.member ?? "",
      "First came from": order.referrer,
      Confirmation: await mailStatus(this.db, MAIL, order.reference),
    };
    return (
      <>
        {heading(`Order ${order.reference}`)}
        <OrderDetails order={order} more={more} />
      </>
    );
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
    return (
      <Row>
        <div class="me-auto">
          {this.linkToScreen("order", reference, { reference }, FRESH)}
          <div class="text-body-secondary">
            {name} · {moment(placedAt)}
          </div>
        </div>
        <strong>{euros(totalOf(lines, deliveryCents))}</strong>
      </Row>
    );
  }
}
