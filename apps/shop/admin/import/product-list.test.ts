import { describe, expect, it } from "vitest";
import { readCents } from "./cells.ts";
import { readProductList } from "./product-list.ts";

const HEADER = "Name,Description,Price,Sizes,Colours";
const GOOD = "Rope,Long.,12.50,S,Red";
const read = (file, known = [], charset = undefined) =>
  readProductList(Buffer.from(file), new Map(known), charset).products;

const CAP = {
  name: "Café cap",
  description: "It’s light, for €12",
  priceCents: 123_450,
  sizes: ["S", "M"],
  colours: ["Red"],
};
const COMMAS = `${HEADER}\nCafé cap,"It’s light, for €12",1234.5,"S, M",Red\n`;
const SEMICOLONS =
  "Name;Description;Price;Sizes;Colours\r\nCafé cap;It’s light, for €12;1.234,50 €;S, M;Red\r\n";
const TABS = SEMICOLONS.replaceAll(";", "\t");

describe("a list of products", () => {
  it.each([
    ["commas", COMMAS],
    ["semicolons and decimal commas", SEMICOLONS],
    ["a byte-order mark", `\uFEFF${COMMAS}`],
    ["UTF-16 without a mark", Buffer.from(TABS, "utf16le")],
    ["spaces after quotes", COMMAS.replaceAll('",', '" ,')],
    ["a second header", `${COMMAS}${HEADER}`],
    ["UTF-16 and tabs", Buffer.from(`\uFEFF${TABS}`, "utf16le")],
    ["an old Mac's line ends and accents", COMMAS.replaceAll("\n", "\r").normalize("NFD")],
    ["a title above the header", `Spring range, 12" and up;;;;\n;;;;\n${SEMICOLONS}`],
    ["Excel's sep line", `sep=;\n${SEMICOLONS}`],
    ["empty rows", `${COMMAS.replace("\n", "\n\n,,,,\n")}\n , ,,,\n`],
    [
      "other letter case, order and columns",
      ',COLORS, note ,size,Price (EUR),description,NAME,\n,RED,x,m/s, "€1,234.50","It’s light, for €12", Café  cap ,',
    ],
  ])("is read with %s", (_, file) => {
    expect(read(file)).toEqual([{ before: undefined, details: CAP }]);
  });

  it.each([
    ["windows-1252", "Caf\xe9 \x80", "Café €"],
    ["windows-1250", "\xa3\xf3d\x9f", "Łódź"],
    ["macintosh", "Caf\x8e", "Café"],
  ])("is read in %s only when told to", (charset, bytes, name) => {
    const file = Buffer.from(`${HEADER}\n${GOOD}\n${bytes},Long.,1,S,Red`, "latin1");
    expect(() => read(file)).toThrow(new RegExp(`^Row 3 can be read as .*“${name.split(" ")[0]}”`));
    expect(read(file, [], charset)[1].details.name).toBe(name);
  });

  it.each([
    `${HEADER}\nQ2,"open quote,5,S,Red\nQ3,x,6,S,Red\nQ4,Wheel 26",7,S,Red`,
    `${HEADER}\nQ2,"open quote,5,S,Red\nQ3,x,6,S,"Red, Blue"`,
    'Name;Price;Sizes;Colours;Description\nQ2;5;S;Red;"open quote\nQ4;7;S;Red;Wheel 26"',
    `${HEADER},Note\nQ2,x,5,S,Red,"open quote\nQ4,x,7,S,Red,26"`,
  ])("refuses a stray quotation mark that a later row closes: %j", (file) => {
    expect(() => read(file)).toThrow("Row 2: a quotation mark is not closed");
  });

  it("takes a description of several lines with commas, sizes and colours in it", () => {
    const description = "Light, strong, long, 3 m\nSizes: S, M, L\nColours: Red, Blue";
    expect(read(`${HEADER}\nRope,"${description}",12,S,Red`)).toMatchObject([{ details: { description } }]);
  });

  it("names the columns and the totals that it passes over, and takes a product called Total", () => {
    const file = `Stock,,${HEADER}\n5,x,Total gym,Big.,9,S,Red\nTotal:,,,,9,,`;
    expect(readProductList(Buffer.from(file), new Map())).toMatchObject({
      products: [{ details: { name: "Total gym" } }],
      ignored: ["The column “Stock”", "The column “No. 2”", "Row 3, which is a total"],
    });
  });

  it("keeps empty cells of a file with tabs in their places", () => {
    const file = "Note\tName\tDescription\tOld\tPrice\tSizes\tColours\n\tRope\tLong.\t\t12\tS\tRed";
    expect(read(file)).toMatchObject([{ details: { name: "Rope", priceCents: 1200 } }]);
  });

  it("finds a product by its name in any case", () => {
    expect(read(`${HEADER}\n${GOOD}`, [["rope", ["r1"]]])).toMatchObject([{ before: "r1" }]);
    expect(() => read(`${HEADER}\n${GOOD}`, [["rope", ["r1", "r2"]]])).toThrow("Row 2: several products");
  });

  it.each([
    [",Long.,1,S,Red", "the name is missing"],
    [`${"x".repeat(81)},Long.,1,S,Red`, "the name is longer than 80"],
    ["Mat,Lo\0ng.,1,S,Red", "the description has a character that is not text"],
    ["Mat,Long.,free,S,Red", "the price “free” is not an amount"],
    ["Mat,Long.,12,50,S,Red", "it has more cells than the header"],
    ["Mat,Long.,1,XXL,Red", "“XXL” is not one of our sizes"],
    ["Mat,Long.,1,S", "the colours are missing"],
    ["Prices as of May", "it has no sizes and no colours"],
    ["ROPE,Long.,1,S,Red", "“ROPE” is in row 4 too"],
    ['Mat,"Long.,1,S,Red', "a quotation mark is not closed"],
  ])("names the bad row %s as a spreadsheet numbers it", (row, fault) => {
    const file = `Title\n\n${HEADER}\nRope,"Two\nlines",12.50,S,Red\n\n${row}\n`;
    expect(() => read(file)).toThrow(`Row 6: ${fault}`);
  });

  it("names the first five bad rows, and counts the rest", () => {
    expect(() => read(HEADER + "\nMat,,,S".repeat(8))).toThrow(
      /^Row 2: .*Row 6: [^.]*\. And 3 more bad rows$/,
    );
  });

  it.each([
    ["", "needs a header row with Name, Description, Price, Sizes, Colours"],
    ["Name;Description;Cost;Sizes;Colours", /needs a header row with Price$/],
    [`${HEADER},Price`, "two columns for Price"],
    [HEADER, "no products below its header"],
    ["PK\x03\x04", "Save it as CSV"],
  ])("refuses the file %j", (file, fault) => {
    expect(() => read(file)).toThrow(fault);
  });
});

describe("a price", () => {
  it.each([
    ["19.99", 1999],
    ["19,9", 1990],
    ["１９．９９", 1999],
    ["EUR 19", 1900],
    ["19,- €", 1900],
    [".5", 50],
    ["19.9900", 1999],
    ["1\u202f234,50", 123_450],
    ["1'234.50", 123_450],
  ])("%s is %i cents", (cell, cents) => {
    expect(readCents(cell)).toBe(cents);
  });

  it.each(["1.234", "1,250", "0.125", "19.9951", "1.234.50", "$19", "-5", "0", "€", "1e3", "100000.01"])(
    "%s is refused",
    (cell) => {
      expect(() => readCents(cell)).toThrow(/^the price/);
    },
  );
});
