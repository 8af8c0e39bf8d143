export { drawField } from "./compose.ts";
export { defaultTheme } from "./default/index.ts";
export { DEFAULT_LOOK } from "./default/stylesheet.ts";
export { drawAnswers } from "./summary.ts";
export type * from "./theme.ts";
