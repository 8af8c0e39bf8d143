import { expect, it } from "vitest";
import { transcriptOf } from "../../test/walks/transcript.ts";

// WALKS and FIRST_WALK work as they do in walks.slow.test.ts.
const WALKS = Number(process.env.WALKS ?? 200);
const FIRST = Number(process.env.FIRST_WALK ?? 1);

// The store is steady, since a write that failed is tried again only by the server that made it.
it(`gives the same pages on ${WALKS} walks when every request meets a new app`, { timeout: 0 }, async () => {
  for (let seed = FIRST; seed < FIRST + WALKS; seed++) {
    const fromOne = await transcriptOf(seed, { isSteady: true });
    const fromMany = await transcriptOf(seed, { isSteady: true, restarts: true });
    expect(fromMany, `Walk ${seed}`).toEqual(fromOne);
  }
});
