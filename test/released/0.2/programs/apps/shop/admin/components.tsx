import type { Content } from "screenapp/html";
import { totalOf } from "../data/cart.ts";
import type { Order } from "../data/orders.ts";
import type { Paged } from "../data/paging.ts";
import { chargesOf, factsOf } from "../look/order-view.ts";
import { euros } from "../look/wording.ts";

/** For the `attributes` of a link that should look like a button. */
export const AS_BUTTON = { class: "btn btn-primary" };

export function Toolbar({ summary, children }: { summary: string; children: Content }): Content {
  return (
    <div class="d-flex flex-wrap gap-2 justify-content-between align-items-center mb-3">
      <span class="text-body-secondary">{summary}</span>
      {children}
    </div>
  );
}

export function Row({ children }: { children: Content }): Content {
  return <li class="list-group-item d-flex flex-wrap align-items-center gap-3 text-break">{children}</li>;
}

export function Pager({ of, urlOf }: { of: Paged<unknown>; urlOf: (page: number) => string }): Content {
  const { page, pages } = of;
  if (pages === 1) return undefined;
  const step = (title: string, to: number): Content => (
    <li class="page-item">
      <a class="page-link" href={urlOf(to)}>
        {title}
      </a>
    </li>
  );
  return (
    <nav class="mt-3" aria-label="Pages">
      <ul class="pagination justify-content-center">
        {page > 1 && step("Previous", page - 1)}
        <li class="page-item active" aria-current="page">
          <span class="page-link">
            Page {page} of {pages}
          </span>
        </li>
        {page < pages && step("Next", page + 1)}
      </ul>
    </nav>
  );
}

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
