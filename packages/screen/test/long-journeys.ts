import { createHash } from "node:crypto";
import { field, flow, ScreenApp } from "screenapp";
import { memoryStore } from "screenapp/stores/memory";

/** Text that deflates no better than base64 does, and is the same for the same seed. */
export const noise = (seed, length) =>
  createHash("shake256", { outputLength: length }).update(String(seed)).digest("base64url").slice(0, length);

/** A memory store that counts its reads, and the bytes of the keys and values that it is sent. */
export function countingStore() {
  const store = memoryStore();
  const counts = { reads: 0, bytes: 0, largest: 0 };
  return {
    ...store,
    counts,
    read(key) {
      counts.reads++;
      return store.read(key);
    },
    write(key, value, options) {
      counts.bytes += key.length + value.length;
      counts.largest = Math.max(counts.largest, value.length);
      return store.write(key, value, options);
    },
  };
}

const answer = (options) => field.text("Answer", { maxLength: 20_000, ...options });

function asking(form, beside = () => []) {
  return class extends ScreenApp {
    mainFields() {
      return form;
    }
    mainScreen() {
      return [this.ask(form), this.goToScreen("end", "Continue"), beside(this)];
    }
    endScreen() {
      return "The end";
    }
  };
}

const steps = (options) =>
  flow(async (ask) => {
    for (let step = 0; step < 1000; step++) await ask(`question${step}`, answer(options));
  });

/** Apps that ask for one "Answer" after another, for longer than any test goes on. */
export const LONG_JOURNEYS = {
  "a flow whose questions depend on answers": asking(
    flow(async (ask) => {
      let last = "";
      for (let step = 0; step < 1000; step++)
        last = await ask(`question${step}`, answer(), { dependsOn: last });
    }),
  ),
  "a flow": asking(steps()),
  "a flow of private answers": asking(steps({ private: true })),
  "a flow with a link on each page": asking(steps(), (app) => app.linkToScreen("end", "Help")),
  "a list": asking(flow((ask) => ask("items", field.list("Items", { text: answer() }, { max: 1000 })))),
  "plain screens": class extends ScreenApp {
    mainScreen() {
      const step = Number(this.param("step") ?? 0);
      return [
        this.ask({ [`question${step}`]: answer() }),
        this.goToScreen("main", "Continue", { params: { step: step + 1 } }),
      ];
    }
  },
};
