/**
 * A form's answers as plain data, nested by step name. Apart from files it survives JSON.
 *
 * @example
 * const data: AnswerData = { zone: "A", you: { born: "1990-03-27", phone: null }, cars: [{ plate: "AB12CDE" }] };
 */
export type AnswerData = Record<string, unknown>;

export function isRecord(value: unknown): value is AnswerData {
  return Object.prototype.toString.call(value) === "[object Object]";
}
