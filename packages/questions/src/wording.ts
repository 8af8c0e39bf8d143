import type { Question } from "./field.ts";
import type { MessageKey } from "./messages/en.ts";

/** The more exact of two messages, unless the field or the app has worded only the general one. */
export function mostExact({ field, source }: Question, exact: MessageKey, general: MessageKey): MessageKey {
  const own = field.options.messages;
  if (own?.[exact] !== undefined) return exact;
  if (own?.[general] !== undefined) return general;
  return source.locale.isReworded(general) && !source.locale.isReworded(exact) ? general : exact;
}
