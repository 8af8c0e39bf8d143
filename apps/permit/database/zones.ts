import type { Database } from "./schema.ts";

export interface Zone {
  id: string;
  name: string;
  streets: string[];
}

export async function listZones(db: Database): Promise<Zone[]> {
  const zones = await db.selectFrom("permit_zones").selectAll().orderBy("id").execute();
  const streets = await db.selectFrom("permit_streets").selectAll().orderBy("name").execute();
  return zones.map((zone) => ({
    ...zone,
    streets: streets.filter((street) => street.zone === zone.id).map(({ name }) => name),
  }));
}
