import { locales } from "@screenapp/questions";
import { exportAnswers, field, importAnswers, runFlow, ScreenApp } from "screenapp";
import { expect, it } from "vitest";
import { askedOn, KINDS, randomFlow, walk, withFilesSpelled } from "../../test/every-kind.ts";
import { start } from "../../test/flow-app.ts";
import { diceFor } from "../../test/random-flows.ts";

const LANGS = ["en", "ar", "cy", "de", "es", "fr", "ja", "pl", "pt", "zh"];
const SEEDS = Number(process.env.WALKS ?? LANGS.length);

function appFor(form, imported) {
  return class extends ScreenApp {
    mainFields() {
      return form;
    }
    mainScreen() {
      return [this.ask(form), this.goToScreen("check", "Continue")];
    }
    importScreen() {
      return importAnswers(this, "main", imported.data, { to: "check" });
    }
    async checkScreen() {
      const [value, data] = [await this.answers("main"), await exportAnswers(this, "main")];
      const whole = await exportAnswers(this, "main", { private: true });
      this.services.sent.push(await withFilesSpelled({ value, data, whole }));
      return this.summary("main");
    }
  };
}

const throughJson = (data) => JSON.parse(JSON.stringify(data));

it("knows every kind of field", () => {
  const known = Object.values(KINDS).map(({ make }) => make("label", {}).kind.name);
  expect(Object.keys(field).filter((name) => !known.includes(name))).toEqual(["list", "define"]);
});

it.each(Array.from({ length: SEEDS }, (_, seed) => [seed, LANGS[seed % LANGS.length]]))(
  "gives the website's answers after export, JSON and runFlow, and after an import (seed %i, %s)",
  async (seed, lang) => {
    const dice = diceFor(seed);
    const made = randomFlow(dice);
    const imported = {};
    const App = appFor(made.form, imported);
    const locale = locales(undefined)(lang);
    const first = await start(App, { lang });
    await walk({ page: first.page, dice, locale }, made);
    const [{ value, data, whole }] = first.sent;
    expect(throughJson(whole)).toStrictEqual(whole);
    expect(JSON.stringify(data)).not.toMatch(/sesame|hunter22|:4711\b/);

    for (const other of LANGS) {
      const run = await runFlow(made.form, throughJson(whole), { lang: other });
      expect([run.status, run.errors, run.unused]).toEqual(["done", {}, []]);
      expect(await withFilesSpelled(run.value)).toStrictEqual(value);
      expect(JSON.stringify(run.summary)).not.toMatch(/sesame|hunter22|"4711"/);
      const rows = other === lang ? run.summary.flatMap((section) => section.rows) : [];
      const shown = first.page.text.replace(/\s/g, "");
      expect(rows.filter(({ label, text }) => !shown.includes((label + text).replace(/\s/g, "")))).toEqual(
        [],
      );
    }

    for (const given of [data, whole]) {
      imported.data = throughJson(given);
      const other = dice.pick(LANGS);
      const { page, sent } = await start(App, { lang: other });
      await page.open("?screen_functionimport=");
      for (let count = 0; page.step !== undefined; count++) {
        const open = askedOn(page, made).filter((name) => made.questions.get(name).isAskedAgain);
        expect(open.length > 0 && count < 200, `${page.step} is asked: ${page.errors}`).toBe(true);
        for (const name of open) {
          const isPrivate = !new RegExp(`<input type="checkbox"[^>]* name="[^"]*${name}"`).test(page.html);
          if (!isPrivate || given === data)
            made.questions.get(name).enter({ page, dice, locale: locales(undefined)(other) }, name);
        }
        await page.press("Continue");
      }
      expect(sent[0].data).toStrictEqual(data);
      if (given === whole) expect(sent[0].value).toStrictEqual(value);
    }
  },
);
