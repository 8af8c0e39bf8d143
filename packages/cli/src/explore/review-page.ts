import type { Condition, FormWording, QuestionWording } from "@screenapp/testing/internal";
import { type Content, h, raw, render } from "screenapp/html";

type StepWording = FormWording["steps"][number];

const STYLE = `
:root { color-scheme: light dark; --soft: light-dark(#555d68, #aab2bd); --line: #8885; }
body { font: 17px/1.5 system-ui, sans-serif; max-width: 64rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere; }
section { margin-top: 2.5rem; break-inside: avoid; }
h3 { margin: 0; }
p, ul { margin: .4rem 0; }
table { width: 100%; margin-top: .6rem; border-collapse: collapse; table-layout: fixed; border: 1px solid var(--line); }
th, td { padding: .35rem .6rem; border-top: 1px solid var(--line); text-align: start; vertical-align: top; }
td { white-space: pre-line; }
col:first-child { width: 27%; }
th, .note { color: var(--soft); font-size: .9rem; font-weight: normal; }
thead th, .question td { font-weight: bold; }
.question { background: #8882; }
.error td { color: light-dark(#b3261e, #ffb4ab); }
@media print { nav { display: none; } body { font-size: 11pt; } }
`;

const KINDS: Record<string, string> = {
  text: "A line of text",
  textarea: "Several lines of text",
  password: "A password",
  email: "An email address",
  url: "A web address",
  phone: "A phone number",
  number: "A number",
  money: "An amount of money",
  date: "A date",
  month: "A month and year",
  time: "A time of day",
  address: "An address",
  search: "Search, and choose one",
  radios: "Choose one",
  select: "Choose one",
  pick: "Choose one",
  yesNo: "Choose one",
  checkboxes: "Choose any",
  multiSelect: "Choose any",
  picks: "Choose any",
  checkbox: "A box to tick",
  file: "A file",
  files: "One or more files",
  list: "A list of entries",
};

const INTRODUCTION = [
  "These are the pages on which the service asks questions, in the order that a visitor meets them. Each says when it is shown. Its table has the service’s own words on the right, and on the left what they are for.",
  "A program gathered them by filling in the forms. Where a page repeats an earlier answer, you see a made-up one, such as “Example”. It found the error messages by making mistakes, so a message about a rare mistake may be missing. Buttons are left out, and so are pages outside the forms, such as a start page or a confirmation.",
];

/** One line of a step's table. Lines of several languages that have the same `key` stand side by side. */
interface Line {
  key: string;
  about: string;
  text: string;
  look?: "question" | "error";
}

function linesOfQuestion(question: QuestionWording): Line[] {
  const { name, kind, label, hint, before, isOptional, beneath, choices, parts, refusals } = question;
  const facts = [
    KINDS[kind],
    isOptional && "Optional",
    beneath !== undefined && `Only after choosing “${beneath}”`,
  ].filter(Boolean);
  const lines: Line[] = [
    { key: "before", about: "Text above the question", text: before },
    {
      key: "label",
      about: ["Question", facts.join(". ")].filter(Boolean).join("\n"),
      text: label,
      look: "question",
    },
    { key: "hint", about: "Hint", text: hint },
    { key: "summary", about: "Its name in the summary", text: question.summaryLabel },
    { key: "parts", about: "Boxes", text: parts.join(", ") },
    ...choices.flatMap(({ label, hint }, at) => [
      { key: `choice ${at}`, about: `Choice ${at + 1}`, text: label },
      { key: `choice hint ${at}`, about: `Hint for choice ${at + 1}`, text: hint },
    ]),
    ...refusals.map(
      ({ id, when, message }): Line => ({
        key: `error ${id}`,
        about: `Error: ${when}`,
        text: message,
        look: "error",
      }),
    ),
  ];
  return lines.map((line) => ({ ...line, key: `${name} ${line.key}` }));
}

function linesOf({ within, title, text, tasks, questions }: StepWording): Line[] {
  const lines = [
    { key: "within", about: "Part of", text: within.join(" – ") },
    { key: "title", about: "Heading", text: title },
    { key: "text", about: "Text", text },
    ...tasks.map((task, at) => ({ key: `task ${at}`, about: `Task ${at + 1}`, text: task })),
    ...questions.flatMap(linesOfQuestion),
  ];
  return lines.filter((line) => line.text !== "");
}

/** All that any of the lists has, once each. An entry that the first lacks follows the one that it follows in its own. */
function merge<Item>(lists: Item[][], keyOf: (item: Item) => string): Item[] {
  const merged: Item[] = [];
  for (const list of lists) {
    let next = 0;
    for (const item of list) {
      const at = merged.findIndex((one) => keyOf(one) === keyOf(item));
      if (at < 0) merged.splice(next, 0, item);
      next = (at < 0 ? next : at) + 1;
    }
  }
  return merged;
}

function titleOf({ title, questions, within }: StepWording): string {
  const isAlone = questions.filter(({ beneath }) => beneath === undefined).length === 1;
  return title || (isAlone ? undefined : within.at(-1)) || questions[0]?.label || "A page";
}

const nameOf = (lang: string): string => new Intl.DisplayNames("en", { type: "language" }).of(lang) ?? lang;

function drawConditions({ kind, needs, example }: StepWording, lang: string): Content {
  const quote = (text: string): Content => h("bdi", { lang }, text);
  const list = (conditions: Condition[]): Content =>
    h(
      "ul",
      conditions.map(({ label, answers }) =>
        h("li", [
          quote(label),
          " → ",
          answers.map((answer, at) => [at > 0 && " or ", h("strong", quote(answer))]),
        ]),
      ),
    );
  return [
    kind === "exit" && h("p", "The visitor cannot go on from this page."),
    needs.length > 0 && [h("p", "Shown after these answers:"), list(needs)],
    needs.length === 0 && !example && h("p", "Shown to everyone who gets this far."),
    example && [
      h("p", "Not everyone sees it: that depends on several answers together. These lead to it:"),
      list(example),
    ],
  ];
}

/** `versions` has one form in each language, or nothing where it was not reached in that one. */
function drawStep(
  step: StepWording,
  number: number,
  versions: (FormWording | undefined)[],
  langs: string[],
): Content {
  const columns = versions
    .map((form) => form?.steps.find(({ id }) => id === step.id))
    .map((one) => (one ? linesOf(one) : []));
  const rows = merge(columns, ({ key }) => key).map(({ key, about, look }) =>
    h("tr", { class: look }, [
      h(
        "th",
        { scope: "row" },
        about.split("\n").map((line, at) => [at > 0 && h("br"), line]),
      ),
      columns.map((lines, at) => {
        const { lang, dir } = versions[at] ?? {};
        const line = lines.find((one) => one.key === key);
        return line
          ? h("td", { lang, dir }, line.text)
          : h("td", h("span", { class: "note" }, "Not seen in this language"));
      }),
    ]),
  );
  const head =
    langs.length > 1 &&
    h("thead", h("tr", [h("td"), langs.map((lang) => h("th", { scope: "col" }, nameOf(lang)))]));
  const lang = versions.find((form) => form?.steps.includes(step))?.lang ?? "";
  return h("section", { id: `page-${number}` }, [
    h("h3", [`${number}. `, h("bdi", { lang }, titleOf(step))]),
    drawConditions(step, lang),
    h("table", [h("colgroup", [h("col"), langs.map(() => h("col"))]), head, h("tbody", rows)]),
  ]);
}

/** The wording of every step as one page that loads nothing, for someone who does not program. Each language has a list of forms, and `missed` has the screens that were not reached. */
export function toReviewPage(languages: FormWording[][], name: string, missed: readonly string[]): string {
  const langs = languages.map(([first]) => first?.lang ?? "en");
  let count = 0;
  const forms = merge(languages, ({ screen }) => screen).map(({ screen }) => {
    const versions = languages.map((all) => all.find((form) => form.screen === screen));
    const steps = merge(
      versions.map((form) => form?.steps ?? []),
      ({ id }) => id,
    );
    return { screen, versions, steps: steps.map((step) => ({ step, number: ++count })) };
  });

  const title = `The wording of ${name}`;
  const contents = forms.flatMap(({ steps }) =>
    steps.map(({ step, number }) => h("li", h("a", { href: `#page-${number}` }, h("bdi", titleOf(step))))),
  );
  const body = [
    h("h1", title),
    INTRODUCTION.map((text) => h("p", text)),
    missed.length > 0 &&
      h(
        "p",
        `The program did not get to these screens, so any questions on them are missing: ${missed.join(", ")}.`,
      ),
    count === 0 ? h("p", "No question was found.") : h("nav", [h("h2", "Pages"), h("ol", contents)]),
    forms.map(({ screen, versions, steps }) => [
      h("h2", forms.length > 1 ? `The form “${screen}”` : "The form"),
      versions.some((form) => form?.isPartial) &&
        h("p", h("strong", "The program did not see all of this form, so pages or wordings are missing.")),
      steps.map(({ step, number }) => drawStep(step, number, versions, langs)),
    ]),
  ];
  const head = [
    raw('<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'),
    h("title", title),
    raw(`<style>${STYLE}</style>`),
  ];
  return `<!doctype html>${render(h("html", { lang: "en" }, [h("head", head), h("body", h("main", body))]))}\n`;
}
