import Ajv from "ajv/dist/2020.js";
import { field, flow, runFlow } from "screenapp";
import { expect, it } from "vitest";
import { KINDS } from "../../test/every-kind.ts";
import { diceFor } from "../../test/random-flows.ts";

const ajv = new Ajv({ strict: true });

const FILE = { name: "a.txt", type: "text/plain", base64: "YQ==" };
const ADDRESS = { line1: "1 High Street", town: "Leeds", postcode: "ls14ap" };
const VALUES = [
  ...[null, true, false, 0, 1, -11, 1.5, 90000, 90001, 2e6 + 1],
  ...["", " ", "a", "ab", `${" ".repeat(30)}ab`, "👩‍👩‍👧".repeat(9), "a".repeat(21), "1", "true"],
  ...["S", "m,1", "M", "none", "t0", "Mon", "Plain", "more", "a@example.org", "example.org", "020 7946 0000"],
  ...["1990-03-04", "1990-3-4", "1990-02-30", "1899-12-31", "2019-06", "09:30", "9:30", "24:00"],
  ...[
    [],
    ["S"],
    ["S", "S"],
    ["S", "L"],
    ["S", "L", "m,1"],
    ["none"],
    ["none", "S"],
    ["Mon"],
    [1],
    [null],
    [{}],
  ],
  ...[{}, { grams: 500 }, { typed: ["2024-05-01"], lang: "en" }, FILE, [FILE], Array(4).fill(FILE)],
  ...[{ name: "a.txt", base64: "YQ==" }, { name: "a.txt" }, { ...FILE, size: 1 }],
  ...[
    ADDRESS,
    { ...ADDRESS, country: "GB", line2: null },
    { ...ADDRESS, country: "FR" },
    { ...ADDRESS, city: "x" },
  ],
  ...[{ line1: "1 High Street" }, { line1: "" }, { ...ADDRESS, town: 5 }],
];

/** The first step's schema, and a function that says whether the step takes a value. */
async function stepOf(what) {
  const form = flow((ask) => ask("x", what));
  const stuck = flow(async (ask) => {
    await ask("x", what);
    ask.again("x");
  });
  const { next } = await runFlow(form, {});
  const { schema } = next?.step === "x" ? next : (await runFlow(stuck, {})).next;
  const takes = async (x) => (await runFlow(form, { x })).status === "done";
  return { schema, takes, validate: ajv.compile(JSON.parse(JSON.stringify(schema))) };
}

const alone = Object.keys(KINDS).filter((kind) => !KINDS[kind].isInRecord);

it.each(alone.flatMap((kind) => [false, true].map((optional) => [kind, optional])))(
  "rejects only what the step rejects (%s, optional: %s)",
  async (kind, optional) => {
    const made = KINDS[kind].make("Label", { optional, hint: "Hint" });
    const { schema, takes, validate } = await stepOf(made);
    expect(schema).toMatchObject({ title: "Label", description: expect.stringContaining("Hint") });
    const taken = [];
    for (const value of VALUES) if (await takes(value)) taken.push(value);
    expect(taken.filter((value) => value !== null)).not.toEqual([]);
    expect(taken.filter((value) => !validate(value))).toEqual([]);
    // Nothing is known of the values of a kind of the app's own.
    if (!made.kind.isOwn) expect(VALUES.filter((value) => !validate(value)).length).toBeGreaterThan(20);
  },
);

it.each([1, 2, 3, 4, 5, 6])(
  "does so for a page of several fields, and for a list of them (seed %i)",
  async (seed) => {
    const dice = diceFor(seed);
    const some = () =>
      KINDS[dice.pick(["text", "radios", "yesNo", "money"])].make("A", { optional: dice.chance(0.5) });
    const fields = {
      "a.b": some(),
      how: field.checkboxes("How", ["S", { value: "L", label: "L", reveal: { c: some() } }], {
        optional: true,
      }),
      more: field.checkbox("More", {
        optional: true,
        reveal: { d: KINDS.reveal.make("d", { optional: true }) },
      }),
    };
    const plain = () => dice.pick([undefined, null, "S", "ab", true, 5]);
    const random = () => ({
      a: dice.pick([undefined, { b: plain() }, { b: plain() }, "S"]),
      how: dice.pick([undefined, ["S"], ["L"], "L"]),
      c: plain(),
      more: dice.pick([undefined, true, false]),
      d: dice.pick([undefined, "Plain", "more", 5]),
      db: dice.pick([undefined, "2001-02-03", 5]),
    });
    for (const [what, wrap] of [
      [fields, (one) => one],
      [field.list("List", fields), (one) => [one]],
    ]) {
      const { takes, validate } = await stepOf(what);
      const verdicts = new Set();
      for (let count = 0; count < 300; count++) {
        const value = JSON.parse(JSON.stringify(wrap(random())));
        verdicts.add(`step ${await takes(value)}, schema ${validate(value)}`);
      }
      expect(verdicts).not.toContain("step true, schema false");
      expect([...verdicts]).toEqual(
        expect.arrayContaining(["step true, schema true", "step false, schema false"]),
      );
    }
  },
);

it("has labels, hints, choices and limits, and no private default", async () => {
  const { schema } = await stepOf({
    size: field.radios("Size", ["S", { value: "m", label: "Medium", hint: "Fits most" }]),
    fee: field.money("Fee", { currency: "GBP", min: 100, optional: true }),
    pin: field.text("PIN", { private: true, default: "1234", max: 4 }),
  });
  expect(schema).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    type: "object",
    required: ["size", "pin"],
    properties: {
      size: {
        title: "Size",
        type: "string",
        oneOf: [
          { const: "S", title: "S" },
          { const: "m", title: "Medium", description: "Fits most" },
        ],
      },
      fee: { title: "Fee", description: "1250 = £12.50", type: ["integer", "null"], minimum: 100 },
      pin: {
        title: "PIN",
        description: "“PIN” must be 4 characters or fewer",
        type: "string",
        minLength: 1,
        writeOnly: true,
      },
    },
  });
});

it("is valid for a choice that has nothing on offer, or keys of two types", async () => {
  for (const items of [[], [1, "a"]])
    for (const optional of [false, true]) {
      const { validate, takes } = await stepOf(field.pick("Pick", items, String, { optional }));
      for (const value of [null, 1, "a", "1", 2, []])
        expect(validate(value), `${items} ${value}`).toBe(await takes(value));
    }
});
