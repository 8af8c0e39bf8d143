import { chromium } from "playwright-core";
import { findProgram } from "./needs.ts";

/**
 * With its back/forward cache on, a browser keeps a page alive and shows that again. With it off, or once the
 * page has been dropped, Back loads the newest copy of the URL from the HTTP cache.
 */
export const CACHE_MODES = ["on", "off"];

/** Playwright turns the back/forward cache off, unless it is told to leave that flag out. */
export const launchChromiumWithCache = (mode: string, args: string[] = []) =>
  chromium.launch({
    executablePath: findProgram("chromium", "chromium-browser", "google-chrome"),
    args: ["--disable-gpu", "--disable-quic", ...args],
    ignoreDefaultArgs: mode === "on" ? ["--disable-back-forward-cache"] : [],
  });

/** For `launchFirefox`. */
export const firefoxCachePrefs = (mode: string) =>
  mode === "on" ? {} : { "browser.sessionhistory.max_total_viewers": 0 };

/** A page that comes out of the back/forward cache fires no `load`, for which Playwright's own `goBack` waits. */
export async function traverse(page, direction: "goBack" | "goForward" = "goBack") {
  await page[direction]({ waitUntil: "commit" });
  await page.waitForFunction(() => document.readyState === "complete");
}
