import { cpSync, existsSync, mkdirSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { readArguments } from "../arguments.ts";
import { CommandError } from "../command-error.ts";
import { ownPackage, type Package } from "../manifest.ts";
import { localPath, originOf } from "./origin.ts";
import { projectFiles, toJson } from "./template.ts";

const VENDORED = "vendor/screenapp";

/** Copies the built package, less the scripts that would make npm try to build it again. */
function vendor({ folder, manifest }: Package, to: string): void {
  cpSync(join(folder, "dist"), join(to, "dist"), { recursive: true });
  writeFileSync(
    join(to, "package.json"),
    toJson({ ...manifest, scripts: undefined, devDependencies: undefined }),
  );
}

function readSpec(from: string): string {
  const path = localPath(from, ".");
  if (path && !existsSync(path)) throw new CommandError(`There is no file ${from}.`);
  return path ? `file:${path}` : from;
}

const packageName = (folder: string): string =>
  basename(resolve(folder))
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, "-")
    .replace(/^-|-$/g, "")
    .replace(/^(screenapp|hono)?$/, "app");

const shellWord = (text: string): string =>
  /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;

export async function runNew(args: string[]): Promise<number> {
  const { subject: folder, values } = readArguments(args, {
    command: "new",
    subject: "DIR",
    options: { from: { type: "string" } },
  });
  const own = ownPackage();
  const origin = values.from ? readSpec(values.from) : originOf(own);

  try {
    if (
      existsSync(folder) &&
      (!statSync(folder).isDirectory() || readdirSync(folder).some((f) => f !== ".git"))
    ) {
      throw new CommandError(`${folder} is not an empty folder. Nothing was written.`);
    }
    mkdirSync(folder, { recursive: true });
    const files = projectFiles(packageName(folder), origin ?? `file:${VENDORED}`, own.manifest);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    if (!origin) vendor(own, join(folder, VENDORED));
  } catch (error) {
    throw error instanceof CommandError
      ? error
      : new CommandError(`Cannot write ${folder}: ${(error as Error).message}`);
  }

  const source = origin ?? `a copy in ${VENDORED}, since this command's own source is not known`;
  console.log(`Wrote ${folder}. It gets screenapp from ${source}.\n`);
  console.log(`  cd ${shellWord(folder)}\n  npm install\n  npm test\n  npm run dev`);
  return 0;
}
