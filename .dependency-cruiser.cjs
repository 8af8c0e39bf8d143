// `pnpm floors` runs this.
// The packages are resolved through tsconfig.json's paths. The apps are resolved without them, through
// the built package's `exports`, as a user's program is: a private name does not resolve there.

// From the bottom up. The names in an inner list share a floor.
const PACKAGES = ["html", "stores", "session", "questions", "themes", "screen", "testing", "cli"];
const SCREEN = [
  "events",
  "journey",
  "wire",
  "uploads",
  "page",
  "request",
  "forms",
  ["actions", "login", "drafts"],
  "dispatch",
  "app",
  ["table", "data"],
  ["index.ts", "api"],
];

const oneOf = (folder, floors) => `^${folder}/(${floors.flat().join("|").replaceAll(".", "\\.")})(/|$)`;

function rulesFor(folder, floors) {
  const upward = floors.slice(0, -1).map((floor, level) => ({
    name: `up-from-${[floor].flat().join("-")}`,
    from: { path: oneOf(folder, [floor]) },
    to: { path: oneOf(folder, floors.slice(level + 1)) },
  }));
  // Every file has fewer dependents than this, so the rule also finds one that has no import at all.
  const module = { path: `^${folder}/`, pathNot: oneOf(folder, floors), numberOfDependentsLessThan: 100 };
  return [...upward, { name: "on-no-floor", from: { path: "^$" }, module }];
}

const rules = [
  { name: "cycle", from: {}, to: { circular: true } },
  { name: "unresolved", from: {}, to: { couldNotResolve: true } },
  {
    name: "app-uses-private-code",
    from: { path: "^apps/" },
    to: { path: "^(packages/|dist/)", dependencyTypes: ["local"] },
  },
  { name: "package-uses-app-or-build", from: { path: "^packages/" }, to: { path: "^(apps|dist)/" } },
  {
    name: "only-wire-knows-the-names",
    from: { pathNot: "^packages/screen/src/wire/" },
    to: { path: "^packages/screen/src/wire/names\\.ts$" },
  },
  ...rulesFor("packages", PACKAGES),
  ...rulesFor("packages/screen/src", SCREEN),
];

module.exports = {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    tsPreCompilationDeps: true,
    exclude: ["\\.test(-d)?\\.tsx?$", "^(packages|apps)/[^/]+/(test|dist)/"],
    doNotFollow: ["node_modules", "^dist/"],
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default", "types"],
      mainFields: ["main", "types"],
    },
  },
};
