import fc from "fast-check";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { beforeEach, describe, expect, it } from "vitest";
import { captureErrors, elements, hiddenFields, post, screenOf } from "../../test/requests.ts";

let sent = [];
beforeEach(() => {
  sent = [];
});

class Claim extends ScreenApp {
  mainFields() {
    return {
      name: field.text("Name", { hint: "In full", max: 10 }),
      pet: field.radios("Any pets?", [
        { value: "y", label: "Yes" },
        { value: "n", label: "No" },
      ]),
    };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("route", "Continue")];
  }
  async routeScreen() {
    return this.redirectToScreen((await this._hasPet()) ? "pet" : "dates", {}, { carry: true });
  }
  petFields() {
    return { kind: field.select("Kind", ["cat", "dog"]) };
  }
  petScreen() {
    return [this.ask(this.petFields()), this.goToScreen("dates", "Continue"), this.backButton()];
  }
  datesFields() {
    return {
      from: field.date("From"),
      to: field.date("To", {
        optional: true,
        check: (to, { from }) => (to < from ? "End after the start" : undefined),
      }),
    };
  }
  datesScreen() {
    return [this.ask(this.datesFields()), this.goToScreen("check", "Continue"), this.backButton()];
  }
  async checkScreen() {
    return [
      await this.summary("main", ...((await this._hasPet()) ? ["pet"] : []), "dates"),
      this.goToScreen("send", "Send"),
    ];
  }
  async sendAction() {
    const main = await this.answers("main");
    sent.push({
      ...main,
      ...(main.pet === "y" && (await this.answers("pet"))),
      ...(await this.answers("dates")),
    });
    return this.redirectToScreen("done");
  }
  doneScreen() {
    return p("Sent");
  }
  async _hasPet() {
    return (await this.answers("main")).pet === "y";
  }
}

async function toCheck(pet) {
  const page = await visit(Claim);
  page.fill("Name", "Ada");
  page.choose("Any pets?", pet);
  await page.press("Continue");
  if (pet === "Yes") {
    page.choose("Kind", "cat");
    await page.press("Continue");
  }
  page.fill("From", "2030-04-01");
  await page.press("Continue");
  return page;
}

describe("errors", () => {
  it("shows a focused summary, ties each message to its field, and keeps what was typed", async () => {
    const page = await visit(Claim);
    page.fill("Name", "Far too long a name");
    await page.press("Continue");
    expect([page.status, page.screen, page.title]).toEqual([422, "main", "Error: Claim"]);
    expect(page.errors).toEqual([
      "“Name” must be 10 characters or fewer",
      "Select an answer for “Any pets?”",
    ]);
    expect(elements(page.html, "div")[0]).toMatchObject({
      class: "error-summary",
      autofocus: "",
      tabindex: "-1",
    });
    expect(elements(page.html, "a").map(({ href }) => href)).toEqual(["#name", "#pet"]);
    expect(elements(page.html, "input").find(({ id }) => id === "name")).toMatchObject({
      value: "Far too long a name",
      "aria-invalid": "true",
      "aria-describedby": "name--hint name--error",
    });
    expect(elements(page.html, "fieldset")[0]["aria-describedby"]).toBe("pet--error");
  });

  it("keeps a half-filled draft, without errors, on the way back and forward", async () => {
    const page = await visit(Claim);
    page.fill("Name", "Ada");
    page.choose("Any pets?", "No");
    await page.press("Continue");
    page.fill("Month", "apr", { within: "From" });
    await page.press("Back");
    expect([page.screen, page.errors]).toEqual(["main", []]);
    await page.press("Continue");
    expect([page.screen, page.errors, page.value("Month", { within: "From" })]).toEqual(["dates", [], "apr"]);
  });

  it("lets a check compare fields", async () => {
    const page = await toCheck("No");
    await page.follow("Change To");
    page.fill("To", "2030-03-01");
    await page.press("Continue");
    expect(page.errors).toEqual(["End after the start"]);
  });

  it("does not hold a button to the questions of another form", async () => {
    class Two extends Claim {
      mainScreen() {
        return [super.mainScreen(), this.newForm(), this.goToScreen("done", "Discard")];
      }
    }
    const page = await visit(Two);
    await page.press("Discard");
    expect(page.screen).toBe("done");
  });

  it("names a screen that needs its own answers, instead of looping", async () => {
    class Loop extends Claim {
      async mainScreen() {
        return this.summary("main");
      }
    }
    const logged = captureErrors();
    expect((await Loop.app().request("/")).status).toBe(500);
    expect(logged()).toContain('Loop cannot show "main"');
  });
});

describe("the summary", () => {
  it("shows labels, dates in words and what was not provided", async () => {
    expect((await toCheck("Yes")).text).toMatch(/Any pets\?\s+Yes.*Kind\s+cat.*1 April 2030.*Not provided/s);
  });

  it("leaves a follow-up out of the summary and the result once it no longer applies", async () => {
    const page = await toCheck("Yes");
    await page.follow("Change Any pets?");
    page.choose("Any pets?", "No");
    await page.press("Continue");
    expect([page.screen, page.text.includes("cat")]).toEqual(["check", false]);
    await page.press("Send");
    expect(sent).toEqual([{ name: "Ada", pet: "n", from: "2030-04-01", to: undefined }]);
  });

  it("comes back by way of a question that the change made necessary", async () => {
    const page = await toCheck("No");
    await page.follow("Change Any pets?");
    page.choose("Any pets?", "Yes");
    await page.press("Continue");
    expect([page.screen, page.status, page.errors]).toEqual(["pet", 200, []]);
    page.choose("Kind", "dog");
    await page.press("Continue");
    expect([page.screen, page.html.includes('name="screen_return"')]).toEqual(["check", false]);
  });
});

describe("forged requests", () => {
  it.each([
    [{}, "main", 200],
    [{ name: "Ada", pet: "maybe" }, "main", 422],
    [{ name: "Ada", pet: "y", from: "2030-04-01" }, "pet", 200],
    [{ name: "Ada", pet: "y", kind: "lion", from: "nonsense" }, "pet", 422],
  ])("%j lands on %s, and nothing runs", async (fields, screen, status) => {
    const response = await post(Claim.app(), { ...fields, screen_functionsend: "Send" });
    expect([screenOf(await response.text()), response.status, sent]).toEqual([screen, status, []]);
  });

  it("never get answers to an action that its fields would reject", async () => {
    const [fields, others] = [
      hiddenFields((await toCheck("Yes")).html),
      hiddenFields((await toCheck("No")).html),
    ];
    const junk = fc.constantFrom(
      "",
      " ",
      "y",
      "n",
      "0",
      "lion",
      "31",
      "2",
      "2020-01-01",
      "x".repeat(11),
      "main",
      "check",
      "dates",
    );
    const name = fc.constantFrom(
      ...fields.map(([one]) => one),
      "screen_validate",
      "screen_elsewhere",
      "screen_empty",
      "screen_private",
      "screen_list",
      "screen_primary",
      "screen_return",
      "screen_carry",
    );
    const edit = fc.oneof(
      fc.tuple(fc.nat(), junk).map(
        ([at, value]) =>
          (all) =>
            all.map((pair, index) => (index === at % all.length ? [pair[0], value] : pair)),
      ),
      fc.nat().map((at) => (all) => all.filter((_, index) => index !== at % all.length)),
      fc.oneof(fc.constantFrom(...others), fc.tuple(name, junk)).map((pair) => (all) => [pair, ...all]),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(edit, { maxLength: 5 }), async (edits) => {
        const forged = edits.reduce((all, apply) => apply(all), fields);
        const response = await post(Claim.app(), [...forged, ["screen_functionsend", "Send"]]);
        expect([200, 303, 422]).toContain(response.status);
      }),
      { seed: 8, numRuns: 500 },
    );
    expect(sent.length).toBeGreaterThan(50);
    expect(sent.length).toBeLessThan(450);
    for (const { name, pet, kind, from, to } of sent) {
      expect(name).toMatch(/^\S.{0,9}$/);
      expect(["y cat", "y dog", "n undefined"]).toContain(`${pet} ${kind}`);
      expect(new Date(from).toISOString().slice(0, 10)).toBe(from);
      expect(to === undefined || to >= from).toBe(true);
    }
  });
});

describe("languages", () => {
  it.each([
    ["de", "de", "ltr", "Fehler: "],
    ["ar", "ar", "rtl", "خطأ: "],
    ['"><b>', "en", "ltr", "Error: "],
  ])("picks %s for the request", async (asked, lang, dir, prefix) => {
    const app = Claim.app({ lang: (_, param) => param("lang") });
    const html = await (
      await post(app, { lang: asked, screen_last_name: "main", screen_functionroute: "" })
    ).text();
    expect(elements(html, "html")[0]).toMatchObject({ lang, dir });
    expect(html).toContain(`<title>${prefix}`);
  });
});
