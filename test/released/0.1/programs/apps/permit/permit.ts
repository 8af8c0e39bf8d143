import type { Fields, ScreenResult } from "screenapp";
import { a, type Content, div, h2, li, p, strong, ul } from "screenapp/html";
import { fileApplication, findReceipt } from "./database/applications.ts";
import { inWords } from "./dates.ts";
import { readProof } from "./proof.ts";
import { Questions } from "./questions.ts";
import { receiptFile } from "./receipt.ts";

const OPEN_TO_ALL = ["main", "zone", "ineligible", "save", "saved", "done", "receipt"];

/** The journey, in the order in which an applicant makes it. */
export class Permit extends Questions {
  /** Every way to a screen or an action comes through here: a Change link and a forged request too. */
  override async before(name: string): Promise<Response | undefined> {
    if (OPEN_TO_ALL.includes(name)) return;
    const { zone } = await this.answers("zone");
    if (zone === "elsewhere") return this.redirectToScreen("ineligible", {}, { carry: true });
  }

  override mainScreen(): ScreenResult {
    const t = this.text.main;
    const needs = ul(t.needs.map((need) => li(need)));
    return [p(".lead", t.lead), h2(t.youNeed), needs, p(t.time), this.goToScreen("zone", t.start)];
  }

  async zoneScreen(): Promise<Content> {
    return this.#question(await this.zoneFields(), this.goToScreen("name", this.text.continue));
  }

  ineligibleScreen(): ScreenResult {
    const t = this.text.ineligible;
    return [p(t.why), p(t.instead), this.goToScreen("zone", t.change, { validate: false, primary: true })];
  }

  nameScreen(): ScreenResult {
    return this.#question(this.nameFields(), this.goToScreen("born", this.text.continue));
  }

  bornScreen(): ScreenResult {
    return this.#question(this.bornFields(), this.goToScreen("address", this.text.continue));
  }

  addressScreen(): ScreenResult {
    return this.#question(this.addressFields(), this.goToScreen("email", this.text.continue));
  }

  emailScreen(): ScreenResult {
    const next = this.param("vehicles") ? "vehicles" : "vehicle";
    return this.#question(this.emailFields(), this.goToScreen(next, this.text.continue));
  }

  vehicleScreen(): ScreenResult {
    return this.#question(this.vehicleFields(), this.goToScreen("vehicles", this.text.continue));
  }

  vehiclesScreen(): ScreenResult {
    return this.#question(this.vehiclesFields(), this.goToScreen("starts", this.text.continue));
  }

  startsScreen(): ScreenResult {
    return this.#question(this.startsFields(), this.goToScreen("proof", this.text.continue));
  }

  proofScreen(): ScreenResult {
    return this.#question(this.proofFields(), this.goToScreen("check", this.text.continue));
  }

  async checkScreen(): Promise<Content> {
    const t = this.text.check;
    const summary = await this.summary(
      "zone",
      "name",
      "born",
      "address",
      "email",
      "vehicles",
      "starts",
      "proof",
    );
    return [summary, h2(t.declaration), p(t.promise), this.#buttons(this.goToScreen("submit", t.submit))];
  }

  async submitAction(): Promise<Response> {
    const key = await fileApplication(this.services.db, this.actionKey, {
      ...(await this.answers("zone")),
      ...(await this.answers("name")),
      ...(await this.answers("born")),
      ...(await this.answers("address")),
      ...(await this.answers("email")),
      ...(await this.answers("vehicles")),
      ...(await this.answers("starts")),
      proof: await readProof((await this.answers("proof")).proof),
      lang: this.lang,
    });
    await this.discardDraft();
    return this.redirectToScreen("done", { key, lang: this.lang });
  }

  async doneScreen(): Promise<Content | Response> {
    const receipt = await findReceipt(this.services.db, this.param("key"));
    if (!receipt) return this.#noReceipt();
    const t = this.text.done;
    return [
      p(".reference", [t.reference, " ", strong(receipt.reference)]),
      p(this.linkToScreen("receipt", t.download)),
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
    const t = this.text.saved;
    return [
      p(t.keep(inWords(draft.expires, this.text.locale))),
      p(".resume", a({ href: draft.url }, draft.url)),
      p(t.private),
      this.backButton(t.goOn),
    ];
  }

  #question(fields: Fields, onward: Content): Content {
    return [this.ask(fields), this.#buttons(onward)];
  }

  #buttons(onward: Content): Content {
    const save = this.goToScreen("save", this.text.save, { validate: false });
    return [onward, this.backButton(), div(".save", save)];
  }

  #noReceipt(): Response {
    this.flash(this.text.receipt.unknown);
    return this.redirectToScreen("main", { lang: this.lang });
  }
}
