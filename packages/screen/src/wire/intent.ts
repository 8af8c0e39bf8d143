import type { HistoryEntry } from "../journey/history.ts";
import { type Intent, type ItemChange, type Move, PLAIN_PRESS, type Press } from "../journey/intent.ts";
import { Multimap, type Pair, WIRE } from "./names.ts";
import { parseUrlencoded, toUrlencoded } from "./urlencoded.ts";

interface Circumstances {
  isPost: boolean;
  hasLogin: boolean;
  isFromFilledStart: boolean;
  /** The screen that the request comes from. */
  from: HistoryEntry | undefined;
  /** The params that are readable in its URL. */
  named: readonly string[] | undefined;
}

/** What a request is for. */
export function readIntent(wire: Multimap, circumstances: Circumstances): Intent {
  const { isPost, hasLogin, isFromFilledStart, from, named } = circumstances;
  const ticket = wire.first(WIRE.progress);
  if (ticket !== undefined) return { kind: "watch", ticket };
  const move = readMove(wire, isPost, named, isFromFilledStart);
  if (!hasLogin || !isPost) return move;

  const user = wire.first(WIRE.user);
  const isToLogin = move.to?.name === "login";
  // A browser may fill in the password by itself, so a button that skips validation never logs in.
  if (user !== undefined && wire.first(WIRE.validate) !== "0" && (user !== "" || isToLogin || !move.to)) {
    const next = readWaiting(wire.first(WIRE.next)) ?? unchecked(move, isToLogin ? from : move.to);
    return { kind: "logIn", user, password: wire.first(WIRE.password) ?? "", next };
  }
  // Another button of the login screen, which is not in the history: no question is being left.
  return wire.has(WIRE.next) ? unchecked(move, move.to) : move;
}

/** A move as one value, for the login form to hold. */
export function writeWaiting(move: Move): string {
  if (move.kind === "resume")
    return toUrlencoded([
      [WIRE.target, ""],
      [WIRE.resume, move.ticket],
    ]);
  const pairs: Pair[] = [[WIRE.target + (move.to?.name ?? ""), move.to?.title ?? ""]];
  // A link cannot press a button, not even by way of the login screen.
  if (move.kind === "follow") pairs.push(...writePress({ ...PLAIN_PRESS, own: move.named ?? [] }));
  else if (move.kind === "changeItem") pairs.push(...writeItemChange(move.change));
  else {
    pairs.push(...writePress(move.press));
    if (move.press.isPrimary) pairs.push([WIRE.primary, move.to?.name ?? "main"]);
  }
  return toUrlencoded(pairs);
}

/** What a button has to say for itself. Its form says the rest. */
export function writePress(press: Omit<Press, "isPrimary">): Pair[] {
  const { validates, carry, own, isFinal, isRepeatable, elsewhere } = press;
  const pairs: Pair[] = validates ? [] : [[WIRE.validate, "0"]];
  if (isFinal) pairs.push([WIRE.final, "1"]);
  if (isRepeatable) pairs.push([WIRE.repeatable, "1"]);
  if (carry !== true) pairs.push([WIRE.carry, carry ? "some" : "none"]);
  for (const name of typeof carry === "object" ? [...carry, ...own] : own) pairs.push([WIRE.keep, name]);
  for (const name of elsewhere) pairs.push([WIRE.elsewhere, name]);
  return pairs;
}

export function isButtonName(name: string): boolean {
  return name.startsWith(WIRE.target);
}

/** Whether a button with this `formaction` checks its form. */
export function checksForm(formaction: unknown): boolean {
  return typeof formaction !== "string" || !formaction.includes(`${WIRE.validate}=0`);
}

export function writeItemChange({ verb, list, id }: ItemChange): Pair[] {
  return [...[verb, list, id].map((part): Pair => [WIRE.list, part]), ...writePress(PLAIN_PRESS)];
}

function readMove(
  wire: Multimap,
  isPost: boolean,
  named?: readonly string[],
  isFromFilledStart = false,
): Move {
  const ticket = wire.first(WIRE.resume);
  if (ticket !== undefined) return { kind: "resume", ticket };

  const to = readTarget(wire);
  if (!isPost) return { kind: "follow", to, named };
  const [verb, list = "", id = ""] = wire.all(WIRE.list);
  if (verb === "add" || verb === "change" || verb === "remove")
    return { kind: "changeItem", to, change: { verb, list, id } };

  const carry = wire.first(WIRE.carry);
  const press: Press = {
    validates: wire.first(WIRE.validate) !== "0",
    elsewhere: wire.all(WIRE.elsewhere),
    carry: carry === undefined || (carry === "some" && wire.all(WIRE.keep)),
    own: carry === "some" ? [] : wire.all(WIRE.keep),
    isFinal: wire.has(WIRE.final),
    isRepeatable: wire.has(WIRE.repeatable),
    isFromFilledStart,
    isPrimary: wire.first(WIRE.primary) === (to?.name ?? "main"),
  };
  return { kind: "press", to, press };
}

export function readTarget(wire: Multimap): HistoryEntry | undefined {
  for (const name of wire.keys()) {
    if (isButtonName(name))
      return { name: name.slice(WIRE.target.length) || "main", title: wire.first(name) ?? "" };
  }
  return undefined;
}

function readWaiting(text = ""): Move | undefined {
  const wire = new Multimap();
  parseUrlencoded(text, (name, value) => wire.append(name, value));
  return readTarget(wire) && readMove(wire, true);
}

function unchecked(move: Move, to: HistoryEntry | undefined): Move {
  return move.kind === "press" ? { kind: "press", to, press: { ...move.press, validates: false } } : move;
}
