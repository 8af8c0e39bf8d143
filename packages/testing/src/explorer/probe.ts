import type { InspectedForm } from "@screenapp/screen/internal";
import { INSPECT, type InspectedField, type Inspection, whenIdle } from "screenapp";
import { Browser, type Fetcher, type VisitOptions } from "../visitor/browser.ts";
import { CookieJar } from "../visitor/cookies.ts";
import type { Document, Navigation } from "../visitor/document.ts";
import type { Atlas } from "./atlas.ts";
import type { Place } from "./report.ts";

/** Where a request ended, after its redirects. */
export interface Arrival {
  document: Document;
  cookies: CookieJar;
  /** Absent if a ScreenApp refused the request before any of its methods ran. */
  place: Place | undefined;
  fields: InspectedField[];
  /** The name of the flow's step that the page shows, with its items' own ids. */
  step: string | undefined;
  form: InspectedForm | undefined;
  /** On a flow's task list: the titles of the tasks that are not completed. */
  tasksLeft: string[];
  /** The private questions whose values had travelled in clear, on this page or on the way to it. */
  exposed: string[];
  /** The places that redirected on the way. */
  passed: Place[];
  /** What went wrong, if the app threw or never answered. */
  failure?: { kind: "throws" | "broken"; message: string };
}

/** Thrown to end the exploration. */
export class LimitReached extends Error {}

const summarize = (thrown: unknown): string => {
  if (!(thrown instanceof Error)) return String(thrown);
  const line = /^\s+at (?!.*(?:node:|node_modules)).*?([^\s(]+:\d+):\d+\)?$/m.exec(thrown.stack ?? "")?.[1];
  return `${thrown.name}: ${thrown.message}${line ? ` (${line.split("/").at(-1)})` : ""}`;
};

const LONGEST_WORK_MS = 30_000;

async function waitForWork(): Promise<void> {
  let timer: NodeJS.Timeout | undefined;
  const timeIsUp = new Promise((resolve) => {
    timer = setTimeout(resolve, LONGEST_WORK_MS);
  });
  await Promise.race([whenIdle(), timeIsUp]);
  clearTimeout(timer);
}

/** Sends requests, counts them, and listens to what each ScreenApp says about them. */
export class Probe {
  requests = 0;

  constructor(
    readonly app: Fetcher,
    readonly atlas: Atlas,
    readonly options: VisitOptions,
    readonly limit: number,
  ) {}

  /** The cookies are copied, so an earlier page can be taken up again as it was. */
  async load(request: Navigation, earlier?: CookieJar): Promise<Arrival> {
    const hops: { url: URL; inspection?: Inspection; place?: Place }[] = [];
    let failure: Arrival["failure"];

    const fetch = async (sent: Request, env?: object): Promise<Response> => {
      if (this.requests >= this.limit) throw new LimitReached();
      this.requests++;
      const hop: (typeof hops)[number] = { url: new URL(sent.url) };
      hops.push(hop);
      const listen = (inspection: Inspection): void => {
        Object.assign(hop, { inspection, place: this.atlas.learn(hop.url, inspection) });
        if (inspection.thrown !== undefined)
          failure = { kind: "throws", message: summarize(inspection.thrown) };
      };
      try {
        const response = await this.app.fetch(sent, { ...env, [INSPECT]: listen });
        if (hops.length < 20 || !response.headers.has("location")) return response;
        failure = { kind: "broken", message: "It redirects in a loop." };
      } catch (thrown) {
        failure = { kind: "throws", message: summarize(thrown) };
      }
      return new Response(null, { status: 500 });
    };

    const cookies = new CookieJar(earlier);
    const browser = new Browser({ fetch }, this.options, cookies);
    let document = await browser.load(request);
    if (document.request.url.searchParams.has("screen_progress")) {
      await waitForWork();
      document = await browser.load(document.request);
    }
    const exposed = hops.flatMap(({ inspection }) => inspection?.exposed ?? []);
    const last = hops.pop();
    const isPage = !last?.inspection && document.isHtml && document.status < 400;
    if (document.status >= 500) failure ??= { kind: "broken", message: `It answers ${document.status}.` };
    return {
      document,
      cookies,
      place: isPage ? this.atlas.page(document.request.url) : last?.place,
      fields: last?.inspection?.fields ?? [],
      step: last?.inspection?.step,
      form: last?.inspection?.form as InspectedForm | undefined,
      tasksLeft: last?.inspection?.tasksLeft ?? [],
      exposed,
      passed: hops.flatMap(({ place }) => place ?? []),
      failure,
    };
  }
}
