import { heading, type ScreenResult } from "screenapp";
import { a, type Content, div, h2, li, p, ul } from "screenapp/html";
import { fileApplication, findReceipt } from "./database/applications.ts";
import { inWords } from "./dates.ts";
import { Layout, panel } from "./layout.ts";
import { readProof } from "./proof.ts";
import { application } from "./questions.ts";
import { receiptFile } from "./receipt.ts";
import { OLD_SCREENS } from "./renamed.ts";

/** The screens before and after the flow, and the two actions. */
export class Permit extends Layout {
  override mainScreen(): ScreenResult {
    const { titles, main: t } = this.text;
    return [
      heading(titles.main),
      p(".govuk-body-l", t.lead),
      h2(t.youNeed),
      ul(t.needs.map((need) => li(need))),
      p(t.time),
      this.goToScreen("apply", t.start),
    ];
  }

  async applyFields() {
    const zones = await this.services.db.selectFrom("permit_zones").selectAll().orderBy("id").execute();
    return application(this.text, zones);
  }

  async applyScreen(): Promise<Content> {
    return [this.ask(await this.applyFields()), this.#buttons(this.goToScreen("check", this.text.continue))];
  }

  async checkScreen(): Promise<Content> {
    const { titles, check: t } = this.text;
    const send = this.goToScreen("submit", t.submit, { final: true });
    return [
      heading(titles.check),
      await this.summary("apply"),
      h2(t.declaration),
      p(t.promise),
      this.#buttons(send),
    ];
  }

  async submitAction(): Promise<Response> {
    const answers = await this.answers("apply");
    const proofs = await Promise.all(answers.proofs.map(readProof));
    const key = await fileApplication(this.services.db, this.actionKey, {
      ...answers,
      proofs,
      lang: this.lang,
    });
    await this.discardDraft();
    return this.redirectToScreen("done", { key, lang: this.lang });
  }

  async doneScreen(): Promise<Content | Response> {
    const receipt = await findReceipt(this.services.db, this.param("key"));
    if (!receipt) return this.#noReceipt();
    const { titles, done: t } = this.text;
    return [
      heading(titles.done),
      panel(t.reference, receipt.reference),
      p(this.linkToScreen("receipt", t.download, {}, { carry: ["key", "lang"] })),
      h2(t.next),
      p(t.reply(receipt.email)),
      p(t.notYet),
    ];
  }

  async receiptData(): Promise<Response> {
    const receipt = await findReceipt(this.services.db, this.param("key"));
    return receipt ? receiptFile(receipt, this.text) : this.#noReceipt();
  }

  async saveAction(): Promise<Response> {
    // In the state, which is sealed, so that nobody can make the next page show a link of their own.
    this.state.draft = await this.saveDraft(this.lastScreen());
    return this.redirectToScreen("saved", {}, { carry: true });
  }

  savedScreen(): ScreenResult {
    const { draft } = this.state;
    if (!draft) return this.redirectToScreen("main", { lang: this.lang });
    const { titles, locale, saved: t } = this.text;
    return [
      heading(titles.saved),
      p(t.keep(inWords(draft.expires, locale))),
      div(".govuk-inset-text.resume", a({ href: draft.url }, draft.url)),
      p(t.private),
      this.goToScreen(this.lastScreen(), t.goOn, { validate: false, primary: true }),
    ];
  }

  override notFound(name: string, title: string): ScreenResult {
    if (!OLD_SCREENS.includes(name)) return super.notFound(name, title);
    return this.redirectToScreen("apply", {}, { carry: true });
  }

  #buttons(onward: Content): Content {
    return div(".govuk-button-group", [onward, this.goToScreen("save", this.text.save, { validate: false })]);
  }

  #noReceipt(): Response {
    this.flash(this.text.receipt.unknown);
    return this.redirectToScreen("main", { lang: this.lang });
  }
}
