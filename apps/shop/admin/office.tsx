import { heading, type Page, type ScreenResult } from "screenapp";
import type { Content } from "screenapp/html";
import { Staff } from "../../common/staff.ts";
import { ADMINS } from "../data/tables.ts";
import { FRESH, Layout } from "../look/layout.ts";
import { SHOP_NAME } from "../look/wording.ts";

/** For moves that keep a table's search, order and page, so that an edit comes back to them. */
export const PLACE = { carry: ["q", "sort", "page"] };

// What Bootstrap has no class for.
const STYLESHEET = `
.picture { width: 5.5rem; height: auto; border-radius: var(--bs-border-radius); }
tbody .picture { width: 3.5rem; }
.table > tbody { vertical-align: middle; }
.lines { white-space: pre-line; }
.shelves { display: grid; grid-template-columns: repeat(auto-fill, minmax(12rem, 1fr)); column-gap: 1rem; }
`;

/** The admin area's login and menu. */
export abstract class Office extends Layout {
  static override stylesheet = Layout.stylesheet + STYLESHEET;

  abstract ordersScreen(): ScreenResult;

  override application(): string {
    return `${SHOP_NAME} admin`;
  }

  override checkAuthUser(name: string, password: string): Promise<boolean> {
    return new Staff(this.db, ADMINS).check(name, password);
  }

  /** Someone whose session has ended should not have to log in to log out. */
  override isPublic(name: string): boolean {
    return name === "leave";
  }

  override async loginScreen(name: string, title: string): Promise<Content | Response> {
    const form = await super.loginScreen(name, title);
    return form instanceof Response ? form : [heading("Staff login"), form];
  }

  override frame(name: string, title: string, page: Page): Content {
    if (this.user === undefined) return super.frame(name, title, page);
    const navigation = [
      {
        title: "Products",
        href: this.urlToScreen("main", "Products", {}, FRESH),
        isCurrent: name === "main",
      },
      {
        title: "Orders",
        href: this.urlToScreen("orders", "Orders", {}, FRESH),
        isCurrent: name === "orders",
      },
    ];
    const footer = (
      <>
        Logged in as {this.user} · {this.goToScreen("leave", "Log out", FRESH)}
      </>
    );
    return super.frame(name, title, { ...page, navigation, footer });
  }

  protected cancelButton(title = "Cancel"): Content {
    return this.goToScreen("main", title, { ...PLACE, validate: false });
  }

  /** For an action whose product was deleted while its page was open. */
  protected gone(outcome: string): Response {
    const errors = { id: `${outcome}, because the product has been deleted` };
    return this.redirectToScreen("main", {}, { ...PLACE, errors });
  }

  async leaveAction(): Promise<Response> {
    await this.logout();
    return this.redirectToScreen("main");
  }
}
