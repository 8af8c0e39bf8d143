import { randomBytes } from "node:crypto";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Fetcher, VisitOptions } from "../visitor/browser.ts";
import { type AppClass, toFetcher, type WithAppOptions } from "../visitor/visit.ts";
import { Atlas } from "./atlas.ts";
import { Crawler } from "./crawler.ts";
import { pathOf } from "./exits.ts";
import { Forms } from "./forms/forms.ts";
import { LimitReached, Probe } from "./probe.ts";
import type { Report } from "./report.ts";
import { Trials } from "./trials.ts";
import { type Credentials, type Position, Walker } from "./walker.ts";

/**
 * The options of `explore()`.
 *
 * @example
 * await explore(Shop, { actions: true, credentials: { user: "ada", password: "secret" } });
 */
export interface ExploreOptions extends Omit<VisitOptions, "url"> {
  /** Where to start. Default: `/`, and each path at which a ScreenApp is mounted. */
  url?: string | string[];
  /** Run actions too, some of them many times. Default false. */
  actions?: boolean;
  /** For login screens. Of a list, each app gets the first that it accepts. */
  credentials?: Credentials | Credentials[];
  /** The most requests to make. Default 10,000. */
  limit?: number;
}

class NoStartError extends Error {
  override name = "NoStartError";
}

/** Paths without params in a Hono app's route table. */
function fixedPaths(app: Fetcher): string[] {
  const { routes = [] } = app as { routes?: { method: string; path: string }[] };
  const paths = routes.filter(({ method }) => method === "ALL").map(({ path }) => path.replace(/\/\*$/, ""));
  return paths.filter((path) => path && !/[:*]/.test(path));
}

async function findStarts(walker: Walker, given: URL[] | undefined): Promise<Position[]> {
  const guessed = ["/", ...fixedPaths(walker.probe.app)].map((path) => new URL(path, "http://localhost"));
  const starts: Position[] = [];
  for (const url of given ?? guessed) {
    if (!given && starts.some(({ start }) => pathOf(start) === pathOf(url))) continue;
    const position = await walker.open(url);
    if (position.document.status !== 404 && (position.place || position.failure)) starts.push(position);
    else if (given)
      throw new NoStartError(`Cannot start at ${url.href}: it answers ${position.document.status}.`);
  }
  if (starts.length === 0)
    throw new NoStartError("Found no page at / and no mounted ScreenApp. Give a url to start at.");
  return starts;
}

/** Explores an app. `forms` keeps what is found on the engine. */
export async function crawl(app: Fetcher, options: ExploreOptions, forms = new Forms()): Promise<Report> {
  const { url, actions = false, credentials = [], limit = 10_000, headers, address } = options;
  if (!Number.isInteger(limit) || limit < 1) throw new RangeError(`limit must be 1 or more, not ${limit}.`);
  const [first] = [url ?? []].flat();
  const home = new URL(first ?? "/", "http://localhost");
  const given = first === undefined ? undefined : [url ?? []].flat().map((one) => new URL(one, home));

  const atlas = new Atlas();
  const probe = new Probe(app, atlas, { url: home.href, headers, address }, limit);
  const walker = new Walker(probe, atlas, [credentials].flat());
  const trials = new Trials(walker, atlas);
  try {
    await new Crawler(walker, trials, atlas, forms, actions).run(await findStarts(walker, given));
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    atlas.block(`Stopped at the limit of ${limit} requests.`);
  }
  trials.conclude();
  return atlas.report(probe.requests);
}

/**
 * Walks through an app with no script: it fills in each form, and tries each choice, button and
 * link. A class runs on a memory store and a temporary upload folder unless the options say otherwise.
 *
 * @example
 * const { faults } = await explore(Tickets, { actions: true });
 * assert.deepEqual(faults, []);
 */
export function explore<Services>(
  app: AppClass<Services>,
  ...options: WithAppOptions<ExploreOptions, NoInfer<Services>>
): Promise<Report>;
export function explore(app: Fetcher, options?: ExploreOptions): Promise<Report>;
export async function explore(app: AppClass | Fetcher, options: ExploreOptions = {}): Promise<Report> {
  const { url, actions, credentials, limit, headers, address, ...appOptions } = options;
  if (typeof app !== "function") return crawl(toFetcher(app, appOptions), options);

  const uploads = await mkdtemp(join(tmpdir(), "screenapp-explore-"));
  try {
    const scratch = {
      store: "memory:",
      uploads,
      secret: randomBytes(32).toString("base64url"),
      debug: false,
    };
    return await crawl(toFetcher(app, { ...scratch, ...appOptions }), options);
  } finally {
    await rm(uploads, { recursive: true, force: true });
  }
}
