import { Hono } from "hono";
import { visit } from "screenapp/testing";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { DAY, restore } from "../../test/released/restore.ts";
import { today } from "./dates.ts";
import {
  answer,
  answerUpTo,
  apply,
  BILL,
  enterVehicle,
  placeOf,
  QUESTIONS,
  referenceIn,
} from "./test/journey.ts";
import { startService } from "./test/service.ts";

async function startAt(screen, options) {
  const service = await startService();
  return { ...service, page: await answerUpTo(await visit(service.app, options), screen) };
}

function setClock(time) {
  vi.useFakeTimers({ toFake: ["Date"], now: new Date(time) });
  onTestFinished(() => vi.useRealTimers());
}

/** Presses Send as a script would, with the page's hidden fields changed. */
function forge(app, page, change) {
  const fields = [...page.html.matchAll(/<input type="hidden" name="([^"]*)" value="([^"]*)">/g)];
  const body = new URLSearchParams(fields.map(([, name, value]) => [name, value]));
  body.set("screen_functionsubmit", "Send");
  change(body);
  return app.request("/", { method: "POST", body });
}

describe("eligibility", () => {
  it("shows the exit to someone who lives elsewhere, who can correct the answer", async () => {
    const { page } = await startAt("where");
    page.tick("Somewhere else");
    await page.press("Continue");
    expect(page.title).toContain("You cannot get a resident’s permit");
    expect(page.text).not.toContain("Save and come back later");

    await page.press("Back");
    expect(await apply(page)).toMatch(/^PP-/);
  });

  it("holds after a Change link, and keeps the other answers", async () => {
    const { page } = await startAt("check");
    await page.follow("Change Parking zone");
    page.tick("Somewhere else");
    await page.press("Continue");
    expect(page.step).toBe("exit");

    await page.press("Back");
    page.tick("Zone C, Cornmarket");
    await page.press("Continue");
    await answerUpTo(page, "permit.street");
    page.fill("Which street will you usually park in?", "Corn Street");
    await page.press("Continue");
    expect(page.screen).toBe("check");
    expect(page.text).toMatch(/Cornmarket.*Zoë Example.*bill\.pdf/s);
  });

  it.each([
    ["lives elsewhere", (body) => body.set("where", "elsewhere"), "exit"],
    ["names a zone that does not exist", (body) => body.set("where", "Z"), "where"],
    ["names no zone", (body) => body.delete("where"), "where"],
    ["is too young", (body) => body.set("tasks.you.born", today(-3650)), "tasks.you.born"],
    ["has no vehicle", (body) => body.delete("tasks.permit.vehicles"), "tasks.permit.vehicles.2"],
    ["has no proof", (body) => body.delete("screen_sealed"), "tasks.proof.files"],
  ])("files nothing for a forged request that %s", async (_, change, step) => {
    const { app, page, rows } = await startAt("check");
    let response = await forge(app, page, change);
    if (response.status === 303) response = await app.request(response.headers.get("location"));
    expect(await response.text()).toContain(`data-step="${step}"`);
    expect(await rows("applications")).toEqual([]);

    await forge(app, page, () => {});
    expect(await rows("applications")).toHaveLength(1);
  });
});

describe("dates", () => {
  // Half past midnight on 1 July in the council's time zone.
  const NOW = "2025-06-30T23:30Z";

  it.each([
    ["you.born", "Your date of birth", "2008-07-01", []],
    ["you.born", "Your date of birth", "2008-07-02", ["You must be 17 or older to apply"]],
    ["you.born", "Your date of birth", "2030-01-01", ["Your date of birth must be in the past"]],
    ["permit.starts", "Permit start date", "2025-06-30", [expect.stringContaining("1 July 2025")]],
    ["permit.starts", "Permit start date", "2025-07-01", []],
    ["permit.starts", "Permit start date", "2025-08-30", []],
    ["permit.starts", "Permit start date", "2025-08-31", [expect.stringContaining("30 August 2025")]],
  ])("judges %s (%s) %s by the council's calendar", async (screen, label, date, errors) => {
    setClock(NOW);
    const { page } = await startAt(screen);
    page.fill(label, date);
    await page.press("Continue");
    expect(page.errors).toEqual(errors);
  });
});

describe("vehicles", () => {
  async function add(page, plate, model) {
    await page.press("Add another vehicle");
    enterVehicle(page, plate, model);
    await page.press("Continue");
  }

  it("adds up to three, changes one and removes one", async () => {
    const { page, rows } = await startAt("permit.vehicles");
    await add(page, "tü–x 42", "red Opel");
    await add(page, "CD34 EFG", "white van");
    expect(page.text).not.toContain("Add another vehicle");

    await page.press("Change CD34EFG");
    page.fill("Make and colour", "grey van");
    await page.press("Continue");
    await page.press("Remove AB12CDE");
    await apply(page);
    expect(await rows("vehicles")).toMatchObject([
      { position: 1, plate: "TÜX42", model: "red Opel" },
      { position: 2, plate: "CD34EFG", model: "grey van" },
    ]);
  });

  it("refuses the same vehicle twice, however it is written, and asks for one when none is left", async () => {
    const { page } = await startAt("permit.vehicles");
    await add(page, "AB-12-CDE", "red Opel");
    await page.press("Continue");
    expect(page.errors).toEqual([expect.stringContaining("the same registration number")]);

    await page.press("Remove", { within: "red Opel" });
    await page.press("Remove");
    expect(placeOf(page)).toBe("permit.vehicles.3");
  });

  it("adds one by way of a Change link, and comes back to the summary", async () => {
    const { page } = await startAt("check");
    await page.follow("Change Your vehicles");
    await add(page, "CD34 EFG", "white van");
    await page.press("Continue");
    expect(page.title).toContain("Is CD34EFG fully electric?");
    page.tick("Yes");
    await page.press("Continue");
    expect([page.step, page.text.includes("Check your answers")]).toEqual(["declaration", false]);
    expect((await answerUpTo(page, "check")).text).toMatch(/AB12CDE.*CD34EFG.*Fee for 12 months\s+£120\.00/s);
  });

  it("asks again whether a vehicle is electric when it becomes another vehicle", async () => {
    const { page } = await startAt("check");
    await page.follow("Change Vehicle 1");
    enterVehicle(page, "EV70 AAA", "green Leaf");
    await page.press("Continue");
    expect((await answerUpTo(page, "permit.engines.electric")).title).toContain("EV70AAA");
  });

  it.each(["A", "AB12 CDE!", "ABCDEFGHIJK", "- -"])("refuses the registration number %j", async (plate) => {
    const { page } = await startAt("permit.vehicles.1");
    enterVehicle(page, plate, "red Opel");
    await page.press("Continue");
    expect(page.errors).toEqual([expect.stringContaining("2 to 10 letters and digits")]);
  });

  it("returns to the list, not to a blank vehicle, after going back", async () => {
    const { page } = await startAt("permit.vehicles");
    await page.press("Back");
    await page.follow("Vehicles and start date");
    expect(placeOf(page)).toBe("permit.vehicles");
  });
});

describe("the street", () => {
  it("is searched for within the zone", async () => {
    const { page } = await startAt("permit.street");
    page.fill("Which street will you usually park in?", "Market");
    await page.press("Continue");
    expect(page.errors).toEqual([expect.stringContaining("Nothing matches")]);
    page.fill("Which street will you usually park in?", "MILL");
    await page.press("Continue");
    page.tick("Mill Race");
    await page.press("Continue");
    expect((await answerUpTo(page, "check")).text).toMatch(/Usual street\s+Mill Race/);
  });
});

it("gives each Change link a name of its own", async () => {
  const { page } = await startAt("check");
  const links = page.text.match(/Change .+/g);
  expect(links).toContain("Change Address of Sam Sample");
  expect(new Set(links).size).toBe(links.length);
});

describe("the proof of address", () => {
  it.each([
    ["a text file", new File(["Hello"], "bill.txt"), "must be a PDF, JPEG or PNG"],
    ["a page that is named like a PDF", new File(["<html>"], "bill.pdf"), "must be a PDF, JPEG or PNG"],
    ["a file over 5 MB", new File(["%PDF-", new Uint8Array(5 * 2 ** 20)], "bill.pdf"), "5 MB"],
  ])("refuses %s, and loses no other answer", async (_, file, message) => {
    const { page } = await startAt("proof.files");
    page.attach("Proof of address", file);
    await page.press("Continue");
    expect(page.errors).toEqual([expect.stringContaining(message)]);
    if (file.name === "bill.pdf" && file.size < 10) {
      page.tick("Remove bill.pdf");
      await page.press("Continue");
    }
    expect(await apply(page)).toMatch(/^PP-/);
  });

  it("takes several files, in their order", async () => {
    const { page, rows } = await startAt("proof.files");
    page.attach("Proof of address", [new File([BILL], "front.pdf"), new File([BILL], "back.pdf")]);
    await page.press("Continue");
    await apply(page);
    expect(await rows("proofs")).toMatchObject([
      { position: 1, name: "front.pdf" },
      { position: 2, name: "back.pdf" },
    ]);
  });

  it("stores the type that the content shows, not the one that the browser claims", async () => {
    const { page, rows } = await startAt("proof.files");
    page.attach(
      "Proof of address",
      new File([Buffer.from("ffd8ffe0", "hex")], "IMG.PNG", { type: "text/html" }),
    );
    await page.press("Continue");
    await apply(page);
    expect(await rows("proofs")).toMatchObject([{ name: "IMG.PNG", type: "image/jpeg" }]);
  });
});

describe("languages", () => {
  it("switches on each step and back without losing what was typed", async () => {
    const { page } = await startAt("where");
    for (const place of [...QUESTIONS, "check"]) {
      await answerUpTo(page, place);
      if (place !== "check") answer(page);
      await page.press("Deutsch");
      expect([placeOf(page), page.errors]).toEqual([place, []]);
      expect(page.html).toContain('<html lang="de"');
      expect(page.text).toContain("Speichern und später fortsetzen");

      await page.press("English");
      if (place !== "check") await page.press("Continue");
      expect(page.errors).toEqual([]);
    }
    expect(page.text).toMatch(
      /Bridge End.*Zoë.*27 March 1985.*EX1 2AB.*zoe@.*7946 0000.*Sam.*EX3 4DD.*AB12CDE.*blue Fiat.*bill\.pdf/s,
    );
  });

  it("switches on the screens that ask nothing", async () => {
    const { page } = await startAt("where");
    async function expectInGerman(text) {
      await page.press("Deutsch");
      expect(page.text).toContain(text);
      await page.press("English");
    }
    await page.press("Back");
    await expectInGerman("Jetzt beginnen");
    await page.press("Start now");
    page.tick("Somewhere else");
    await page.press("Continue");
    await expectInGerman("keinen Parkausweis");
    await page.press("Back");
    await expectInGerman(`Ihr Aktenzeichen lautet ${await apply(page)}`);
  });

  it("still reads a German month after a switch to English", async () => {
    const { page } = await startAt("you.born");
    await page.press("Deutsch");
    for (const [part, text] of Object.entries({ Tag: "27", Monat: "März", Jahr: "1985" }))
      page.fill(part, text);
    await page.press("Weiter");
    await page.press("English");
    expect((await answerUpTo(page, "check")).text).toContain("27 March 1985");
  });

  it.each([
    ["de-AT,de;q=0.9,en;q=0.8", "/", "de"],
    ["cy-GB,en;q=0.8", "/", "cy"],
    ["fr,de;q=0.5", "/", "en"],
    ["de", "/?lang=en", "en"],
    ["en", "/?lang=ar", "en"],
  ])("opens for a browser that asks for %s at %s in %s", async (accepted, url, lang) => {
    const { app } = await startService();
    const page = await visit(app, { url, headers: { "Accept-Language": accepted } });
    expect(page.html).toContain(`<html lang="${lang}"`);
  });

  it("gives errors, the confirmation and the receipt in German", async () => {
    const { page, rows } = await startAt("check");
    await page.press("Deutsch");
    await page.follow("Ändern Ihr vollständiger Name");
    page.fill("Ihr vollständiger Name", "");
    await page.press("Weiter");
    expect(page.errors).toEqual(["Geben Sie Ihren vollständigen Namen ein"]);

    page.fill("Ihr vollständiger Name", "Jörg Beispiel");
    await page.press("Weiter");
    await page.press("Bestätigen und senden");
    await page.follow("Eingangsbestätigung herunterladen (Textdatei)");
    expect(page.text).toContain("Ihr vollständiger Name: Jörg Beispiel");
    expect(await rows("applications")).toMatchObject([{ lang: "de" }]);
  });
});

describe("saving for later", () => {
  async function save(page, button = "Save and come back later") {
    await page.press(button);
    return page.text.match(/^http\S+/m)[0];
  }

  it("resumes on another device, in the same language, with half an answer and the upload", async () => {
    const { app, page } = await startAt("check");
    await page.follow("Change Your address");
    page.fill("Address line 1", "3 New Road");
    page.fill("Postcode", "");
    await page.press("Deutsch");
    const url = await save(page, "Speichern und später fortsetzen");

    const phone = await visit(app, { url, address: "127.0.0.2" });
    expect(phone.html).toContain('<html lang="de"');
    await phone.press("English");
    expect(phone.value("Address line 1")).toBe("3 New Road");
    phone.fill("Postcode", "EX9 9ZZ");
    await phone.press("Continue");
    expect((await answerUpTo(phone, "check")).text).toMatch(/3 New Road.*AB12CDE.*bill\.pdf/s);
  });

  it("keeps the link through a switch of language, and lets the applicant go on", async () => {
    const { page } = await startAt("you.name");
    page.fill("Your full name", "Zo");
    const url = await save(page);
    await page.press("Deutsch");
    expect(page.text).toContain(url);
    await page.press("Antrag fortsetzen");
    expect(page.value("Ihr vollständiger Name")).toBe("Zo");
  });

  it("asks again for a start date that has passed meanwhile, and still has the upload", async () => {
    const { app, page } = await startAt("check");
    const url = await save(page);
    setClock(Date.now() + 20 * 86_400_000);
    const later = await visit(app, { url });
    expect([placeOf(later), later.errors.length]).toEqual(["permit.starts", 1]);

    answer(later);
    await later.press("Continue");
    expect(later.text).toMatch(/Check your answers.*bill\.pdf/s);
  });

  it("files one application from two devices, and then ends the link", async () => {
    const { app, page, rows } = await startAt("check");
    const url = await save(page);
    const [phone, laptop] = [await visit(app, { url }), await visit(app, { url })];
    expect(await apply(phone)).toBe(await apply(laptop));
    expect(await rows("applications")).toHaveLength(1);
    expect((await visit(app, { url })).status).toBe(410);
  });

  it("works where the app is mounted", async () => {
    const site = new Hono({ strict: false }).route("/permit", (await startService()).app);
    const url = await save(await answerUpTo(await visit(site, { url: "/permit" }), "check"));
    expect(await apply(await visit(site, { url }))).toMatch(/^PP-/);
  });
});

describe("sending", () => {
  it("files nothing new after Back, even in the other language", async () => {
    const { page, rows } = await startAt("check");
    const reference = await apply(page);
    await page.back();
    expect(await apply(page)).toBe(reference);
    await page.back();
    await page.press("Deutsch");
    await page.press("Bestätigen und senden");
    expect(referenceIn(page.text)).toBe(reference);
    expect(await rows("applications")).toHaveLength(1);
  });

  it("files nothing new after a change either, and says so", async () => {
    const { page, rows } = await startAt("check");
    const reference = await apply(page);
    await page.back();
    await page.follow("Change Your full name");
    page.fill("Your full name", "Zoë Sample");
    await page.press("Continue");
    expect([await apply(page), page.notices.length]).toEqual([reference, 1]);
    expect(await rows("applications")).toMatchObject([{ name: "Zoë Example" }]);
  });

  it("leaves out a co-applicant and a number that were given and then taken back", async () => {
    const { page, rows } = await startAt("check");
    for (const question of [
      "Will anyone share the permit with you?",
      "Shall we text you when the permit is ready?",
    ]) {
      await page.follow(`Change ${question}`);
      page.tick("No");
      await page.press("Continue");
    }
    expect(page.text).not.toMatch(/Sam|Quay|7946/);
    await apply(page);
    expect(await rows("applications")).toMatchObject([{ phone: null }]);
    expect(JSON.stringify(await rows("events"))).not.toMatch(/Sam|Quay|7946/);
    await page.follow("Download your receipt (text file)");
    expect(page.text).toMatch(/is ready\? No\r\n.*with you\? No\r\n/s);
  });

  it("gives a receipt to download", async () => {
    setClock("2025-06-30T23:30Z");
    const { page } = await startAt("check");
    const reference = await apply(page);
    await page.follow("Download your receipt (text file)");
    expect(page.headers.get("content-disposition")).toBe(`attachment; filename="${reference}.txt"`);
    expect(page.text.split("\r\n")).toEqual(
      expect.arrayContaining([
        `Reference: ${reference}`,
        "Received: 1 July 2025",
        "Parking zone: Zone B, Bridge End",
        "Your full name: Zoë Example",
        "Your date of birth: 27 March 1985",
        "Your address: 12 Mill Lane, Exampleton, EX1 2AB",
        "Your email address: zoe@example.com",
        "Address of Sam Sample: 3 Quay Side, Exampleton, EX3 4DD",
        "Vehicle 1: Registration number: AB12CDE, Make and colour: blue Fiat",
        "Is AB12CDE fully electric? No",
        "Permit start date: 8 July 2025",
        "Fee for 12 months: £90.00",
      ]),
    );
  });

  it.each(["done", "receipt", "case"])("opens %s by its key alone, not by the reference", async (target) => {
    const { app, page } = await startAt("check");
    const reference = await apply(page);
    const open = (query) => visit(app, { url: `/?screen_function${target}=x&${query}` });
    for (const query of [`key=${reference}`, `reference=${reference}`, `key=${"0".repeat(32)}`, "key="]) {
      const stranger = await open(query);
      expect(stranger.notices).toEqual([expect.stringContaining("no receipt")]);
      expect(stranger.text).not.toContain("zoe@example.com");
    }
    expect((await open(`key=${new URL(page.url).searchParams.get("key")}`)).text).toContain(
      "zoe@example.com",
    );
  });
});

describe("what earlier releases left behind", () => {
  // A task goes on from a new question to its end. The later steps are filled in.
  const SHOWN = [
    "you.address",
    "you.email",
    "you.texts",
    "other.shared",
    "permit.engines.electric",
    "permit.street",
  ];

  it.each(["0.1", "0.2"])(
    "fills in the address from a draft of %s, which lacks the town",
    async (release) => {
      const { options, draft } = await restore("permit-draft-complete", 2 * DAY, `${release}/data`);
      const page = await answerUpTo(
        await visit((await startService(options)).app, { url: draft }),
        "you.address",
      );
      expect(["Address line 1", "Town or city", "Postcode"].map((box) => page.value(box))).toEqual([
        "12 Mill Lane",
        "",
        "ZZ1 2AB",
      ]);
    },
  );

  it.each([
    ["half-way", [...SHOWN, "permit.starts", "proof.files", "declaration"]],
    ["complete", [...SHOWN, "permit.starts", "declaration"]],
  ])("resumes a %s draft with its answers, and asks only what is missing", async (name, missing) => {
    const { options, draft } = await restore(`permit-draft-${name}`, 2 * DAY);
    const { app, rows } = await startService(options);
    const page = await visit(app, { url: draft });
    expect([page.step, page.errors]).toEqual(["tasks", []]);

    const asked = [];
    const press = page.press.bind(page);
    page.press = (button) => asked.push(placeOf(page)) && press(button);
    await apply(page);
    expect(asked.filter((place) => !/^(tasks|check|other\.(name|address))/.test(place))).toEqual(missing);
    expect(await rows("applications")).toMatchObject([
      { zone: "B", name: "Zoë Example", born: "1985-03-27", postcode: "EX1 2AB" },
    ]);
    expect(await rows("vehicles")).toMatchObject([{ plate: "AB12CDE", model: "blue Fiat" }]);
    expect((await rows("proofs")).map(({ content }) => Buffer.from(content))).toEqual([BILL]);
  });

  it("shows the email address of a draft of 0.1 again, filled in", async () => {
    const { options, draft } = await restore("permit-draft-complete", 2 * DAY);
    const page = await visit((await startService(options)).app, { url: draft });
    expect((await answerUpTo(page, "you.email")).value("Your email address")).toBe("zoe@example.com");
  });

  it("opens an old screen's URL in the flow, and no other unknown one", async () => {
    const { app } = await startService();
    const page = await visit(app, { url: "/?screen_functionborn=Change&zone=B&name=Zo%C3%AB" });
    await page.follow("About you");
    await page.press("Back");
    expect(page.value("Your full name")).toBe("Zoë");
    expect((await visit(app, { url: "/nowhere" })).status).toBe(404);
  });
});
