import { field } from "screenapp";
import { textFor } from "./text/index.ts";

/** A registration number from any country, in capitals and without its spaces, dots and dashes. */
export const plateField = field.define<string>({
  name: "plate",
  parse([typed], { lang }) {
    const value = typed
      .normalize("NFKC")
      .toUpperCase()
      .replace(/[\s.\p{Pd}]/gu, "");
    return /^[\p{L}\d]{2,10}$/u.test(value) ? { value } : { error: textFor(lang).vehicle.notPlate };
  },
});
