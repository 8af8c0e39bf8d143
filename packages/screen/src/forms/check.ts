import { type Awaitable, andThen } from "@screenapp/html/internal";
import { type Fields, Flow, type PageStep, type Path, replay } from "@screenapp/questions";
import { type Content, settle } from "screenapp/html";
import { Detour } from "../journey/detour.ts";
import type { HistoryEntry } from "../journey/history.ts";
import type { Press } from "../journey/intent.ts";
import { dryRun } from "../request/dry-run.ts";
import type { Exchange } from "../request/exchange.ts";
import { isPass, type Pass } from "../request/gate.ts";
import { arrive } from "../request/screens.ts";
import { requireEnd } from "./answers.ts";
import { keepReplay, resetChanged } from "./replays.ts";

/**
 * Checks the fields of the screen that a button leaves, and throws a detour to it if they are not in order.
 * It says whether there was a record of fields to check. A flow's step has been checked before this.
 */
export function checkOnLeaving(
  exchange: Exchange,
  from: HistoryEntry,
  to: HistoryEntry,
  press: Press,
): Awaitable<boolean | Response> {
  const { site, gate, journey } = exchange;
  if (!site.targets.fields.has(from.name) || journey.cursor.hasFlowOn(from.name)) return false;
  return andThen(gate.admitOther(from), (pass) => {
    if (!isPass(pass)) {
      // The history is the visitor's word, so a screen that is closed to them has no questions. They may go on
      // to another screen, but an action does not run on answers that `before()` kept from their checks.
      if (pass === "login" || site.targets.byName.get(to.name)?.kind !== "action") return false;
      if (pass instanceof Error) throw pass;
      return pass;
    }
    return andThen(pass.fields(), (form) =>
      form instanceof Flow
        ? checkFlow(exchange, from.name, form)
        : checkRecord(exchange, from, pass, form, press),
    );
  });
}

/** For a page that was drawn before its screen had a flow. */
async function checkFlow(exchange: Exchange, screen: string, flow: Flow): Promise<boolean> {
  requireEnd(exchange, screen, await replay(flow, exchange.sourceOf(screen)));
  return false;
}

function checkRecord(
  exchange: Exchange,
  from: HistoryEntry,
  pass: Pass,
  fields: Fields,
  { elsewhere }: Press,
): Awaitable<boolean> {
  const source = exchange.sourceOf(from.name);
  const check = (trusts: (name: string) => boolean): Awaitable<Path> =>
    replay(fields, source, { step: "", isContinuing: true, trusts });
  const askAgainOrTrust = async (page: PageStep): Promise<Path> => {
    if (await drawsAnew(exchange, from, pass, page)) {
      resetChanged(exchange, from.name, page);
      throw new Detour(from.name, new Map());
    }
    for (const name of page.changes.keys()) source.state.setStamp(source.paramOf(name), undefined);
    return check(() => true);
  };

  // A button answers only for the questions of its own form.
  const isElsewhere = (name: string): boolean => elsewhere.includes(name);
  const checked = andThen(check(isElsewhere), (path) =>
    pageOf(path).changes.size > 0 ? askAgainOrTrust(pageOf(path)) : path,
  );
  return andThen(checked, (path) => {
    const errors = [...pageOf(path).errors].filter(([name]) => !isElsewhere(name));
    if (errors.length > 0) throw new Detour(from.name, new Map(errors));
    if (elsewhere.length === 0) keepReplay(exchange, from.name, path);
    return true;
  });
}

/** A record of fields is a flow of one page. */
const pageOf = ({ root }: Path): PageStep => root.steps[0] as PageStep;

/**
 * Whether showing a screen again would put a new question to the visitor. A screen need not draw all of its
 * fields, or draw them as they are checked, and such a one would otherwise be shown again for ever.
 */
function drawsAnew(
  exchange: Exchange,
  from: HistoryEntry,
  pass: Pass,
  { changes }: PageStep,
): Promise<boolean> {
  const { journey } = exchange;
  const target = journey.isOnScreen ? journey.history.at(-1) : undefined;
  const { title } = journey;
  return exchange.withScratchPage(async (rendering) => {
    try {
      await dryRun(exchange, async () => {
        arrive(exchange, from, true);
        const content = await pass.tryOut(`${from.name}Screen`, from.name, from.title);
        if (!(content instanceof Response)) await settle(content as Content);
      });
    } catch {
      return true;
    } finally {
      if (target) arrive(exchange, { name: target.name, title });
      else journey.passBy({ name: "", title });
    }
    const isAdded = ([name, reason]: [string, string]): boolean =>
      reason === "questionAdded" && rendering.asked.has(name);
    return rendering.hasDroppedAnswer || [...changes].some(isAdded);
  });
}
