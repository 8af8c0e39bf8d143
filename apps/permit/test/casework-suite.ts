import { readFileSync } from "node:fs";
import { sql } from "kysely";
import { openDatabase } from "screenapp/stores/sql";
import { visit } from "screenapp/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { startSmtp } from "../../common/test/smtp.ts";
import { summaryOf } from "../case-file.ts";
import { decide } from "../casework.ts";
import { findCase } from "../database/cases.ts";
import { answerUpTo, apply, asJson, BILL } from "./journey.ts";
import { decideAs, logIn, post, prepare, startOffice } from "./office.ts";

const RETURN = "Return it with comments";

function skipDays(days) {
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + days * 86_400_000 });
  onTestFinished(() => vi.useRealTimers());
}

/** The text of a raw mail. */
function textOf({ message }) {
  const body = message.slice(message.indexOf("\r\n\r\n"));
  if (/^Content-Transfer-Encoding: base64/m.test(message)) return Buffer.from(body, "base64").toString();
  return decodeURIComponent(body.replaceAll("=\r\n", "").replaceAll("%", "%25").replaceAll("=", "%"));
}

/** A case's life after it is sent. It runs on each kind of database. */
export function caseworkSuite(newDatabase) {
  const start = async (options = {}) => startOffice({ database: await newDatabase(), ...options });

  describe("the office", () => {
    it("shows a case and its document only behind the login", async () => {
      const { app, file, open } = await start();
      const { reference } = await file();
      expect((await logIn(app, "first", "wrong")).text).not.toContain(reference);

      skipDays(100);
      const page = await open(reference);
      expect(page.text).toMatch(/Zoë Example.*27 March 1985.*£90\.00.*bill\.pdf.*Received \(partner\)/s);
      const caseUrl = String(page.url);
      await page.follow("bill.pdf");
      expect([page.headers.get("content-type"), page.text.slice(0, 8)]).toEqual([
        "application/pdf",
        "%PDF-1.4",
      ]);
      for (const url of [caseUrl, String(page.url)])
        expect((await visit(app, { url })).text).not.toMatch(/Zoë|%PDF/);
      await page.open("/office/case?reference=%00");
      expect(page.notices).toEqual(["There is no application with that reference."]);
    });

    it("still shows a case whose street has gone from the list", async () => {
      const { db, file, open } = await start();
      const { reference } = await file();
      await db.deleteFrom("permit_streets").where("name", "=", "Mill Lane").execute();
      expect((await open(reference)).text).toMatch(/Zoë.*Exampleton.*AB12CDE.*Permit start date.*bill\.pdf/s);
    });

    it("searches and sorts, and comes back to its place", async () => {
      const { app, file } = await start();
      await file();
      const { reference } = await file({ name: "élodie Sample", plate: "XY70 ZZZ" });
      await file({ name: "Fred Sample" });
      const page = await logIn(app, "first");
      const names = () => page.text.match(/Zoë|élodie|Fred/g) ?? [];
      await page.open("/office?sort=name");
      expect(names()).toEqual(["élodie", "Fred", "Zoë"]);
      for (const [q, found] of [
        ["nobody", []],
        ["SAMPLE Élodie", ["élodie"]],
        [reference.toLowerCase(), ["élodie"]],
        ["xy70 zzz", ["élodie"]],
      ]) {
        await page.open(`/office?${new URLSearchParams({ q })}`);
        expect(page.text.match(/Zoë|élodie|Fred/g) ?? [], q).toEqual(found);
      }
      await page.follow(reference);
      await decideAs(page, "Approve it");
      await page.follow("All applications");
      expect([names(), page.text.includes("Approved")]).toEqual([["élodie"], true]);
    });

    it("takes one of two caseworkers' decisions, and tells the other", async () => {
      const { file, open, rows } = await start();
      const { reference } = await file();
      const pages = [await open(reference), await open(reference, "second")];
      await prepare(pages[0], "Approve it");
      await prepare(pages[1], "Refuse it", { reason: "The bill is not yours." });
      await Promise.all(pages.map((page) => page.press("Send decision")));
      expect(pages.flatMap((page) => page.notices).sort()).toEqual([
        "Your decision is recorded.",
        expect.stringContaining("not recorded"),
      ]);
      expect([(await rows("events")).length, (await rows("mail")).length]).toEqual([2, 2]);
    });

    it("takes one decision even when both have read the case before either writes", async () => {
      const { db, mail, file } = await start();
      const found = await findCase(db, "reference", (await file()).reference);
      const as = (by) =>
        decide({ db, mail, publicUrl: "" }, found, { kind: "approved", by }, { version: 1, key: by });
      expect((await Promise.all(["first", "second"].map(as))).sort()).toEqual([false, true]);
    });
  });

  describe("a returned application", () => {
    it("opens on the first comment, and comes back with its changes marked", async () => {
      const { app, file, open, rows } = await start();
      const { reference, url } = await file();
      const [office, slow] = [await open(reference), await open(reference, "second")];
      await prepare(slow, "Approve it");
      const comments = {
        "Your full name": "The bill has <another> name.",
        "Proof of address": "It is too old.",
      };
      await decideAs(office, RETURN, { comments });

      const page = await visit(app, { url });
      expect(page.text).toMatch(/Returned for changes.*<another> name.*too old/s);
      await page.press("Change and send again");
      expect([page.step, page.errors]).toEqual(["tasks.you.name", [comments["Your full name"]]]);
      page.fill("Your full name", "Zoë Sample");
      await page.press("Continue");
      expect([page.step, page.errors]).toEqual(["tasks.proof.files", ["It is too old."]]);
      page.attach("Proof of address", new File([BILL, "newer"], "water.pdf"));
      await page.press("Continue");
      expect(page.step).toBe("declaration");
      expect(await apply(page)).toBe(reference);
      expect(await rows("applications")).toMatchObject([{ name: "Zoë Sample", status: "sent" }]);

      await slow.press("Send decision");
      expect(slow.notices).toEqual([expect.stringContaining("not recorded")]);
      expect(slow.text).toContain("changed since it was returned: Your full name; Proof of address");
      expect(slow.text).toMatch(/Zoë Sample\s+Before: Zoë Example.*bill\.pdf\nwater\.pdf \(new\)/s);
      expect(slow.text).toMatch(/History.*Received.*Returned for changes \(first\).*too old.*Received/s);
    });

    it("counts a new document of the same name as a change, even where the flow cannot run", async () => {
      const { app, db, file, open } = await start();
      const { reference, url } = await file();
      await decideAs(await open(reference), RETURN, { comments: { "Proof of address": "It is blurred." } });
      const page = await visit(app, { url });
      await page.press("Change and send again");
      page.tick("Remove bill.pdf");
      page.attach("Proof of address", new File([BILL, "sharper"], "bill.pdf"));
      await page.press("Continue");
      await (await answerUpTo(page, "check")).follow("Change Your full name");
      page.fill("Your full name", "Zoë Sample");
      await page.press("Continue");
      await apply(page);
      const changes =
        /returned: Your full name; Proof of address.*Before: Zoë Example.*\(taken out\)\nbill\.pdf \(new\)/s;
      expect((await open(reference)).text).toMatch(changes);
      await db.deleteFrom("permit_streets").where("name", "=", "Mill Lane").execute();
      expect((await open(reference)).text).toMatch(changes);
    });

    it("shows a comment on any answer, each in turn", async () => {
      const { app, db, mail } = await start();
      const found = await findCase(db, "reference", await apply(await visit(app)));
      const rows = (await summaryOf(db, found, "en")).flatMap((section) => section.rows);
      const comments = rows
        .filter(({ name }) => name && name !== "declaration")
        .map(({ name, label }) => ({ name, label, text: `About ${label}` }));
      await decide(
        { db, mail, publicUrl: "" },
        found,
        { kind: "returned", by: "first", comments },
        { version: 1, key: "a" },
      );

      const page = await visit(app, { url: `/amend?key=${found.receipt_key}` });
      const shown = [];
      for (let left = 30; left > 0 && page.step !== "declaration"; left--) {
        shown.push(...page.errors);
        await page.press("Continue");
      }
      expect(shown.sort()).toEqual(comments.map(({ text }) => text).sort());
    });

    it("is amended once, from two tabs", async () => {
      const { app, file, open, rows } = await start();
      const { reference, url } = await file();
      await decideAs(await open(reference), RETURN, { comments: { "Vehicle 1": "Check the colour." } });
      const tabs = [await visit(app, { url }), await visit(app, { url })];
      for (const tab of tabs) await tab.press("Change and send again");
      expect(tabs[0].errors).toEqual(["Check the colour."]);
      await apply(tabs[0]);
      await apply(tabs[1]);
      expect(tabs[1].notices).toEqual([expect.stringContaining("moved on")]);
      expect([(await rows("events")).length, (await rows("proofs")).length]).toEqual([3, 1]);
    });
  });

  it("renews an approved permit a year on, and asks only for what must be new", async () => {
    skipDays(-350);
    const { app, file, open, rows } = await start();
    const { reference, url } = await file();
    const early = await visit(app, { url: url.replace("/case", "/renew") });
    expect(early.screen).toBe("case");
    await decideAs(await open(reference), "Approve it");

    vi.useRealTimers();
    const page = await visit(app, { url });
    await page.press("Renew this permit");
    const asked = [];
    const press = page.press.bind(page);
    page.press = (button) => asked.push(page.step) && press(button);
    const renewal = await apply(page);
    expect(asked.filter((step) => step && step !== "tasks")).toEqual([
      "tasks.permit.starts",
      "tasks.proof.files",
      "declaration",
    ]);
    expect(await rows("applications")).toHaveLength(2);
    expect((await open(renewal)).text).toContain(`This renews ${reference}`);
  });

  it("mails the answers, the link and the decision in the resident's language, through SMTP", async () => {
    const { received, smtpUrl } = await startSmtp();
    const { app, mail, open } = await start({ smtpUrl });
    const page = await answerUpTo(await visit(app), "check");
    await page.press("Cymraeg");
    expect(page.text).toContain("Cyfieithwyd y Gymraeg gan fodel iaith");
    await page.press("Derbyn ac anfon");
    const [reference] = page.text.match(/PP-\w{4}-\w{4}/);
    await decideAs(await open(reference), "Refuse it", { reason: "Nid eich bil chi yw hwn." });
    await mail.wake();

    expect(received.map(({ to }) => to)).toEqual([["zoe@example.com"], ["zoe@example.com"]]);
    const [first, second] = received.map(textOf);
    expect(first).toMatch(
      /Annwyl Zoë Example.*Parth B.*27 Mawrth 1985.*EX1 2AB.*Sam Sample.*AB12CDE.*£90\.00.*bill\.pdf/s,
    );
    expect(second).toMatch(/wedi gwrthod.*Nid eich bil chi/s);
    const linked = await visit(app, { url: /^http\S+/m.exec(first)[0] });
    expect(linked.text).toMatch(/Wedi’i wrthod.*Nid eich bil chi/s);
  });

  describe("the API", () => {
    it("checks for anyone, under the website's rules", async () => {
      const { app, rows } = await start();
      const { status, body } = await post(app, "/api/check?lang=de", asJson({ name: "" }));
      expect([status, body.errors]).toEqual([
        200,
        { "tasks.you.name": "Geben Sie Ihren vollständigen Namen ein" },
      ]);
      expect((await post(app, "/api/check", { where: "elsewhere" })).body.status).toBe("stopped");
      expect((await post(app, "/api/check", asJson())).body.status).toBe("done");
      expect(await rows("applications")).toEqual([]);
    });

    it("files only with a key, and once for an Idempotency-Key", async () => {
      const { app, withKey, rows } = await start();
      for (const headers of [{}, { Authorization: "Bearer wrong" }])
        expect((await post(app, "/api", asJson(), headers)).status).toBe(401);
      expect((await post(app, "/api", { ...asJson(), declaration: false }, withKey)).status).toBe(422);

      const headers = { ...withKey, "Idempotency-Key": "one" };
      const first = await post(app, "/api", asJson(), headers);
      expect(first).toMatchObject({ status: 201, body: { fee: 9000 } });
      expect(await post(app, "/api", asJson(), headers)).toEqual(first);
      expect(await rows("vehicles")).toMatchObject([{ reference: first.body.reference, plate: "AB12CDE" }]);
      expect((await rows("proofs")).map(({ content }) => Buffer.from(content))).toEqual([BILL]);
    });
  });

  it("opens what release 0.1 stored, and takes it through the office and an amendment", async () => {
    const database = await newDatabase();
    const old = await openDatabase(database);
    let dump = readFileSync(new URL("release-0.1.sql", import.meta.url), "utf8");
    if (database.startsWith("postgres")) dump = dump.replace(" blob ", " bytea ").replace(",X'", ",'\\x");
    for (const statement of dump.trim().split(/;\n/)) await sql.raw(statement).execute(old);
    await old.destroy();

    const { app, open, rows } = await startOffice({ database });
    const [{ reference, receipt_key }] = await rows("applications");
    const receipt = await visit(app, { url: `/?screen_functionreceipt=x&key=${receipt_key}` });
    const office = await open(reference);
    for (const { text } of [receipt, office])
      expect(text).toMatch(/Bridge End.*Zoë Example.*27 March 1985.*ZZ1 2AB.*zoe@.*AB12CDE.*bill\.pdf/s);

    await decideAs(office, RETURN, { comments: { "Your full name": "Is this right?" } });
    const page = await visit(app, { url: `/case?key=${receipt_key}` });
    await page.press("Change and send again");
    expect(page.errors).toEqual(["Is this right?"]);
    await page.press("Continue");
    expect(page.errors[0]).toContain("Town or city");
    expect(await apply(page)).toBe(reference);
    expect((await open(reference)).text).toMatch(/EX1 2AB\s+Before:.*ZZ1 2AB/s);
    await apply(await visit(app));
    expect(await rows("applications")).toHaveLength(2);
  });
}
