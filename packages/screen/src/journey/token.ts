import { randomUUID } from "node:crypto";
import { fnv1a } from "./fnv1a.ts";
import { DAY_MS } from "./time.ts";

/** How long a journey's runs are kept after the last, and so the age at which a page can no longer be checked for a repeat. */
export const ACTION_MEMORY_MS = 30 * DAY_MS;

/** A token has at most 22 parts after its journey, and three of them are not runs. */
const MOST_ACTIONS = 19;

/** The run of one action that a page comes after. With `hasSeenAll`, it also comes after every earlier one. */
export interface After {
  readonly run: string;
  readonly hasSeenAll: boolean;
}

/** What a page knows of the journey that it belongs to. */
export interface Token {
  /** The same on every page of the journey. */
  readonly journey: string;
  /** When the latest run that the page comes after was recorded. */
  readonly renewed?: number | undefined;
  /** Turns the id of a browser that resumed a draft into that of the one that saved it. */
  readonly alias?: string | undefined;
  /** A hash of the URL at which the journey began, unless it began with a POST. See `actions/siblings.ts`. */
  readonly address?: string | undefined;
  /** By the short name of an action. */
  readonly after: ReadonlyMap<string, After>;
}

/** The time in base 36, the id of the secret that is the newest now, and 122 random bits. */
export function newToken(secretId: string, url?: string): string {
  const journey = `${Date.now().toString(36)}.${secretId}_${randomUUID()}`;
  return url === undefined ? journey : `${journey}~a${fnv1a(url).toString(36)}`;
}

export function isToken(text: string | undefined): text is string {
  return text !== undefined && /^[\w.-]{1,100}(?:~[\w.-]{1,40}){0,22}$/.test(text);
}

/** Nothing for a journey that format 1 began, or whose token a script chose. */
export function secretIdOf(journey: string): string | undefined {
  return /^[\da-z]{8,9}\.([\da-f]*)_[\da-f-]{36}$/.exec(journey)?.[1];
}

export function isTooOld({ journey, renewed }: Token): boolean {
  const born = /^([\da-z]{8,9})\./.exec(journey)?.[1];
  const since = renewed ?? (born === undefined ? undefined : Number.parseInt(born, 36));
  return since !== undefined && Date.now() - since > ACTION_MEMORY_MS;
}

export function withAfter(token: Token, action: string, after: After): Token {
  const others = [...token.after].filter(([name]) => name !== action).slice(1 - MOST_ACTIONS);
  return { ...token, renewed: Date.now(), after: new Map([...others, [action, after]]) };
}

/** The journey, then parts that each start with `~` and a letter that says what they are. */
export function writeToken({ journey, renewed, alias, address, after }: Token): string {
  const parts = [
    journey,
    renewed !== undefined && `t${renewed.toString(36)}`,
    alias && `b${alias}`,
    address && `a${address}`,
  ];
  for (const [action, { run, hasSeenAll }] of after) parts.push(`${hasSeenAll ? "s" : "r"}${action}.${run}`);
  return parts.filter(Boolean).join("~");
}

export function readToken(text: string): Token {
  const [journey = "", ...parts] = text.split("~");
  const after = new Map<string, After>();
  let renewed: number | undefined;
  let alias: string | undefined;
  let address: string | undefined;
  for (const part of parts) {
    const [first = "", run] = part.slice(1).split(".");
    if (part.startsWith("t")) renewed = Number.parseInt(first, 36) || undefined;
    else if (part.startsWith("b")) alias = first;
    else if (part.startsWith("a")) address = first;
    else if (run) after.set(first, { run, hasSeenAll: part.startsWith("s") });
  }
  return { journey, renewed, alias, address, after };
}
