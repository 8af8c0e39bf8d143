import { existsSync, readdirSync } from "node:fs";
import { defineConfig } from "tsdown";

// Each folder of packages/stores/src that has an index.ts is the import path screenapp/stores/<name>.
const stores = readdirSync("packages/stores/src")
  .map((name) => [`stores/${name}`, `packages/stores/src/${name}/index.ts`] as const)
  .filter(([, file]) => existsSync(file));

export default defineConfig({
  entry: {
    index: "packages/screen/src/index.ts",
    api: "packages/screen/src/api/index.ts",
    html: "packages/html/src/index.ts",
    session: "packages/session/src/index.ts",
    testing: "packages/testing/src/index.ts",
    themes: "packages/themes/src/public.ts",
    "themes/govuk": "packages/themes/src/govuk/index.ts",
    "themes/bootstrap": "packages/themes/src/bootstrap/index.ts",
    "jsx-runtime": "packages/html/src/jsx-runtime.ts",
    cli: "packages/cli/src/main.ts",
    "watch-worker": "packages/cli/src/watch/worker-main.ts",
    ...Object.fromEntries(stores),
  },
  platform: "node",
  target: "node20.19",
  fixedExtension: false,
  clean: false,
  dts: false,
  logLevel: "warn",
  inputOptions: { preserveEntrySignatures: "allow-extension" },
  // Both shorten start-up: Node reads each file by itself, and editors take the doc comments from the types.
  outputOptions: {
    comments: { jsdoc: false },
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [
        {
          name: "store-parts",
          test: /stores.src.(store|warnings|driver|keys|record|sweeper|limit|deadline)\.ts$/,
        },
        { name: "cli-parts", test: /cli.src.(command-error|exit|arguments|manifest|load-app)\.ts$/ },
        // What every app loads stays in one file a package, however many entries and lazy parts use some of it.
        {
          name: "questions",
          test: /questions.src.(?!data.(?!index|answer-data)).*(?<!\.d)\.ts$/,
          tags: ["$initial"],
        },
        {
          name: "screen",
          test: /screen.src.(?!api.|data.(run|files)\.|index\.).*(?<!\.d)\.ts$/,
          tags: ["$initial"],
        },
      ],
    },
  },
});
