// Random flows that have every kind of field, and a visitor who answers them in any language.
import { field, flow } from "screenapp";

const TEXTS = ["Zoë & <Søn>", "  padded ", "مرحبا 123", "山田 太郎", "e\u0301 👩‍👩‍👧", "1,234", "__proto__"];
const SIZES = ["S", { value: "m,1", label: "M", hint: "Fits most" }, "L"];
const TOWNS = ["Leeds", "Lewes"].map((label, id) => ({ value: `t${id}`, label }));

const plate = field.define({ name: "plate", parse: ([text]) => ({ value: text.toUpperCase() }) });
const decimalOf = (lang) => (1.5).toLocaleString(lang, { numberingSystem: "latn" })[1];
const weight = field.define({
  name: "number",
  parse([text], { lang }) {
    const [whole, tenths = "0"] = text.split(decimalOf(lang));
    return /^\d+$/.test(whole + tenths)
      ? { value: { grams: whole * 1000 + tenths * 100 } }
      : { error: "No weight" };
  },
  format: ({ grams }, { lang }) => [String(grams / 1000).replace(".", decimalOf(lang))],
});
const moment = field.define({ name: "moment", parse: ([text]) => ({ value: new Date(text) }) });

const typing = (make, ...texts) => ({
  make,
  enter: ({ page, dice, locale }, label) =>
    page.fill(label, dice.pick(texts).replace("·", decimalOf(locale.lang))),
});
const choosing = (make, ...answers) => ({
  make,
  enter: ({ page, dice }, label) => page.choose(label, ...dice.pick(answers)),
});
const withOptions = (make, extra) => (label, options) => make(label, { ...options, ...extra });
const among = (make, choices, extra) => (label, options) => make(label, choices, { ...options, ...extra });
const fileOf = (dice) =>
  new File([`bytes ${dice.below(1e6)}`], `é${dice.below(1e6)}.txt`, { type: "text/plain" });
const doubling = { "~standard": { validate: (value) => ({ value: value * 2 }) } };

/** For each kind: how to make a field, and how a visitor answers it. */
export const KINDS = {
  text: typing(withOptions(field.text, { min: 2, max: 20 }), ...TEXTS),
  textarea: typing(field.textarea, "One\r\nTwo", ...TEXTS),
  email: typing(field.email, "Zoe@Example.org", "a@straße.example"),
  password: typing(field.password, " sesame ", "hunter22"),
  url: typing(field.url, "example.org/a?b=c"),
  phone: typing(withOptions(field.phone, { country: "GB" }), "020 7946 0000", "+33 1 23 45 67 89"),
  number: typing(withOptions(field.number, { min: -10, max: 2e6 }), "0", "-3", "0·125", "1234567·5"),
  checked: typing(withOptions(field.number, { check: doubling, decimals: 0 }), "21"),
  secret: typing(withOptions(field.number, { private: true }), "4711"),
  money: typing(withOptions(field.money, { currency: "GBP", max: 90000 }), "700", "12·50", "0"),
  yen: typing(withOptions(field.money, { currency: "JPY" }), "1234"),
  date: typing(withOptions(field.date, { min: "1900-01-01" }), "1990-03-04", "2024-02-29"),
  month: typing(field.month, "2019-06"),
  time: typing(field.time, "9:30", "23:59"),
  plate: typing(plate, "ab12 cde"),
  weight: typing(weight, "12·5", "3"),
  moment: typing(moment, "2024-05-01"),
  search: typing(
    withOptions(field.search, {
      find: (text) => TOWNS.filter(({ label }) => label.startsWith(text)),
      get: async (value) => TOWNS.find((town) => town.value === value),
    }),
    "Leeds",
    "Lewes",
  ),
  select: choosing(among(field.select, SIZES), ["S"], ["M"]),
  radios: choosing(among(field.radios, SIZES), ["M"], ["L"]),
  multiSelect: choosing(among(field.multiSelect, SIZES, { max: 2 }), ["S"], ["M", "L"]),
  checkboxes: choosing(
    among(field.checkboxes, [...SIZES, { value: "none", label: "None", exclusive: true }], { min: 2 }),
    ["S", "M"],
    ["None"],
  ),
  branch: choosing(
    (label, options) =>
      field.pick(label, TOWNS, (town) => town.label, { ...options, key: ({ value }) => Number(value[1]) }),
    ["Leeds"],
    ["Lewes"],
  ),
  days: choosing(
    (label, options) => field.picks(label, ["Mon", "Tue"], String, options),
    ["Tue"],
    ["Mon", "Tue"],
  ),
  yesNo: {
    make: field.yesNo,
    enter: ({ page, dice, locale }, label) => page.choose(label, locale.say(dice.pick(["yes", "no"]))),
  },
  checkbox: { make: field.checkbox, enter: ({ page }, label) => page.tick(label) },
  file: { make: field.file, enter: ({ page, dice }, label) => page.attach(label, fileOf(dice)) },
  files: {
    make: withOptions(field.files, { max: 3 }),
    enter: ({ page, dice }, label) => page.attach(label, [fileOf(dice), fileOf(dice)]),
  },
  address: {
    isAlone: true,
    make: withOptions(field.address, { country: "GB" }),
    enter({ page, locale }) {
      page.fill(locale.say("addressLine1"), "1 High Street");
      page.fill(locale.say("addressTown"), "Leeds");
      page.fill(locale.say("addressPostcode"), "ls14ap");
    },
  },
  reveal: {
    isInRecord: true,
    make: (label, options) =>
      field.radios(
        label,
        ["Plain", { value: "more", label: "More", reveal: { [`${label}b`]: field.date(`${label}b`) } }],
        options,
      ),
    enter({ page, dice }, label) {
      const choice = dice.pick(["Plain", "More"]);
      page.choose(label, choice);
      if (choice === "More") page.fill(`${label}b`, "2001-02-03");
    },
  },
};

/** A flow with each kind at least once, and what a visitor must know to answer it. */
export function randomFlow(dice) {
  const questions = new Map();
  const [lists, tasks] = [new Set(), new Set()];
  const left = Object.keys(KINDS).toSorted(() => dice.below(3) - 1);
  let serial = 0;
  const newName = () => `q${serial++}x`;

  function question(isAlone) {
    const fits = (name) => !KINDS[name][isAlone ? "isInRecord" : "isAlone"];
    const at = left.findIndex(fits);
    const kind = at < 0 ? dice.pick(Object.keys(KINDS).filter(fits)) : left.splice(at, 1)[0];
    const [name, optional] = [newName(), dice.chance(0.25)];
    const made = KINDS[kind].make(name, { optional });
    const isAskedAgain = Boolean(made.options.private) || (kind === "checkbox" && !optional);
    questions.set(name, { enter: KINDS[kind].enter, optional, isAskedAgain });
    return [name, made];
  }
  const record = () => Object.fromEntries(Array.from({ length: 1 + dice.below(4) }, () => question(false)));
  const inOrder = (nodes) => async (ask) => {
    const results = [];
    for (const one of nodes) results.push(await one(ask, results));
    return results;
  };
  const some = (depth) => inOrder(Array.from({ length: 1 + dice.below(2) }, () => node(depth + 1)));

  const NODES = {
    alone() {
      const [name, made] = question(true);
      return (ask) => ask(name, made);
    },
    page(name) {
      const fields = record();
      return (ask) => ask(name, fields, { title: "Page" });
    },
    dependent(name) {
      const fields = record();
      return (ask, earlier) => ask(name, fields, { dependsOn: earlier.length });
    },
    shown: (name) => async (ask) => {
      ask.row("Rate", String(await ask.once(`${name}rate`, 1, () => 5)));
      await ask.show(name, "Note", "Read this");
    },
    sub(name, depth) {
      const inner = flow(some(depth));
      return (ask) => ask(name, inner, { title: "Section" });
    },
    branch(name, depth) {
      questions.set(name, { enter: KINDS.yesNo.enter });
      const [yes, no] = [some(depth), some(depth)];
      return async (ask) => ((await ask(name, field.yesNo(name))) ? yes(ask) : no(ask));
    },
    list(name, depth) {
      lists.add(name);
      const made = field.list("List", dice.chance(0.5) ? record() : flow(some(depth)), {
        optional: dice.chance(0.3),
      });
      return (ask) => ask(name, made);
    },
    tasks(name, depth) {
      tasks.add(name);
      const [one, two] = [flow(some(depth)), flow(some(depth))];
      return (ask) =>
        ask.tasks(name, "Tasks", { one: { title: "One", flow: one }, two: { title: "Two", flow: two } });
    },
    days(name, depth) {
      const inner = some(depth + 1);
      return (ask) => ask.each(name, ["Mon", "a.b"], inner);
    },
  };
  function node(depth) {
    const kinds = depth > 1 ? ["alone", "page", "dependent"] : Object.keys(NODES);
    return NODES[dice.pick(kinds)](newName(), depth);
  }

  const nodes = [];
  while (left.length > 0) nodes.push(node(0));
  // The visitor adds Ann, Bob, Cy and Di and removes Ann, so that the items' ids are not their places.
  const household = async (ask) => {
    const people = await ask("people", field.list("People", { name: field.text("Person") }));
    const adults = people.filter(({ name }) => name !== "Bob");
    const pay = await ask.each("pay", adults, (ask) => ask("sum", field.money("Pay", { currency: "EUR" })));
    return [
      people,
      pay,
      await ask(
        "payer",
        field.pick("Payer", adults, ({ name }) => name),
      ),
    ];
  };
  nodes.splice(dice.below(nodes.length), 0, household);
  return { form: flow(inOrder(nodes)), questions, lists, tasks };
}

/** The names of the random questions on a page. */
export function askedOn(page, { questions }) {
  const controls = page.html.matchAll(
    /<(?:input(?![^>]*type="hidden")|select|textarea)[^>]* name="(?:[^"]*\.)?(q\d+x)"/g,
  );
  return [...new Set([...controls].map(([, name]) => name))].filter((name) => questions.has(name));
}

/** Answers until the flow's screen is left. */
export async function walk(visitor, made) {
  const { page, dice, locale } = visitor;
  const visits = new Map();
  const people = ["Ann", "Bob", "Cy", "Di"];
  const add = () =>
    page.press(locale.say(page.html.includes(locale.say("addAnother")) ? "addAnother" : "addFirst"));
  for (let count = 0; page.step !== undefined; count++) {
    if (count > 500 || page.errors.length > 0) throw new Error(`Stuck at ${page.step}: ${page.errors}`);
    const { step } = page;
    const name = step.split(".").at(-1);
    const seen = visits.get(step) ?? 0;
    visits.set(step, seen + 1);
    if (step === "people" && people.length > 0) await add();
    else if (step === "people" && page.text.includes("Ann")) await page.press(`${locale.say("remove")} Ann`);
    else if (made.lists.has(name) && seen === 0 && dice.chance(0.5)) await add();
    else if (made.tasks.has(name) && seen < 2) await page.follow(seen === 0 ? "Two" : "One");
    else {
      if (step.startsWith("people.")) page.fill("Person", people.shift());
      else if (step.startsWith("pay.")) page.fill("Pay", dice.below(1000));
      else if (step === "payer") page.choose("Payer", dice.pick(["Cy", "Di"]));
      for (const label of askedOn(page, made)) {
        const { enter, optional } = made.questions.get(label);
        if (!optional || dice.chance(0.5)) enter(visitor, label);
      }
      await page.press("Continue");
    }
  }
}

/** A value with each file as `{ name, type, base64 }`. */
export async function withFilesSpelled(value) {
  if (value instanceof File)
    return {
      name: value.name,
      type: value.type,
      base64: Buffer.from(await value.arrayBuffer()).toString("base64"),
    };
  if (Array.isArray(value)) return Promise.all(value.map(withFilesSpelled));
  if (value?.constructor !== Object) return value;
  const entries = Object.entries(value).map(async ([key, inner]) => [key, await withFilesSpelled(inner)]);
  return Object.fromEntries(await Promise.all(entries));
}
