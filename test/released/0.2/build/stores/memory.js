import { a as checkLimit, c as encodeExpiry, d as statOf, f as KINDS, l as entryOf, m as kindOf, o as startSweeper, p as checkKey, s as decodeExpiry, u as live, y as ValueTooLargeError } from "../store-parts-Fss0451y.js";
import { randomUUID } from "node:crypto";
//#region packages/stores/src/memory/shelf.ts
var Shelf = class {
	count = 0;
	bytes = 0;
	oldest;
	#newest;
	add(item) {
		item.older = this.#newest;
		item.newer = void 0;
		if (this.#newest) this.#newest.newer = item;
		else this.oldest = item;
		this.#newest = item;
		this.count += 1;
		this.bytes += item.bytes;
	}
	remove(item) {
		if (item.older) item.older.newer = item.newer;
		else this.oldest = item.newer;
		if (item.newer) item.newer.older = item.older;
		else this.#newest = item.older;
		this.count -= 1;
		this.bytes -= item.bytes;
	}
};
//#endregion
//#region packages/stores/src/memory/index.ts
function memoryStore(options = {}) {
	const { maxRecords = 25e4, maxBytes = 128 * 2 ** 20 } = options;
	checkLimit("maxRecords", maxRecords);
	checkLimit("maxBytes", maxBytes);
	const items = /* @__PURE__ */ new Map();
	const shelves = KINDS.map(() => new Shelf());
	let heldBytes = 0;
	let sweptAt = 0;
	function remove(item) {
		if (!item) return;
		items.delete(item.key);
		item.shelf.remove(item);
		heldBytes -= item.bytes;
	}
	function use(key) {
		checkKey(key);
		const item = live(items.get(key));
		item?.shelf.remove(item);
		item?.shelf.add(item);
		return item;
	}
	function removeExpired() {
		const before = items.size;
		sweptAt = Date.now();
		for (const item of items.values()) if (item.expiresAt <= sweptAt) remove(item);
		return before - items.size;
	}
	const isOverfull = () => items.size > maxRecords || heldBytes > maxBytes;
	function makeRoomFor(added) {
		if (isOverfull() && Date.now() - sweptAt >= 1e3) removeExpired();
		while (isOverfull()) {
			const measure = heldBytes > maxBytes ? "bytes" : "count";
			remove(shelves.filter((shelf) => shelf.oldest !== added).reduce((most, shelf) => shelf[measure] > most[measure] ? shelf : most).oldest);
		}
	}
	const sweep = async () => removeExpired();
	return {
		read: async (key) => entryOf(use(key)),
		stat: async (key) => statOf(use(key)),
		async write(key, value, { expected, expiresAt }) {
			const expiry = decodeExpiry(encodeExpiry(expiresAt));
			if (use(key)?.version !== expected) return false;
			const bytes = key.length + Buffer.byteLength(value);
			if (bytes > maxBytes / 2) throw new ValueTooLargeError(`A record of ${bytes} bytes is more than half of the memory store's maxBytes (${maxBytes}).`);
			const shelf = shelves[KINDS.indexOf(kindOf(key))];
			const item = {
				key,
				value,
				version: randomUUID(),
				expiresAt: expiry,
				bytes,
				shelf
			};
			const old = items.get(key);
			if (old) shelf.remove(old);
			shelf.add(item);
			items.set(key, item);
			heldBytes += bytes - (old?.bytes ?? 0);
			makeRoomFor(item);
			return true;
		},
		async delete(key) {
			checkKey(key);
			remove(items.get(key));
		},
		async *scan(prefix) {
			for (const key of [...items.keys()]) {
				const item = key.startsWith(prefix) && live(items.get(key));
				if (item) yield {
					key,
					value: item.value,
					version: item.version
				};
			}
		},
		sweep,
		close: startSweeper(sweep)
	};
}
//#endregion
export { memoryStore };
