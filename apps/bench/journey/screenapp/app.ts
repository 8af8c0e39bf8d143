import { field, flow, heading, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { memoryStore } from "screenapp/stores/memory";
import { govuk } from "screenapp/themes/govuk";
import { file } from "../file.ts";

class Permit extends ScreenApp {
  application() {
    return "Apply for a permit";
  }
  mainFields() {
    return flow(async (ask) => {
      const zone = await ask("zone", field.radios("Where do you live?", ["North", "South", "Elsewhere"]));
      if (zone === "Elsewhere") return ask.stop("You cannot apply");
      const person = { name: field.text("Full name", { max: 80 }), born: field.date("Date of birth") };
      const you = await ask("you", person, { title: "About you" });
      const email = await ask("email", field.email("Email address"));
      const kind = await ask("kind", field.radios("Which permit?", ["Resident", "Business"]));
      const rest =
        kind === "Resident"
          ? { plate: await ask("plate", field.text("Number plate", { max: 8 })) }
          : { company: await ask("company", field.text("Company name", { max: 80 })) };
      return { zone, ...you, email, kind, ...rest };
    });
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue"), this.backButton()];
  }
  checkScreen() {
    const send = this.goToScreen("send", "Send", { final: true });
    return [heading("Check your answers"), this.summary("main"), send, this.backButton()];
  }
  async sendAction() {
    return this.redirectToScreen("done", { reference: file(await this.answers("main")) });
  }
  doneScreen() {
    return [heading("Application sent"), p(`Your reference is ${this.param("reference")}`)];
  }
}

// With the crown, as the peers draw it, so that the pages are as large as theirs.
export const app = Permit.app({ theme: govuk({ crown: true }), urls: "paths", store: memoryStore() });
