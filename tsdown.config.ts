import { existsSync, readdirSync } from "node:fs";
import { defineConfig, type Rolldown } from "tsdown";

// Each folder of packages/stores/src that has an index.ts is the import path screenapp/stores/<name>.
const stores = readdirSync("packages/stores/src")
  .map((name) => [`stores/${name}`, `packages/stores/src/${name}/index.ts`] as const)
  .filter(([, file]) => existsSync(file));

/** One character beyond ASCII makes Node decode a whole file the slow way, and keep it at two bytes a character. */
const asciiOnly: Rolldown.Plugin = {
  name: "ascii-only",
  generateBundle(_, files) {
    const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) {
      if (file.type === "chunk" && file.name === "screen")
        file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
    }
  },
};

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
  plugins: [asciiOnly],
  inputOptions: { preserveEntrySignatures: "allow-extension" },
  // Both shorten start-up: Node reads each file by itself, and editors take the doc comments from the types.
  outputOptions: {
    comments: { jsdoc: false },
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [
        // What every app loads stays in few files, however many entries and lazy parts use some of it.
        // The packages that also work alone have their own.
        { name: "html", test: /packages.html.src.(?!jsx-runtime).*(?<!\.d)\.ts$/, tags: ["$initial"] },
        { name: "store-parts", test: /stores.src.(open.)?(?!tls|envelope)[\w-]+\.ts$/, tags: ["$initial"] },
        {
          name: "screen",
          test: /(questions.src.(?!data.(?!index|answer-data))|themes.src.(?!govuk|bootstrap|public|installed|mirror)|screen.src.(?!api.|data.(run|files)\.|index\.)).*(?<!\.d)\.ts$/,
          tags: ["$initial"],
        },
        { name: "cli-parts", test: /cli.src.(command-error|exit|arguments|manifest|load-app)\.ts$/ },
        { name: "serve", test: /cli.src.serve.*\.ts$/ },
      ],
    },
  },
});
