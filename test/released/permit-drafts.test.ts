import { visit } from "screenapp/testing";
import { expect, it } from "vitest";
import { apply, BILL } from "./0.1/programs/apps/permit/test/journey.ts";
import { startService } from "./0.1/programs/apps/permit/test/service.ts";
import { DAY, restore } from "./restore.ts";

it.each([
  ["half-way", "starts"],
  ["complete", "check"],
])("files the %s draft that the released permit app saved", async (name, screen) => {
  const { options, draft } = await restore(`permit-draft-${name}`, 2 * DAY);
  const { app, rows } = await startService(options);
  const page = await visit(app, { url: draft });
  expect(page.screen).toBe(screen);

  await apply(page);
  expect(await rows("applications")).toMatchObject([{ zone: "B", name: "Zoë Example", born: "1985-03-27" }]);
  expect(await rows("vehicles")).toMatchObject([{ plate: "AB12CDE", model: "blue Fiat" }]);
  expect((await rows("proofs")).map(({ content }) => Buffer.from(content))).toEqual([BILL]);
});
