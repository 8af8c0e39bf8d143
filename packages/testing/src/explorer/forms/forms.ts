import type { InspectedForm } from "@screenapp/screen/internal";
import type { Place } from "../report.ts";
import type { Run } from "./run.ts";
import { Survey } from "./survey.ts";

interface FormsOptions {
  /** Walk the fields of screens too. To find faults there is no need, since the site is sent each of their choices. */
  hasScreens?: boolean;
  /** By default, for each app the language of its first form. */
  lang?: string | undefined;
  newSurvey?(screen: Place): Survey;
}

const covers = (wide: string, narrow: string): boolean =>
  `${narrow}-`.toLowerCase().startsWith(`${wide}-`.toLowerCase());

/** The forms that have been met, in one language. A form is the flow or the fields of one screen. */
export class Forms {
  readonly surveys = new Map<Place, Survey>();
  readonly #firstLangs = new Map<string, string>();

  constructor(readonly options: FormsOptions = {}) {}

  wants({ path }: Place, { isFlow, source: { locale } }: InspectedForm): boolean {
    const { hasScreens = false, lang = this.#firstLangs.get(path) ?? locale.lang } = this.options;
    this.#firstLangs.set(path, lang);
    return (isFlow || hasScreens) && (covers(lang, locale.lang) || covers(locale.lang, lang));
  }

  /** Gives the runs that show something new. */
  walk(screen: Place, form: InspectedForm): Promise<Run[]> {
    const survey = this.surveys.get(screen) ?? this.options.newSurvey?.(screen) ?? new Survey();
    this.surveys.set(screen, survey);
    return survey.walk(form);
  }
}
