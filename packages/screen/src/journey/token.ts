import { randomUUID } from "node:crypto";
import { DAY_MS } from "./time.ts";

/** How long an action's outcome is kept, and so the age at which a token can no longer be checked for a repeat. */
export const ACTION_MEMORY_MS = 30 * DAY_MS;

/** The time in base 36, and 122 random bits. */
export function newToken(): string {
  return `${Date.now().toString(36)}.${randomUUID()}`;
}

export function isToken(token: string | undefined): token is string {
  return token !== undefined && /^[\w.-]{1,100}$/.test(token);
}

export function isTooOld(token: string): boolean {
  const [, born] = /^([\da-z]{8,9})\./.exec(token) ?? [];
  return born !== undefined && Date.now() - Number.parseInt(born, 36) > ACTION_MEMORY_MS;
}
