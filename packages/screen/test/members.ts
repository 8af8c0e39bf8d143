import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

/** All but `about` is behind the login, and so is the action that logs out. */
export class Members extends ScreenApp {
  async checkAuthUser(_user, password) {
    await this.services?.checking?.();
    return password === "right";
  }
  isPublic(name) {
    return ["about", "add"].includes(name);
  }
  async aboutScreen() {
    return [
      p(`${this.user ?? "A guest"} has ${(await this.session()).get("cart") ?? "nothing"}.`),
      this.goToScreen("add", "Add a cap"),
      this.linkToScreen("login", "Sign in"),
      this.linkToScreen("invoice", "Invoice", { year: 2026 }),
      this.goToScreen("export", "Export"),
    ];
  }
  async addAction() {
    (await this.session()).set("cart", "a cap");
    return this.redirectToScreen("about");
  }
  mainScreen() {
    return [p("Customers: Ada Lovelace"), this.linkToScreen("order", "Order 1")];
  }
  orderScreen() {
    this.state.order = 1;
    return [
      p("Ada Lovelace, 12 St James's Square"),
      this.ask({ note: field.text("Note", { optional: true }) }),
      this.goToScreen("order", "Update"),
      this.goToScreen("leave", "Log out", { carry: false }),
      this.goToScreen("leave", "Log out and read on", { carry: false, params: { to: "about" } }),
    ];
  }
  async leaveAction() {
    await this.logout();
    return this.redirectToScreen(this.param("to") ?? "main");
  }
  exportAction() {
    return this.redirectToScreen("invoice", { year: "all" });
  }
  invoiceData() {
    const headers = { "content-disposition": "attachment; filename=invoice.txt" };
    return new Response(`Invoice ${this.param("year")}`, { headers });
  }
}
