import { drawSummary, exportAnswers, heading, importAnswers, type ScreenResult } from "screenapp";
import { a, type Content, div, h2, li, p, strong, ul } from "screenapp/html";
import { answersOf, remarksOn, summaryOf } from "./case-file.ts";
import { send } from "./casework.ts";
import { type Case, findCase } from "./database/cases.ts";
import { listZones } from "./database/zones.ts";
import { inWords, moment } from "./dates.ts";
import { Layout, panel } from "./layout.ts";
import { receiptFile } from "./letters.ts";
import { application } from "./questions.ts";
import { OLD_SCREENS, oldAddresses } from "./renamed.ts";

const OF_CASE = { carry: ["key", "lang"] };

/** What a resident sees: the screens before and after the flow, and their case. */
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
    return application(this.text, await listZones(this.services.db), { addresses: oldAddresses(this) });
  }

  async applyScreen(): Promise<Content> {
    const onward = this.goToScreen("check", this.text.continue);
    const isExit = this.param("where") === "elsewhere";
    return [this.ask(await this.applyFields()), isExit ? onward : this.#buttons(onward)];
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
    const [amends, renews] = [await this.#case("amends"), await this.#case("renews")];
    const filed = await send(this.services, await this.answers("apply"), {
      data: await exportAnswers(this, "apply"),
      key: this.actionKey,
      lang: this.lang,
      amends: amends && { ...amends, version: Number(this.param("version")) },
      renews: renews?.status === "approved" ? renews.reference : undefined,
    });
    if (!filed) return this.#movedOn(amends);
    await this.discardDraft();
    return this.redirectToScreen("done", { key: filed.receipt_key, lang: this.lang });
  }

  async doneScreen(): Promise<Content | Response> {
    const found = await this.#case();
    if (!found) return this.#noCase();
    const { titles, done: t } = this.text;
    return [
      heading(titles.done),
      panel(t.reference, found.reference),
      p(this.linkToScreen("receipt", t.download, {}, OF_CASE)),
      h2(t.next),
      p(t.reply(found.email)),
      p(t.notYet),
      p(this.linkToScreen("case", t.track, {}, OF_CASE)),
    ];
  }

  async receiptData(): Promise<Response> {
    const found = await this.#case();
    if (!found) return this.#noCase();
    return receiptFile(found, await summaryOf(this.services.db, found, this.lang), this.text);
  }

  async caseScreen(): Promise<Content | Response> {
    const found = await this.#case();
    if (!found) return this.#noCase();
    const { titles, status, news, locale, case: t } = this.text;
    const summary = await summaryOf(this.services.db, found, this.lang);
    return [
      heading(titles.case, { caption: found.reference }),
      p(strong(".govuk-tag", status[found.status])),
      p(news[found.status]),
      remarksOn(found.history.at(-1), summary).map((remark) => div(".govuk-inset-text.lines", remark)),
      found.status === "returned" && this.goToScreen("amend", t.amend, OF_CASE),
      found.status === "approved" && this.goToScreen("renew", t.renew, OF_CASE),
      drawSummary(this, { summary }),
      h2(t.history),
      ul(found.history.map(({ at, kind }) => li(`${moment(at, locale)}: ${status[kind]}`))),
      p(this.linkToScreen("receipt", this.text.done.download, {}, OF_CASE)),
    ];
  }

  /** Opens the answers on the caseworker's first comment. */
  async amendScreen(): Promise<Response> {
    const found = await this.#case();
    const last = found?.history.at(-1);
    if (!found || last?.kind !== "returned") return this.#movedOn(found);
    return importAnswers(this, "apply", await answersOf(this.services.db, found), {
      to: "check",
      params: { amends: found.receipt_key, version: found.version },
      errors: Object.fromEntries(last.comments.map(({ name, text }) => [name, text])),
    });
  }

  /** Opens last year's answers, without the start date and the proof, which must be new. */
  async renewScreen(): Promise<Response> {
    const found = await this.#case();
    if (found?.status !== "approved") return this.#movedOn(found);
    const { tasks, ...answers } = found.sending.answers;
    const kept = { ...tasks, permit: { ...tasks.permit, starts: undefined }, proof: undefined };
    const params = { renews: found.receipt_key };
    return importAnswers(this, "apply", { ...answers, tasks: kept }, { to: "check", params });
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

  /** A reference is quoted in letters and on the phone, so only the case's own key opens it. */
  #case(param = "key"): Promise<Case | undefined> {
    return findCase(this.services.db, "receipt_key", this.param(param));
  }

  #noCase(): Response {
    this.flash(this.text.receipt.unknown);
    return this.redirectToScreen("main", { lang: this.lang });
  }

  #movedOn(found: Case | undefined): Response {
    if (!found) return this.#noCase();
    this.flash(this.text.case.movedOn);
    return this.redirectToScreen("case", { key: found.receipt_key, lang: this.lang });
  }
}
