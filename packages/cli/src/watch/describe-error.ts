import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { isAbsolute, relative, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { inspect } from "node:util";
import { CommandError } from "../command-error.ts";
import type { Settings } from "../serve/lifecycle.ts";

const LINES_AROUND = 3;
const OWN_FOLDER = fileURLToPath(new URL(".", import.meta.url));
/** A file and a line, as a stack frame or a parser's message ends in them. */
const PLACE = /^\s*(?:at (?:async )?(?:.*? \()?)?(.+?):(\d+)(?::\d+)?\)?$/gm;

interface Place {
  path: string;
  line: number;
}

/** The first place in a stack that is in the app's own code. */
function placeIn(stack: string): Place | undefined {
  for (const [, name = "", line] of stack.matchAll(PLACE)) {
    const path = name.startsWith("file:///") ? fileURLToPath(name) : name;
    const isLibrary = path.startsWith(OWN_FOLDER) || /[\\/]node_modules[\\/]/.test(path);
    if (isAbsolute(path) && !isLibrary && existsSync(path)) return { path, line: Number(line) };
  }
  return undefined;
}

/** Node prints the place of an ES module's syntax error only if nothing catches it, so another process imports the file. */
function placeOfSyntaxError(file: string): Place | undefined {
  const code = `import ${JSON.stringify(pathToFileURL(resolve(file)))}; process.exit();`;
  const options = { encoding: "utf8", timeout: 10_000 } as const;
  return placeIn(spawnSync(process.execPath, ["--input-type=module", "--eval", code], options).stderr ?? "");
}

function excerpt({ path, line }: Place): string {
  const width = String(line + LINES_AROUND).length;
  return readFileSync(path, "utf8")
    .trimEnd()
    .split(/\r?\n/)
    .map((text, index) => `${index + 1 === line ? ">" : " "} ${String(index + 1).padStart(width)} | ${text}`)
    .slice(Math.max(0, line - 1 - LINES_AROUND), line + LINES_AROUND)
    .join("\n");
}

/** An error as text for the browser: its file, line and message. The source around it is shown only under `--debug`. */
export function describeError(thrown: unknown, { file, debug }: Settings): string {
  const error = thrown instanceof CommandError ? (thrown.cause ?? thrown) : thrown;
  if (!(error instanceof Error)) return `${file}\n\nIt threw ${inspect(error)}`;
  const place =
    placeIn(error.stack ?? "") ?? (error instanceof SyntaxError ? placeOfSyntaxError(file) : undefined);
  // The TypeScript loader ends its message with the place.
  const message = error.message.startsWith("ParseError")
    ? error.message.replace(/\s*\n.*$/, "")
    : `${error.name}: ${error.message}`;
  if (!place) return `${file}\n\n${message}`;
  const text = `${relative(".", place.path)}:${place.line}\n\n${message}`;
  return debug ? `${text}\n\n${excerpt(place)}` : text;
}
