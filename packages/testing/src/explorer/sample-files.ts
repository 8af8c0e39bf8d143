const PNG = "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAAAAAA6fptVAAAACklEQVR42mP4DwABAQEAHLCMmQAAAABJRU5ErkJggg==";

// Apart from the PNG and the texts, each is only the signature of its format.
const FORMATS: [extensions: string[], type: string, content: Buffer | string][] = [
  [["png"], "image/png", Buffer.from(PNG, "base64")],
  [["pdf"], "application/pdf", "%PDF-1.4\n%%EOF\n"],
  [["jpg", "jpeg"], "image/jpeg", Buffer.from("ffd8ffe000104a46494600010100000100010000ffd9", "hex")],
  [["txt"], "text/plain", "Example\n"],
  [["csv"], "text/csv", "name,count\nExample,1\n"],
  [["json"], "application/json", "{}\n"],
];

/** Small files that fit a file field's `accept`. */
export function sampleFiles(accept = ""): File[] {
  const wanted = accept.toLowerCase().match(/[^\s,]+/g) ?? ["*/*"];
  const fitsType = (type: string): boolean =>
    wanted.some((entry) => [type, type.replace(/\/.*/, "/*"), "*/*"].includes(entry));
  const known = FORMATS.flatMap(([extensions, type, content]) => {
    const extension = extensions.find((one) => wanted.includes(`.${one}`) || fitsType(type));
    return extension ? [new File([content], `example.${extension}`, { type })] : [];
  });
  const others = wanted.map((entry) =>
    entry.startsWith(".")
      ? new File(["Example\n"], `example${entry}`)
      : new File(["Example\n"], "example", { type: entry.replaceAll("*", "example") }),
  );
  return known.length > 0 ? known : others;
}

/** Under names of their own, since the same file twice counts once. */
export function copiesOf(file: File, count: number): File[] {
  const copy = (number: number): File => new File([file], `${number}-${file.name}`, { type: file.type });
  return Array.from({ length: count }, (_, index) => (index === 0 ? file : copy(index + 1)));
}
