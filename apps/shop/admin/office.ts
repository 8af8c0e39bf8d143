import type { ScreenResult } from "screenapp";
import type { Content } from "screenapp/html";
import { checkAdmin } from "../data/accounts.ts";
import { FRESH, Layout } from "../look/layout.ts";
import { SHOP_NAME } from "../look/wording.ts";

/** The admin area's login and menu. */
export abstract class Office extends Layout {
  abstract ordersScreen(): ScreenResult;

  override application(): string {
    return `${SHOP_NAME} admin`;
  }

  override checkAuthUser(name: string, password: string): Promise<boolean> {
    return checkAdmin(this.db, name, password);
  }

  /** Someone whose session has ended should not have to log in to log out. */
  override isPublic(name: string): boolean {
    return name === "leave";
  }

  override loginScreen(name: string, title: string): ScreenResult {
    this.heading = "Staff login";
    return super.loginScreen(name, title);
  }

  protected menu(): Content[] {
    if (this.user === undefined) return [];
    return [
      this.linkToScreen("main", "Products", {}, FRESH),
      this.linkToScreen("orders", "Orders", {}, FRESH),
    ];
  }

  override trailer(): Content {
    return this.user !== undefined && this.goToScreen("leave", "Log out", FRESH);
  }

  async leaveAction(): Promise<Response> {
    await this.logout();
    return this.redirectToScreen("main");
  }
}
