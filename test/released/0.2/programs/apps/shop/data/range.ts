/** The colours that a product can come in. */
export const COLOURS: Readonly<Record<string, string>> = {
  Red: "#dc4436",
  Orange: "#f08a24",
  Yellow: "#f2c230",
  Green: "#2f9467",
  Teal: "#1597a5",
  Blue: "#2f62cf",
  Plum: "#8a4a9e",
  Slate: "#4a5568",
};

export const CLOTHES = ["S", "M", "L", "XL"];
export const SHOES = ["38", "39", "40", "41", "42", "43", "44"];
export const ONE_SIZE = ["One size"];
export const SIZES = [...ONE_SIZE, ...CLOTHES, ...SHOES];
