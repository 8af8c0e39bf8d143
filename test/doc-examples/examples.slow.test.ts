// Compiles each @example in the packages' doc comments. An example may use, without importing them, the
// package's public exports and the names in the file beside this one that is named after its package.
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import build from "../../tsdown.config.ts";

const contextOf = (name) => resolve(`test/doc-examples/${name}.ts`);
// Nothing in the command's package can be imported.
const PACKAGES = readdirSync("packages").filter((name) => name !== "cli");
const CONTEXTS = [...PACKAGES, "app"].map(contextOf);
const ENTRIES = Object.values(build.entry)
  .filter((file) => !file.startsWith("packages/cli/"))
  .map((file) => resolve(file));

const config = ts.parseJsonConfigFileContent(
  JSON.parse(readFileSync("tsconfig.json", "utf8")),
  ts.sys,
  process.cwd(),
);
// Types and values are imported alike.
const options = { ...config.options, verbatimModuleSyntax: false };

function examplesIn(file, text) {
  return [...text.matchAll(/(?<=\* )@example\b(.*?)(?=\* @|\*\/)/gs)].map(({ 1: body, index }) => ({
    file,
    line: text.slice(0, index).split("\n").length,
    code: body.replace(/^ *\* ?/gm, "").trim(),
  }));
}

/** Puts a fragment where it would stand: among an app's methods, among a theme's parts, or within a method. */
function wrap(code) {
  if (/^static |^(async )?\w+\(.*\)(: \w+)? \{\n/.test(code))
    return `class Example extends $App {\n${code}\n}`;
  if (/^\w+: /.test(code)) return `const example: Partial<Theme> = {\n${code}\n};`;
  return `async function example(this: $AppWithForm) {\n${code}\n}`;
}

/** Makes programs that share the files that they have parsed. `added` holds the text of files that are not on disk. */
function compiler() {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  const parsed = new Map();
  return (roots, added = new Map()) => {
    host.getSourceFile = (file, settings) => {
      if (added.has(file)) return ts.createSourceFile(file, added.get(file), settings);
      if (!parsed.has(file)) parsed.set(file, read(file, settings));
      return parsed.get(file);
    };
    return ts.createProgram([...roots, ...added.keys()], options, host);
  };
}

const compile = compiler();
const roots = [...ENTRIES, ...CONTEXTS, resolve("packages/stores/src/untyped-drivers.d.ts")];
const library = compile(roots);

function exportsOf(file) {
  const checker = library.getTypeChecker();
  const module = checker.getSymbolAtLocation(library.getSourceFile(file));
  return checker.getExportsOfModule(module).map(({ name }) => [name, file]);
}

/** Where each name comes from. Of two exports of one name, such as `Page`, the example's own package wins. */
function scopeOf(file) {
  const name = file.split("/")[1];
  const own = ENTRIES.filter((entry) => entry.startsWith(resolve("packages", name)));
  return new Map([...ENTRIES, ...own, contextOf(name)].flatMap(exportsOf));
}

function moduleOf({ file, code }) {
  const topLevel = /^(import|export) .*$/gm;
  const own = code.match(topLevel) ?? [];
  const body = [...own, wrap(code.replace(topLevel, "").trim())].join("\n");
  const words = new Set(body.match(/\w+/g));
  const imports = [...scopeOf(file)]
    .filter(([name]) => words.has(name))
    .map(([name, from]) => `import { ${name} } from ${JSON.stringify(from)};`);
  const apps = `import { App as $App, AppWithForm as $AppWithForm } from ${JSON.stringify(contextOf("app"))};`;
  return [apps, ...imports, body].join("\n");
}

/** The compiler's errors in these examples, and in the names that they are given. */
function errorsIn(examples) {
  // Each stands beside its source file, so that it finds that package's drivers.
  const added = new Map(examples.map((each) => [resolve(`${each.file}.${each.line}.tsx`), moduleOf(each)]));
  const program = compile(roots, added);
  return [...CONTEXTS, ...added.keys()].flatMap((file) => {
    const source = program.getSourceFile(file);
    const place = file.replace(`${process.cwd()}/`, "").replace(/\.(\d+)\.tsx$/, ":$1");
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
      ({ messageText }) => `${place}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`,
    );
  });
}

it("has doc comments whose examples compile", () => {
  const examples = PACKAGES.flatMap((name) =>
    readdirSync(`packages/${name}/src`, { recursive: true }).map((file) => `packages/${name}/src/${file}`),
  )
    .filter((file) => /(?<!\.test)\.tsx?$/.test(file))
    .flatMap((file) => examplesIn(file, readFileSync(file, "utf8")));
  expect(examples.length).toBeGreaterThan(300);
  expect(errorsIn(examples)).toEqual([]);
});

it("finds the mistake in each form of example", () => {
  const wrong = [
    ['this.goToScreen("nowhere");', "nowhereScreen"],
    ["title() {\n  return 5;\n}", "'number' is not assignable"],
    ["notice: ({ words }) => p(words)", "'words' does not exist"],
    ['field.txt("Name");', "'txt' does not exist"],
    ["discover(Shop);", "Cannot find name 'discover'"],
  ];
  const text = wrong.map(([code]) => `/**\n * @example\n * ${code}\n */`).join("\n");
  expect(errorsIn(examplesIn("packages/screen/src/wrong.ts", text))).toEqual(
    wrong.map(([, error]) => expect.stringContaining(error)),
  );
});
