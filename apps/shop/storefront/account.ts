import { heading } from "screenapp";
import { type Content, div, h2, li, p, strong, ul } from "screenapp/html";
import type { ListedSession } from "screenapp/session";
import { totalOf } from "../data/cart.ts";
import { listOrders, type Order } from "../data/orders.ts";
import { paged } from "../data/paging.ts";
import { FRESH } from "../look/layout.ts";
import { euros, moment } from "../look/wording.ts";
import { Members } from "./members.ts";

/** The whole storefront: the classes below it, and the member's own pages. */
export class Shop extends Members {
  /** Whatever this class adds needs a login. All that it inherits is open to anyone. */
  override isPublic(name: string): boolean {
    return ["Screen", "Data", "Action"].some((kind) => name + kind in Members.prototype);
  }

  /** The checkout's way to the login: a guest gets the login screen first. */
  resumeAsMemberScreen(): Response {
    return this.redirectToScreen("resume");
  }

  async accountScreen(): Promise<Content> {
    const member = this.#member;
    const orders = await paged(this.param("page"), 10, (range) => listOrders(this.db, { member, ...range }));
    const { handle } = await this.session();
    const others = (await this.services.sessions.listUser(this.#member)).filter(
      (each) => each.handle !== handle,
    );
    return [
      heading("Your account"),
      p(`You are logged in as ${this.#member}.`),
      this.goToScreen("leave", "Log out", FRESH),
      h2("Past orders"),
      orders.total === 0
        ? p("You have not ordered yet.")
        : ul(
            ".rows",
            orders.items.map((order) => this.#orderRow(order)),
          ),
      this.pager(orders, (title, page) => this.linkToScreen("account", title, { page }, FRESH)),
      h2("Other sessions"),
      others.length === 0
        ? p("You are not logged in anywhere else.")
        : ul(
            ".rows",
            others.map((other) => this.#sessionRow(other)),
          ),
      others.length > 1 && this.goToScreen("endOthers", "End them all", FRESH),
    ];
  }

  async endSessionAction(): Promise<Response> {
    await this.services.sessions.end(this.param("handle") ?? "", { user: this.#member });
    this.flash("That session has ended.");
    return this.redirectToScreen("account");
  }

  async endOthersAction(): Promise<Response> {
    await this.services.sessions.endUser(this.#member, { except: await this.session() });
    this.flash("Your other sessions have ended.");
    return this.redirectToScreen("account");
  }

  get #member(): string {
    if (this.user === undefined) throw new Error("This page is for members, so isPublic() must not open it.");
    return this.user;
  }

  #orderRow({ reference, receiptKey, placedAt, lines, deliveryCents }: Order): Content {
    return li([
      div(".about", [
        this.linkToScreen("receipt", reference, { key: receiptKey }, FRESH),
        p(".muted", moment(placedAt)),
      ]),
      strong(euros(totalOf(lines, deliveryCents))),
    ]);
  }

  #sessionRow({ handle, address = "an unknown address", createdAt, lastUsedAt }: ListedSession): Content {
    const origin = `from ${address}, since ${moment(createdAt)}`;
    return li([
      div(".about", [p(`Session ${origin}`), p(".muted", `Last used ${moment(lastUsedAt)}`)]),
      this.goToScreen("endSession", "End", { ...FRESH, params: { handle }, about: `the session ${origin}` }),
    ]);
  }
}
