import { cy } from "./cy.ts";
import { de } from "./de.ts";
import { en, type Text } from "./en.ts";

export type { Text };

export const textFor = (lang: string): Text => (lang === "cy" ? cy : lang === "de" ? de : en);

/** The language to use for a tag, or for the first choice of an `Accept-Language` header. */
export const langFor = (wanted = ""): string => /^(cy|de)\b/.exec(wanted.toLowerCase())?.[0] ?? "en";
