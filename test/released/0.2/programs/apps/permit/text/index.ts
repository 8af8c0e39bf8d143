import { de } from "./de.ts";
import { en, type Text } from "./en.ts";

export type { Text };

export const textFor = (lang: string): Text => (lang === "de" ? de : en);
