import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

/** Takes a file, and says how large it was and how it ended. */
export class Post extends ScreenApp {
  mainFields() {
    return { proof: field.file("Proof") };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }
  checkScreen() {
    return [this.goToScreen("send", "Send"), this.goToScreen("save", "Save")];
  }
  async saveAction() {
    await this.saveDraft("check", "7d");
    return this.redirectToScreen("done", { note: "saved" });
  }
  async sendAction() {
    const { proof } = await this.answers("main");
    return this.redirectToScreen("done", {
      note: `${proof.size} bytes, up to ${await proof.slice(-3).text()}`,
    });
  }
  doneScreen() {
    return p(this.param("note"));
  }
}

export const fileOf = (size: number) => new File([Buffer.alloc(size - 3), "end"], "proof.bin");
