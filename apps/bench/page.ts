/** The page that every contender serves: 8 sticky fields, a table of 20 rows, a button, and 22 hidden fields. */
export const FIELDS = Array.from({ length: 8 }, (_, n) => ({ name: `field${n}`, label: `Field ${n}` }));

export const ROWS = Array.from({ length: 20 }, (_, n) => [
  `Item <${n}>`,
  `Café & "crème" no. ${n}`,
  `${n * 3}.50`,
]);

export const PARAMS = Array.from({ length: 30 }, (_, n): [string, string] => [
  `field${n}`,
  `Zoë & Søn's value ${n}`,
]);

/** With what a ScreenApp's form adds: its button and its history. The others pass these by. */
export const BODY = new URLSearchParams([
  ...PARAMS,
  ["screen_last_name", "main"],
  ["screen_last_title", "Bench"],
  ["screen_functionmain", "Continue"],
]).toString();

const SHOWN = new Set(FIELDS.map(({ name }) => name));

export const isHidden = (name: string): boolean => !SHOWN.has(name) && !name.startsWith("screen_");
