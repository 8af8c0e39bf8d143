import type { Identity } from "../items.ts";
import { type AnswerData, isRecord } from "./answer-data.ts";

/** A property's name, or an index in an array. */
export type Key = string | number;

/** One place in answer data. Only the places that a form asks about are ever made, so unknown data costs nothing. */
export class DataNode {
  readonly parent: DataNode | undefined;
  readonly key: Key;
  value: unknown;
  /** A question has taken all of the value, or has refused it. */
  isTaken = false;
  children: Map<Key, DataNode> | undefined;

  constructor(parent: DataNode | undefined, key: Key, value: unknown) {
    this.parent = parent;
    this.key = key;
    this.value = value;
  }

  get path(): Key[] {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** As a param is named: `cars.1.plate` is in the first item. */
  get name(): string {
    return this.path.map((key) => (typeof key === "number" ? key + 1 : key)).join(".");
  }

  child(key: Key): DataNode {
    let child = this.open().get(key);
    if (!child) {
      const isThere = this.#canHold(key) && Object.hasOwn(this.value as object, key);
      child = new DataNode(this, key, isThere ? (this.value as AnswerData)[key] : undefined);
      this.children?.set(key, child);
    }
    return child;
  }

  /** Notes that the form expects further answers within this place. */
  open(): Map<Key, DataNode> {
    this.children ??= new Map();
    return this.children;
  }

  /** The outermost place above this one whose value should be an object or an array, and is something else. */
  get misfit(): { node: DataNode; type: "object" | "array" } | undefined {
    const { parent, key } = this;
    if (!parent) return undefined;
    if (parent.value === undefined || parent.value === null || parent.#canHold(key)) return parent.misfit;
    return { node: parent, type: typeof key === "number" ? "array" : "object" };
  }

  get isGiven(): boolean {
    return (
      (this.value !== undefined && this.value !== null) ||
      [...(this.children?.values() ?? [])].some((child) => child.isGiven)
    );
  }

  /** Writes a value here, and makes the objects that lead to it. */
  put(value: unknown): void {
    const { parent, key } = this;
    if (parent?.value === undefined) parent?.put(typeof key === "number" ? [] : {});
    if (this.isGiven || !parent || parent.isTaken || !parent.#canHold(key))
      throw new TypeError(
        `Answer data cannot hold "${this.name}", since one name would stand both for an answer and for others within it. Rename one of them.`,
      );
    this.value = value;
    // An item's key may be `__proto__`.
    Object.defineProperty(parent.value, key, { value, enumerable: true, writable: true, configurable: true });
  }

  /** Adds the names at or within this place that no question has taken. */
  findUnused(names: string[]): void {
    const { value, children } = this;
    if (this.isTaken) return;
    const isArray = Array.isArray(value);
    if (children && (isArray || isRecord(value))) {
      for (const key of isArray ? value.keys() : Object.keys(value)) this.child(key);
    } else if (value !== undefined && !(value === null && (children || typeof this.key === "number"))) {
      names.push(this.name);
    }
    for (const child of children?.values() ?? []) child.findUnused(names);
  }

  #canHold(key: Key): boolean {
    return typeof key === "number" ? Array.isArray(this.value) : isRecord(this.value);
  }
}

/** Finds the place in answer data of each name that the engine uses. */
export class DataTree {
  readonly root: DataNode;
  readonly #nodes = new Map<string, DataNode>();
  /** For the items of lists and of `ask.each`, whose part of a name is not their key in the data. */
  readonly #keys = new Map<string, Key>();

  constructor(data: AnswerData) {
    this.root = new DataNode(undefined, "", data);
    this.#nodes.set("", this.root);
  }

  at(name: string): DataNode {
    let node = this.#nodes.get(name);
    if (!node) {
      const dot = name.lastIndexOf(".");
      node = this.at(name.slice(0, Math.max(dot, 0))).child(this.#keys.get(name) ?? name.slice(dot + 1));
      this.#nodes.set(name, node);
    }
    return node;
  }

  setKey(name: string, key: Key): void {
    this.#keys.set(name, key);
    this.#nodes.delete(name);
  }

  /** What stands for each item in the data: its index if all are of one list, and else its key or its name. */
  keysOf(items: readonly Identity[]): Key[] {
    const isOneList = listOf(items) !== undefined;
    return items.map((item) => {
      if (!("list" in item)) return item.key;
      const index = Number(this.#keys.get(`${item.list}.${item.id}`) ?? item.index);
      return isOneList ? index : `${this.at(item.list).name}.${index + 1}`;
    });
  }

  /** Places the items of an `ask.each`. A string that comes twice is `a` and then `a#2`. */
  placeLoop(name: string, segments: ReadonlyMap<string, Identity>): void {
    const items = [...segments.values()];
    const keys = this.keysOf(items);
    const isArray = listOf(items) !== undefined;
    const counts = new Map<string, number>();
    for (const [at, segment] of [...segments.keys()].entries()) {
      const key = String(keys[at]);
      const count = (counts.get(key) ?? 0) + 1;
      counts.set(key, count);
      this.setKey(`${name}.${segment}`, isArray ? Number(key) : count > 1 ? `${key}#${count}` : key);
    }
  }

  /** For a flow's `renamed`. As on the website, answers under the new name win. */
  rename(from: string, to: string): void {
    const old = this.at(from);
    if (old.value === undefined && !old.isGiven) return;
    if (to.startsWith(`${from}.`) && isRecord(old.value)) return;
    if (this.at(to).isGiven) return;
    const move = (one: DataNode, other: DataNode): void => {
      const children = [...(one.children ?? [])].filter(([, child]) => !isWithin(other, child));
      [other.value, one.value] = [one.value, undefined];
      for (const [key, child] of children) move(child, other.child(key));
    };
    move(old, this.at(to));
  }

  get unused(): string[] {
    const names: string[] = [];
    this.root.open();
    this.root.findUnused(names);
    return names;
  }
}

function isWithin(node: DataNode | undefined, outer: DataNode): boolean {
  return node !== undefined && (node === outer || isWithin(node.parent, outer));
}

/** The one list that some items are all of, with its whole length. */
export function listOf(items: readonly Identity[]): { list: string; length: number } | undefined {
  const [first] = items;
  if (!first || !("list" in first)) return undefined;
  return items.every((item) => "list" in item && item.list === first.list) ? first : undefined;
}
