import { setTimeout as sleep } from "node:timers/promises";
import { Census } from "../0.2/programs/census.ts";
import { findStreets, takeCensusTo } from "../steps.ts";
import { save } from "./recorder.ts";

const census = (send) => (options) => Census.app({ ...options, services: { findStreets, send } });
const plainCensus = census(() => "the first run");

async function changeFirstPerson(page) {
  await takeCensusTo(page, "check");
  await page.press("Back");
  await page.follow("Household");
  await takeCensusTo(page, "parts.people.people");
  await page.press("Change Ada");
}

const PLACES = {
  async renamed(page) {
    await page.open("/?district=North");
  },
  tasks: (page) => takeCensusTo(page, "parts"),
  "look-up": (page) => takeCensusTo(page, "parts.home.street"),
  "first-item": (page) => takeCensusTo(page, "parts.people.people.1.code"),
  "nested-item": (page) => takeCensusTo(page, "parts.people.people.1.pets.2"),
  "second-item": (page) => takeCensusTo(page, "parts.people.people.2.code"),
  "changed-item": changeFirstPerson,
  summary: (page) => takeCensusTo(page, "check"),
  async "change-link"(page) {
    await takeCensusTo(page, "check");
    await page.follow("Change Postcode");
  },
};

export async function recordCensus(record) {
  for (const [name, reach] of Object.entries(PLACES)) {
    await record(`flow-${name}`, plainCensus, (page) => reach(page).then(() => ({})));
    await record(`flow-${name}-draft`, plainCensus, (page) => reach(page).then(() => save(page)));
  }

  let actionKey;
  const noting = (outcome) =>
    census(({ key }) => {
      actionKey = key;
      return outcome();
    });
  const fail = () => {
    throw new Error("This try is meant to fail.");
  };
  const pressing =
    (button, wait = 0) =>
    async (page) => {
      await takeCensusTo(page, "check");
      await page.press(button);
      await sleep(wait);
      const redirect = page.url;
      await page.back();
      return { actionKey, redirect };
    };
  await record(
    "final-finished",
    noting(() => "the first run"),
    pressing("Send"),
  );
  await record(
    "final-declined",
    noting(() => undefined),
    pressing("Send"),
  );
  await record("final-threw", noting(fail), pressing("Send"));

  // The work starts a moment after the reply, so that the reply leads to its progress page.
  await record(
    "progress-ended",
    noting(() => sleep(100, "the first run")),
    pressing("Post", 800),
  );
  await record(
    "progress-failed",
    noting(() => sleep(100).then(fail)),
    pressing("Post", 800),
  );
  let finish;
  await record(
    "progress-working",
    noting(() => new Promise((resolve) => (finish = resolve))),
    pressing("Post", 800),
  );
  finish("too late");
}
