import {
  type FlowOptions,
  type Locale,
  type PageStep,
  partsOf,
  progressAt,
  type Sequence,
  type Step,
  type TasksStep,
  titlesAbove,
} from "@screenapp/questions";
import type { TaskListView, Theme } from "@screenapp/themes";
import { type Content, p } from "screenapp/html";
import type { Moves } from "./moves.ts";
import type { RenderContext } from "./render-context.ts";

const STATUSES = [
  ["done", "completed"],
  ["current", "inProgress"],
  ["todo", "notStarted"],
] as const;

export interface Tools {
  rendering: RenderContext;
  moves: Moves;
  theme: Theme;
  locale: Locale;
}

/** The indicator for a flow that has the option `progress`. It shows from the first of its steps on. */
export function drawProgress(step: Step, titles: FlowOptions["progress"], { theme, locale }: Tools): Content {
  const current = titles && step.kind !== "exit" ? progressAt(step, Object.keys(titles)) : -1;
  if (!titles || current < 0) return undefined;
  const steps = Object.values(titles).map((title, at) => {
    const [status, key] = STATUSES[Math.sign(at - current) + 1] ?? STATUSES[0];
    return { title, status, statusText: locale.say(key) };
  });
  const position = locale.say("progressPart", { number: current + 1, total: steps.length });
  return theme.progress?.({ label: locale.say("progress"), position, steps }, theme);
}

/** One step of a flow, with its heading. */
export function drawStep(step: Step, tools: Tools): Content {
  if (step.kind === "page") return drawPage(step, tools);
  const heading = drawHeading(step.title, titlesAbove(step), tools);
  return [heading, step.kind === "tasks" ? drawTasks(step, tools) : asParagraph(step.content)];
}

function drawPage(step: PageStep, tools: Tools): Content {
  const { rendering } = tools;
  const { name, title, questions, sequence } = step;
  const above = titlesAbove(step);
  const [only] = questions;
  if (only && questions.length === 1 && title === undefined) {
    rendering.noteHeading(only.field.label);
    return rendering.draw(only, { caption: toCaption(above), intro: step.intro });
  }

  // An item that is one page has no title but its own, and the list's label goes above that.
  const list =
    sequence.owner?.kind === "page" &&
    name === sequence.name &&
    sequence.owner.lists.find((one) => name.startsWith(`${one.name}.`));
  const captions = list
    ? [...above.slice(0, -1), list.label]
    : title === undefined
      ? above.slice(0, -1)
      : above;
  const text = title ?? above.at(-1);
  return [
    text !== undefined && drawHeading(text, captions, tools),
    asParagraph(step.intro),
    questions.map((question) => rendering.draw(question)),
  ];
}

function drawTasks({ name, tasks }: TasksStep, { rendering, moves, theme, locale }: Tools): Content {
  const id = rendering.idFor(name);
  const text = rendering.errors.get(name);
  const view: TaskListView = {
    id,
    error: text === undefined ? undefined : { id: `${id}--error`, prefix: locale.say("errorPrefix"), text },
    tasks: tasks.map((task, index) => {
      const value = statusOf(task);
      const title = task.title ?? "";
      return {
        title,
        href: moves.stepUrl(task.name),
        status: { id: `${id}--status-${index + 1}`, value, text: locale.say(value) },
      };
    }),
  };
  return theme.taskList(view, theme);
}

function statusOf({ result, steps: [first] }: Sequence): "notStarted" | "inProgress" | "completed" {
  if (result) return "completed";
  const parts = first ? partsOf(first) : [];
  return first?.isAnswered || parts.some((part) => statusOf(part) !== "notStarted")
    ? "inProgress"
    : "notStarted";
}

function drawHeading(text: string, above: readonly string[], { rendering, theme }: Tools): Content {
  rendering.noteHeading(text);
  return theme.heading({ text, caption: toCaption(above) }, theme);
}

function toCaption(titles: readonly string[]): string | undefined {
  return titles.join(" – ") || undefined;
}

function asParagraph(content: Content): Content {
  return typeof content === "string" ? p(content) : content;
}
