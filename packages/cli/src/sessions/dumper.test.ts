import { execFileSync, spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { parseDumper } from "./dumper.ts";

const parse = (text) => parseDumper(Buffer.from(text));
const samples = ["cgi-session", "cgi-session-rich"].flatMap((name) => {
  const folder = new URL(`../../test/fixtures/${name}/`, import.meta.url);
  return readdirSync(folder).map((file) => readFileSync(new URL(file, folder), "latin1"));
});

it.each([
  ["$D = {'a' => system('id')};", /expected a value at byte 13/],
  ["$D = {'a' => `id`};", /expected a value/],
  ["$D = {};unlink 'x';", /expected \$D/],
  ["$D = {'a' => 'cut", /closing quote but the data ends/],
  ["$D = {'a' => 1}", /";" but the data ends/],
  ["$D = {};$D->{'__proto__'}{'polluted'} = 1;", /data that exists/],
  ["$D = [];$D->[4294967294] = 1;", /data that exists/],
  ["$D = [1];$D->{'length'} = 9;", /data that exists/],
  ['$D = "\\x{110000}";', /not a Unicode character/],
])("refuses %s", (text, message) => expect(() => parse(text)).toThrow(message));

it("refuses deep nesting, and reads a long string", () => {
  for (const open of ["[", "\\", "bless(", "${"]) {
    expect(() => parse(`$D = ${open.repeat(100_000)}`)).toThrow(/at most 200 deep/);
  }
  expect(parse(`$D = '${"a\\'".repeat(1_000_000)}';`)).toHaveLength(2_000_000);
});

it("takes __proto__ as a key like any other", () => {
  expect(Object.entries(parse("$D = {'__proto__' => {'a' => 1}};"))).toEqual([["__proto__", { a: 1 }]]);
});

it("gives data or a SyntaxError for any damage to a real file", () => {
  const pieces = fc.constantFrom(
    ..."{}[]()'\"\\,;=$",
    "=>",
    "$D",
    "->",
    "${",
    "bless(",
    "{'constructor'}",
    "[0]",
  );
  const edit = fc.tuple(fc.nat(800), fc.nat(12), fc.oneof(pieces, fc.string({ maxLength: 3 })));
  const property = fc.property(
    fc.constantFrom(...samples),
    fc.array(edit, { maxLength: 4 }),
    (sample, edits) => {
      const text = edits.reduce(
        (all, [at, cut, put]) => all.slice(0, at) + put + all.slice(at + cut),
        sample,
      );
      try {
        return parseDumper(Buffer.from(text, "latin1")) !== undefined;
      } catch (error) {
        return error instanceof SyntaxError;
      }
    },
  );
  fc.assert(property, { seed: 7, numRuns: Number(process.env.FUZZ_RUNS ?? 5000) });
});

const hasPerl = spawnSync("perl", ["-MData::Dumper", "-MJSON::PP", "-e1"]).status === 0;

needs(
  hasPerl,
  "what Perl itself dumps",
  "perl",
)(() => {
  const text = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.string(),
    fc.constantFrom("\0\r\n\x1b", "\\", "$a @b"),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, fc.integer({ min: -999_999, max: 999_999 }), fc.constant(null)),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(text, tie("value"), { maxKeys: 4 }),
    ),
  }));
  const values = fc.sample(value, { seed: 8, numRuns: 300 });
  // Perl does not tell 5 from "5".
  const loosely = (data) =>
    JSON.parse(JSON.stringify(data), (_, one) => (typeof one === "number" ? `${one}` : one));

  it.each([
    ["CGI::Session's settings", "Indent(0)"],
    ["its dumper in pure Perl", "Indent(0)->Useperl(1)"],
    ["double quotes and indentation", "Useqq(1)->Quotekeys(0)"],
  ])("comes back the same, shared references included, under %s", (_, settings) => {
    const script = `while (<STDIN>) { my $v = decode_json($_)->[0];
      print unpack("H*", Data::Dumper->new([[$v, $v]], ["D"])->Purity(1)->${settings}->Dump . ';$D'), "\\n" }`;
    const input = values.map((one) => JSON.stringify([one])).join("\n");
    const dumps = execFileSync("perl", ["-MData::Dumper", "-MJSON::PP", "-e", script], {
      input,
      encoding: "utf8",
    });
    const parsed = dumps
      .trim()
      .split("\n")
      .map((hex) => parseDumper(Buffer.from(hex, "hex")));
    expect(loosely(parsed)).toEqual(loosely(values.map((one) => [one, one])));
  });
});
