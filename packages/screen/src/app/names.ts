import type { Answers, Flow } from "@screenapp/questions";

/**
 * Checks a name against a class's methods at compile time. A conditional type on `this` does not
 * resolve inside a class body, but a `this` parameter of this shape does.
 */
export type Has<Method extends string> = { [Name in Method]: unknown };

/** Names that a method makes look like targets, although they are not. */
type NotATarget = "last" | `${"go" | "link" | "url" | "redirect"}To` | `_${string}`;

type Needs<To, Kind extends string> = To extends NotATarget
  ? (app: never) => void
  : To extends string
    ? (app: Kind extends string ? Has<`${To}${Kind}`> : never) => void
    : (app: object) => void;

/** For each name in `To`, a method of one of these kinds. Inferring from parameters intersects them. */
type Offers<To, Kind extends string> = Needs<To, Kind> extends (app: infer App) => void ? App : never;

export type CanShow<To> = NoInfer<Offers<To, "Screen" | "Data">>;
export type CanRun<To> = NoInfer<Offers<To, "Screen" | "Data" | "Action">>;
export type HasFields<Name extends string> = NoInfer<Has<`${Name}Fields`>>;

/**
 * Infers the class of `this` as a plain type. The `this` type itself stays generic inside a class
 * body, which would leave the answers' types unresolved.
 */
export type Mirror<App> = { [Member in keyof App]: App[Member] } | object;

export type ScreenWithFields<App, Member = keyof App> = Member extends `${infer Name}Fields` ? Name : never;

export type AnswersOf<App, Name extends string> = App extends { [Method in `${Name}Fields`]: () => infer F }
  ? ResultOf<Awaited<F>>
  : never;

type ResultOf<F> = [F] extends [Flow<infer Result>] ? (0 extends 1 & F ? Answers<F> : Result) : Answers<F>;
