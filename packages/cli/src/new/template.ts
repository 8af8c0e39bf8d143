import type { Manifest } from "../manifest.ts";

export const toJson = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;

const APP = `import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

class App extends ScreenApp {
  application() {
    return "Hello";
  }

  mainFields() {
    return { name: field.text("Your name", { max: 60 }) };
  }

  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("greet", "Continue")];
  }

  async greetScreen() {
    const { name } = await this.answers("main");
    return [p(\`Hello, \${name}!\`), this.backButton()];
  }
}

export default App.app({ urls: "paths" });
`;

const TEST = `import assert from "node:assert/strict";
import { test } from "node:test";
import { explore, visit } from "screenapp/testing";
import app from "./app.ts";

test("greets the visitor by name", async () => {
  const page = await visit(app);
  page.fill("Your name", "Ada");
  await page.press("Continue");
  assert.match(page.text, /Hello, Ada!/);
});

test("has no faults that the explorer can find", async () => {
  const { faults } = await explore(app);
  assert.deepEqual(faults, []);
});
`;

const readme = (name: string): string => `# ${name}

A ScreenApp. Each screen is a method in \`app.ts\`.

| Command | Does |
|---|---|
| \`npm install\` | installs what it needs |
| \`npm run dev\` | serves it at http://127.0.0.1:3000, with the debug panel, and restarts on a change |
| \`npm test\` | runs the tests |
| \`npm run typecheck\` | checks the types |
| \`npm start\` | serves it; in production, set \`NODE_ENV=production\` and \`SCREENAPP_SECRET\` |
`;

const COMPILER_OPTIONS = {
  target: "es2023",
  lib: ["es2023"],
  module: "nodenext",
  types: ["node"],
  strict: true,
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  jsx: "react-jsx",
  jsxImportSource: "screenapp",
  skipLibCheck: true,
  noEmit: true,
};

/** A new project's files. Its tools get the versions that screenapp itself is tested with. */
export function projectFiles(name: string, screenapp: string, own: Manifest): Record<string, string> {
  const tested = (...names: string[]): Record<string, string> =>
    Object.fromEntries(names.map((tool) => [tool, own.devDependencies?.[tool] ?? "latest"]));
  return {
    "package.json": toJson({
      name,
      private: true,
      type: "module",
      scripts: {
        start: "screenapp serve app.ts",
        dev: "screenapp serve app.ts --watch --debug",
        test: "tsx --test *.test.ts",
        typecheck: "tsc",
      },
      dependencies: { ...tested("hono"), screenapp },
      devDependencies: tested("@types/node", "tsx", "typescript"),
    }),
    "tsconfig.json": toJson({ compilerOptions: COMPILER_OPTIONS, exclude: ["node_modules", "vendor"] }),
    ".gitignore": "node_modules/\n.screenapp/\n",
    "README.md": readme(name),
    "app.ts": APP,
    "app.test.ts": TEST,
  };
}
