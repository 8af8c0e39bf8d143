import { field, ScreenApp } from "screenapp";
import { a, button, input, p } from "screenapp/html";

/** One fault of each kind. */
export class Faulty extends ScreenApp {
  mainFields() {
    return { size: field.radios("Size", ["Small", "Large"]) };
  }
  mainScreen() {
    return [
      this.ask(this.mainFields()),
      this.goToScreen("between", "Continue"),
      ["stuck", "code", "bare", "loop"].map((name) => this.linkToScreen(name, name)),
      a({ href: "?screen_functiongone=Old" }, "Old"),
    ];
  }
  betweenScreen() {
    return this.goToScreen("price", "Continue");
  }
  priceScreen() {
    if (this.param("size") === "Large") throw new RangeError("No price");
    return this.backButton();
  }
  stuckScreen() {
    return p("Nowhere to go.");
  }
  codeFields() {
    return { code: field.text("Voucher", { check: (code) => (code === "X-42" ? undefined : "Unknown") }) };
  }
  codeScreen() {
    return [this.ask(this.codeFields()), this.goToScreen("main", "Redeem")];
  }
  bareScreen() {
    return [input({ name: "note" }), button({ type: "button" }), this.backButton()];
  }
  loopScreen() {
    return this.redirectToScreen("loop");
  }
}

export class Leaky extends ScreenApp {
  mainScreen() {
    return [p(this.param("loadUser")), this.goToScreen("save", "Save")];
  }
  saveAction() {
    return this.redirectToScreen(this.param("full") ? "sorry" : "saved");
  }
  savedScreen() {
    return p("Saved.");
  }
  sorryScreen() {
    return this.backButton();
  }
  loadUserData() {
    return Response.json({ name: "Ada" });
  }
}

/** Branches that show late, a list that needs three items, an upload, and a field of each kind. */
export class Wizard extends ScreenApp {
  mainFields() {
    return {
      who: field.radios("Who applies?", ["A person", "A firm"]),
      code: field.text("Code", { example: "X-42", check: (code) => (code === "X-42" ? undefined : "No") }),
    };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("local", "Continue")];
  }
  localFields() {
    return { local: field.select("Do you live here?", ["No", "Yes"]) };
  }
  localScreen() {
    return [this.ask(this.localFields()), this.goToScreen("details", "Continue"), this.backButton()];
  }
  detailsFields() {
    return {
      story: field.textarea("Story", { min: 40, max: 50 }),
      email: field.email("Email"),
      secret: field.password("Password", { min: 20 }),
      again: field.password("Again", { check: (value, { secret }) => (value === secret ? undefined : "No") }),
      age: field.number("Age", { min: 16, max: 120 }),
      born: field.date("Born", { check: (date) => (date < "2000" ? undefined : "Too young") }),
      days: field.checkboxes("Days", ["Mon", "Tue", "Wed"], { min: 2 }),
      proof: field.file("Proof", { accept: [".pdf"] }),
      agree: field.checkbox("I agree"),
    };
  }
  detailsScreen() {
    if (this.param("local") === "No") return this.redirectToScreen("ineligible");
    return [this.ask(this.detailsFields()), this.goToScreen("cars", "Continue"), this.backButton()];
  }
  ineligibleScreen() {
    return this.linkToScreen("main", "Start again");
  }
  carFields() {
    return { plate: field.text("Plate") };
  }
  carScreen() {
    return [this.ask(this.carFields()), this.goToScreen("cars", "Save"), this.backButton()];
  }
  carsFields() {
    return { cars: field.list("Cars", this.carFields(), { screen: "car", min: 3 }) };
  }
  carsScreen() {
    return [this.ask(this.carsFields()), this.goToScreen("route", "Continue"), this.backButton()];
  }
  routeScreen() {
    const isSenior = Number(this.param("age")) > 65;
    const next = this.param("who") === "A firm" ? "firm" : isSenior ? "senior" : "check";
    return this.redirectToScreen(next, {}, { carry: true });
  }
  firmScreen() {
    return this.goToScreen("check", "Continue");
  }
  seniorScreen() {
    return this.goToScreen("check", "Continue");
  }
  async checkScreen() {
    return [await this.summary("main", "local", "details", "cars"), this.goToScreen("send", "Send")];
  }
  async sendAction() {
    await this.answers("details");
    return this.redirectToScreen("done");
  }
  doneScreen() {
    return p("Sent.");
  }
}

/** Offers its last step only once both tasks are done. */
export class TaskList extends ScreenApp {
  mainScreen() {
    const isDone = this.param("a") && this.param("b");
    return [
      this.linkToScreen("a", "A"),
      this.linkToScreen("b", "B"),
      isDone && this.linkToScreen("end", "End"),
    ];
  }
  aScreen() {
    return [this.ask({ a: field.text("A") }), this.goToScreen("main", "Save")];
  }
  bScreen() {
    return [this.ask({ b: field.text("B") }), this.goToScreen("main", "Save")];
  }
  endScreen() {
    return this.backButton();
  }
}

/** A cart in the session, whose Empty and Log out buttons come before the way on. */
export class Shop extends ScreenApp {
  checkAuthUser(user, password) {
    return user === "ada" && password === "right";
  }
  isPublic(name) {
    return ["main", "add", "cart", "empty"].includes(name);
  }
  trailer() {
    return [this.linkToScreen("cart", "Cart"), this.user && this.goToScreen("leave", "Log out")];
  }
  mainScreen() {
    return Array.from({ length: 40 }, (_, id) => this.goToScreen("add", "Add", { params: { id } }));
  }
  async addAction() {
    (await this.session()).set("item", this.param("id"));
    return this.redirectToScreen("main");
  }
  async cartScreen() {
    if (!(await this.session()).get("item")) return p("The cart is empty.");
    return [this.goToScreen("empty", "Empty"), this.goToScreen("checkout", "Check out")];
  }
  async emptyAction() {
    (await this.session()).delete("item");
    return this.redirectToScreen("cart");
  }
  async leaveAction() {
    await this.logout();
    return this.redirectToScreen("main");
  }
  checkoutScreen() {
    return [this.goToScreen("empty", "Cancel"), this.goToScreen("pay", "Pay")];
  }
  async payAction() {
    const session = await this.session();
    if (!session.get("item")) return this.redirectToScreen("cart");
    session.delete("item");
    return this.redirectToScreen("receipt");
  }
  receiptScreen() {
    return p("Thank you.");
  }
}

export class Admin extends ScreenApp {
  checkAuthUser(user, password) {
    return user === "root" && password === "toor";
  }
  mainScreen() {
    return this.linkToScreen("orders", "Orders");
  }
  ordersScreen() {
    return this.backButton();
  }
}
