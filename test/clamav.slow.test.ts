import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { visit } from "screenapp/testing";
import { afterAll, beforeAll, expect, it, vi } from "vitest";
import { serverFolder, startDaemon } from "../packages/stores/test/daemon.ts";
import { programs } from "../packages/stores/test/programs.ts";
import { needs } from "./needs.ts";

// Within the repository, so that the example finds its packages.
const EXAMPLE = resolve(".screenapp/clamav");
const MIB = 2 ** 20;
const MARK = "a harmless line that only this test's signature matches";

needs(
  programs.clamd,
  "the manual's virus scan",
  "clamav-daemon",
)(() => {
  let daemon;
  let clamd;
  let Evidence;
  beforeAll(async () => {
    const [, code] = /title="scan.ts"\n(.*?)^```$/ms.exec(readFileSync("docs/reference/uploads.md", "utf8"));
    mkdirSync(EXAMPLE, { recursive: true });
    writeFileSync(join(EXAMPLE, "scan.ts"), code);
    Evidence = (await import(join(EXAMPLE, "scan.ts"))).default;

    const folder = serverFolder();
    clamd = join(folder, "clamd.sock");
    writeFileSync(join(folder, "test.ndb"), `Test.Mark:0:*:${Buffer.from(MARK).toString("hex")}\n`);
    const settings = [`DatabaseDirectory ${folder}`, `TemporaryDirectory ${folder}`, `LocalSocket ${clamd}`];
    const limits = ["StreamMaxLength 4M", "MaxFileSize 4M", "AlertExceedsMax yes"];
    writeFileSync(join(folder, "clamd.conf"), [...settings, ...limits, "Foreground yes", ""].join("\n"));
    const args = () => ["--config-file", join(folder, "clamd.conf")];
    daemon = await startDaemon({ program: programs.clamd, folder, args, ready: /Self checking/ });
  });
  afterAll(async () => {
    await daemon?.stop();
    rmSync(EXAMPLE, { recursive: true, force: true });
  });

  async function send(...parts) {
    const kept = [];
    const keep = async (file) => void kept.push(file.size);
    const page = await visit(Evidence, { services: { clamd, keep } });
    page.attach("Proof of address", new File(parts, "proof.bin"));
    await page.press("Send");
    return { page, kept };
  }

  it("keeps a clean file", async () => {
    const { page, kept } = await send(Buffer.alloc(3 * MIB, "clean"));
    expect([page.text, kept]).toEqual([expect.stringContaining("We have your file"), [3 * MIB]]);
  });

  it.each([
    ["at the end of a large file", [Buffer.alloc(3 * MIB, "clean"), MARK]],
    ["in an archive", [gzipSync(MARK.repeat(9))]],
    ["in an archive that is too large to scan", [gzipSync(Buffer.alloc(9 * MIB, "clean") + MARK)]],
  ])("refuses a match %s, and then takes another file", async (_, parts) => {
    const { page, kept } = await send(...parts);
    expect([String(page.errors), kept]).toEqual([expect.stringContaining("virus check"), []]);
    page.attach("Proof of address", new File(["clean"], "other.bin"));
    await page.press("Send");
    expect(kept).toEqual([5]);
  });

  it("keeps nothing that the daemon would not take", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    const { page, kept } = await send(Buffer.alloc(6 * MIB, "clean"));
    expect([page.status, kept]).toEqual([500, []]);
  });

  it("keeps nothing while the daemon is down, and goes on when it is back", async () => {
    vi.spyOn(console, "error").mockImplementation(() => {});
    await daemon.kill();
    const { page, kept } = await send("clean");
    expect([page.status, kept]).toEqual([500, []]);
    await daemon.restart();
    await page.reload();
    expect(kept).toEqual([5]);
  });
});
