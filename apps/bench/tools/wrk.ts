import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { CLIENT_CORE, scratch } from "./processes.ts";
import { median } from "./report.ts";

export interface Load {
  url: string;
  /** A form to post. */
  body?: string;
  /** Each request takes the next of these. */
  cookies?: string[];
}

export const FORM = { "content-type": "application/x-www-form-urlencoded" };
export const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 15);
export const SECONDS = Number(process.env.BENCH_SECONDS ?? 2);
const WARM_UP_SECONDS = 2 * SECONDS;

function script({ body, cookies }: Load): string {
  if (body !== undefined) {
    return `wrk.method = "POST"\nwrk.headers["Content-Type"] = "${FORM["content-type"]}"\nwrk.body = [[${body}]]`;
  }
  if (cookies === undefined) return "";
  return `local cookies, requests, n = {${cookies.map((cookie) => `[[${cookie}]]`).join(",")}}, {}, 0
init = function() for i, cookie in ipairs(cookies) do requests[i] = wrk.format(nil, nil, { Cookie = cookie }) end end
request = function() n = n % #requests + 1 return requests[n] end`;
}

/** Loads a server over 32 connections. Any failed request makes the figure worthless, and throws. */
export async function wrk(load: Load, seconds: number): Promise<{ requests: number; perSecond: number }> {
  const file = join(scratch, "load.lua");
  writeFileSync(file, script(load));
  const args = [
    "-c",
    CLIENT_CORE,
    "wrk",
    "-t1",
    "-c32",
    `-d${seconds}s`,
    "--timeout",
    "10s",
    "-s",
    file,
    load.url,
  ];
  const { stdout } = await promisify(execFile)("taskset", args);
  if (/Non-2xx|Socket errors/.test(stdout)) throw new Error(`Requests failed:\n${stdout}`);
  return {
    requests: Number(/(\d+) requests in/.exec(stdout)?.[1]),
    perSecond: Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)?.[1]),
  };
}

/** Requests a second of each load in each round, after a warm-up. They take turns, so that drift hits all alike. */
export async function takeTurns(loads: Load[]): Promise<number[][]> {
  for (const load of loads) await wrk(load, WARM_UP_SECONDS);
  const rounds = loads.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, load] of loads.entries()) rounds[index]?.push((await wrk(load, SECONDS)).perSecond);
  }
  return rounds;
}

/** The median ratio of two loads' rounds. The machine drifts, so each round is compared with its neighbour. */
export function ratioOf(rounds: readonly number[] = [], others: readonly number[] = []): number {
  return median(rounds.map((speed, round) => speed / (others[round] ?? Number.NaN)));
}

/** The median of each load's rounds. */
export async function race(loads: Load[]): Promise<number[]> {
  return (await takeTurns(loads)).map(median);
}
