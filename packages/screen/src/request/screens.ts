import type { Content } from "screenapp/html";
import type { HistoryEntry } from "../journey/history.ts";
import type { Controls } from "../page/controls.ts";
import type { Document } from "../page/document.ts";
import { cacheClearingLink } from "../page/stylesheet.ts";
import { markLogoutHandled, recentLogout } from "../wire/logout.ts";
import type { Exchange } from "./exchange.ts";
import type { Pass } from "./gate.ts";
import { flashRefusedFiles } from "./refused-files.ts";
import type { Reply } from "./reply.ts";
import type { Site } from "./site.ts";

/** Makes `entry` the current target, and records it in the history if it is a screen. */
export function arrive(
  { site, journey }: Exchange,
  entry: HistoryEntry,
  cutLoops = !site.options.dontCutLoops,
): void {
  if (site.targets.isRecorded(entry.name)) journey.enter(entry, cutLoops);
  else journey.passBy(entry);
}

/** A history entry for a screen that no button or link led to. */
export async function entryFor({ gate }: Exchange, name: string): Promise<HistoryEntry> {
  return { name, title: await gate.hooks.application(name, "") };
}

/** Runs a screen's method, and frames what it returns. */
export async function showScreen(
  exchange: Exchange,
  pass: Pass,
  method: string,
  entry: HistoryEntry,
  name = entry.name,
): Promise<Reply> {
  const { journey, rendering, site, trace } = exchange;
  if (site.targets.fields.has(entry.name)) rendering.expectFlow();
  if (journey.place.item?.listScreen === entry.name) journey.closeItem();
  // The summary is reached. If it sends the visitor on to a new question, they still have to come back.
  const undo = journey.cursor.reach(entry.name);
  try {
    const content = await pass.run(method, name, entry.title);
    if (content instanceof Response) return content;
    if (exchange.arrival.uploadFaults.length > 0) {
      // A flow's errors are known only once its step is.
      await rendering.pending;
      flashRefusedFiles(exchange, rendering.errors);
    }
    const page = await framePage(exchange, entry, content as Content);
    trace.shown = { screen: entry.name, step: rendering.shown?.step.name };
    return page;
  } catch (error) {
    undo?.();
    throw error;
  }
}

/** Puts content into the app's frame, through its hooks. */
export function framePage(exchange: Exchange, entry: HistoryEntry, content: Content): Promise<Document> {
  const { site, gate, frame, rendering, notices } = exchange;
  const link = linkAfterLogout(exchange);
  const panel = site.debug
    ? async (forms: readonly Controls[]) => [
        link,
        await (await import("./debug.ts")).debugPanel(exchange, forms),
      ]
    : link
      ? async () => link
      : undefined;
  return frame.screen(gate.hooks, { entry, rendering, content, flash: notices.flash, panel });
}

/** What the first page after a logout must hold. */
export function linkAfterLogout(exchange: Exchange): Content {
  const { site, context, links } = exchange;
  if (!hasUsers(site) || !(exchange.login.hasLoggedOut || recentLogout(context) === "new")) return undefined;
  markLogoutHandled(context);
  return cacheClearingLink(links.root);
}

export function hasUsers({ targets, options }: Site): boolean {
  return targets.hasLogin || options.user !== undefined;
}
