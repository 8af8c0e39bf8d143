import { DEFAULT_LOOK, defaultTheme, type Theme } from "@screenapp/themes";
import { Stylesheet } from "./stylesheet.ts";

/** How an app's pages are drawn. */
export interface Look {
  theme: Theme;
  stylesheet: Stylesheet;
}

/** `css` is the app's. What it took from `ScreenApp.stylesheet` stands for the theme's stylesheet. */
export function lookOf(css: string, given: Partial<Theme> = {}): Look {
  const theme: Theme = { ...defaultTheme, ...checked(given) };
  return {
    theme,
    stylesheet: new Stylesheet(
      css.replace(DEFAULT_LOOK, () => theme.stylesheet),
      theme.assets,
    ),
  };
}

function checked(given: Partial<Theme>): Partial<Theme> {
  if (typeof given !== "object" || given === null)
    throw new TypeError(
      "The option theme takes a record of functions, such as the one that govuk() returns.",
    );
  const parts = Object.entries(given).filter(([, part]) => part !== undefined);
  for (const [name, part] of parts) {
    if (!Object.hasOwn(defaultTheme, name))
      throw new TypeError(`A theme has no "${name}". It has ${Object.keys(defaultTheme).join(", ")}.`);
    const wanted = typeof defaultTheme[name as keyof Theme];
    if (typeof part !== wanted)
      throw new TypeError(`theme.${name} must be of type ${wanted}, not ${typeof part}.`);
  }
  return Object.fromEntries(parts);
}
