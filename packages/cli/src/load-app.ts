import { existsSync, readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CommandError } from "./command-error.ts";
import { packageAround } from "./manifest.ts";

export interface App {
  fetch(request: Request, env?: object): Response | Promise<Response>;
}

/** The full path of an app's file. */
export function findFile(file: string): string {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new CommandError(`There is no file ${file}.`);
  if (stats.isDirectory()) throw new CommandError(`${file} is a folder. Name the app's file.`);
  if (!/\.[cm]?[jt]sx?$/.test(file))
    throw new CommandError(`${file} is not a TypeScript or JavaScript file.`);
  return resolve(file);
}

/** Whether Node takes the file as it stands, with no warning about its module type. */
function isNative(path: string): boolean {
  if (extname(path) !== ".js") return /\.[cm]js$/.test(path);
  const around = packageAround(path);
  return !around || around.manifest.type === "module";
}

/** Whose JSX it is: ours, unless the nearest tsconfig.json names another. A file's own pragma comes before both. */
function jsxSourceFor(path: string): string {
  const folder = dirname(path);
  const config = join(folder, "tsconfig.json");
  if (!existsSync(config)) return folder === path ? "screenapp" : jsxSourceFor(folder);
  // The file may have comments, so it is not JSON.
  const settings = readFileSync(config, "utf8").replace(/("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\//g, "$1");
  return /"jsxImportSource"\s*:\s*"([^"]+)"/.exec(settings)?.[1] ?? "screenapp";
}

const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

async function importFile(path: string): Promise<{ default?: unknown }> {
  if (isNative(path)) {
    try {
      return await import(pathToFileURL(path).href);
    } catch (error) {
      // JavaScript that imports TypeScript fails while it is linked, before any of it has run.
      if (!/^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_TYPESCRIPT_SYNTAX)$/.test(codeOf(error))) throw error;
    }
  }
  // With import(), Node would first scan the whole of jiti for its exports.
  const { createJiti } = createRequire(import.meta.url)("jiti") as typeof import("jiti");
  const importSource = jsxSourceFor(path);
  const jiti = createJiti(path, {
    interopDefault: false,
    jsx: { runtime: "automatic", importSource },
    // Its cache does not tell one kind of JSX from another.
    ...(importSource !== "screenapp" && { fsCache: false }),
  });
  const options = { filename: path, async: true, forceTranspile: true };
  const exports = (await jiti.evalModule(readFileSync(path, "utf8"), options)) as object;
  return "__esModule" in exports ? (exports as { default?: unknown }) : { default: exports };
}

const hasMethod = <K extends string>(value: unknown, name: K): value is Record<K, () => unknown> =>
  typeof (value as Record<string, unknown> | undefined)?.[name] === "function";

/** Loads a file's default export as an app. It goes by shape, since there may be two copies of the package. */
export async function loadApp(file: string): Promise<App> {
  const module = await importFile(findFile(file)).catch((error: unknown) => {
    const isUnreadable = error instanceof Error && error.message.startsWith("ParseError");
    if (!isUnreadable && !codeOf(error).endsWith("MODULE_NOT_FOUND")) throw error;
    const [reason = ""] = (error as Error).message.split("\nRequire stack");
    throw new CommandError(`Cannot load ${file}: ${reason.replace(/\s+/g, " ").trim()}`, { cause: error });
  });
  const exported = await module.default;
  const app = typeof exported === "function" && hasMethod(exported, "app") ? exported.app() : exported;
  if (hasMethod(app, "fetch")) return app as App;
  const problem = exported === undefined ? "has no default export" : "has the wrong default export";
  throw new CommandError(`${file} ${problem}. Export a class that extends ScreenApp, or a Hono app.`);
}
