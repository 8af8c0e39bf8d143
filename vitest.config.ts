import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vitest/config";

const source = (path: string, file = "index"): string =>
  fileURLToPath(new URL(`packages/${path}/${file}.ts`, import.meta.url));

/** These suites run a second time, with `urls: "paths"`. */
const IN_BOTH_URL_MODES = [
  "packages/screen/src/actions/{action,key}.test.ts",
  "packages/screen/src/app/target.test.ts",
  "packages/screen/src/dispatch/{flows*,lists,questions}.test.ts",
  "packages/screen/src/login/*.test.ts",
  "packages/screen/src/uploads/uploads.test.ts",
  "packages/screen/src/wire/{carry,seals}.test.ts",
  "packages/testing/src/visitor/visit.test.ts",
];

/** The frozen shop has no `node_modules`, so it borrows the dependencies that only today's shop has. */
const shopDependencies: Plugin = {
  name: "shop-dependencies",
  enforce: "pre",
  resolveId(id, importer) {
    if (!/^(csv-parse|nodemailer)\b/.test(id) || !importer?.includes("/test/released/")) return null;
    return this.resolve(id, fileURLToPath(new URL("apps/shop/index.ts", import.meta.url)));
  },
};

export default defineConfig({
  plugins: [shopDependencies],
  oxc: { jsx: { runtime: "automatic", importSource: "screenapp" } },
  resolve: {
    alias: [
      { find: /^screenapp$/, replacement: source("screen/src") },
      { find: /^screenapp\/(stores|themes)\/(.+)$/, replacement: source("$1/src/$2") },
      { find: /^screenapp\/themes$/, replacement: source("themes/src", "public") },
      { find: /^screenapp\/jsx(-dev)?-runtime$/, replacement: source("html/src", "jsx-runtime") },
      { find: /^@screenapp\/html\/internal$/, replacement: source("html/src", "internal") },
      { find: /^screenapp\/(html|session|testing)$/, replacement: source("$1/src") },
      { find: /^@screenapp\/(.+)$/, replacement: source("$1/src") },
    ],
  },
  test: {
    projects: [
      { extends: true, test: { name: "all", include: ["{packages,apps,test}/**/*.test.{ts,tsx}"] } },
      {
        extends: true,
        test: {
          name: "paths",
          include: IN_BOTH_URL_MODES,
          setupFiles: ["packages/screen/test/with-paths.ts"],
          env: { TEST_URLS: "paths" },
        },
      },
    ],
    // Many tests wait for a browser or a server, so two cores have room for two at once.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    restoreMocks: true,
    unstubEnvs: true,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
