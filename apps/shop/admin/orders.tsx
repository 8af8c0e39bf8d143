import { Readable } from "node:stream";
import { dataTable, heading } from "screenapp";
import type { Content } from "screenapp/html";
import { mailStatus } from "../../common/mail/queue.ts";
import { totalOf } from "../data/cart.ts";
import { allOrders, findOrder, listOrders } from "../data/orders.ts";
import { MAIL } from "../data/tables.ts";
import { FRESH } from "../look/layout.ts";
import { euros, moment } from "../look/wording.ts";
import { AS_BUTTON, OrderDetails } from "./components.tsx";
import { ordersAsCsv } from "./csv.ts";
import { PLACE } from "./office.tsx";
import { Products } from "./products.tsx";

/** The whole admin area: the classes below it, and the orders. */
export class Admin extends Products {
  async ordersScreen(): Promise<Content> {
    const table = await dataTable(this, {
      load: (query) => listOrders(this.db, query),
      columns: {
        reference: {
          label: "Reference",
          sortable: true,
          cell: ({ reference }) =>
            this.linkToScreen(
              "order",
              reference,
              { reference },
              { ...PLACE, attributes: { class: "text-nowrap" } },
            ),
        },
        name: { label: "Name", sortable: true },
        placed: { label: "Placed", sortable: true, cell: (order) => moment(order.placedAt) },
        total: {
          label: "Total",
          sortable: true,
          cell: (order) => euros(totalOf(order.lines, order.deliveryCents)),
        },
      },
      sort: "-placed",
      search: "Reference, name or email",
    });
    return (
      <>
        {heading("Orders")}
        <p>{this.linkToScreen("csv", "Download as CSV", {}, { ...FRESH, attributes: AS_BUTTON })}</p>
        {table}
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
        <p>{this.linkToScreen("orders", "Back to the orders", {}, PLACE)}</p>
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
}
