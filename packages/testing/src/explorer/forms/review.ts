import type { Place } from "../report.ts";
import { type Conditions, conditionsOf } from "./conditions.ts";
import { Forms } from "./forms.ts";
import { Survey } from "./survey.ts";
import { type StepWording, Wordings } from "./wording.ts";

/** The wording of one screen's form, in one language. */
export interface FormWording {
  /** The id of the screen. */
  screen: string;
  lang: string;
  dir: "ltr" | "rtl";
  steps: (StepWording & Conditions)[];
  /** Whether steps or wordings may be missing. */
  isPartial: boolean;
}

/** Forms whose wording is noted while they are walked. */
export class WordedForms extends Forms {
  readonly #wordings: Map<Place, Wordings>;

  constructor(lang?: string) {
    const all = new Map<Place, Wordings>();
    const newSurvey = (screen: Place): Survey => {
      const wordings = new Wordings();
      all.set(screen, wordings);
      return new Survey({ arrive: wordings.arrive, leave: wordings.leave });
    };
    super({ hasScreens: true, lang, newSurvey });
    this.#wordings = all;
  }

  async review(): Promise<FormWording[]> {
    const forms: FormWording[] = [];
    for (const [screen, survey] of this.surveys) {
      const wordings = this.#wordings.get(screen);
      const locale = survey.runs[0]?.draft.locale;
      if (!wordings || !locale) continue;
      // Working out a step's conditions may find another step.
      const conditions = new Map<StepWording, Conditions>();
      for (let step = wordings.steps[0]; step; step = wordings.steps.find((one) => !conditions.has(one)))
        conditions.set(step, await conditionsOf(step, survey, wordings));
      forms.push({
        screen: screen.id,
        lang: locale.lang,
        dir: locale.dir,
        steps: wordings.steps.map((step) => ({
          needs: [],
          example: undefined,
          ...step,
          ...conditions.get(step),
        })),
        isPartial:
          wordings.isCutShort || survey.isCutShort || !survey.runs.some(({ ending }) => ending === "done"),
      });
    }
    return forms;
  }
}
