import { type Awaitable, andThen, attempt, fromApp } from "@screenapp/html/internal";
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
export function entryFor({ gate }: Exchange, name: string): Awaitable<HistoryEntry> {
  return andThen(fromApp(gate.hooks.application(name, "")), (title) => ({ name, title }));
}

/** Runs a screen's method, and frames what it returns. */
export function showScreen(
  exchange: Exchange,
  pass: Pass,
  method: string,
  entry: HistoryEntry,
  name = entry.name,
): Awaitable<Reply> {
  const { journey, rendering, site } = exchange;
  if (site.targets.fields.has(entry.name)) rendering.expectFlow();
  if (journey.place.item?.listScreen === entry.name) journey.closeItem();
  // The summary is reached. If it sends the visitor on to a new question, they still have to come back.
  const undo = journey.cursor.reach(entry.name);
  const run = (): Awaitable<Reply> =>
    andThen(pass.run(method, name, entry.title), (content) =>
      content instanceof Response ? content : frameScreen(exchange, entry, content as Content),
    );
  if (!undo) return run();
  return attempt(run, (error) => {
    undo();
    throw error;
  });
}

function frameScreen(exchange: Exchange, entry: HistoryEntry, content: Content): Awaitable<Reply> {
  const { rendering, trace } = exchange;
  // A flow's errors are known only once its step is.
  return andThen(rendering.pending, () => {
    if (exchange.arrival.uploadFaults.length > 0) flashRefusedFiles(exchange, rendering.errors);
    return andThen(framePage(exchange, entry, content), (page) => {
      trace.shown = { screen: entry.name, step: rendering.shown?.step.name };
      return page;
    });
  });
}

/** Puts content into the app's frame, through its hooks. */
export function framePage(exchange: Exchange, entry: HistoryEntry, content: Content): Awaitable<Document> {
  const { site, gate, frame, rendering, notices } = exchange;
  const link = linkAfterLogout(exchange);
  const panel = site.debug
    ? async (forms: readonly Controls[]) => [
        link,
        await (await import("./debug.ts")).debugPanel(exchange, forms),
      ]
    : () => link;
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
