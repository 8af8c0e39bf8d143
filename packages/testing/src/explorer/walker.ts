import { type Control, isSubmit, type } from "../visitor/control.ts";
import { defaultButton, submission } from "../visitor/submit.ts";
import type { Atlas } from "./atlas.ts";
import { type Exit, exitsOf } from "./exits.ts";
import { fieldsOf, rejections, variantsOf } from "./fields.ts";
import { Filler, type Picks } from "./filler.ts";
import type { Arrival, Probe } from "./probe.ts";

export interface Credentials {
  user: string;
  password: string;
}

export interface Step {
  /** The id of the place that it is taken from. */
  from: string;
  exit: Exit;
  picks: Picks;
  /** The step in words, for a person who wants to repeat it. */
  words: string;
}

/** A page, and the way there from a first address with no cookies. */
export interface Position extends Arrival {
  start: URL;
  steps: Step[];
  /** The labels of the fields that no answer satisfied in the last step. */
  refused?: string[];
}

const MAX_ROUNDS = 25;
/** Of one item or one task. */
const MAX_PAGES = 100;

export const plainStep = ({ place }: Arrival, exit: Exit): Step => ({
  from: place?.id ?? "",
  exit,
  picks: new Map(),
  words: exit.label,
});

export const isLogin = ({ document }: Arrival): boolean =>
  document.controls.some(({ name }) => name === "screen_passwd");

/** Takes single steps as a patient visitor would: correcting what is rejected, and logging in when asked. */
export class Walker {
  readonly filler = new Filler();
  /** For each app, the credentials that it has not refused. */
  readonly #logins = new Map<string, Credentials[]>();

  constructor(
    readonly probe: Probe,
    readonly atlas: Atlas,
    readonly credentials: Credentials[],
  ) {}

  async open(start: URL): Promise<Position> {
    return { ...(await this.probe.load({ url: start, method: "GET" })), start, steps: [] };
  }

  async take(from: Position, step: Step): Promise<Position> {
    const arrival = await this.#go(from, step);
    return { ...arrival, start: from.start, steps: [...from.steps, step] };
  }

  /** The same journey again, as a new visitor. Undefined if the app now leads elsewhere. */
  async replay({ start, steps, place }: Position): Promise<Position | undefined> {
    let position = await this.logIn(await this.open(start));
    for (const step of steps) {
      const exit = exitsOf(position.document, this.atlas).find(({ key }) => key === step.exit.key);
      if (!exit) return undefined;
      position = await this.logIn(await this.take(position, { ...step, exit }));
    }
    return position.place === place ? position : undefined;
  }

  /** Gets past a login screen, if this is one and some credentials fit. */
  async logIn(position: Position): Promise<Position> {
    if (!isLogin(position)) return position;
    const { path } = this.atlas.address(position.document.request.url);
    const untried = this.#logins.get(path) ?? [...this.credentials];
    this.#logins.set(path, untried);

    for (let next = untried[0]; next; untried.shift(), next = untried[0]) {
      const document = position.document.copy();
      const named = (name: string) => document.shown.find((control) => control.name === name);
      const [user, password] = [named("screen_user"), named("screen_passwd")];
      if (!password?.form) break;
      if (user) type(user, next.user);
      type(password, next.password);
      const request = submission(document, password.form, defaultButton(document, password.form));
      const arrival = await this.probe.load(request, position.cookies);
      if (!isLogin(arrival)) return { ...arrival, start: position.start, steps: position.steps };
    }
    const why = this.credentials.length > 0 ? "refused the credentials" : "asks for a login";
    this.atlas.block(`The app at ${path} ${why}, so what lies behind that was not seen.`, path);
    return position;
  }

  #go(from: Arrival, step: Step): Promise<Arrival> {
    const link = { url: step.exit.url, method: "GET", from: from.document.request.url } as const;
    return step.exit.button ? this.#submit(from, step) : this.probe.load(link, from.cookies);
  }

  async #submit(from: Arrival, step: Step): Promise<Arrival & Pick<Position, "refused">> {
    const fillIn = this.filler.begin(step.from, step.picks);
    let arrival = from;
    let rejected: Control[] = [];
    let added = 0;

    for (let round = 0; ; round++) {
      const document = arrival.document.copy();
      const button = exitsOf(document, this.atlas).find(({ key }) => key === step.exit.key)?.button;
      if (!button) return arrival;
      const fields = fieldsOf(document, button.form, arrival.fields);
      const names = rejected.filter((control) => !isSubmit(control)).map(({ name }) => name);
      if (!fillIn(document, fields, names) || round === MAX_ROUNDS) {
        const labels = fields.filter(({ name }) => names.includes(name)).map(({ label }) => label);
        return { ...arrival, refused: labels.length > 0 ? labels : arrival.document.errors };
      }
      arrival = await this.probe.load(submission(document, button.form, button), arrival.cookies);
      if (arrival.document.status !== 422 || arrival.place !== from.place) return arrival;
      if (arrival.tasksLeft.length > 0) {
        const done = await this.#doTasks(arrival);
        if (done.place !== from.place || done.tasksLeft.length > 0)
          return done.failure ? done : { ...arrival, refused: [] };
        arrival = done;
        continue;
      }
      rejected = rejections(arrival.document);
      if (rejected.length === 0) return arrival;
      if (!rejected.every(isSubmit)) continue;
      // A list that is long enough is refused for what its items say, which more of them will not mend.
      const lists = arrival.fields.filter(({ kind }) => kind === "list");
      const needed = lists.reduce((sum, { min = 1 }) => sum + Number(min), 0);
      if (lists.length > 0 && added++ > needed) return { ...arrival, refused: arrival.document.errors };
      const longer = await this.#addItem(arrival, rejected);
      if (longer?.place !== from.place) return { ...arrival, refused: [] };
      arrival = longer ?? arrival;
    }
  }

  /** The error of a list that is too short points at its Add button. */
  async #addItem(list: Arrival, rejected: Control[]): Promise<Arrival | undefined> {
    const add = exitsOf(list.document, this.atlas).find(({ button }) => button && rejected.includes(button));
    if (!add || add.isPrimary || this.atlas.isAction(add)) return undefined;
    return this.#comeRound(await this.#submit(list, plainStep(list, add)), list);
  }

  async #doTasks(list: Arrival): Promise<Arrival> {
    let at = list;
    for (const title of list.tasksLeft) {
      const link = exitsOf(at.document, this.atlas).find(
        ({ via, label }) => via === "link" && label === title,
      );
      if (link) at = await this.#comeRound(await this.#go(at, plainStep(at, link)), list);
      if (at.place !== list.place) break;
    }
    return at;
  }

  /** Presses on through an item or a task until its list shows again. Where an answer leads to an exit, it tries the others. */
  async #comeRound(first: Arrival, list: Arrival): Promise<Arrival> {
    const onwardFrom = ({ document }: Arrival): Exit | undefined =>
      exitsOf(document, this.atlas).find((exit) => exit.isPrimary && !this.atlas.isAction(exit));
    let at = first;
    for (let pages = 0; pages < MAX_PAGES && at.place !== list.place; pages++) {
      const exit = onwardFrom(at);
      if (!exit?.button) break;
      const others = fieldsOf(at.document, exit.button.form, at.fields).flatMap((field) =>
        variantsOf(field).map((answer) => new Map([[field.name, answer]])),
      );
      let next = await this.#submit(at, plainStep(at, exit));
      if (next.refused || next.failure) return next;
      for (const picks of others) {
        if (onwardFrom(next) && !next.refused) break;
        next = await this.#submit(at, { ...plainStep(at, exit), picks });
      }
      at = next;
    }
    return at;
  }
}
