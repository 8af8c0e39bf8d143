import { queueMail } from "../../common/mail/queue.ts";
import { totalOf } from "../data/cart.ts";
import type { Order } from "../data/orders.ts";
import { type Database, MAIL } from "../data/tables.ts";
import { euros, PAYMENT_TERMS, SHOP_NAME } from "../look/wording.ts";

/** Call it in the order's transaction, so that there is never one without the other. */
export async function queueConfirmation(tx: Database, order: Order): Promise<void> {
  const { reference, name, lines, deliveryCents } = order;
  const paragraphs = [
    [`Hello ${name},`],
    [`Thank you for your order. Its reference is ${reference}.`],
    [
      ...lines.map((line) => `${line.quantity} x ${line.title}: ${euros(totalOf([line]))}`),
      `${order.delivery}: ${euros(deliveryCents)}`,
      `Total: ${euros(totalOf(lines, deliveryCents))}`,
    ],
    ["It goes to:", name, order.street, `${order.postcode} ${order.city}`],
    [PAYMENT_TERMS],
    [SHOP_NAME],
  ];
  await queueMail(tx, MAIL, {
    reference,
    to: { name, address: order.email },
    subject: `Your order ${reference}`,
    text: `${paragraphs.map((paragraph) => paragraph.join("\n")).join("\n\n")}\n`,
  });
}
