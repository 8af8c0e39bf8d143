import { field, flow, ScreenApp, withProgress } from "screenapp";
import { p } from "screenapp/html";

export interface Services {
  findStreets(postcode: string): string[];
  /** Gives a reference, declines by giving none, or throws. */
  send(form: { key: string; answers: string }): string | undefined | Promise<string | undefined>;
}

const person = flow(async (ask) => ({
  name: await ask("name", field.text("Their name")),
  code: await ask("code", field.text("Their code", { private: true })),
  pets: await ask("pets", field.list("Their pets", { kind: field.text("Kind") }, { optional: true })),
}));

/** One flow with every sort of step, and actions that are final, declined and long. */
export class Census extends ScreenApp<{ services: Services }> {
  mainFields() {
    const home = flow(async (ask) => {
      const postcode = await ask("postcode", field.text("Postcode"));
      const found = await ask.once("found", postcode, async (text) => this.services.findStreets(text));
      return { postcode, street: await ask("street", field.select("Street", found)) };
    });
    const household = flow((ask) => ask("people", field.list("People", person)));
    const papers = flow((ask) => ask("files", field.files("Papers")));
    return flow(
      async (ask) => {
        const zone = await ask("zone", field.radios("Zone", ["North", "South", "Abroad"]));
        if (zone === "Abroad") return ask.stop("You are not counted");
        const you = await ask(
          "you",
          { name: field.text("Name"), pin: field.password("Pin") },
          { title: "You" },
        );
        const parts = await ask.tasks("parts", "Your form", {
          home: { title: "Home", flow: home },
          people: { title: "Household", flow: household },
          papers: { title: "Proof", flow: papers },
        });
        return { zone, ...you, ...parts };
      },
      { renamed: { district: "zone" } },
    );
  }
  mainScreen() {
    return [
      this.ask(this.mainFields()),
      this.goToScreen("check", "Continue"),
      this.goToScreen("save", "Save", { validate: false }),
      this.backButton(),
    ];
  }

  async checkScreen() {
    return [
      await this.summary("main"),
      p(this.linkToScreen("review", "Review")),
      this.goToScreen("send", "Send", { final: true }),
      this.goToScreen("post", "Post"),
      this.goToScreen("save", "Save"),
      this.backButton(),
    ];
  }
  async reviewScreen() {
    return p(await this.#inWords());
  }
  async sendAction() {
    const result = await this.services.send({ key: this.actionKey, answers: await this.#inWords() });
    if (!result) return this.redirectToScreen("main", {}, { errors: { "you.pin": "This pin was refused" } });
    await this.discardDraft();
    this.flash("Sent");
    return this.redirectToScreen("done", { result });
  }
  async postAction() {
    const form = { key: this.actionKey, answers: await this.#inWords() };
    return withProgress("Posting the form", async (report) => {
      report(1, 4);
      return this.redirectToScreen("done", { result: (await this.services.send(form)) ?? "" });
    });
  }
  async saveAction() {
    return this.redirectToScreen("done", { result: (await this.saveDraft(this.lastScreen())).url });
  }
  doneScreen() {
    return p(`Result: ${this.param("result")}`);
  }

  async #inWords() {
    const { zone, name, pin, home, people, papers } = await this.answers("main");
    return [
      `${name} (${pin}) of ${home.street}, ${home.postcode}, ${zone}`,
      ...people.map(
        (one) => `${one.name} (${one.code}) keeps [${one.pets.map(({ kind }) => kind).join(" ")}]`,
      ),
      ...(await Promise.all(papers.map(async (file) => `${file.name} says ${await file.text()}`))),
    ].join("; ");
  }
}
