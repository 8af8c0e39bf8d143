export interface Item {
  key: string;
  value: string;
  version: string;
  expiresAt: number;
  bytes: number;
  shelf: Shelf;
  older?: Item;
  newer?: Item;
}

/**
 * The records of one kind, in order of last use. A linked list, because moving one key to the end
 * of a large Map over and over takes time in proportion to the Map's size.
 */
export class Shelf {
  count = 0;
  bytes = 0;
  oldest: Item | undefined;
  #newest: Item | undefined;

  add(item: Item): void {
    item.older = this.#newest;
    item.newer = undefined;
    if (this.#newest) this.#newest.newer = item;
    else this.oldest = item;
    this.#newest = item;
    this.count += 1;
    this.bytes += item.bytes;
  }

  remove(item: Item): void {
    if (item.older) item.older.newer = item.newer;
    else this.oldest = item.newer;
    if (item.newer) item.newer.older = item.older;
    else this.#newest = item.older;
    this.count -= 1;
    this.bytes -= item.bytes;
  }
}
