import { type Fields, field, ScreenApp, type ScreenResult } from "screenapp";
import { table, td, tr } from "screenapp/html";
import { FIELDS, ROWS } from "../page.ts";

export default class Bench extends ScreenApp {
  mainFields(): Fields {
    return Object.fromEntries(FIELDS.map(({ name, label }) => [name, field.text(label)]));
  }

  mainScreen(): ScreenResult {
    return [
      this.ask(this.mainFields()),
      table(ROWS.map((row) => tr(row.map((cell) => td(cell))))),
      this.goToScreen("main", "Continue"),
    ];
  }
}
