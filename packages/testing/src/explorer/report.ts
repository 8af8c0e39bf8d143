/**
 * A screen, a step of a flow, a data screen or an action of a ScreenApp; or a page of some other route.
 *
 * @example
 * const missed: Place[] = report.places.filter(({ reached }) => !reached);
 */
export interface Place {
  /** `check` in an app at the root, `/admin#check` in one mounted at `/admin`, `apply/you` for a step, and a path for a page. */
  id: string;
  /** The name of the app's class; empty for a page. */
  app: string;
  /** Where the app is mounted, or the page's path. */
  path: string;
  name: string;
  /** For a step of the flow that the screen asks. An item's number is `N`, as in `cars.N.plate`. */
  step?: string;
  kind: "screen" | "data" | "action" | "page";
  reached: boolean;
}

/**
 * A way from one place to another.
 *
 * @example
 * const waysToPay: Route[] = report.routes.filter(({ to }) => to === "pay");
 */
export interface Route {
  from: string;
  to: string;
  via: "button" | "back" | "link" | "redirect";
  /** The text of the button or link. */
  label: string;
  /** Whether it is the button that Enter presses. */
  isPrimary: boolean;
}

/**
 * Something that is wrong with the app.
 *
 * @example
 * for (const { place, message, steps } of report.faults) console.log(place, message, steps);
 */
export interface Fault {
  kind:
    | "throws"
    | "broken"
    | "dead-end"
    | "unsatisfied"
    | "unlabelled"
    | "unlinked"
    | "shared-step"
    | "by-position"
    | "exposed";
  /** The id of the place. */
  place: string;
  message: string;
  /** How to get there: the first address, then each button or link with what was chosen before it. */
  steps: string[];
}

/**
 * What `explore()` found. It is plain data.
 *
 * @example
 * const { faults, gaps }: Report = await explore(Shop, { actions: true });
 * assert.deepEqual([faults, gaps], [[], []]);
 */
export interface Report {
  places: Place[];
  routes: Route[];
  faults: Fault[];
  /** What was left out and why: actions, a login, the limit. These are no faults. */
  gaps: string[];
  /** What may be a mistake, such as two screens that share an answer. Absent if there is nothing. */
  warnings?: string[];
  requests: number;
}
