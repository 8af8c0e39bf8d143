import { installed } from "../installed.ts";
import type { Theme } from "../theme.ts";
import { crownBrand, withCrownAssets } from "./crown.ts";
import { field } from "./field.ts";
import { ownBrand, page, withLanguageNavigation } from "./page.ts";
import { parts } from "./parts.ts";
import { stylesheet, withoutCrownAssets } from "./stylesheet.ts";

/**
 * Whose site it is.
 *
 * @example
 * govuk({ organisation: (lang) => (lang === "cy" ? "Cyngor Aber" : "Aber Council") });
 */
export interface GovukOptions {
  /** The name in the black bar at the top. Without one there is no bar. */
  organisation?: string | ((lang: string) => string);
  /** Uses the crown, the crest and the GDS Transport font, which only a service on GOV.UK may do. */
  crown?: boolean;
}

/**
 * The GOV.UK Design System, from the app's own `govuk-frontend` package.
 *
 * @example
 * Permit.app({ theme: govuk({ organisation: "Aber Council" }) });
 */
export function govuk({ organisation, crown = false, ...unknown }: GovukOptions = {}): Theme {
  const [other] = Object.keys(unknown);
  if (other !== undefined)
    throw new TypeError(`govuk() has no option "${other}". It takes organisation, crown.`);
  if (crown && organisation !== undefined)
    throw new TypeError(
      "govuk() takes crown or organisation, not both: the crown stands where the name would.",
    );

  const read = installed("govuk-frontend", "govuk", "6.3");
  const whole = withLanguageNavigation(stylesheet(read));
  const { css, assets } = crown
    ? withCrownAssets(whole, read)
    : { css: withoutCrownAssets(whole), assets: {} };
  const brand = crown
    ? crownBrand(read)
    : ownBrand(typeof organisation === "function" ? organisation : () => organisation);
  return { field, ...parts, page: (view) => page(view, brand), stylesheet: css, assets };
}
