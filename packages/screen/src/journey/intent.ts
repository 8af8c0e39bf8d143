import type { Carry } from "./carry.ts";
import type { HistoryEntry } from "./history.ts";

/** What a button asks for on the way out of its screen. */
export interface Press {
  readonly validates: boolean;
  /** Questions in other forms of the page, for which this button does not answer. */
  readonly elsewhere: readonly string[];
  readonly carry: Carry;
  /** The names of the button's own params, which go along whatever `carry` says. */
  readonly own: readonly string[];
  /** Whether it is the button that Enter presses. */
  readonly isPrimary: boolean;
  /** Its action may succeed only once in a journey. */
  readonly isFinal: boolean;
  /** Its action runs for every press but the second of a double click. */
  readonly isRepeatable: boolean;
  /** It comes straight from a journey's first page, into which something was typed. */
  readonly isFromFilledStart?: boolean;
}

export interface ItemChange {
  readonly verb: "add" | "change" | "remove";
  readonly list: string;
  readonly id: string;
}

/** A step that a visitor can take, at once or after logging in. Without `to`, it leads to `main`. */
export type Move =
  /** `named` are the params that were readable in the URL, and may be so again after a login. */
  | {
      readonly kind: "follow";
      readonly to: HistoryEntry | undefined;
      readonly named?: readonly string[] | undefined;
    }
  | { readonly kind: "press"; readonly to: HistoryEntry | undefined; readonly press: Press }
  | { readonly kind: "changeItem"; readonly to: HistoryEntry | undefined; readonly change: ItemChange }
  | { readonly kind: "resume"; readonly to?: undefined; readonly ticket: string };

/** What a request is for. */
export type Intent =
  | Move
  | { readonly kind: "watch"; readonly to?: undefined; readonly ticket: string }
  | { readonly kind: "logIn"; readonly user: string; readonly password: string; readonly next: Move };

/** A button that checks nothing and takes everything along. */
export const PLAIN_PRESS: Press = {
  validates: false,
  elsewhere: [],
  carry: true,
  own: [],
  isPrimary: false,
  isFinal: false,
  isRepeatable: false,
};
