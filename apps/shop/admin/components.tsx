import type { Content } from "screenapp/html";
import { totalOf } from "../data/cart.ts";
import type { Order } from "../data/orders.ts";
import { chargesOf, factsOf } from "../look/order-view.ts";
import { euros } from "../look/wording.ts";

/** For the `attributes` of a link that should look like a button. */
export const AS_BUTTON = { class: "btn btn-primary" };

/** `more` adds facts that only the staff see. */
export function OrderDetails({ order, more }: { order: Order; more: Record<string, string> }): Content {
  return (
    <>
      <dl class="row">
        {factsOf(order, more).map(([term, text]) => (
          <>
            <dt class="col-sm-4">{term}</dt>
            <dd class="col-sm-8 text-break lines">{text}</dd>
          </>
        ))}
      </dl>
      <table class="table">
        <thead>
          <tr>
            <th scope="col">Item</th>
            <th scope="col" class="text-end">
              Price
            </th>
          </tr>
        </thead>
        <tbody>
          {chargesOf(order).map(([title, cents]) => (
            <tr>
              <th scope="row" class="fw-normal">
                {title}
              </th>
              <td class="text-end">{euros(cents)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot class="fw-bold">
          <tr>
            <th scope="row">Total</th>
            <td class="text-end">{euros(totalOf(order.lines, order.deliveryCents))}</td>
          </tr>
        </tfoot>
      </table>
    </>
  );
}
