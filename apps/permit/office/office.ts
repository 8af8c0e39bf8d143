import { dataTable, drawSummary, heading } from "screenapp";
import { type Content, div, h2, li, p, strong, ul } from "screenapp/html";
import { mailStatus } from "../../common/mail/queue.ts";
import { changesIn, remarksOn, summaryOf } from "../case-file.ts";
import { decide } from "../casework.ts";
import { type Case, type CaseRow, findCase, listCases, proofsOf } from "../database/cases.ts";
import type { CaseEvent } from "../database/events.ts";
import { MAIL } from "../database/schema.ts";
import { inWords, moment } from "../dates.ts";
import { en } from "../text/en.ts";
import { decision } from "./decision.ts";
import { OfficeLayout } from "./layout.ts";

/** Keeps the place in the table, and nothing of another case's decision. */
const IN_TABLE = { carry: ["q", "sort", "page"] };

const ABOUT_A_CASE = ["case", "document", "decide", "confirm", "record"];

/** Where caseworkers find, read and decide applications. */
export class Office extends OfficeLayout {
  override async mainScreen(): Promise<Content> {
    const table = await dataTable(this, {
      search: "Search by name, reference, address, email or registration number",
      sort: "-received_at",
      columns: {
        reference: { label: "Reference", sortable: true, cell: (row: CaseRow) => this.#link(row.reference) },
        name: { label: "Name", sortable: true },
        status: { label: "Status", sortable: true, cell: (row) => en.status[row.status] },
        received_at: {
          label: "Date",
          sortable: true,
          cell: (row) => inWords(new Date(row.received_at), en.locale),
        },
      },
      load: (query) => listCases(this.services.db, query),
    });
    return [heading("Applications"), table];
  }

  override async before(name: string): Promise<Response | undefined> {
    if (!ABOUT_A_CASE.includes(name)) return;
    this.#found = await findCase(this.services.db, "reference", this.param("reference"));
    if (this.#found) return;
    this.flash("There is no application with that reference.");
    return this.redirectToScreen("main");
  }

  async caseScreen(): Promise<Content> {
    const found = this.#case;
    const { reference, status, version, renews, earlier } = found;
    const summary = await summaryOf(this.services.db, found, "en", earlier);
    return [
      heading(found.name, { caption: reference }),
      p(strong(".govuk-tag", en.status[status])),
      renews && p(["This renews ", this.#link(renews), "."]),
      earlier &&
        p(`Answers changed since it was returned: ${changesIn(summary, found).join("; ") || "none"}`),
      drawSummary(this, { summary }),
      h2("Open a document"),
      ul(await this.#documents()),
      h2("History"),
      ul(await Promise.all(found.history.map((event) => this.#event(event)))),
      status === "sent" &&
        this.goToScreen("decide", "Decide", { ...IN_TABLE, params: { reference, version } }),
      p(this.linkToScreen("main", "All applications", {}, IN_TABLE)),
    ];
  }

  async documentData(): Promise<Response> {
    const proofs = await proofsOf(this.services.db, this.#case.reference);
    const proof = proofs.get(Number(this.param("position")));
    if (!proof) return new Response("There is no such document.", { status: 404 });
    const name = encodeURIComponent(proof.name).replace(
      /['()*]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16)}`,
    );
    // The type is the one that the file's first bytes showed, so a browser may display it.
    return new Response(Buffer.from(proof.content), {
      headers: {
        "Content-Type": proof.type,
        "Content-Disposition": `inline; filename*=UTF-8''${name}`,
        "X-Content-Type-Options": "nosniff",
        "Cache-Control": "no-store",
      },
    });
  }

  async decideFields() {
    return decision(await summaryOf(this.services.db, this.#case, "en"), this.#case.lang);
  }

  async decideScreen(): Promise<Content> {
    const about = p(".govuk-caption-l", `${this.#case.reference}, ${this.#case.name}`);
    return [about, this.ask(await this.decideFields()), this.goToScreen("confirm", "Continue")];
  }

  async confirmScreen(): Promise<Content> {
    const { reference, name, email } = this.#case;
    return [
      heading("Check your decision", { caption: `${reference}, ${name}` }),
      await this.summary("decide"),
      p(`It goes to ${email}, and cannot be taken back.`),
      this.goToScreen("record", "Send decision"),
    ];
  }

  async recordAction(): Promise<Response> {
    const { reference } = this.#case;
    const made = { ...(await this.answers("decide")), by: this.user ?? "" };
    const read = { version: Number(this.param("version")), key: this.actionKey };
    this.flash(
      (await decide(this.services, this.#case, made, read))
        ? "Your decision is recorded."
        : "Your decision was not recorded, since this case was decided after you opened it. See its history.",
    );
    return this.redirectToScreen("case", { reference }, IN_TABLE);
  }

  #found: Case | undefined;

  /** The case that the param `reference` names. */
  get #case(): Case {
    if (!this.#found) throw new Error("Only a screen about a case has one.");
    return this.#found;
  }

  #link(reference: string): Content {
    return this.linkToScreen("case", reference, { reference }, IN_TABLE);
  }

  async #documents(): Promise<Content> {
    const { reference, sending, earlier = sending } = this.#case;
    const [now, before] = [sending.answers.tasks.proof.files, earlier.answers.tasks.proof.files];
    return [...(await proofsOf(this.services.db, reference))].map(([position, { name }]) =>
      li([
        this.linkToScreen("document", name, { reference, position }, { carry: false }),
        now.includes(position) ? !before.includes(position) && " (new)" : " (taken out)",
      ]),
    );
  }

  async #event(event: CaseEvent): Promise<Content> {
    const { number, at, kind, by } = event;
    const wasMailed = kind !== "sent" || event.day !== undefined;
    const mail = wasMailed && (await mailStatus(this.services.db, MAIL, `${this.#case.reference}-${number}`));
    return li([
      `${moment(at, en.locale)}: ${en.status[kind]}${by ? ` (${by})` : ""}.${mail ? ` Mail: ${mail}` : ""}`,
      remarksOn(event).map((remark) => div(".govuk-inset-text.lines", remark)),
    ]);
  }
}
