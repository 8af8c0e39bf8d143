import { ownerOf } from "@screenapp/questions";
import { withoutIds } from "../names.ts";
import type { Place } from "../report.ts";
import type { SavedDraft } from "./draft.ts";
import type { Forms } from "./forms.ts";
import { type Change, hasAnswer, reopen } from "./reopen.ts";

/** Made-up drafts of one screen's form, which between them take each of its choices and steps. */
export interface Samples {
  /** The id of the screen. */
  screen: string;
  /** Where its app is mounted. */
  path: string;
  drafts: SavedDraft[];
}

/** What a deploy does to open drafts, and the screens for which that could not be told. */
export interface Comparison {
  changes: Change[];
  unchecked: string[];
}

export function samplesOf({ surveys }: Forms): Samples[] {
  return [...surveys].map(([{ id, path }, { samples }]) => ({
    screen: id,
    path,
    drafts: samples
      .filter(({ ending }) => ending !== "throws")
      .map(({ draft, ending }) => draft.save(ending === "done")),
  }));
}

/** By mount and name: how each screen that asks for it does. */
function askedIn({ surveys }: Forms): Map<string, Map<string, Set<string>>> {
  const asked = new Map<string, Map<string, Set<string>>>();
  for (const [{ id, path }, { runs }] of surveys) {
    for (const [name, { family }] of runs.flatMap(({ draft }) => [...draft.state.stamps])) {
      const key = `${path} ${withoutIds(name)}`;
      const screens = asked.get(key) ?? new Map<string, Set<string>>();
      asked.set(key, screens.set(id, (screens.get(id) ?? new Set()).add(family)));
    }
  }
  return asked;
}

/** Opens the samples of an earlier version of a site on the forms of this one. */
export async function compare(
  old: readonly Samples[],
  forms: Forms,
  places: readonly Place[],
): Promise<Comparison> {
  const changes = new Map<string, Change>();
  const note = (change: Change): void => {
    changes.set(JSON.stringify([change.screen, change.name, change.isLoss && change.message]), change);
  };
  const renamed = new Map<string, string>();

  for (const [{ id: screen, path }, { samples }] of forms.surveys) {
    // A journey holds the answers of all its screens, and `renamed` may take any of them.
    const ofApp = old.filter((one) => one.path === path && one.drafts.length > 0);
    const own = ofApp.find((one) => one.screen === screen);
    const ordered = [...ofApp.filter((one) => one !== own), ...(own ? [own] : [])];
    const count = own?.drafts.length ?? Math.max(0, ...ofApp.map(({ drafts }) => drafts.length));
    const form = samples[0]?.form;
    for (let at = 0; form && at < count; at++) {
      const saved = ordered.flatMap(({ drafts }) => drafts[at % drafts.length] ?? []);
      const outcome = await reopen(
        form,
        saved,
        (own ? saved.slice(-1) : saved).every((one) => one.isComplete),
      );
      for (const change of outcome.changes) note({ ...change, screen });
      for (const [from, to] of outcome.names) if (from !== to) renamed.set(`${path} ${from}`, to);
    }
  }

  const asked = askedIn(forms);
  const unchecked = new Set<string>();
  for (const { screen, path, drafts } of old) {
    const [, survey] = [...forms.surveys].find(([{ id }]) => id === screen) ?? [];
    const isUnseen = survey
      ? survey.isCutShort ||
        (drafts.some((one) => one.isComplete) && survey.runs.every(({ ending }) => ending === "stuck"))
      : places.some(({ id, reached }) => id === screen && !reached);
    if (isUnseen) unchecked.add(screen);

    for (const { values, files, stamps } of drafts) {
      const given = [...values.filter(([, some]) => hasAnswer(some)), ...files].map(([name]) =>
        ownerOf(name),
      );
      for (const oldName of given) {
        const name = withoutIds(renamed.get(`${path} ${oldName}`) ?? oldName);
        const screens = asked.get(`${path} ${name}`);
        const [, { family = "" } = {}] = stamps.find(([one]) => one === oldName) ?? [];
        const families = screens?.get(screen);
        const isTold = [...changes.values()].some(
          (one) => one.isLoss && one.screen === screen && one.name === name,
        );
        if (!screens && !isUnseen) {
          const why =
            name === withoutIds(oldName)
              ? "Nothing asks for it now. If it has a new name, give the flow that in its option renamed."
              : `It is renamed to "${name}", which nothing asks for.`;
          note({ isLoss: true, screen, name: withoutIds(oldName), message: why });
        }
        // No sample came past the question, but other drafts may.
        else if (families && !families.has(family) && !isTold) {
          const message = `Its kind has changed from ${family} to ${[...families].join(" or ")}, so it is asked again, empty.`;
          note({ isLoss: true, screen, name, message });
        }
      }
    }
  }

  const all = [...changes.values()];
  const isAlsoLost = ({ screen, name }: Change): boolean =>
    all.some((one) => one.isLoss && one.screen === screen && one.name === name);
  return { changes: all.filter((one) => one.isLoss || !isAlsoLost(one)), unchecked: [...unchecked] };
}
