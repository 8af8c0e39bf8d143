import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { field, ScreenApp } from "screenapp";
import { openStore } from "screenapp/session";
import { visit } from "screenapp/testing";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { startSweeper } from "../../../stores/src/sweeper.ts";

class Desk extends ScreenApp {
  mainFields() {
    return { scan: field.file("Scan", { optional: true }), pin: field.password("PIN", { optional: true }) };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("next", "Continue")];
  }
  nextScreen() {
    return this.goToScreen("main", "Again");
  }
}

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile());

describe("an app with onEvent prints nothing, and hears", () => {
  let folder;
  let heard;
  let printers;
  const open = (options, own = heard) =>
    visit(Desk, { onEvent: (event) => event.type === "warning" && own.push(event.message), ...options });

  beforeEach(() => {
    folder = mkdtempSync(join(tmpdir(), "screenapp-events-"));
    heard = [];
    printers = ["log", "warn", "error"].map((name) => vi.spyOn(console, name));
    printers.push(vi.spyOn(process, "emitWarning"));
  });
  afterEach(() => {
    vi.useRealTimers();
    rmSync(folder, { recursive: true, force: true });
    expect(printers.flatMap((printer) => printer.mock.calls)).toEqual([]);
  });
  const expectHeard = (pattern) => expect.poll(() => heard).toContainEqual(expect.stringMatching(pattern));

  it("that it has no secret", async () => {
    vi.stubEnv("NODE_ENV", "development");
    const page = await open();
    page.fill("PIN", "1234");
    await page.press("Continue");
    await expectHeard(/no secret/);
  });

  it("of a mistyped session option", async () => {
    await open({ session: { idel: "1h" } });
    await expectHeard(/idel/);
  });

  it("that old uploads cannot be removed", async () => {
    const stuck = join(folder, "0".repeat(32));
    mkdirSync(stuck);
    utimesSync(stuck, 1, 1);
    const page = await open({ uploads: folder });
    page.attach("Scan", new File(["text"], "scan.txt"));
    await page.press("Continue");
    await expectHeard(/uploads could not be removed.*EISDIR/);
  });

  it("of a damaged record", async () => {
    const store = await openStore(`file:${folder}`);
    const page = await open({ store });
    await store.write("key", "value", { expiresAt: Date.now() + 60_000 });
    for (const path of filesIn(folder)) writeFileSync(path, "torn");
    await store.read("key");
    await expectHeard(/is damaged/);
    expect(page.status).toBe(200);
  });

  it("that expired records cannot be removed", async () => {
    const page = await open();
    vi.useFakeTimers();
    const sweep = () => Promise.reject(new Error("The table is locked"));
    const stop = startSweeper(sweep);
    await vi.runOnlyPendingTimersAsync();
    await stop();
    expect([page.status, heard]).toEqual([200, [expect.stringContaining("The table is locked")]]);
  });
});

it("no other file of the framework can print", () => {
  const packages = join(import.meta.dirname, "../../..");
  const printing = readdirSync(packages)
    .filter((name) => name !== "cli" && name !== "testing")
    .flatMap((name) => filesIn(join(packages, name, "src")))
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
    .filter((path) =>
      /^(?!\s*\/?\*).*(console\.|emitWarning|process\.std)/m.test(readFileSync(path, "utf8")),
    );
  expect(printing.map((path) => path.slice(packages.length + 1)).sort()).toEqual([
    "screen/src/events/reporter.ts",
    "screen/src/uploads/sweeper.ts",
    "session/src/settings.ts",
    "stores/src/warnings.ts",
  ]);
});
