/** Only the letters and digits, in lower case and without accents, so that `zoe` finds Zoë and `ab12 cde` a plate. */
export const fold = (text: string): string =>
  text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, "");

type Searched = Record<"name" | "reference" | "email" | "street" | "postcode", string>;

/** What the office searches. The name comes first, so that this also sorts by name. */
export function searchText(row: Searched, vehicles: { plate: string }[]): string {
  const { name, reference, email, street, postcode } = row;
  return [name, reference, email, street, postcode, ...vehicles.map(({ plate }) => plate)]
    .map(fold)
    .join(" ");
}
