import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { memoryStore } from "screenapp/stores/memory";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { Archive, log, SECRET } from "../../test/archive.ts";
import saved from "../../test/fixtures/format-1.json";
import { post } from "../../test/requests.ts";

// The fixture is what a release wrote. Never write it again: add another beside it.
describe("what format 1 sealed and stored", () => {
  const whole = {
    name: "Zoë",
    pin: "1234",
    proof: ["bill.txt", "bill"],
    notes: 300,
    state: { since: new Date(0) },
  };
  let uploads;
  let app;

  beforeEach(async () => {
    vi.spyOn(Date, "now").mockReturnValue(saved.writtenAt + 60_000);
    uploads = mkdtempSync(join(tmpdir(), "screenapp-formats-"));
    writeFileSync(join(uploads, saved.upload), "bill");
    const store = memoryStore();
    for (const [key, value] of Object.entries(saved.records)) {
      await store.write(key, value, { expected: undefined, expiresAt: Number.POSITIVE_INFINITY });
    }
    app = Archive.app({ secret: SECRET, store, uploads });
    log.length = 0;
  });
  afterEach(() => rmSync(uploads, { recursive: true, force: true }));

  it("opens a page's seal", async () => {
    await post(app, [...saved.form, ["screen_functioncheck", ""]]);
    expect(log).toEqual([whole]);
  });

  it("opens a parked link", async () => {
    expect(saved.link).toContain("screen_parked");
    await app.request(`/${saved.link}`);
    expect(log).toEqual([whole]);
  });

  it("opens a draft", async () => {
    await app.request(new URLSearchParams(saved.redirect).get("draft"));
    expect(log).toEqual([whole]);
  });

  it("knows a repeat of an action, and shows its notice", async () => {
    const response = await post(app, [...saved.form, ["screen_functionsave", "Save"]]);
    expect([response.headers.get("location").slice(0, saved.redirect.length), log]).toEqual([
      saved.redirect,
      [],
    ]);
    expect(await (await app.request(`/${saved.redirect}`)).text()).toContain(">Saved<");
  });
});
