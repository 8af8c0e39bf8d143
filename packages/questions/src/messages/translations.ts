import { de } from "./de.ts";
import { en, type Messages } from "./en.ts";

/** Each is a file of its own in the package, which only an app that may need it reads. */
const ON_DEMAND = new Map<string, () => Promise<Messages>>([
  ["ar", async () => (await import("./ar.ts")).ar],
  ["cy", async () => (await import("./cy.ts")).cy],
  ["es", async () => (await import("./es.ts")).es],
  ["fr", async () => (await import("./fr.ts")).fr],
  ["ja", async () => (await import("./ja.ts")).ja],
  ["pl", async () => (await import("./pl.ts")).pl],
  ["pt", async () => (await import("./pt.ts")).pt],
  ["zh", async () => (await import("./zh.ts")).zh],
]);

const loaded = new Map<string, Messages>([
  ["en", en],
  ["de", de],
]);

/** The built-in messages of a language, if it has any and they are loaded. */
export function translation(language: string): Messages | undefined {
  return loaded.get(language);
}

/** For an app that picks its language by request, and may do so in the middle of a screen. */
export function loadAllTranslations(): Promise<unknown> {
  return Promise.all([...ON_DEMAND.keys()].map(loadTranslation));
}

/** Gives no promise when there is nothing to wait for. */
export function loadTranslation(language: string): Promise<unknown> | undefined {
  if (loaded.has(language)) return undefined;
  return ON_DEMAND.get(language)?.().then((messages) => loaded.set(language, messages));
}
