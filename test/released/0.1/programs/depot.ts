import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

/** What `sendAction` is given. It fails by throwing. */
export type Send = (order: { key: string; user: string | undefined; answers: string }) => string;

/** Uses everything that the framework seals or stores. Guests may open all but the account. */
export class Depot extends ScreenApp<{
  services: { send: Send };
  state: { since: Date };
  session: { locker: number };
}> {
  checkAuthUser(user: string, password: string) {
    return password === `${user}'s password`;
  }
  isPublic(name: string) {
    return name !== "account";
  }
  async accountScreen() {
    const session = await this.session();
    if (this.param("locker")) session.set("locker", Number(this.param("locker")));
    return p(`${this.user} has locker ${session.get("locker")}`);
  }

  mainFields() {
    return {
      name: field.text("Name"),
      pin: field.password("Pin"),
      proof: field.file("Proof"),
      notes: field.textarea("Notes", { optional: true }),
    };
  }
  mainScreen() {
    this.state.since ??= new Date();
    return [this.ask(this.mainFields()), this.goToScreen("cars", "Continue")];
  }
  carsFields() {
    return { cars: field.list("Cars", this.carFields(), { screen: "car" }) };
  }
  carsScreen() {
    return [this.ask(this.carsFields()), this.goToScreen("check", "Continue")];
  }
  carFields() {
    return { plate: field.text("Plate"), code: field.password("Code") };
  }
  carScreen() {
    return [
      this.ask(this.carFields()),
      this.goToScreen("cars", "Continue"),
      this.goToScreen("save", "Save", { validate: false }),
      this.backButton(),
    ];
  }

  async checkScreen() {
    return [
      await this.summary("main", "cars"),
      p(this.linkToScreen("review", "Review")),
      this.goToScreen("send", "Send"),
      this.goToScreen("save", "Save"),
      this.backButton(),
    ];
  }
  async reviewScreen() {
    return p(await this.#inWords());
  }
  async sendAction() {
    const answers = await this.#inWords();
    const reference = this.services.send({ key: this.actionKey, user: this.user, answers });
    await this.discardDraft();
    this.flash("Sent");
    return this.redirectToScreen("done", { result: reference });
  }
  async saveAction() {
    return this.redirectToScreen("done", { result: (await this.saveDraft(this.lastScreen())).url });
  }
  doneScreen() {
    return p(`Result: ${this.param("result")}`);
  }

  async #inWords() {
    const { name, pin, proof, notes = "" } = await this.answers("main");
    const { cars } = await this.answers("cars");
    return [
      `${name} with pin ${pin}`,
      `${proof.name} (${proof.type}) says ${await proof.text()}`,
      `${notes.length} letters of notes`,
      ...cars.map(({ plate, code }) => `${plate} opens with ${code}`),
      `since ${this.state.since?.toISOString()}`,
    ].join("; ");
  }
}
