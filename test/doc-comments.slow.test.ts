import ts from "typescript";
import { expect, it } from "vitest";
import { entriesOf } from "./released/api/entries.ts";

// The built types are what an editor shows, so this needs "tsdown --dts" first.
const entries = entriesOf(process.cwd())
  .filter(({ file }) => file.endsWith(".js"))
  .map(({ name, file }) => ({ name, types: file.replace(/\.js$/, ".d.ts") }));
const program = ts.createProgram(
  entries.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, types: [] },
);
const checker = program.getTypeChecker();

const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);

function exportsOf(path) {
  const source = program.getSourceFile(entries.find(({ name }) => name === path).types);
  if (!source) throw new Error(`${path} has no types. Build them with "tsdown --dts".`);
  return checker.getExportsOfModule(checker.getSymbolAtLocation(source));
}

function isDocumented(symbol) {
  const hasExample = symbol.getJsDocTags(checker).some(({ name, text }) => name === "example" && text);
  return hasExample && symbol.getDocumentationComment(checker).length > 0;
}

const undocumented = (symbols) =>
  symbols.filter((symbol) => !isDocumented(resolve(symbol))).map(({ name }) => name);

it.each(entries.map(({ name }) => name))("has a comment with an example on each export of %s", (path) => {
  const exported = exportsOf(path);
  expect(exported).not.toEqual([]);
  expect(undocumented(exported)).toEqual([]);
});

it("has a comment with an example on each member of ScreenApp", () => {
  const app = resolve(exportsOf("screenapp").find(({ name }) => name === "ScreenApp"));
  const members = [checker.getTypeOfSymbol(app), checker.getDeclaredTypeOfSymbol(app)]
    .flatMap((type) => checker.getPropertiesOfType(type))
    .filter(({ name }) => name !== "prototype" && !name.startsWith("#"));
  expect(members.map(({ name }) => name)).toEqual(expect.arrayContaining(["app", "param"]));
  expect(undocumented(members)).toEqual([]);
});
