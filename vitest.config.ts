import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig, type Plugin } from "vitest/config";

const source = (path: string, file = "index"): string =>
  fileURLToPath(new URL(`packages/${path}/${file}.ts`, import.meta.url));

/** These suites run a second time, with `urls: "paths"`. */
const IN_BOTH_URL_MODES = [
  "packages/screen/src/actions/{action,key}.test.ts",
  "packages/screen/src/app/target.test.ts",
  "packages/screen/src/forms/{asked-again,editing,flows*,going-back,lists,loops,questions}.test.ts",
  "packages/screen/src/login/*.test.ts",
  "packages/screen/src/uploads/uploads.test.ts",
  "packages/screen/src/wire/{carry,seals}.test.ts",
  "packages/testing/src/visitor/visit.test.ts",
];

/** The tests that need a browser, a real server, `tsc`, a child process or a long walk. A frozen file keeps its name. */
const SLOW = [
  "{packages,apps,test}/**/*.slow.test.{ts,tsx}",
  "test/released/*/programs/apps/permit/{explore,permit}.test.ts",
  // These lower the cost of passwords with `vi.mock`, which works only in a process of their own.
  "test/released/*/programs/apps/shop/{admin/admin,admin/import/import,storefront/*}.test.ts",
];

/** These run whole with the slow tests, and with the quick ones without their suites that `needs()` guards. */
const PARTLY_SLOW = [
  "apps/permit/database/database.test.ts",
  "apps/shop/data/database.test.ts",
  "apps/tour/tour.test.ts",
  "packages/cli/src/sessions/dumper.test.ts",
  "packages/screen/src/actions/long-work.test.ts",
  "packages/screen/src/page/kinds.test.ts",
  "packages/stores/src/contract.test.ts",
  "packages/stores/src/tiered/index.test.ts",
  "test/hosts.test.ts",
  "test/released/0.1/programs/apps/permit/database/database.test.ts",
  "test/released/0.2/programs/apps/permit/database/database.test.ts",
  "test/released/0.2/programs/apps/shop/data/database.test.ts",
];

/**
 * Quick tests share a process and its modules, since loading those is their largest cost. These get
 * their own, as they mock a module or expect what happens only once in a process.
 */
const ISOLATED = [
  "apps/common/passwords.test.ts",
  "{apps,test/released/*/programs/apps}/shop/data/passwords.test.ts",
  "packages/questions/src/messages/messages.test.ts",
  "packages/screen/src/events/silence.test.ts",
  "packages/screen/src/forms/restarts.test.ts",
  "packages/stores/src/open/open-store.test.ts",
];

const quick = { isolate: false, exclude: [...defaultExclude, ...SLOW], provide: { partlySlow: PARTLY_SLOW } };

/** The frozen shop has no `node_modules`, so it borrows the dependencies that only today's shop has. */
const shopDependencies: Plugin = {
  name: "shop-dependencies",
  enforce: "pre",
  resolveId(id, importer) {
    if (!/^(csv-parse|nodemailer)\b/.test(id) || !importer?.includes("/test/released/")) return null;
    return this.resolve(id, fileURLToPath(new URL("apps/shop/index.ts", import.meta.url)));
  },
};

/** A frozen program that is imported with `?kept` runs on its release's kept build, and not on today's source. */
const keptBuild: Plugin = {
  name: "kept-build",
  enforce: "pre",
  transform(code, id) {
    if (!id.endsWith("?kept")) return null;
    return code.replace(
      /from "screenapp(?:\/(.+))?"/g,
      (_, entry = "index") => `from "../build/${entry}.js"`,
    );
  },
};

export default defineConfig({
  plugins: [shopDependencies, keptBuild],
  oxc: { jsx: { runtime: "automatic", importSource: "screenapp" } },
  resolve: {
    alias: [
      { find: /^screenapp$/, replacement: source("screen/src") },
      { find: /^screenapp\/api$/, replacement: source("screen/src/api") },
      { find: /^screenapp\/(stores|themes)\/(.+)$/, replacement: source("$1/src/$2") },
      { find: /^screenapp\/themes$/, replacement: source("themes/src", "public") },
      { find: /^screenapp\/jsx(-dev)?-runtime$/, replacement: source("html/src", "jsx-runtime") },
      { find: /^@screenapp\/html\/internal$/, replacement: source("html/src", "internal") },
      { find: /^@screenapp\/testing\/internal$/, replacement: source("testing/src/explorer", "internal") },
      { find: /^screenapp\/(html|session|testing)$/, replacement: source("$1/src") },
      { find: /^@screenapp\/(.+)$/, replacement: source("$1/src") },
    ],
  },
  test: {
    projects: [
      {
        extends: true,
        test: {
          ...quick,
          name: "quick",
          include: ["{packages,apps,test}/**/*.test.{ts,tsx}"],
          exclude: [...quick.exclude, ...ISOLATED],
        },
      },
      {
        extends: true,
        test: {
          ...quick,
          name: "paths",
          include: IN_BOTH_URL_MODES,
          setupFiles: ["packages/screen/test/with-paths.ts"],
          env: { TEST_URLS: "paths" },
        },
      },
      { extends: true, test: { ...quick, name: "isolated", include: ISOLATED, isolate: true } },
      { extends: true, test: { name: "slow", include: [...SLOW, ...PARTLY_SLOW] } },
    ],
    // Node loads a kept build as it is, like an installed package.
    server: { deps: { external: [/\/test\/released\/[^/]+\/build\//] } },
    // Many tests wait for a browser or a server, so two cores have room for two at once.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    setupFiles: ["test/released/corrected.ts"],
    restoreMocks: true,
    unstubEnvs: true,
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
