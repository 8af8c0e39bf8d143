import type { CountryCode } from "libphonenumber-js/max";
import { trim } from "../blank.ts";
import type { Kind } from "../field.ts";
import { toPlain } from "../typed.ts";
import { leftToRight } from "./left-to-right.ts";
import {
  installedPhoneLibrary,
  loadedPhoneLibrary,
  loadPhoneLibrary,
  type PhoneLibrary,
} from "./phone-library.ts";

export interface PhoneOptions {
  /** Where a number is that does not start with +, as an ISO 3166 code such as `"GB"`. Without it, each must. */
  country?: string | undefined;
}

type PhoneFault = "notPhone" | "phoneNeedsCode" | "phoneExtension";

const LONGEST = 60;

/** Nothing for a text that is too long to be a number. */
function tidy(typed: string): string {
  const trimmed = trim(typed);
  if (trimmed.length > LONGEST) return "";
  return toPlain(trimmed)
    .replace(/^tel[.:]*\s*/i, "")
    .replace(/^\(\s*\+/, "+(")
    .replace(/\s/g, " ");
}

function readPhone(
  text: string,
  country: string | undefined,
  library: PhoneLibrary,
): { value: string } | PhoneFault {
  if (country !== undefined && !library.isSupportedCountry(country))
    throw new TypeError(
      `"${country}" is not a country that has phone numbers. Use an ISO 3166 code, such as "GB".`,
    );
  const parse = (digits: string) => {
    const options = { defaultCountry: country as CountryCode, extract: false };
    const parsed = library.parsePhoneNumberFromString(digits, options);
    return parsed?.isValid() ? parsed : undefined;
  };
  // Most of the world dials 00 for +, and writes it on forms of countries that do not.
  const number = parse(text) ?? (text.startsWith("00") ? parse(`+${text.slice(2)}`) : undefined);
  if (number) return number.ext ? "phoneExtension" : { value: number.number };
  return country === undefined && /^[\d(]/.test(text) && !text.startsWith("00")
    ? "phoneNeedsCode"
    : "notPhone";
}

const markup = leftToRight({ type: "tel", autocomplete: "tel" });

export function phone(country: string | undefined): Kind<string> {
  return {
    name: "phone",
    variant: country,
    required: "required",
    ...markup,
    parse: (question) => ({ value: tidy(question.values[0] ?? "") }),

    async resolve(text, question) {
      const read = readPhone(text, country, await loadPhoneLibrary());
      return typeof read === "string" ? question.refuse(read) : read;
    },

    read([typed = ""]) {
      const library = installedPhoneLibrary();
      if (!library) return tidy(typed).replace(/[ ().-]/g, "") || undefined;
      const read = readPhone(tidy(typed), country, library);
      return typeof read === "string" ? undefined : read.value;
    },

    display(text, question) {
      const number = loadedPhoneLibrary()?.parsePhoneNumberFromString(text, country as CountryCode);
      if (!number?.isValid()) return markup.display(text, question);
      return markup.display(
        number.country === country ? number.formatNational() : number.formatInternational(),
        question,
      );
    },
  };
}
