const ENTITIES: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', "#39": "'" };

export function unescaped(text = ""): string {
  return text.replace(/&([#\w]*);?/g, (_, name) => ENTITIES[name] ?? "(a bare ampersand)");
}

/** The first group of each match. */
export function allIn(html: string, pattern: RegExp): string[] {
  return [...html.matchAll(pattern)].map((match) => match[1] ?? "");
}

/** The type, name and value of each input. */
export function inputsIn(html: string): string[][] {
  return allIn(html, /<input ([^>]*)>/g).map((attributes) =>
    ["type", "name", "value"].map((name) => unescaped(new RegExp(`${name}="([^"]*)"`).exec(attributes)?.[1])),
  );
}
