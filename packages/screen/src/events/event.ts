/** Where in an app something happened. `step` is set within a flow. */
interface Place {
  screen: string;
  step: string | undefined;
}

export type EventDetail =
  /** Every request but the stylesheet's. If it drew no screen, `screen` is its target, or `""` for a progress page. */
  | (Place & { type: "request"; method: string; status: number; ms: number })
  /** `hasErrors` marks a page that is shown again because an answer was refused. */
  | (Place & { type: "shown"; hasErrors: boolean })
  | (Place & { type: "fieldRefused"; field: string })
  /** `declined` says that the action sent the visitor back with `errors`. */
  | { type: "actionRun"; action: string; declined: boolean; ms: number }
  /** `asked` says that the visitor got the page that offers to send it as new, and not the redirect. */
  | { type: "actionRepeated"; action: string; asked: boolean }
  | { type: "actionFailed"; action: string; ms: number }
  | { type: "loginRefused"; reason: "blank" | "wrong" | "locked" }
  /** `during` names the method or the work that failed. */
  | { type: "error"; during: string; error: unknown }
  | { type: "warning"; message: string };

/**
 * What the `onEvent` option hears. It holds names and times and never an answer, apart from what an
 * app's own error says. `app` is the class's name, and `time` is in milliseconds since the epoch.
 *
 * @example
 * Shop.app({ onEvent: (event) => event.type === "request" && console.log(event.screen, event.ms) });
 */
export type AppEvent = EventDetail & { app: string; time: number };
