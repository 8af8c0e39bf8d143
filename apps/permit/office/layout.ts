import { heading, type Page, ScreenApp } from "screenapp";
import { type Content, p } from "screenapp/html";
import { Staff } from "../../common/staff.ts";
import type { Services } from "../casework.ts";
import { CASEWORKERS } from "../database/schema.ts";

/** The office's login, and what each of its pages has. */
export class OfficeLayout extends ScreenApp<{ services: Services }> {
  static override stylesheet =
    `${ScreenApp.stylesheet} .lines { white-space: pre-line; overflow-wrap: anywhere; }`;

  override application(): string {
    return "Permit office";
  }

  override checkAuthUser(name: string, password: string): Promise<boolean> {
    return new Staff(this.services.db, CASEWORKERS).check(name, password);
  }

  /** Someone whose session has ended should not have to log in to log out. */
  override isPublic(name: string): boolean {
    return name === "leave";
  }

  override async loginScreen(name: string, title: string): Promise<Content | Response> {
    const form = await super.loginScreen(name, title);
    return form instanceof Response ? form : [heading("Caseworker login"), form];
  }

  override frame(name: string, title: string, page: Page): Content | Promise<Content> {
    if (this.user === undefined) return super.frame(name, title, page);
    return super.frame(name, title, {
      ...page,
      back: (name === "decide" || name === "confirm") && this.backButton(),
      footer: [p(`Logged in as ${this.user}`), this.goToScreen("leave", "Log out", { carry: false })],
    });
  }

  async leaveAction(): Promise<Response> {
    await this.logout();
    return this.redirectToScreen("main");
  }
}
