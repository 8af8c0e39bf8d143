import { mkdtempSync, readFileSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { memoryStore } from "screenapp/stores/memory";
import { visit } from "screenapp/testing";
import { onTestFinished, vi } from "vitest";

export const MINUTE = 60_000;
export const DAY = 24 * 60 * MINUTE;

/**
 * Sets up, for one test, what a server of the release left behind, and stops the clock a while after.
 * `options` go to an app's `app()`. `folder` is the one under test/released that holds the case.
 *
 * @example
 * const { options, draft } = await restore("permit-draft-complete");
 * const page = await visit(Permit, { ...options, url: draft });
 */
export async function restore(name, after = MINUTE, folder = "0.1/data") {
  const path = new URL(`${folder}/${name}.json`, import.meta.url);
  const { madeAt, secret, urls, records, uploads: files, ...rest } = JSON.parse(readFileSync(path, "utf8"));
  vi.useFakeTimers({ toFake: ["Date"], now: madeAt });
  onTestFinished(() => vi.useRealTimers());

  const store = memoryStore();
  for (const [key, { value, expiresAt }] of Object.entries(records)) {
    await store.write(key, value, { expected: undefined, expiresAt: expiresAt ?? Number.POSITIVE_INFINITY });
  }

  const uploads = mkdtempSync(join(tmpdir(), "screenapp-released-"));
  onTestFinished(() => rmSync(uploads, { recursive: true, force: true }));
  for (const [file, { base64, modifiedAt }] of Object.entries(files)) {
    writeFileSync(join(uploads, file), base64, "base64");
    utimesSync(join(uploads, file), new Date(modifiedAt), new Date(modifiedAt));
  }

  vi.setSystemTime(madeAt + after);
  return { options: { secret, store, uploads, ...(urls && { urls }) }, ...rest };
}

/** A visitor whose tab still shows a page of the release, with its cookies. Each move goes to `app`. */
export function reopen(app, { url, html, cookies }) {
  const headers = [
    ["Content-Type", "text/html; charset=utf-8"],
    ...cookies.map((text) => ["Set-Cookie", text]),
  ];
  const cached = [new Response(html, { headers })];
  return visit({ fetch: (request, env) => cached.pop() ?? app.fetch(request, env) }, { url });
}

/** The ways in which a visitor comes back to a case of a folder. With paths, a page's URL holds its journey too. */
export const waysInto = (folder) => (folder.endsWith("paths") ? ["page", "URL", "draft"] : ["page", "draft"]);

/**
 * Comes back to a case in one of those ways. A draft is the case `<name>-draft`, and is opened weeks
 * later in another browser. `makeApp` is given the restored options.
 */
export async function comeBack(folder, name, way, makeApp) {
  const isDraft = way === "draft";
  const { options, tab, draft } = await restore(
    isDraft ? `${name}-draft` : name,
    isDraft ? 20 * DAY : MINUTE,
    folder,
  );
  const app = makeApp(options);
  if (isDraft) return visit(app, { url: draft });
  const page = await reopen(app, tab);
  if (way === "URL") await page.open(tab.url);
  return page;
}
