// Records the data of a release, from its build, into the folder that is named.
import { recordPermit, recordShop } from "./apps.ts";
import { recordCensus } from "./census.ts";
import { recordClub } from "./club.ts";
import { recordDepot } from "./depot.ts";
import { record } from "./recorder.ts";

for (const urls of ["query", "paths"]) {
  const recordInMode = (name, makeApp, journey) => record(`${urls}/${name}`, makeApp, journey, { urls });
  for (const recordProgram of [recordDepot, recordCensus, recordClub]) await recordProgram(recordInMode);
}
await recordPermit();
await recordShop();
