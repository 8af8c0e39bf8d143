import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

const FRESH = { carry: false };

/** A form at a plain address for each kind of button. `services.runs` gets what each run was sent. */
export class Stall extends ScreenApp {
  mainScreen() {
    return [p("Apply here."), this.goToScreen("apply", "Start now")];
  }
  applyFields() {
    return this.formFields();
  }
  applyScreen() {
    return [this.ask(this.applyFields()), this.goToScreen("check", "Continue")];
  }
  async checkScreen() {
    return [await this.summary("apply"), this.goToScreen("send", "Send", { final: true })];
  }

  formFields() {
    return { name: field.text("Name") };
  }
  formScreen() {
    const kind = this.param("kind");
    const options = { final: kind === "final", repeatable: kind === "repeatable" };
    return [
      this.ask(this.formFields()),
      this.goToScreen("send", "Send", options),
      p(this.linkToScreen("receipt", "Leave", {}, FRESH)),
    ];
  }

  async sendAction() {
    const { runs, delay } = this.services;
    const ref = runs.push({ name: this.param("name"), key: this.actionKey });
    await delay?.();
    if (this.param("name") === "Abroad") return this.context.redirect(`/bank?ref=${ref}`);
    return this.redirectToScreen("receipt", { ref, kind: this.param("kind") }, FRESH);
  }
  receiptScreen() {
    const params = { kind: this.param("kind") };
    return [
      p(`Receipt ${this.param("ref") ?? "none"}.`),
      p(this.linkToScreen("form", "Another", params, FRESH)),
    ];
  }
}
