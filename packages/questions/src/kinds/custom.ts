import type { Attributes, Content } from "screenapp/html";
import type { Kind, Parsed, Question } from "../field.ts";
import { mask } from "../mask.ts";
import { toText } from "../typed.ts";
import { verbatim } from "../verbatim.ts";
import { text } from "./text.ts";

/** What a kind of your own is told about the question at hand. */
export interface KindContext {
  label: string;
  lang: string;
}

/**
 * A kind of field of your own, for `field.define()`.
 *
 * @example
 * const code: KindDefinition<string> = { name: "code", parse: ([text]) => ({ value: text.toUpperCase() }) };
 */
export interface KindDefinition<Value> {
  name: string;
  /** Reads the trimmed values of the field's controls. It is not called when they are all blank. */
  parse(values: readonly [string, ...string[]], context: KindContext): Parsed<Value>;
  /** The controls' values for a default. By default the value as text. */
  format?(value: Value, context: KindContext): string[];
  /** The answer in a summary. By default what `format` gives. */
  display?(value: Value, context: KindContext): Content;
  /** `attributes` hold the id, the name and the ARIA. By default a text input. */
  control?(values: readonly string[], attributes: Attributes, context: KindContext): Content;
  /** Puts a fieldset and a legend round several controls, which share the field's name. */
  grouped?: boolean;
}

export function custom<Value>(definition: KindDefinition<Value>): Kind<Value> {
  const { name, parse, format = (value) => [String(value)], display, control, grouped } = definition;
  const about = ({ field, source }: Question): KindContext => ({
    label: field.label,
    lang: source.locale.lang,
  });
  return {
    name,
    isOwn: true,
    required: "required",
    layout: grouped ? "fieldset" : "label",
    control: control
      ? (question, values, attributes) => ({
          type: "custom",
          content: control(values, attributes, about(question)),
        })
      : text.control,
    parse(question) {
      const [first = "", ...rest] = question.values.map(toText);
      const parsed = parse([first, ...rest], { ...about(question), lang: question.typedIn.lang });
      return "error" in parsed ? { error: mask(parsed.error, [question]) } : parsed;
    },
    format: (value, question) => format(value, about(question)),
    display: (value, question) => ({
      type: "text",
      content: display ? display(value, about(question)) : verbatim(format(value, about(question)).join(" ")),
    }),
  };
}
