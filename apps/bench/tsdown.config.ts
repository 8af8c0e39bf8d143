import { defineConfig } from "tsdown";

// The servers run as plain JavaScript on the built package, so that no loader is measured with them.
export default defineConfig({
  entry: ["run.ts", "servers/*.ts"],
  platform: "node",
  fixedExtension: false,
  deps: { skipNodeModulesBundle: true, neverBundle: [/^screenapp/] },
  logLevel: "warn",
});
