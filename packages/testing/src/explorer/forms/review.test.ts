import { field } from "screenapp";
import { a, li, p, ul } from "screenapp/html";
import { expect, it } from "vitest";
import { appFor, SECRET } from "../../../../screen/test/flow-app.ts";
import { crawl, WordedForms } from "../internal.ts";

async function stepsOf(run) {
  const forms = new WordedForms();
  await crawl(appFor(run).app({ secret: SECRET, store: "memory:" }), {}, forms);
  const [{ steps }] = await forms.review();
  return steps;
}

const yesOrNo = (label) => field.radios(label, ["No", "Yes"]);
const inBrief = (conditions) => conditions?.map(({ label, answers }) => `${label}: ${answers.join("/")}`);

it("gives each step and each of its wordings in order, with the answers that lead there", async () => {
  const steps = await stepsOf(async (ask) => {
    const home = await ask("home", field.radios("Home", ["Own", "Rent", "Lodge", "Abroad"]));
    if (home === "Abroad") ask.stop("Not for you");
    const [cat, dog] = [await ask("cat", yesOrNo("Cat")), await ask("dog", yesOrNo("Dog"))];
    await ask("cost", field.text(home === "Own" ? "Mortgage" : "Rent"));
    if (cat === "Yes" && dog === "Yes") await ask.show("both", "Both", "Keep them apart");
    if (cat === "Yes" || dog === "Yes") await ask("vet", field.text("Vet"));
  });
  expect(
    steps.map((step) => [step.title || step.questions[0].label, inBrief(step.needs), Boolean(step.example)]),
  ).toEqual([
    ["Home", [], false],
    ["Not for you", ["Home: Abroad"], false],
    ["Cat", [], false],
    ["Dog", [], false],
    ["Mortgage", ["Home: Own"], false],
    ["Rent", ["Home: Rent/Lodge"], false],
    ["Both", ["Cat: Yes", "Dog: Yes"], false],
    ["Vet", [], true],
  ]);
});

it("finds the errors of limits, of a check, of a field's own messages and of ask.again", async () => {
  const steps = await stepsOf(async (ask) => {
    const check = (seats) => seats !== 2 || "Not two";
    const messages = { hasSign: "No signs in {label}" };
    await ask("seats", field.number("Seats", { min: 1, max: 4, check, messages }));
    if ((await ask("sure", yesOrNo("Sure"))) === "No") ask.again("seats", "Think again");
    await ask("home", field.address("Home", { country: "GB" }));
  });
  expect(steps[0].questions[0].refusals.map(({ when, message }) => `${when}: ${message}`)).toEqual(
    expect.arrayContaining([
      "Left blank: Enter an answer for “Seats”",
      "Too small: “Seats” must be 1 or more",
      "Too large: “Seats” must be 4 or less",
      "An answer such as “2”: Not two",
      "Another case: No signs in Seats",
      "Sent back to this page: Think again",
    ]),
  );
  expect(steps[2].questions[0]).toMatchObject({
    parts: expect.arrayContaining(["Town or city", "Postcode"]),
    refusals: expect.arrayContaining([expect.objectContaining({ message: "Fill in “Postcode” for “Home”" })]),
  });
});

it("gets past a search that has no example", async () => {
  const town = { value: "E0601", label: "Ashton" };
  const search = {
    find: (text) => (town.label.includes(text) ? [town] : []),
    get: (value) => (value === town.value ? town : undefined),
  };
  const steps = await stepsOf(async (ask) => {
    await ask("town", field.search("Town", search));
    await ask("street", field.text("Street"));
  });
  expect(steps.map(({ questions }) => questions[0].label)).toEqual(["Town", "Street"]);
});

it("gives markup as its text, with a line for each paragraph and the address of a link", async () => {
  const intro = [
    p(["Read ", a({ href: "https://example.com/terms" }, "the terms")]),
    ul([li("a < b"), li("c")]),
  ];
  const [step] = await stepsOf((ask) => ask("name", field.text("Name"), { intro }));
  expect(step.text).toBe("Read the terms (https://example.com/terms)\n• a < b\n• c");
});
