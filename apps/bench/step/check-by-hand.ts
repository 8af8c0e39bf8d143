const EMAIL = /^[^\s@]+@[^\s@]+\.[^\s@]+$/;

/** The rules of the ten questions. It gives a message for each answer that is wrong. */
export function checkByHand(params: URLSearchParams): Map<string, string> {
  const errors = new Map<string, string>();
  const read = (name: string): string => (params.get(name) ?? "").trim();
  const text = (name: string, max: number): void => {
    const value = read(name);
    if (value === "") errors.set(name, `Enter the ${name}`);
    else if (value.length > max) errors.set(name, `The ${name} must be ${max} characters or fewer`);
  };

  text("name", 80);
  text("street", 80);
  text("town", 80);
  const email = read("email");
  if (email.length > 254 || !EMAIL.test(email)) errors.set("email", "Enter an email address");
  const seats = read("seats");
  if (!/^\d+$/.test(seats) || Number(seats) < 1 || Number(seats) > 6)
    errors.set("seats", "Enter 1 to 6 seats");
  if (!isDate(params.getAll("day"))) errors.set("day", "Enter a real date");
  if (!["S", "M", "L"].includes(read("size"))) errors.set("size", "Select a size");
  const extras = params.getAll("extras");
  if (extras.length === 0 || extras.some((extra) => extra !== "Map" && extra !== "Lunch"))
    errors.set("extras", "Select an extra");
  text("notes", 5000);
  if (read("agree") === "") errors.set("agree", "Agree to continue");
  return errors;
}

function isDate(parts: string[]): boolean {
  const [day = 0, month = 0, year = 0] = parts.map(Number);
  const date = new Date(Date.UTC(year, month - 1, day));
  return year >= 1000 && year <= 9999 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
}
