import { field, ScreenApp } from "screenapp";
import { type Content, p } from "screenapp/html";

export interface Services {
  send(form: { key: string; answers: string }): string;
}

/**
 * Two lists on screens. Each is first reached through its item's screen, before the list shows.
 * A guest's `name` and `pin` are also names on `main`, while a boat's fields are its own.
 */
export class Club extends ScreenApp<{ services: Services }> {
  mainFields() {
    return { name: field.text("Your name"), pin: field.password("Your pin") };
  }
  mainScreen() {
    return this.#page(this.ask(this.mainFields()), "guest");
  }
  guestFields() {
    return {
      name: field.text("Guest's name"),
      pin: field.password("Guest's pin"),
      photo: field.file("Photo", { optional: true }),
    };
  }
  guestScreen() {
    return this.#page(this.ask(this.guestFields()), "guests");
  }
  guestsFields() {
    return { guests: field.list("Guests", this.guestFields(), { screen: "guest" }) };
  }
  guestsScreen() {
    return this.#page(this.ask(this.guestsFields()), "boat");
  }
  boatFields() {
    return { boat: field.text("Boat") };
  }
  boatScreen() {
    return this.#page(this.ask(this.boatFields()), "boats");
  }
  boatsFields() {
    return { boats: field.list("Boats", this.boatFields(), { screen: "boat" }) };
  }
  boatsScreen() {
    return this.#page(this.ask(this.boatsFields()), "check");
  }
  helpScreen() {
    return [
      p(`Help for ${this.param("name")}`),
      this.backButton(),
      this.goToScreen("save", "Save", { validate: false }),
    ];
  }

  async checkScreen() {
    return [
      await this.summary("main", "guests", "boats"),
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
    const result = this.services.send({ key: this.actionKey, answers: await this.#inWords() });
    await this.discardDraft();
    return this.redirectToScreen("done", { result });
  }
  async saveAction() {
    return this.redirectToScreen("done", { result: (await this.saveDraft(this.lastScreen())).url });
  }
  doneScreen() {
    return p(`Result: ${this.param("result")}`);
  }

  #page(questions: Content, next: "guest" | "guests" | "boat" | "boats" | "check") {
    return [
      questions,
      this.goToScreen(next, "Continue"),
      this.goToScreen("help", "Help", { validate: false }),
      this.goToScreen("save", "Save", { validate: false }),
      this.backButton(),
    ];
  }
  async #inWords() {
    const { name, pin } = await this.answers("main");
    const { guests } = await this.answers("guests");
    const { boats } = await this.answers("boats");
    const brought = guests.map(
      async (one) => `${one.name} (${one.pin}, ${(await one.photo?.text()) ?? "no photo"})`,
    );
    return `${name} (${pin}) brings ${(await Promise.all(brought)).join(", ")} on ${boats.map(({ boat }) => boat).join(", ")}`;
  }
}
