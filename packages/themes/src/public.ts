// screenapp/themes: what the author of a theme needs.
export type {
  AnswerView,
  BoxView,
  ButtonView,
  ControlView,
  FieldView,
  ListView,
} from "@screenapp/questions";
export { defaultTheme } from "./default/index.ts";
export type * from "./theme.ts";
