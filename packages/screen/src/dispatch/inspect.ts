import {
  type Fields,
  type Flow,
  type FormSource,
  isList,
  type Path,
  present,
  type Question,
  replay,
  type Visit,
} from "@screenapp/questions";
import { type Content, render, settle } from "screenapp/html";
import type { Exchange } from "../request/exchange.ts";
import type { InspectedField, Inspection } from "./inspection.ts";

/**
 * What a page asks, for the explorer to run with no further request. It brings its own functions,
 * since the explorer may be part of another copy of the package than the app is.
 */
export interface InspectedForm {
  /** Otherwise it is the fields of a screen. */
  isFlow: boolean;
  heading: string | undefined;
  /** The request's answers and language. */
  source: FormSource;
  replay(source: FormSource, visit?: Visit): Promise<Path>;
  present: typeof present;
  inspectField(question: Question): InspectedField;
  toHtml(content: Content): Promise<string>;
}

/** What a request did, for a tool that is watching. */
export function inspect(exchange: Exchange): Inspection {
  const { site, mount, trace, rendering } = exchange;
  const { appClass, targets } = site;
  const { target, ran, thrown, exposed } = trace;
  const { asked, shown } = rendering;
  const step = shown?.step;
  return {
    app: targets.app,
    appClass,
    targets: [...targets.byName.values()].map((one) => {
      const segment = mount.urls.segmentOf(one.name);
      return segment === undefined ? one : { ...one, segment };
    }),
    mount: mount.path || "/",
    target,
    ran,
    step: step?.name,
    tasksLeft:
      step?.kind === "tasks"
        ? step.tasks.filter(({ result }) => !result).map(({ title = "" }) => title)
        : undefined,
    fields: [...asked.values()].map(({ question }) => inspectField(question)),
    form: inspectForm(exchange),
    thrown,
    exposed: [...exposed],
  };
}

function inspectForm(exchange: Exchange): InspectedForm | undefined {
  const { trace, rendering, journey } = exchange;
  // The login is no part of a journey, and the screen of an item is walked with its list.
  if (trace.thrown !== undefined || rendering.waiting !== undefined) return undefined;
  const isItem = journey.place.item !== undefined && journey.place.item.screen === journey.screen;
  const form: Flow | Fields | undefined = rendering.shown
    ? trace.flow
    : isItem
      ? undefined
      : fieldsOf(rendering.questions);
  return (
    form && {
      isFlow: rendering.shown !== undefined,
      heading: rendering.heading,
      source: exchange.sourceOf(journey.screen),
      replay: async (source, visit) => replay(form, source, visit),
      present,
      inspectField,
      toHtml: async (content) => render(await settle(content)),
    }
  );
}

/** The record that some drawn questions came from. Those beneath a choice are part of that choice's field. */
function fieldsOf(questions: readonly Question[]): Fields | undefined {
  const beneath = new Set(questions.flatMap(({ revealed = [] }) => revealed.flat()));
  const top = questions.filter((question) => !beneath.has(question));
  return top.length > 0 ? Object.fromEntries(top.map(({ name, field }) => [name, field])) : undefined;
}

function inspectField(question: Question): InspectedField {
  const { kind, label, options } = question.field;
  const { optional = false } = options;
  const asTyped = (limit: number | string | undefined) =>
    kind.name === "money" && limit !== undefined ? kind.format(limit, question)[0] : limit;
  const [min, max] = [asTyped(options.min), asTyped(options.max)];
  const example = options.example === undefined ? undefined : kind.format(options.example, question);
  const screen = isList(question) ? question.field.options.screen : undefined;
  return { name: question.name, kind: kind.name, label, optional, min, max, example, screen };
}
