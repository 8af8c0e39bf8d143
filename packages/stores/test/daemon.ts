import { type ChildProcess, execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Daemon {
  port: number;
  /** Ends the server and removes its folder. */
  stop(): Promise<void>;
  /** Ends the server abruptly, keeping its folder. */
  kill(): Promise<void>;
  /** Starts it again on the same port, killing it first if need be. */
  restart(): Promise<void>;
  /** Freezes it: connections stay open and nothing is answered. */
  pause(): void;
  resume(): void;
}

/** Servers refuse to run as root, so under root they run as `nobody`. */
const id = (flag: string) => Number(execFileSync("id", [flag, "nobody"], { encoding: "utf8" }));
export const account = process.getuid?.() === 0 ? { uid: id("-u"), gid: id("-g") } : undefined;

export function serverFolder() {
  const folder = mkdtempSync(join(tmpdir(), "screenapp-server-"));
  if (account) chownSync(folder, account.uid, account.gid);
  return folder;
}

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

interface Plan {
  program: string;
  folder: string;
  args(port: number): string[] | Promise<string[]>;
  /** What the server prints once it listens. */
  ready: RegExp;
  killSignal?: NodeJS.Signals;
  /** For a program in the user's own folder, which `nobody` may not be able to read. */
  asSelf?: boolean;
  env?: NodeJS.ProcessEnv;
}

const running = new Map<ChildProcess, () => void>();
process.on("exit", () => {
  for (const end of running.values()) end();
});

export async function startDaemon({
  program,
  folder,
  args,
  ready,
  killSignal = "SIGKILL",
  asSelf,
  env,
}: Plan) {
  let child: ChildProcess;
  let paused: number[] = [];

  const signal = (pids: number[], name: NodeJS.Signals) => {
    for (const pid of pids) {
      try {
        process.kill(pid, name);
      } catch {
        // It has ended already.
      }
    }
  };
  const resume = () => signal(paused.splice(0), "SIGCONT");
  const end = () => {
    resume();
    child.kill(killSignal);
  };
  const kill = async () => {
    if (!running.has(child)) return;
    end();
    await once(child, "exit");
  };
  const launch = (argv: string[]) =>
    new Promise<void>((resolve, reject) => {
      const started = spawn(program, argv, { cwd: folder, env, ...(asSelf ? {} : account) });
      let log = "";
      child = started;
      running.set(started, end);
      for (const stream of [started.stdout, started.stderr]) {
        stream.on("data", (chunk) => {
          log = (log + chunk).slice(-8000);
          if (ready.test(log)) resolve();
        });
      }
      started.on("error", reject).on("exit", () => running.delete(started));
      started.on("close", () => reject(new Error(`${program} did not start:\n${log}`)));
    });

  // Another process can take a port between our finding it free and the server's binding it.
  for (let attempt = 1; ; attempt++) {
    const port = await freePort();
    const argv = await args(port);
    try {
      await launch(argv);
    } catch (error) {
      if (attempt < 3) continue;
      throw error;
    }
    return {
      port,
      kill,
      resume,
      async stop() {
        await kill();
        rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
      },
      async restart() {
        await kill();
        await launch(argv);
      },
      pause() {
        const pid = child.pid as number;
        signal([pid], "SIGSTOP");
        paused = [pid, ...childrenOf(pid)];
        signal(paused, "SIGSTOP");
        // A signal takes effect a moment later, thread by thread.
        for (let wait = 0; wait < 2500 && paused.some(isAwake); wait++)
          Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
      },
    } satisfies Daemon;
  }
}

/** PostgreSQL serves each connection from a process of its own. */
function childrenOf(pid: number) {
  let list: string;
  try {
    list = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8");
  } catch {
    list = spawnSync("pgrep", ["-P", String(pid)], { encoding: "utf8" }).stdout ?? "";
  }
  return list.split(/\s+/).filter(Boolean).map(Number);
}

function isAwake(pid: number) {
  try {
    const stats = readdirSync(`/proc/${pid}/task`).map((id) =>
      readFileSync(`/proc/${pid}/task/${id}/stat`, "utf8"),
    );
    return stats.some((stat) => !/\) [TtZX] /.test(stat));
  } catch {
    return false;
  }
}
