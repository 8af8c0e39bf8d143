import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export interface Running {
  url: string;
  /** The most resident memory so far, in MiB. */
  peakMemory(): number;
  /** The processor time that all its threads have used, in the kernel too, in milliseconds. */
  cpuTime(): number;
  /** What it has written to standard error. */
  errors(): string;
  stop(signal?: NodeJS.Signals): Promise<void>;
}

export const SERVER_CORE = "0";
export const CLIENT_CORE = "1";
export const scratch = mkdtempSync(join(tmpdir(), "screenapp-bench-"));

const children = new Set<ChildProcess>();
process.on("exit", () => {
  for (const child of children) child.kill("SIGKILL");
  rmSync(scratch, { recursive: true, force: true });
});

/** Paths are from the built `run.js`, which this file is bundled into. */
export const fromDist = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
export const serverFile = (name: string): string => fromDist(`servers/${name}.js`);

/** Starts Node on the server's core, and waits for the URL that it prints. */
export function startNode(args: string[], env: Record<string, string> = {}): Promise<Running> {
  const settings = { NODE_ENV: "production", SCREENAPP_SECRET: "b".repeat(32), ...env };
  return start(
    SERVER_CORE,
    [process.execPath, ...args],
    settings,
    (output) => /http:\/\/[\d.:]+\//.exec(output)?.[0],
  );
}

/** For a measure in which this process is the client. */
export function keepOffServerCore(): void {
  execFileSync("taskset", ["-acp", CLIENT_CORE, String(process.pid)]);
}

/** Redis shares the client's core, so that the server has its own to itself. */
export async function startRedis(): Promise<Running> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as { port: number };
  await once(probe.close(), "close");
  const command = ["redis-server", "--bind", "127.0.0.1", "--port", String(port), "--save", ""];
  return start(CLIENT_CORE, command, {}, (output) =>
    output.includes("Ready to accept") ? `redis://127.0.0.1:${port}` : undefined,
  );
}

export function requirePrograms(...names: string[]): void {
  try {
    execFileSync("which", names);
  } catch {
    throw new Error(
      `The benchmark needs Linux with two cores, and ${names.join(", ")}: apt-get install wrk redis-server`,
    );
  }
}

async function start(
  core: string,
  command: string[],
  env: object,
  findUrl: (output: string) => string | undefined,
): Promise<Running> {
  const child = spawn("taskset", ["-c", core, ...command], { env: { ...process.env, ...env }, cwd: scratch });
  children.add(child);
  const exited = once(child, "exit");
  let output = "";
  let errors = "";
  child.stderr.on("data", (data) => {
    errors += data;
  });

  const url = await new Promise<string>((resolve, reject) => {
    exited.then(() => reject(new Error(`${command.join(" ")} ended: ${output}${errors}`)), reject);
    child.stdout.on("data", (data) => {
      output += data;
      const found = findUrl(output);
      if (found) resolve(found);
    });
  });
  return {
    url,
    peakMemory: () =>
      Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1]) / 1024,
    cpuTime() {
      // Linux counts both in hundredths of a second.
      const [user, system] = readFileSync(`/proc/${child.pid}/stat`, "utf8").split(" ").slice(13, 15);
      return (Number(user) + Number(system)) * 10;
    },
    errors: () => errors,
    async stop(signal = "SIGKILL") {
      child.kill(signal);
      await exited;
      children.delete(child);
    },
  };
}
