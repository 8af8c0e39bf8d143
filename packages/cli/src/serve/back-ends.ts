import { setTimeout as sleep } from "node:timers/promises";
import type { BackEnd } from "@screenapp/stores";
import { CommandError } from "../command-error.ts";

const TRIES = 3;
const PAUSE_MS = 500;

/** Opens each store before the first visitor comes, and fails with the cause if one is wrong. */
export async function openBackEnds(backEnds: BackEnd[]): Promise<void> {
  await Promise.all(backEnds.map((backEnd) => open(backEnd, 1)));
}

async function open(backEnd: BackEnd, attempt: number): Promise<void> {
  try {
    await backEnd.open();
  } catch (error) {
    const { name, message } = error as Error;
    // By name, since the app may have another copy of the class. The server may be starting, too.
    if (name !== "StoreUnavailableError" || attempt === TRIES)
      throw new CommandError(`Cannot open ${backEnd.name}. ${message}`);
    await sleep(PAUSE_MS);
    await open(backEnd, attempt + 1);
  }
}
