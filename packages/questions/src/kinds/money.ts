import type { Bounds, Kind, Question } from "../field.ts";
import { currencyIn, placesOf } from "./currency.ts";
import { figuresBox } from "./figures-box.ts";
import { exampleWithin, keyboardFor, refuseAsAmbiguous, writePlainly } from "./number.ts";
import { readMoney } from "./read-money.ts";

export interface MoneyOptions extends Bounds {
  /** An ISO 4217 code, such as `"GBP"`. */
  currency: string;
}

export function checkMoneyOptions(label: string, options: MoneyOptions & { default?: number }): void {
  if (!/^[A-Z]{3}$/.test(options?.currency))
    throw new TypeError(`The amount "${label}" needs a currency of three capitals, such as "GBP".`);
  for (const name of ["min", "max", "default"] as const) {
    const value = options[name];
    if (value === undefined || Number.isSafeInteger(value)) continue;
    throw new TypeError(
      `The ${name} of the amount "${label}" is a whole number of the minor unit, such as 1250 for 12.50, not ${value}.`,
    );
  }
}

export function money(code: string): Kind<number> {
  const places = placesOf(code);
  const plainly = (amount: number, { source }: Question): string =>
    writePlainly(Number(`${amount}e-${places}`), source.locale, places);
  return {
    name: "money",
    variant: code,
    required: "required",

    control(question, values, attributes) {
      const { sign, isSignFirst } = currencyIn(question.source.locale, code);
      const { min } = question.field.options as Bounds;
      const box = figuresBox(question, values, attributes, keyboardFor(min, places));
      return isSignFirst ? { ...box, prefix: sign } : { ...box, suffix: sign };
    },
    parse(question) {
      const { min, max } = question.field.options as Bounds;
      const write = (amount: number): string => currencyIn(question.source.locale, code).write(amount);
      const read = readMoney(question.values[0] ?? "", question.typedIn, code);
      const example = (): number => exampleWithin(1250, { min, max });
      if (read === "ambiguousNumber")
        return places
          ? refuseAsAmbiguous(question, plainly(example(), question))
          : question.refuse("notWhole");
      if (read === "tooManyDigits") return question.refuse(read);
      if (read === "notNumber") return question.refuse("notMoney", { example: write(example()) });
      if (read === "tooManyDecimals")
        return question.refuse(places ? read : "notWhole", { decimals: places });
      if ("sign" in read) return question.refuse("wrongCurrency", { currency: code, sign: read.sign });

      if (min !== undefined && read.value < min) return question.refuse("tooSmall", { min: write(min) });
      if (max !== undefined && read.value > max) return question.refuse("tooLarge", { max: write(max) });
      return read;
    },

    read([typed = ""], locale) {
      const read = readMoney(typed, locale, code);
      return typeof read === "object" && "value" in read ? read.value : undefined;
    },

    format: (amount, question) => [plainly(amount, question)],
    display: (amount, { source }) => ({
      type: "text",
      content: currencyIn(source.locale, code).write(amount),
    }),
  };
}
