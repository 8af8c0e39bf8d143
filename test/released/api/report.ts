// Prints every public name of the built package in the current folder, one a line.
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import ts from "typescript";
import { type Entry, entriesOf } from "./entries.ts";
import { Members } from "./members.ts";
import { runTimeMembers } from "./run-time.ts";

const typesOf = ({ file }: Entry): string => file.replace(/\.js$/, ".d.ts");
const isCode = ({ file }: Entry): boolean => file.endsWith(".js");

const entries = entriesOf(process.cwd());
const program = ts.createProgram(entries.filter(isCode).map(typesOf), {
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  strict: true,
  types: ["node"],
});
const checker = program.getTypeChecker();
const members = new Members(checker, join(process.cwd(), "dist/").replaceAll("\\", "/"));

function namesUnder(exported: ts.Symbol, values: object): string[] {
  const { name } = exported;
  const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  const names: string[] = [];
  if (symbol.flags & ts.SymbolFlags.Type) {
    names.push(`${name} (type)`, ...members.of(name, checker.getDeclaredTypeOfSymbol(symbol), "#"));
  }
  if (symbol.flags & ts.SymbolFlags.Value && name in values) {
    names.push(`${name} (value)`, ...members.of(name, checker.getTypeOfSymbol(symbol)));
  }
  return names;
}

async function namesIn(entry: Entry): Promise<string[]> {
  const source = program.getSourceFile(typesOf(entry));
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error(`${entry.name} has no types. Build them with "tsdown --dts".`);

  const values = await import(pathToFileURL(entry.file).href);
  const running = values.ScreenApp ? await runTimeMembers(values.ScreenApp) : [];
  return [
    ...checker.getExportsOfModule(module).flatMap((symbol) => namesUnder(symbol, values)),
    ...running.map((name) => `${name} (at run time)`),
  ];
}

const lines = new Set(entries.map(({ name }) => name));
for (const entry of entries.filter(isCode)) {
  for (const name of await namesIn(entry)) lines.add(`${entry.name} ${name}`);
}
console.log([...lines].sort().join("\n"));
