import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

/** Asks for a name, and shows the URL of a draft. It uses each kind of URL that an app can make. */
export class Saver extends ScreenApp {
  mainFields() {
    return { name: field.text("Name") };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }
  async checkScreen() {
    return [await this.summary("main"), this.goToScreen("save", "Save")];
  }
  async saveAction() {
    return this.redirectToScreen("saved", { url: (await this.saveDraft("check")).url });
  }
  savedScreen() {
    return p(this.param("url"));
  }
}
