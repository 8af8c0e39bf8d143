/**
 * A question as the explorer sees it.
 *
 * @example
 * const required: InspectedField[] = inspection.fields.filter(({ optional }) => !optional);
 */
export interface InspectedField {
  name: string;
  /** `text`, `date`, `file` and so on, or the name of a kind that the app defined. */
  kind: string;
  label: string;
  optional: boolean;
  /** The limits of an amount of money are as a visitor would type them. */
  min?: number | string;
  max?: number | string;
  /** The field's `example` as control values. A date is one ISO value. */
  example?: string[];
  /** For a list outside a flow: the screen that asks for an item. */
  screen?: string;
}

/**
 * What one request did.
 *
 * @example
 * const listen = ({ target, ran, thrown }: Inspection) => console.log(target, ran, thrown);
 */
export interface Inspection {
  /** The name of the app's class. */
  app: string;
  appClass: object;
  /** Every method that a request can name. Under `urls: "paths"`, each has a segment in paths. */
  targets: { name: string; kind: "screen" | "data" | "action"; method: string; segment?: string }[];
  /** The part of the request's path that leads to the app. */
  mount?: string;
  /** The target that the request asked for. */
  target: string;
  /** The method that ran last, such as `checkScreen`; absent if the request was refused before any did. */
  ran?: string;
  /** The step that the page shows, if its screen asks a flow. */
  step?: string;
  /** On a task list: the titles of the tasks that are not completed. */
  tasksLeft?: string[];
  /** The questions on the page. */
  fields: InspectedField[];
  /** What the page asks, in a shape that only the explorer knows. */
  form?: unknown;
  /** Private questions whose values had travelled in clear before they were asked. */
  exposed?: string[];
  /** What the app threw, if it did. */
  thrown?: unknown;
}

/**
 * A tool in the same process passes a listener under this key in Hono's `env`. No HTTP request can set it.
 *
 * @example
 * await Shop.app().request("/", {}, { [INSPECT]: ({ ran }: Inspection) => console.log(ran) });
 */
export const INSPECT: unique symbol = Symbol.for("screenapp.inspect");
