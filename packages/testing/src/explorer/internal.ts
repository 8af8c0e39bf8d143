// What the command line needs of the explorer, beyond its public API.
export { crawl } from "./explore.ts";
export type { Condition } from "./forms/conditions.ts";
export { type Comparison, compare, type Samples, samplesOf } from "./forms/deploy.ts";
export { Forms } from "./forms/forms.ts";
export { type FormWording, WordedForms } from "./forms/review.ts";
export type { QuestionWording } from "./forms/wording.ts";
