import { cpus } from "node:os";
import { measureData } from "./measures/data.ts";
import { measureDepth, measureWaiting } from "./measures/flows.ts";
import { measureGrowth } from "./measures/growth.ts";
import { measurePermit } from "./measures/journeys.ts";
import { measureLimits } from "./measures/limits.ts";
import { measurePage } from "./measures/page.ts";
import { measurePeers } from "./measures/peers.ts";
import { PROFILES } from "./measures/profile.ts";
import { measureRelease } from "./measures/release.ts";
import { measureSessions } from "./measures/sessions.ts";
import { measureCookieless, measureSoak } from "./measures/soak.ts";
import { measureSize, measureStartup } from "./measures/startup.ts";
import { measureStep } from "./measures/step.ts";
import { requirePrograms } from "./tools/processes.ts";

const USUAL = {
  page: measurePage,
  sessions: measureSessions,
  step: measureStep,
  permit: measurePermit,
  depth: measureDepth,
  data: measureData,
  growth: measureGrowth,
  startup: measureStartup,
};
const ALL: Record<string, () => unknown> = {
  ...USUAL,
  journey: measurePeers,
  release: measureRelease,
  waiting: measureWaiting,
  size: measureSize,
  limits: measureLimits,
  cookieless: measureCookieless,
  soak: measureSoak,
  ...PROFILES,
};

const named = process.argv.slice(2).filter((argument) => argument !== "--chart");
const unknown = named.find((name) => !Object.hasOwn(ALL, name));
if (unknown !== undefined) {
  console.error(`There is no measure "${unknown}". Choose from: ${Object.keys(ALL).join(", ")}.`);
  process.exit(2);
}

requirePrograms("taskset", "wrk", "redis-server");
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const name of named.length > 0 ? named : Object.keys(USUAL)) await ALL[name]?.();
