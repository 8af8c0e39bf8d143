import { readFileSync } from "node:fs";
import { field, flow, runFlow } from "screenapp";
import { flowApi } from "screenapp/api";
import { expect, it } from "vitest";

// Apps store answer data, so this file of it is never made anew.
const stored = JSON.parse(
  readFileSync(new URL("../../test/fixtures/answer-data-1.json", import.meta.url), "utf8"),
);

const plate = field.define({ name: "plate", parse: ([text]) => ({ value: text.toUpperCase() }) });
const day = field.define({
  name: "day",
  parse: ([text]) => ({ value: new Date(text) }),
  format: (date) => [date.toISOString().slice(0, 10)],
});
const BRANCHES = [
  { id: 4, name: "North" },
  { id: 17, name: "South" },
];

const everything = flow(async (ask) => {
  const zone = await ask("zone", field.radios("Zone", ["A", "B"]));
  const you = await ask("you", {
    name: field.text("Name"),
    born: field.date("Born"),
    phone: field.phone("Phone", { optional: true }),
    reply: field.radios("Reply", [
      "post",
      { value: "email", label: "Email", reveal: { email: field.email("Email") } },
    ]),
  });
  const home = await ask(
    "home",
    flow(async (ask) => [
      (await ask("address", field.address("Address", { country: "GB" }))).postcode,
      await ask("since", field.month("Since")),
      await ask("owns", field.yesNo("Do you own it?")),
    ]),
  );
  const people = await ask(
    "people",
    field.list("People", { name: field.text("Name"), age: field.number("Age") }),
  );
  const adults = people.filter(({ age }) => age >= 18);
  const incomes = await ask.each("incomes", adults, (ask) =>
    ask("pay", field.money("Pay", { currency: "GBP" })),
  );
  const payer = await ask(
    "payer",
    field.pick("Payer", adults, ({ name }) => name),
  );
  const branch = await ask(
    "branch",
    field.pick("Branch", BRANCHES, ({ name }) => name, { key: ({ id }) => id }),
  );
  const days = await ask.each("days", ["Mon", "Fri"], (ask) => ask("from", field.time("From")));
  const parts = await ask.tasks("parts", "Parts", {
    extras: {
      title: "Extras",
      flow: flow(async (ask) => [
        await ask("wanted", field.checkboxes("Wanted", ["rack", "seat"])),
        await ask("news", field.checkbox("News", { optional: true })),
      ]),
    },
    car: {
      title: "Car",
      flow: flow(async (ask) => [await ask("plate", plate("Plate")), await ask("tested", day("Tested"))]),
    },
  });
  const proof = await ask("proof", field.file("Proof"));
  await ask("agree", field.checkbox("This is true"));
  return { zone, you, home, incomes, payer, branch, days, parts, proof: await proof.text() };
});

it("opens stored answer data whole", async () => {
  const { status, value, errors, unused } = await runFlow(everything, stored);
  expect({ status, errors, unused }).toEqual({ status: "done", errors: {}, unused: [] });
  expect(value).toEqual({
    zone: "A",
    you: { name: "Zoë", born: "1990-03-27", phone: undefined, reply: "email", email: "zoe@example.org" },
    home: ["LS1 4AP", "2019-06", false],
    incomes: [90000, 1250],
    payer: { name: "Cy", age: 38 },
    branch: { id: 17, name: "South" },
    days: ["09:30", "14:00"],
    parts: { extras: [["rack"], false], car: ["AB12CDE", new Date("2024-05-01")] },
    proof: "%PDF-1.4",
  });
});

it("writes the same answers in the same way", async () => {
  const api = flowApi(everything, {
    caller: () => "me",
    submit: (_, { data }) => ({ ...data, proof: data.proof.name }),
  });
  const headers = { "content-type": "application/json" };
  const response = await api.request("/", { method: "POST", headers, body: JSON.stringify(stored) });
  expect(await response.text()).toBe(JSON.stringify({ ...stored, proof: "bill.pdf" }));
});
