import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { project, start } from "./run-cli.ts";

export const PATIENTLY = { timeout: 40_000 };

/** Serves the first of these files under `--watch`. */
export async function watched(files, args = []) {
  const folder = project({ ...files, "package.json": `{ "type": "module" }` });
  const server = start(folder, ["serve", Object.keys(files)[0], "--watch", "--port", "0", ...args]);
  /** Saves as many editors do, by renaming a new file over the old one. */
  const save = (name, text) => {
    writeFileSync(join(folder, `${name}~`), text);
    renameSync(join(folder, `${name}~`), join(folder, name));
  };
  return { ...server, folder, save, url: await server.printed(/(http:\S+)\n/) };
}
