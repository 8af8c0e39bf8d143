// A name holds one upload. So the files of a field that takes several have a name each, numbered from
// 1 with no gaps. The closing dot keeps these apart from the fields of a list's items, `cars.1.plate`.

export function slotName(field: string, number: number): string {
  return `${field}.${number}.`;
}

/** The field whose file has this name. Any other name is its own. */
export function ownerOf(name: string): string {
  return name.endsWith(".") ? name.replace(/\.\d{1,6}\.$/, "") : name;
}
