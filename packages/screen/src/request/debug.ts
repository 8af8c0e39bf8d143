import { readFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { inspect } from "node:util";
import { type Fields, Flow, isUnder, type Path } from "@screenapp/questions";
import {
  aside,
  type Content,
  code,
  details,
  h2,
  mark,
  p,
  pre,
  summary,
  table,
  tbody,
  td,
  th,
  thead,
  tr,
} from "screenapp/html";
import type { Journey } from "../journey/journey.ts";
import type { Controls } from "../page/controls.ts";
import type { Exchange } from "./exchange.ts";

const MASK = "••••••";
const LOOKS_SECRET = /pass|secret|token|card|cv[cv]|^pin$|key$/i;
const LONGEST_VALUE = 200;

/** What the request did. Private values are masked; of the state and the session it shows only the keys. */
export async function debugPanel(exchange: Exchange, forms: readonly Controls[]): Promise<Content> {
  const { site, journey, session: link, login, rendering, trace } = exchange;
  const path = rendering.shown?.path;
  const warnings = await sharedNames(exchange);
  const { ran, times } = trace;
  const screen = ran === "loginScreen" ? "login" : journey.history.at(-1)?.name;
  const params = journey.scoped.visible;
  const fate = (name: string): string =>
    forms
      .map(
        ({ used }, index) =>
          `${forms.length > 1 ? `form ${index + 1}: ` : ""}${used.has(name) ? "used" : "carried"}`,
      )
      .join(", ");
  const shown = (name: string, values: readonly string[]): string =>
    params.isPrivate(name) || LOOKS_SECRET.test(name) ? MASK : JSON.stringify(values).slice(0, LONGEST_VALUE);
  const rows = [
    ...[...params.values].map(([name, values]) => [name, shown(name, values)] as const),
    ...[...params.files].map(([name, upload]) => [name, `${upload.name} (${upload.size} bytes)`] as const),
  ];

  const session = link.isOpen ? await link.open().catch(() => undefined) : undefined;
  const span = (from: number, to: number): string => `${(to - from).toFixed(1)} ms`;
  const facts = {
    Screen: `${screen} (${site.targets.app}.${ran})`,
    History: journey.history.map(({ name }) => name).join(" → "),
    ...(path && describePath(path, journey)),
    User: login.user ?? "none",
    "State keys": Object.keys(journey.state).join(", ") || "none",
    "Session keys": session ? [...session.keys()].join(", ") || "none" : "not loaded",
    Timings: [
      `reading ${span(times.started, times.read)}`,
      `guards and validation ${span(times.read, times.called)}`,
      `method ${span(times.called, times.returned)}`,
      `frame ${span(times.returned, performance.now())}`,
    ].join(", "),
  };

  const content = details([
    summary("Debug"),
    table(tbody(Object.entries(facts).map(([name, value]) => tr([th({ scope: "row" }, name), td(value)])))),
    rows.length > 0 &&
      table([
        thead(tr(["Param", "Values", "In the page"].map((name) => th({ scope: "col" }, name)))),
        tbody(rows.map(([name, value]) => tr([td(code(name)), td(code(value)), td(fate(name))]))),
      ]),
  ]);
  return aside(".debug", { lang: "en", dir: "ltr", "aria-label": "Debug" }, [
    warnings.map((warning) => p(warning)),
    content,
  ]);
}

/** Warns of each question that another screen asks under the same name and another label. */
async function sharedNames({ gate, journey, rendering }: Exchange): Promise<string[]> {
  const warnings: string[] = [];
  const forms = new Map<string, Fields>();
  if (rendering.askedElsewhere.size === 0 || journey.place.item?.screen === journey.screen) return warnings;
  await gate.search((form, screen) => form instanceof Flow || forms.set(screen, form));
  for (const [name, other] of rendering.askedElsewhere) {
    const [here, there] = [rendering.asked.get(name)?.question.field, forms.get(other)?.[name]];
    if (!here || (there && there.label === here.label)) continue;
    warnings.push(
      `"${name}" is “${here.label}” here and ${there ? `“${there.label}”` : "asked"} on ${other}, so the two share one answer. Rename one if they should not.`,
    );
  }
  return warnings;
}

function describePath({ steps }: Path, { params, flows }: Journey): Record<string, string> {
  const off = [...flows.answered].filter((step) => !steps.has(step));
  const asked = new Set(
    [...steps.values()].flatMap((step) =>
      step.kind === "page" ? step.questions.map(({ name }) => name) : [],
    ),
  );
  return {
    Path: [...steps.keys()].join(" → "),
    "Off the path":
      params
        .names()
        .filter((name) => !asked.has(name) && off.some((step) => isUnder(name, step)))
        .join(", ") || "none",
  };
}

/** An error's stack, and the lines round the place in the app that threw it. */
export async function describeError(error: unknown): Promise<Content> {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  // A module has no URL on workerd, or in a CommonJS bundle. Every file then counts as the framework's.
  const url: string | undefined = import.meta.url;
  const ownFolder = url ? fileURLToPath(new URL(url.endsWith(".ts") ? "../../.." : ".", url)) : "";
  // The message may hold a visitor's text, so frames are looked for only after it.
  const message = error instanceof Error ? error.message : "";
  const frames = stack
    .slice(stack.indexOf(message) + message.length)
    .matchAll(/^\s+at (?:.*\()?(?:async )?((?:file:|\/|\w:\\).*?):(\d+):\d+\)?$/gm);
  const place = [...frames]
    .map(([, file = "", line]) => ({
      file: file.startsWith("file:") ? fileURLToPath(file) : file,
      line: Number(line),
    }))
    .find(
      ({ file }) =>
        !file.includes("node_modules") && (!file.startsWith(ownFolder) || file.includes(".test.")),
    );

  const lines = place ? (await readFile(place.file, "utf8").catch(() => "")).split("\n") : [];
  const excerpt = lines.flatMap((text, index) => {
    const distance = Math.abs(index + 1 - (place?.line ?? 0));
    const numbered = `${String(index + 1).padStart(4)}  ${text}`;
    return distance > 3 ? [] : [distance === 0 ? mark(numbered) : numbered, "\n"];
  });
  return aside(".debug", { lang: "en", dir: "ltr", "aria-label": "Debug" }, [
    h2(error instanceof Error ? `${error.name}: ${error.message}` : "A value was thrown"),
    place && excerpt.length > 0 && [p(code(`${place.file}:${place.line}`)), pre(excerpt)],
    pre(inspect(error, { depth: 2 })),
  ]);
}
