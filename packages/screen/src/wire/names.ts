/** Every name that starts with this is the framework's, and never one of an app's params. */
export const RESERVED = "screen_";

/** The framework's own params. docs/architecture.md says what each holds. */
export const WIRE = {
  target: "screen_function",
  lastName: "screen_last_name",
  lastTitle: "screen_last_title",
  token: "screen_token",
  sealed: "screen_sealed",
  private: "screen_private",
  empty: "screen_empty",
  encoded: "screen_encoded",
  parked: "screen_parked",
  journey: "screen_journey",
  base: "screen_base",
  drop: "screen_drop",
  take: "screen_take",
  opensUntil: "screen_until",
  keptUntil: "screen_kept",
  storedAt: "screen_stored",
  fromElsewhere: "screen_outside",
  madeFor: "screen_for",
  sealedNotice: "screen_told",
  lang: "screen_lang",
  typedIn: "screen_typed",
  progress: "screen_progress",
  leave: "screen_leave",
  answered: "screen_answered",
  place: "screen_place",
  through: "screen_through",
  step: "screen_step",
  final: "screen_final",
  drawn: "screen_drawn",
  repeatable: "screen_repeatable",
  shortcut: "screen_shortcut",
  validate: "screen_validate",
  elsewhere: "screen_elsewhere",
  carry: "screen_carry",
  keep: "screen_keep",
  primary: "screen_primary",
  returnTo: "screen_return",
  item: "screen_item",
  editing: "screen_editing",
  hidden: "screen_aside.",
  asked: "screen_asked",
  changing: "screen_changing",
  edited: "screen_edited",
  previous: "screen_old.",
  undo: "screen_undo",
  list: "screen_list",
  upload: "screen_upload",
  remove: "screen_remove",
  order: "screen_order",
  notice: "screen_notice",
  draft: "screen_draft",
  resume: "screen_resume",
  user: "screen_user",
  password: "screen_passwd",
  next: "screen_next",
  session: "screen_session",
  style: "screen_style",
} as const;

export type Pair = readonly [name: string, value: string];

/** Names with all their values, in the order that they came. */
export class Multimap extends Map<string, string[]> {
  first(name: string): string | undefined {
    return this.get(name)?.[0];
  }

  all(name: string): string[] {
    return this.get(name) ?? [];
  }

  static of(pairs: Iterable<Pair>): Multimap {
    const map = new Multimap();
    for (const [name, value] of pairs) map.append(name, value);
    return map;
  }

  append(name: string, value: string): void {
    const values = this.get(name);
    if (values) values.push(value);
    else this.set(name, [value]);
  }
}
