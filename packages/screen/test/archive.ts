import { field, ScreenApp } from "screenapp";

export const SECRET = "the secret of the format fixtures";
export const log = [];

/** Uses everything that the framework seals or stores, for the fixtures of its formats. */
export class Archive extends ScreenApp {
  mainFields() {
    return {
      name: field.text("Name"),
      pin: field.password("Pin"),
      proof: field.file("Proof"),
      notes: field.textarea("Notes"),
    };
  }
  mainScreen() {
    this.state.since ??= new Date(0);
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }
  async checkScreen() {
    const { name, pin, proof, notes } = await this.answers("main");
    log.push({ name, pin, proof: [proof.name, await proof.text()], notes: notes.length, state: this.state });
    return [this.linkToScreen("check", "Link"), this.goToScreen("save", "Save")];
  }
  async saveAction() {
    log.push("saved");
    this.flash("Saved");
    return this.redirectToScreen("main", { draft: (await this.saveDraft("check")).url });
  }
}
