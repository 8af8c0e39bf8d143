import type { Answers } from "../fields/field.ts";
import type { HistoryEntry } from "./history.ts";

/**
 * Checks a name against a class's methods at compile time. A conditional type on `this` does not
 * resolve inside a class body, but a `this` parameter of this shape does.
 */
export type Has<Method extends string> = { [Name in Method]: unknown };

/** Names that the base class's own methods would otherwise make look like targets. */
export type NotOwn<Name extends string> = Name extends
  | "last"
  | `${"go" | "link" | "url" | "redirect"}To`
  | `_${string}`
  ? never
  : Name;

export type CanShow<Name extends string> = NoInfer<Has<`${Name}Screen`> | Has<`${Name}Data`>>;
export type CanRun<Name extends string> = NoInfer<
  Has<`${Name}Screen`> | Has<`${Name}Data`> | Has<`${Name}Action`>
>;
export type HasFields<Name extends string> = NoInfer<Has<`${Name}Fields`>>;

/** A name, or what `lastScreen()` returned. `undefined` is `main`. */
export type Destination<Name extends string> = (Name & NoInfer<NotOwn<Name>>) | HistoryEntry | undefined;

/**
 * Infers the class of `this` as a plain type. The `this` type itself stays generic inside a class
 * body, which would leave the answers' types unresolved.
 */
export type Mirror<App> = { [Member in keyof App]: App[Member] } | object;

export type ScreenWithFields<App, Member = keyof App> = Member extends `${infer Name}Fields` ? Name : never;

export type AnswersOf<App, Name extends string> = App extends { [Method in `${Name}Fields`]: () => infer F }
  ? Answers<Awaited<F>>
  : never;
