import { type Fields, field, ScreenApp, type ScreenResult } from "screenapp";
import { table, td, tr } from "screenapp/html";
import { ROWS } from "../page.ts";

export default class Bench extends ScreenApp {
  mainFields(): Fields {
    return {
      field0: field.text("Field 0"),
      field1: field.text("Field 1"),
      field2: field.text("Field 2"),
      field3: field.text("Field 3"),
      field4: field.text("Field 4"),
      field5: field.text("Field 5"),
      field6: field.text("Field 6"),
      field7: field.text("Field 7"),
    };
  }

  mainScreen(): ScreenResult {
    return [
      this.ask(this.mainFields()),
      table(ROWS.map((row) => tr(row.map((cell) => td(cell))))),
      this.goToScreen("main", "Continue"),
    ];
  }
}
