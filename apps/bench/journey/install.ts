import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fromDist } from "../tools/processes.ts";

export const VERSIONS = {
  "@dwp/govuk-casa": "10.4.0",
  "hmpo-form-wizard": "18.0.0",
  // CASA runs on Express 5, and hmpo-form-wizard only on 4.
  express5: "npm:express@5.2.1",
  // What hmpo-form-wizard's example app uses with it.
  "cookie-parser": "1.4.7",
  express: "4.22.3",
  "express-session": "1.19.0",
  "govuk-frontend": "5.14.0",
  "hmpo-components": "8.0.6",
  "hmpo-i18n": "7.0.1",
  json5: "2.2.3",
  nunjucks: "3.2.4",
};

/** Installs the two peers apart from the workspace, unless these versions are there. It needs the registry. */
export function installPeers(): void {
  const folder = fromDist("../.peers");
  const manifest = JSON.stringify({ private: true, dependencies: VERSIONS });
  const receipt = join(folder, "installed");
  if (existsSync(receipt) && readFileSync(receipt, "utf8") === manifest) return;

  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), manifest);
  const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--no-package-lock", "--loglevel=error"];
  execFileSync("npm", ["install", ...flags], { cwd: folder, stdio: ["ignore", "ignore", "inherit"] });
  writeFileSync(receipt, manifest);
}
