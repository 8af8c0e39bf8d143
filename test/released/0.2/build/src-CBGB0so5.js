import { v as StoreUnavailableError, y as ValueTooLargeError } from "./store-parts-Fss0451y.js";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { createHash, createHmac, hash, hkdfSync, randomBytes, randomUUID, timingSafeEqual } from "node:crypto";
import * as devalue from "devalue";
import { setCookie } from "hono/cookie";
//#region packages/stores/src/duration.ts
const SECONDS = {
	s: 1,
	m: 60,
	h: 3600,
	d: 86400,
	w: 604800,
	M: 2592e3,
	y: 31536e3
};
function toSeconds(duration) {
	const match = typeof duration === "string" && /^\+?(\d+(?:\.\d+)?) ?([smhdwMy])?$/.exec(duration.trim());
	const seconds = match ? Number(match[1]) * SECONDS[match[2] ?? "s"] : duration;
	if (typeof seconds === "number" && seconds >= 0 && seconds <= 1e3 * SECONDS.y) return seconds;
	throw new RangeError(`"${String(duration)}" is not a duration. Give seconds, or a number and a unit, up to 1000y: 30s 10m 2h 7d 2w 3M 1y.`);
}
//#endregion
//#region packages/stores/src/open/address.ts
var Address = class {
	scheme;
	place;
	#pairs;
	#known = [];
	constructor(url) {
		const [, scheme = "", place = "", query = ""] = (/^odbc:/i.test(url) ? /^(odbc):(.*?)(?:\?((?:prefix|table|install|valueType|\w+Column)=[^;}]*))?$/is : /^([a-z][a-z\d+]*):([^?]*)(?:\?(.*))?$/is).exec(url) ?? [];
		this.scheme = scheme.toLowerCase();
		this.place = place;
		this.#pairs = query.split("&").filter(Boolean);
	}
	take(name) {
		this.#known.push(name);
		const value = new URLSearchParams(this.#pairs.join("&")).get(name) ?? void 0;
		this.#pairs = this.#pairs.filter((pair) => pair.split("=")[0] !== name);
		return value;
	}
	number(name) {
		const value = this.take(name);
		if (value === void 0 || /^\d+$/.test(value)) return value === void 0 ? value : Number(value);
		throw new TypeError(`The store option ${name} must be a whole number.`);
	}
	flag(name) {
		const value = this.take(name);
		if (value === void 0 || /^(true|false)$/.test(value)) return value === void 0 ? value : value === "true";
		throw new TypeError(`The store option ${name} must be true or false.`);
	}
	refuseOthers() {
		if (this.#pairs.length === 0) return;
		throw new TypeError(`A ${this.scheme}: URL takes only these options: ${this.#known.join(", ")}.`);
	}
	path() {
		this.refuseOthers();
		const { place, scheme } = this;
		const path = place.startsWith("///") ? fileURLToPath(`file:${place}`) : place.replace(/^\/\//, "");
		if (!path) throw new TypeError(`A ${scheme}: URL needs a directory, as in ${scheme}:data/store.`);
		return path;
	}
	url() {
		return `${this.scheme}:${this.place}${this.#pairs.length > 0 ? `?${this.#pairs.join("&")}` : ""}`;
	}
};
//#endregion
//#region packages/stores/src/open/open-store.ts
async function openStore(url) {
	const address = new Address(String(url).trim());
	const prefix = address.take("prefix");
	const store = await open(address);
	if (prefix === void 0) return store;
	try {
		return {
			...store,
			...(await import("./stores/prefixed.js")).prefixed(store, prefix)
		};
	} catch (cause) {
		await store.close?.();
		throw new TypeError("A store's prefix is printable ASCII without spaces.", { cause });
	}
}
async function open(address) {
	switch (address.scheme) {
		case "memory": {
			const limits = {
				maxRecords: address.number("maxRecords"),
				maxBytes: address.number("maxBytes")
			};
			address.refuseOthers();
			return (await import("./stores/memory.js")).memoryStore(limits);
		}
		case "file": {
			const maxFiles = address.number("maxFiles");
			return (await import("./stores/file.js")).fileStore(address.path(), { maxFiles });
		}
		case "lmdb": return (await import("./stores/lmdb.js")).lmdbStore(address.path());
		case "sqlite":
		case "postgres":
		case "postgresql":
		case "mysql":
		case "mariadb": {
			const options = tableOptions(address);
			return (await import("./stores/sql.js")).sqlStore(address.url(), options);
		}
		case "odbc": {
			const valueType = address.take("valueType");
			const options = {
				...tableOptions(address),
				types: valueType ? { value: valueType } : {}
			};
			address.refuseOthers();
			return (await import("./stores/odbc.js")).odbcStore(address.place, options);
		}
		case "redis":
		case "rediss":
		case "valkey":
		case "valkeys": return (await import("./stores/redis.js")).redisStore(address.url());
		case "memcached": return (await import("./stores/memcached.js")).memcachedStore(address.url());
		case "tiered": return openTiered(address);
		default: throw new TypeError(`${address.scheme ? `There is no store for "${address.scheme}:". ` : ""}A store URL starts with memory:, file:, lmdb:, sqlite:, postgres:, mysql:, redis:, valkey:, memcached:, odbc: or tiered:.`);
	}
}
function tableOptions(address) {
	const column = (name) => [name, address.take(`${name}Column`)];
	const columns = Object.fromEntries([
		"key",
		"value",
		"version",
		"expiresAt"
	].map(column));
	return {
		table: address.take("table"),
		install: address.flag("install"),
		columns
	};
}
async function openTiered(address) {
	const [cacheUrl, durableUrl] = [address.take("cache"), address.take("durable")];
	const options = {
		sharedCache: address.flag("sharedCache"),
		cacheSeconds: address.number("cacheSeconds")
	};
	address.refuseOthers();
	if (!cacheUrl || !durableUrl) throw new TypeError("A tiered URL is tiered:?cache=URL&durable=URL.");
	const { tieredStore } = await import("./stores/tiered.js");
	const cache = await openStore(cacheUrl);
	let durable;
	const close = async () => void await Promise.all([cache.close?.(), durable?.close?.()]);
	try {
		durable = await openStore(durableUrl);
		const migrations = "migrations" in durable && { migrations: durable.migrations };
		return {
			...tieredStore({
				cache,
				durable,
				...options
			}),
			...migrations,
			close
		};
	} catch (error) {
		await close();
		throw error;
	}
}
//#endregion
//#region packages/stores/src/start-up.ts
const ANNOUNCED = Symbol.for("screenapp.backEnds");
const shared = globalThis;
function announce(backEnd) {
	shared[ANNOUNCED]?.push(backEnd);
}
async function withBackEnds(load) {
	const found = [];
	shared[ANNOUNCED] = found;
	try {
		return [await load(), found];
	} finally {
		delete shared[ANNOUNCED];
	}
}
//#endregion
//#region packages/stores/src/open/resolve-store.ts
const resolved = /* @__PURE__ */ new WeakSet();
const LONGEST_TIMER = 2 ** 31 - 1;
function resolveStore(source, timeout = 5) {
	if (typeof source === "object" && resolved.has(source)) return source;
	const limit = Math.min(toSeconds(timeout) * 1e3 || Infinity, LONGEST_TIMER);
	let ready = typeof source === "string" || "then" in source ? void 0 : checked$1(source);
	let opening;
	if (source instanceof Promise) source.catch(() => {});
	async function open() {
		const store = checked$1(await (typeof source === "string" ? openStore(source) : source));
		if (ready && ready !== store) store.close?.().catch(() => {});
		ready ??= store;
		return ready;
	}
	function opened() {
		opening ??= within(limit, open).finally(() => {
			opening = void 0;
		});
		return opening;
	}
	async function call(work) {
		const store = ready ?? await opened();
		return within(limit, () => work(store));
	}
	const store = {
		read: (key) => call((inner) => inner.read(key)),
		write: (key, value, options) => call((inner) => inner.write(key, value, options)),
		delete: (key) => call((inner) => inner.delete(key)),
		async *scan(prefix) {
			const inner = ready ?? await opened();
			if (!inner.scan) throw new TypeError("This store cannot list its keys, so it cannot be walked.");
			const entries = inner.scan(prefix)[Symbol.asyncIterator]();
			try {
				for (;;) {
					const step = await within(Math.min(limit * 12, LONGEST_TIMER), () => entries.next());
					if (step.done) return;
					yield step.value;
				}
			} finally {
				entries.return?.().catch(() => {});
			}
		},
		async sweep() {
			const inner = ready ?? await opened();
			return within(LONGEST_TIMER, async () => await inner.sweep?.() ?? 0);
		},
		async close() {
			await opening?.catch(() => {});
			const inner = ready ?? (source instanceof Promise ? await source.catch(() => void 0) : void 0);
			if (typeof source === "string") ready = void 0;
			await inner?.close?.();
		}
	};
	resolved.add(store);
	if (typeof source === "string") announce({
		name: nameOf(source),
		open: () => store.read("probe")
	});
	return store;
}
function nameOf(url) {
	const [, scheme] = /^\s*([a-z][a-z\d+]*:)/i.exec(url) ?? [];
	return scheme ? `the ${scheme} store` : "the store";
}
function checked$1(store) {
	if (typeof store?.read === "function" && typeof store.write === "function") return store;
	throw new TypeError("A store is a URL such as redis://localhost, or an object with read, write and delete.");
}
function within(milliseconds, work) {
	return new Promise((resolve, reject) => {
		let timer;
		let isSettled = false;
		const succeed = (value) => {
			isSettled = true;
			clearTimeout(timer);
			resolve(value);
		};
		const fail = (error) => {
			isSettled = true;
			clearTimeout(timer);
			reject(asFault(error));
		};
		const giveUp = () => fail(new StoreUnavailableError(`The store did not answer within ${milliseconds / 1e3} s.`));
		try {
			Promise.resolve(work()).then(succeed, fail);
		} catch (error) {
			fail(error);
		}
		Promise.resolve().then(() => {
			if (!isSettled) timer = setTimeout(giveUp, milliseconds);
		});
	});
}
function asFault(error) {
	if (error instanceof StoreUnavailableError || error instanceof ValueTooLargeError) return error;
	if (isMisconfiguration(error)) return error;
	const { message, code } = Object(error);
	return new StoreUnavailableError(`The store failed: ${message || code || String(error)}`, { cause: error });
}
function isMisconfiguration(error) {
	if (!(error instanceof Error)) return false;
	if (error instanceof TypeError) return error.message !== "fetch failed" && error.message !== "terminated";
	return error instanceof RangeError || error.message.startsWith("This store needs the package");
}
//#endregion
//#region packages/stores/src/suggest.ts
function suggest(name, known) {
	const [nearest] = [...known].sort((one, other) => distance(name, one) - distance(name, other));
	return nearest === void 0 ? "" : ` Did you mean "${nearest}"?`;
}
function distance(from, to) {
	const letters = [...to.toLowerCase()];
	let row = Array.from({ length: letters.length + 1 }, (_, index) => index);
	for (const letter of from.slice(0, 100).toLowerCase()) {
		const above = row;
		row = [(above[0] ?? 0) + 1];
		letters.forEach((other, index) => {
			const replace = (above[index] ?? 0) + (letter === other ? 0 : 1);
			row.push(Math.min(replace, (above[index + 1] ?? 0) + 1, (row[index] ?? 0) + 1));
		});
	}
	return row.at(-1) ?? 0;
}
//#endregion
//#region packages/session/src/client.ts
function clientAddress(c, trustProxy = false) {
	const proxies = Number(trustProxy);
	const hops = proxies >= 1 ? c.req.header("x-forwarded-for")?.split(",") : void 0;
	const address = hops?.[Math.max(0, hops.length - Math.floor(proxies))]?.trim() || peerAddress(c);
	return address && plain(address);
}
function isHttps(c, trustProxy = false) {
	if (c.req.url.startsWith("https:")) return true;
	if (!trustProxy) return false;
	const scheme = c.req.header("x-forwarded-proto");
	if (scheme !== void 0) return /^\s*https\s*(,|$)/i.test(scheme);
	return /^(?:[^,]*;)?\s*proto="?https\b/i.test(c.req.header("forwarded") ?? "");
}
function peerAddress(c) {
	const env = c.env;
	const bindings = env?.server ?? env;
	return bindings?.incoming?.socket?.remoteAddress ?? bindings?.requestIP?.(c.req.raw)?.address ?? bindings?.remoteAddr?.hostname;
}
function plain(address) {
	const bare = /^\[(.+)\](?::\d+)?$/.exec(address)?.[1] ?? address;
	return /^(?:::ffff:)?(\d+\.\d+\.\d+\.\d+)(?::\d+)?$/i.exec(bare)?.[1] ?? bare.toLowerCase();
}
//#endregion
//#region packages/session/src/record.ts
const VERSION = 1;
const ENDED = JSON.stringify({
	v: VERSION,
	ended: true
});
function emptyRecord(address) {
	const now = Date.now();
	return {
		created: now,
		used: now,
		address,
		values: /* @__PURE__ */ new Map(),
		keyIdle: /* @__PURE__ */ new Map()
	};
}
function copyRecord(record) {
	const { created, used, expires, idle, address, user, indexed, renewed } = record;
	const [values, keyIdle] = [copyMap(record.values), copyMap(record.keyIdle)];
	return {
		created,
		used,
		expires,
		idle,
		address,
		user,
		indexed,
		renewed,
		values,
		keyIdle
	};
}
function isEmptyRecord(record) {
	return record.values.size === 0 && record.user === void 0;
}
function encodeRecord(record) {
	if ("movedTo" in record) return JSON.stringify({
		v: VERSION,
		...record
	});
	const keyIdle = record.keyIdle.size > 0 ? Object.fromEntries(record.keyIdle) : void 0;
	const { created, used, expires, idle, address, user, indexed, renewed } = record;
	const values = Object.fromEntries(record.values);
	return JSON.stringify({
		v: VERSION,
		created,
		used,
		expires,
		idle,
		address,
		user,
		indexed,
		renewed,
		values,
		keyIdle
	});
}
function decodeRecord(text) {
	if (text === ENDED) return void 0;
	const raw = parseObject(text);
	if (raw.v !== VERSION) throw new Error(`its format version is not ${VERSION}`);
	if (typeof raw.movedTo === "string") return {
		movedTo: raw.movedTo,
		at: field(raw.at, "at", isNumber)
	};
	return {
		created: field(raw.created, "created", isNumber),
		used: field(raw.used, "used", isNumber),
		expires: optional(raw.expires, "expires", isNumber),
		idle: optional(raw.idle, "idle", isNumber),
		address: optional(raw.address, "address", isString),
		user: optional(raw.user, "user", isString),
		indexed: optional(raw.indexed, "indexed", isNumber),
		renewed: optional(raw.renewed, "renewed", isNumber),
		values: mapOf(raw.values, "values", isValue),
		keyIdle: raw.keyIdle === void 0 ? /* @__PURE__ */ new Map() : mapOf(raw.keyIdle, "keyIdle", isNumber)
	};
}
function copyMap(map) {
	const copy = /* @__PURE__ */ new Map();
	for (const [key, value] of map) copy.set(key, value);
	return copy;
}
const isNumber = (value) => Number.isFinite(value);
const isString = (value) => typeof value === "string";
const isValue = (value) => isObject(value) && isString(value.text);
const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
function parseObject(text) {
	try {
		const raw = JSON.parse(text);
		if (isObject(raw)) return raw;
	} catch {}
	throw new Error("it is not a JSON object");
}
function field(value, name, is) {
	if (is(value)) return value;
	throw new Error(`its field "${name}" is wrong`);
}
function optional(value, name, is) {
	return value === void 0 ? void 0 : field(value, name, is);
}
function mapOf(value, name, is) {
	const map = /* @__PURE__ */ new Map();
	for (const [key, item] of Object.entries(field(value, name, isObject))) map.set(key, field(item, name, is));
	return map;
}
//#endregion
//#region packages/session/src/expiry.ts
const LONGEST_BETWEEN_TOUCHES = 600;
const SLOW_REQUEST = 300;
function endOf(record, rules) {
	return Math.min(after(record.used, record.idle ?? rules.idle), after(record.created, rules.lifetime));
}
function stampExpiry(record, rules) {
	const end = endOf(record, rules);
	record.expires = end === Infinity ? void 0 : end;
}
function isTouchDue(record, rules) {
	let interval = Math.min(LONGEST_BETWEEN_TOUCHES, ((record.idle ?? rules.idle) || Infinity) / 10);
	for (const idle of record.keyIdle.values()) interval = Math.min(interval, idle / 10);
	return Date.now() >= after(record.used, interval);
}
function isEndingSoon(record, rules) {
	const isNear = (idle) => Date.now() >= after(record.used, Math.max(idle - SLOW_REQUEST, idle / 2));
	return isNear(record.idle ?? rules.idle) || [...record.keyIdle.values()].some(isNear);
}
function isRenewalDue(record, rules) {
	return Date.now() >= after(record.renewed ?? record.created, rules.tokenLifetime / 10);
}
function readLive(text, rules) {
	let record;
	try {
		record = text === void 0 ? void 0 : decodeRecord(text);
	} catch (error) {
		rules.warn(`A damaged session record is treated as absent: ${error.message}.`);
	}
	return !record || "movedTo" in record ? record : stillLive(record, rules);
}
function stillLive(record, rules) {
	const now = Date.now();
	if (now >= Math.min(record.expires ?? Infinity, endOf(record, rules))) return void 0;
	let live = record;
	for (const [key, idle] of record.keyIdle) {
		if (now < after(record.used, idle)) continue;
		if (live === record) live = copyRecord(record);
		live.values.delete(key);
		live.keyIdle.delete(key);
	}
	return live;
}
function after(start, seconds) {
	return seconds > 0 ? start + Math.ceil(seconds * 1e3) : Infinity;
}
//#endregion
//#region packages/session/src/changes.ts
function isFrameworkKey(key) {
	return key.startsWith("screen_");
}
function replay(record, changes) {
	const copy = copyRecord(record);
	for (const change of changes) change.apply(copy);
	return copy;
}
function put(record, key, value) {
	if (value) record.values.set(key, value);
	else {
		record.values.delete(key);
		record.keyIdle.delete(key);
	}
}
function unlessRewritten(key) {
	return (seen, moved) => seen.values.get(key)?.text === moved.values.get(key)?.text;
}
function setValue(key, value) {
	return {
		apply: (record) => put(record, key, value),
		follows: value && unlessRewritten(key)
	};
}
function updateValue(key, before, first, next) {
	return { apply(record) {
		const current = record.values.get(key);
		put(record, key, current?.text === before?.text ? first : next(current));
	} };
}
function consumeFlash(key, read) {
	return { apply(record) {
		const current = record.values.get(key);
		if (current?.flash && current.text === read.text) put(record, key, void 0);
	} };
}
function clearValues() {
	return { apply(record) {
		for (const key of record.values.keys()) if (!isFrameworkKey(key)) put(record, key, void 0);
	} };
}
function setUser(user) {
	return {
		apply(record) {
			record.user = user;
		},
		follows: () => user === void 0
	};
}
function setIdle(seconds) {
	return {
		apply(record) {
			record.idle = seconds;
		},
		follows: () => false
	};
}
function setKeyIdle(key, seconds) {
	return {
		apply(record) {
			if (seconds > 0) record.keyIdle.set(key, seconds);
			else record.keyIdle.delete(key);
		},
		follows: (seen, moved) => seen.keyIdle.get(key) === moved.keyIdle.get(key)
	};
}
function markRenewed() {
	return {
		apply(record) {
			record.renewed = Date.now();
		},
		follows: () => false
	};
}
//#endregion
//#region packages/session/src/draft.ts
var Draft = class {
	record;
	#isCopy = false;
	#changes = [];
	#codecs;
	#readsFlash;
	#current = /* @__PURE__ */ new Map();
	#flashed = /* @__PURE__ */ new Set();
	#lent = [];
	constructor(record, codecs, readsFlash) {
		this.record = record;
		this.#codecs = codecs;
		this.#readsFlash = readsFlash;
	}
	add(change) {
		if (!this.#isCopy) this.record = copyRecord(this.record);
		this.#isCopy = true;
		change.apply(this.record);
		this.#changes.push(change);
	}
	get(key) {
		const stored = this.record.values.get(key);
		const known = this.#current.get(key);
		if (known && known.source === stored?.text) return known.value;
		const value = this.#codecs.decode(key, stored);
		if (stored?.flash && this.#readsFlash && !this.#flashed.has(key)) this.add(consumeFlash(key, stored));
		if (isMutable(value)) this.#lent.push({
			key,
			value,
			text: this.#textOf(key, value)
		});
		this.#current.set(key, {
			value,
			source: this.record.values.get(key)?.text
		});
		return value;
	}
	set(key, value, flash = false) {
		const stored = this.#encode(key, value);
		if (flash) this.#flashed.add(key);
		if (stored || this.record.values.has(key)) this.add(setValue(key, stored && flash ? {
			...stored,
			flash
		} : stored));
		this.#hold(key, value, stored);
	}
	update(key, change) {
		this.#collect(key);
		const before = this.record.values.get(key);
		const value = change(this.#codecs.decode(key, before));
		const first = this.#encode(key, value);
		const again = (current) => this.#encode(key, change(this.#codecs.decode(key, current)));
		this.add(updateValue(key, before, first, again));
		this.#hold(key, value, first);
	}
	forget(isChosen) {
		this.#lent = this.#lent.filter(({ key }) => !isChosen(key));
		for (const key of this.#current.keys()) if (isChosen(key)) this.#current.delete(key);
	}
	settled() {
		this.#collect();
		return this.record;
	}
	take() {
		this.#collect();
		return this.#changes.splice(0);
	}
	rebase(record) {
		this.#isCopy = this.#changes.length > 0;
		this.record = this.#isCopy ? replay(record, this.#changes) : record;
	}
	#collect(only) {
		for (const lent of this.#lent) {
			if (only !== void 0 && lent.key !== only) continue;
			if (this.#textOf(lent.key, lent.value) === lent.text) continue;
			const stored = this.#codecs.encode(lent.key, lent.value);
			if (this.record.values.get(lent.key)?.flash) stored.flash = true;
			lent.text = stored.text;
			this.add(setValue(lent.key, stored));
			this.#current.set(lent.key, {
				value: lent.value,
				source: stored.text
			});
		}
	}
	#hold(key, value, stored) {
		this.#current.delete(key);
		if (this.#lent.length > 0) this.#lent = this.#lent.filter((lent) => lent.key !== key);
		if (!stored) return;
		if (isMutable(value)) this.#lent.push({
			key,
			value,
			text: stored.text
		});
		if (!this.#codecs.decodes(key)) this.#current.set(key, {
			value,
			source: stored.text
		});
	}
	#encode(key, value) {
		if (value instanceof Promise) throw new TypeError(`The session cannot store "${key}": await it first.`);
		return value === void 0 ? void 0 : this.#codecs.encode(key, value);
	}
	#textOf(key, value) {
		try {
			return this.#codecs.encode(key, value).text;
		} catch {
			return;
		}
	}
};
function isMutable(value) {
	return typeof value === "object" && value !== null && !(value instanceof Promise);
}
//#endregion
//#region packages/session/src/ids.ts
const DIGEST_LENGTHS = {
	md5: 32,
	sha1: 40,
	sha256: 64,
	sha512: 128
};
function handleOf(id) {
	return hash("sha256", id);
}
function chooseIds(option, editor) {
	if (typeof option === "object") return "fixed" in option ? fixed(option.fixed) : checked(option);
	if (option === "random") return matching(/^[\w-]{43}$/, () => randomBytes(32).toString("base64url"));
	if (option === "uuid") return matching(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i, () => randomUUID());
	if (option === "counter") {
		if (!editor) throw new TypeError("id: \"counter\" needs a server-side store to count in.");
		return {
			...matching(/^[1-9]\d{0,15}$/, () => count(editor)),
			guessable: true
		};
	}
	if (Object.hasOwn(DIGEST_LENGTHS, option)) return matching(new RegExp(`^[\\da-f]{${DIGEST_LENGTHS[option]}}$`), () => createHash(option).update(randomBytes(64)).digest("hex"));
	throw new TypeError(`"${option}" is not a kind of id. Use random, uuid, md5, sha1, sha256, sha512, counter or { fixed: "name" }.`);
}
function matching(shape, generate) {
	return {
		generate,
		validate: (id) => shape.test(id)
	};
}
function fixed(id) {
	if (!isSendable(id)) throw new TypeError("A fixed id is 1 to 256 printable ASCII characters, without spaces.");
	return {
		generate: () => id,
		validate: (other) => other === id,
		guessable: true,
		isFixed: true
	};
}
function checked(own) {
	const validate = (id) => isSendable(id) && own.validate(id);
	async function generate() {
		const id = await own.generate();
		if (validate(id)) return id;
		throw new TypeError("A generated id must pass validate() and be 1 to 256 printable ASCII characters.");
	}
	return {
		generate,
		validate,
		guessable: own.guessable
	};
}
function isSendable(id) {
	return typeof id === "string" && /^[!-~]{1,256}$/.test(id);
}
async function count(editor) {
	let value = "";
	await editor.edit("counter:session", (current) => {
		value = String((Number.parseInt(current ?? "", 10) || 0) + 1);
		return {
			value,
			expiresAt: Infinity
		};
	});
	return value;
}
//#endregion
//#region packages/session/src/lifecycle.ts
var Lifecycle = class {
	draft;
	base;
	isNew;
	#settings;
	#visit;
	#saved;
	#newId;
	#movedFrom;
	#isGone = false;
	#wasDestroyed = false;
	#queue;
	constructor(settings, found, visit) {
		this.#settings = settings;
		this.#visit = visit;
		this.isNew = "reason" in found;
		if ("reason" in found) {
			this.base = emptyRecord(visit?.address());
			this.#newId = found.newId;
			this.#movedFrom = found.reason === "moved" ? found.handle : void 0;
		} else {
			this.base = found.record;
			this.#saved = found;
		}
		this.draft = new Draft(this.base, settings.codecs, visit !== void 0);
	}
	get id() {
		return this.#saved?.id ?? this.#newId;
	}
	get handle() {
		return this.#saved?.handle ?? handleOf(this.id);
	}
	get token() {
		return this.#isGone ? void 0 : this.#saved?.token;
	}
	get isDiscarded() {
		return this.#saved ? this.#saved.token === void 0 : this.#wasDestroyed;
	}
	logsIn() {
		this.#movedFrom = void 0;
	}
	flush() {
		return this.#inTurn(() => this.#save(this.draft.take()));
	}
	commit() {
		return this.#inTurn(async () => {
			const changes = this.draft.take();
			const isDue = this.#saved !== void 0 && isRenewalDue(this.base, this.#settings.rules);
			if (isDue) changes.push(markRenewed());
			return await this.#save(changes) && isDue && !this.#saved?.isSuperseded;
		});
	}
	regenerate() {
		return this.#inTurn(async () => {
			const { keeper, ids } = this.#settings;
			this.#movedFrom = void 0;
			if (!this.#saved) this.#newId = await ids.generate();
			else if (!this.#isGone) await this.#adopt(keeper.move(this.#saved, this.draft.take(), !!this.#visit));
		});
	}
	destroy() {
		const ended = this.draft;
		this.draft = new Draft(emptyRecord(this.#visit?.address()), this.#settings.codecs, false);
		return this.#inTurn(async () => {
			const handle = this.#saved?.handle ?? this.#movedFrom;
			try {
				if (handle) await this.#settings.keeper.end(handle);
				this.#newId = await this.#settings.ids.generate();
			} catch (error) {
				this.draft = ended;
				throw error;
			}
			this.base = emptyRecord(this.#visit?.address());
			this.draft.rebase(this.base);
			this.#saved = this.#movedFrom = void 0;
			this.#isGone = false;
			this.isNew = this.#wasDestroyed = true;
		});
	}
	async #save(changes) {
		const { keeper, rules } = this.#settings;
		if (this.#isGone) return false;
		if (this.#saved) {
			const touch = this.#visit !== void 0;
			if (changes.length === 0 && !(touch && isTouchDue(this.base, rules))) return true;
			return this.#adopt(keeper.change(this.#saved, changes, touch));
		}
		const record = replay(this.base, changes);
		if (isEmptyRecord(record)) {
			this.base = record;
			return true;
		}
		if (this.#movedFrom) {
			this.base = record;
			if (changes.length > 0) rules.warn("A change was not saved: its request came with a replaced session id.");
			return false;
		}
		return this.#adopt(keeper.create(this.id, this.base, changes));
	}
	async #adopt(writing) {
		const draft = this.draft;
		try {
			const saved = await writing;
			this.#isGone = !saved;
			this.#saved = saved ?? this.#saved;
			this.base = saved?.record ?? this.base;
			return !this.#isGone;
		} finally {
			draft.rebase(this.base);
		}
	}
	#inTurn(step) {
		const result = (this.#queue ?? Promise.resolve()).then(step, step);
		this.#queue = result;
		return result;
	}
};
//#endregion
//#region packages/session/src/live-session.ts
var LiveSession = class LiveSession {
	isExpired;
	#life;
	#settings;
	#visit;
	static async blank(settings, absence, visit) {
		return new LiveSession(settings, {
			newId: await settings.ids.generate(),
			...absence
		}, visit);
	}
	constructor(settings, found, visit) {
		this.isExpired = "reason" in found && found.reason !== "unknown";
		this.#life = new Lifecycle(settings, found, visit);
		this.#settings = settings;
		this.#visit = visit;
	}
	get id() {
		return this.#life.id;
	}
	get handle() {
		return this.#life.handle;
	}
	get token() {
		return this.#life.token;
	}
	get isNew() {
		return this.#life.isNew;
	}
	get isDiscarded() {
		return this.#life.isDiscarded;
	}
	get createdAt() {
		return new Date(this.#life.base.created);
	}
	get lastUsedAt() {
		return new Date(this.#life.base.used);
	}
	get expiresAt() {
		const { record } = this.#life.draft;
		const isStamped = record.idle === this.#life.base.idle;
		const end = Math.min(endOf(record, this.#settings.rules), isStamped && record.expires || Infinity);
		return end === Infinity ? void 0 : new Date(end);
	}
	get address() {
		return this.#life.base.address;
	}
	get isEmpty() {
		return isEmptyRecord(this.#life.draft.settled());
	}
	get user() {
		return this.#life.draft.record.user;
	}
	set user(user) {
		if (user !== void 0 && typeof user !== "string") throw new TypeError("A session's user is a string or undefined. Use String(id) for a number.");
		if (user !== void 0) this.#life.logsIn();
		this.#editable().add(setUser(user));
	}
	get(key) {
		return this.#life.draft.get(key);
	}
	set(key, value) {
		this.#editable().set(key, value);
	}
	update(key, change) {
		this.#editable().update(key, change);
	}
	flash(key, value) {
		this.#editable().set(key, value, true);
	}
	delete(key) {
		this.set(key, void 0);
	}
	clear(keys) {
		if (keys) for (const key of [keys].flat()) this.delete(key);
		else {
			this.#life.draft.forget((key) => !isFrameworkKey(key));
			this.#editable().add(clearValues());
		}
	}
	keys() {
		return [...this.#life.draft.settled().values.keys()].filter((key) => !isFrameworkKey(key));
	}
	snapshot() {
		const decode = (key) => this.#settings.codecs.decode(key, this.#life.draft.record.values.get(key));
		return Object.fromEntries(this.keys().map((key) => [key, decode(key)]));
	}
	expire(first, idle) {
		const seconds = toSeconds(idle ?? first);
		this.#editable().add(idle === void 0 ? setIdle(seconds) : setKeyIdle(String(first), seconds));
	}
	expiryOf(key) {
		const idle = this.#life.draft.record.keyIdle.get(key);
		return idle === void 0 ? void 0 : new Date(this.#life.base.used + idle * 1e3);
	}
	flush() {
		return this.#life.flush();
	}
	commit() {
		return this.#life.commit();
	}
	regenerate() {
		return this.#life.regenerate();
	}
	destroy() {
		return this.#life.destroy();
	}
	#editable() {
		this.#visit?.changed();
		return this.#life.draft;
	}
};
//#endregion
//#region packages/session/src/transport.ts
const HEADER = "X-Session";
const headerTransport = {
	read: (c) => c.req.header(HEADER),
	write: (c, token) => c.header(HEADER, token),
	clear: (c) => c.header(HEADER, "")
};
const paramTransport = {
	read: (c) => c.req.query("screen_session"),
	write() {},
	clear() {}
};
function keepPrivate(c) {
	const current = c.finalized ? c.res.headers.get("Cache-Control") : null;
	const wanted = ["private", ...((current ?? "no-cache").match(/(?:[^,"\s]|"[^"]*")+/g) ?? []).filter((rule) => !/^(public|private|s-maxage)\b/i.test(rule))].join(", ");
	if (wanted !== current) c.header("Cache-Control", wanted);
	for (const name of ["CDN-Cache-Control", "Surrogate-Control"]) if (c.finalized && c.res.headers.has(name)) c.header(name, "no-store");
}
//#endregion
//#region packages/session/src/attachment.ts
var RequestAttachment = class {
	#c;
	#settings;
	#loading;
	#held;
	#isAnswered = false;
	#isLateFlushDue = false;
	constructor(c, settings) {
		this.#c = c;
		this.#settings = settings;
	}
	get isLoaded() {
		return this.#loading !== void 0;
	}
	session = () => {
		this.#loading ??= this.#load();
		return this.#loading;
	};
	commit = () => this.commitOr();
	async commitOr(onFault) {
		const session = await this.#loading?.catch(() => void 0);
		if (!session) return;
		let isRenewed = false;
		try {
			isRenewed = await session.commit();
		} catch (error) {
			onFault?.();
			throw error;
		} finally {
			this.#send(session, isRenewed);
		}
	}
	#send(session, always) {
		const { transport } = this.#settings;
		const { token } = session;
		if (token !== void 0 && (token !== this.#held || always)) transport.write(this.#c, token, { expiresAt: session.expiresAt });
		else if (token === void 0 && session.isDiscarded && this.#held !== void 0) transport.clear(this.#c);
		else return;
		this.#held = token;
		keepPrivate(this.#c);
	}
	answered() {
		this.#isAnswered = true;
	}
	address() {
		return clientAddress(this.#c, this.#settings.trustProxy);
	}
	changed() {
		if (!this.#isAnswered || this.#isLateFlushDue) return;
		this.#isLateFlushDue = true;
		this.#flushLate().catch((error) => {
			this.#settings.rules.warn(`A session change made after the response was not saved. ${error.message}`);
		});
	}
	async #flushLate() {
		const session = await this.session();
		this.#isLateFlushDue = false;
		await session.flush();
		if (session.token !== this.#held) throw new Error("It was too late to send the visitor a token.");
	}
	async #load() {
		const { transport, keeper, bindAddress, rules } = this.#settings;
		this.#held = await transport.read(this.#c) || void 0;
		let found = this.#held ? await keeper.open(this.#held) : { reason: "unknown" };
		if ("record" in found && bindAddress && found.record.address !== this.address()) found = { reason: "expired" };
		if (!("record" in found)) return LiveSession.blank(this.#settings, found, this);
		const session = new LiveSession(this.#settings, found, this);
		if (isEndingSoon(found.record, rules)) await session.flush();
		return session;
	}
};
//#endregion
//#region packages/session/src/editor.ts
const MOST_ATTEMPTS = 200;
var Editor = class {
	#store;
	#waiting = /* @__PURE__ */ new Map();
	constructor(store) {
		this.#store = store;
	}
	edit(key, edit, seen) {
		return new Promise((resolve, reject) => {
			const waiting = this.#waiting.get(key);
			if (waiting) waiting.push({
				edit,
				resolve,
				reject
			});
			else this.#drain(key, {
				edit,
				resolve,
				reject
			}, seen);
		});
	}
	async #drain(key, first, seen) {
		const waiting = [];
		this.#waiting.set(key, waiting);
		await this.#run(key, [first], seen);
		while (waiting.length > 0) await this.#run(key, waiting.splice(0));
		this.#waiting.delete(key);
	}
	async #run(key, jobs, seen) {
		try {
			const failures = await this.#write(key, jobs, seen);
			for (const job of jobs) if (failures.has(job)) job.reject(failures.get(job));
			else job.resolve();
		} catch (error) {
			if (error instanceof ValueTooLargeError && jobs.length > 1) for (const job of jobs) await this.#run(key, [job]);
			else for (const job of jobs) job.reject(error);
		}
	}
	async #write(key, jobs, seen) {
		for (let attempt = 0;; attempt++) {
			const entry = attempt === 0 && seen ? seen : await this.#store.read(key);
			const failures = /* @__PURE__ */ new Map();
			let next;
			for (const job of jobs) try {
				next = job.edit(next ? next.value : entry?.value) ?? next;
			} catch (error) {
				failures.set(job, error);
			}
			if (!next) return failures;
			const options = {
				expected: entry?.version,
				expiresAt: next.expiresAt
			};
			if (await this.#store.write(key, next.value, options)) return failures;
			await backOff(attempt);
		}
	}
};
async function backOff(attempt) {
	if (attempt + 1 >= MOST_ATTEMPTS) throw new StoreUnavailableError(`A write lost ${MOST_ATTEMPTS} races in a row and was not saved.`);
	if (attempt === 0) return;
	await new Promise((resolve) => setTimeout(resolve, Math.random() * Math.min(2 ** attempt, 40)));
}
//#endregion
//#region packages/session/src/keeper.ts
function advance(record, changes, touch, rules) {
	const next = replay(record, changes);
	if (touch) next.used = Math.max(next.used, Date.now());
	if (touch || next.idle !== record.idle) stampExpiry(next, rules);
	return next;
}
//#endregion
//#region packages/session/src/user-index.ts
const keyOf = (user) => `user:${handleOf(user)}`;
var UserIndex = class {
	#store;
	#editor;
	#warn;
	constructor(store, editor, warn) {
		this.#store = store;
		this.#editor = editor;
		this.#warn = warn;
	}
	async handles(user) {
		return [...this.#parse((await this.#store.read(keyOf(user)))?.value).keys()];
	}
	async add(user, handle, { expires }) {
		const until = expires === void 0 ? void 0 : expires + Math.max(expires - Date.now(), 6e4);
		await this.#edit(user, (listing) => {
			const before = listing.get(handle);
			listing.set(handle, until === void 0 || before === null ? null : Math.max(until, before ?? 0));
		});
		return until;
	}
	async remove(user, handle) {
		await this.#edit(user, (listing) => listing.delete(handle)).catch((error) => {
			this.#warn(`An ended session stays in its user's index for now. ${error.message}`);
		});
	}
	#edit(user, change) {
		return this.#editor.edit(keyOf(user), (current) => {
			const listing = this.#parse(current);
			change(listing);
			let expiresAt = Date.now() + 1e3;
			for (const until of listing.values()) expiresAt = Math.max(expiresAt, until ?? Infinity);
			return {
				value: JSON.stringify({
					v: 1,
					sessions: Object.fromEntries(listing)
				}),
				expiresAt
			};
		});
	}
	#parse(text) {
		if (text === void 0) return /* @__PURE__ */ new Map();
		try {
			const entries = Object.entries(JSON.parse(text).sessions);
			return new Map(entries.filter(([, until]) => until === null || until > Date.now()));
		} catch {
			this.#warn("A damaged index of a user's sessions is treated as empty.");
			return /* @__PURE__ */ new Map();
		}
	}
};
//#endregion
//#region packages/session/src/store-keeper.ts
const SESSION_PREFIX = "session:";
const STRAGGLER_TIME = 3e4;
const FORWARD_TIME = 6e5;
const MOST_FORWARDS = 100;
var StoreKeeper = class {
	users;
	store;
	editor;
	#ids;
	#tokens;
	#rules;
	constructor(store, editor, ids, tokens, rules) {
		this.users = new UserIndex(store, editor, rules.warn);
		this.store = store;
		this.editor = editor;
		this.#ids = ids;
		this.#tokens = tokens;
		this.#rules = rules;
	}
	async open(token) {
		const claim = this.#tokens.parse(token);
		if (!claim) return { reason: "unknown" };
		const handle = handleOf(claim.id);
		const entry = await this.store.read(SESSION_PREFIX + handle);
		const record = readLive(entry?.value, this.#rules);
		if (record && "movedTo" in record) return Date.now() - record.at < STRAGGLER_TIME ? {
			reason: "moved",
			handle
		} : { reason: "expired" };
		if (!record || (claim.created ?? record.created) !== record.created) return { reason: "expired" };
		return this.#saved(claim.id, handle, record, entry);
	}
	async find(handle, id, known) {
		const entry = known ?? await this.store.read("session:" + handle);
		const record = readLive(entry?.value, this.#rules);
		if (!record || "movedTo" in record) return void 0;
		return id === void 0 ? {
			handle,
			record,
			entry
		} : this.#saved(id, handle, record, entry);
	}
	async create(firstId, blank, changes) {
		const record = advance(blank, changes, true, this.#rules);
		for (let id = firstId, attempt = 0;; id = await this.#ids.generate()) {
			const saved = await this.#insert(id, record);
			if (saved) return saved;
			const shared = this.#ids.isFixed && await this.find(handleOf(id), id);
			const joined = shared && await this.change(shared, changes, true);
			if (joined) return joined;
			if (this.#ids.isFixed) await this.end(handleOf(id), () => false);
			await backOff(attempt++);
		}
	}
	async change(saved, changes, touch) {
		let { handle, entry } = saved;
		let listed;
		for (let step = 0; step < MOST_FORWARDS; step++) {
			const isOwn = handle === saved.handle;
			let next;
			let unlisted;
			const edit = (text) => {
				unlisted = void 0;
				const current = isOwn && text !== void 0 && text === saved.entry?.value ? stillLive(saved.record, this.#rules) : readLive(text, this.#rules);
				next = current;
				if (!current || "movedTo" in current) return void 0;
				if (changes.length === 0 && current.used !== saved.record.used) return void 0;
				next = advance(current, isOwn ? changes : following(changes, saved.record, current), touch, this.#rules);
				if (next.user !== current.user) next.indexed = 0;
				if (listed && listed.user === next.user) next.indexed = listed.until;
				if (next.user !== void 0 && (next.indexed ?? Infinity) < (next.expires ?? Infinity)) {
					unlisted = next.user;
					return;
				}
				return {
					value: encodeRecord(next),
					expiresAt: next.expires ?? Infinity
				};
			};
			await this.editor.edit(SESSION_PREFIX + handle, edit, entry);
			if (!next) {
				if (!entry) return void 0;
				entry = void 0;
			} else if ("movedTo" in next) [handle, entry, listed] = [
				next.movedTo,
				void 0,
				void 0
			];
			else if (unlisted !== void 0) listed = {
				user: unlisted,
				until: await this.users.add(unlisted, handle, next)
			};
			else {
				const record = isOwn ? next : advance(saved.record, changes, touch, this.#rules);
				return {
					id: saved.id,
					handle: saved.handle,
					token: saved.token,
					record,
					isSuperseded: !isOwn
				};
			}
		}
		throw new StoreUnavailableError("The session kept changing its id, and the write was not saved.");
	}
	async move(saved, changes, touch) {
		if (this.#ids.isFixed) return this.change(saved, changes, touch);
		const key = SESSION_PREFIX + saved.handle;
		let entry = await this.store.read(key);
		for (let attempt = 0;; attempt++) {
			const current = readLive(entry?.value, this.#rules);
			if (!current || !entry) return void 0;
			if ("movedTo" in current) return this.#branch(saved, current, changes);
			const moved = await this.#insert(await this.#ids.generate(), advance(current, changes, touch, this.#rules));
			if (moved) {
				const forward = encodeRecord({
					movedTo: moved.handle,
					at: Date.now()
				});
				const options = {
					expected: entry.version,
					expiresAt: Date.now() + FORWARD_TIME
				};
				if (await this.store.write(key, forward, options)) {
					if (current.user !== void 0) await this.users.remove(current.user, saved.handle);
					return moved;
				}
				await this.end(moved.handle);
			}
			await backOff(attempt);
			entry = await this.store.read(key);
		}
	}
	async end(first, chosen = (_) => true) {
		for (let handle = first, step = 0; step < MOST_FORWARDS; step++) {
			let found;
			let isEnded = false;
			await this.editor.edit(SESSION_PREFIX + handle, (text) => {
				found = readLive(text, this.#rules);
				isEnded = found ? !("movedTo" in found) && chosen({
					handle,
					record: found
				}) : text !== void 0;
				return isEnded ? {
					value: ENDED,
					expiresAt: Date.now() - 6e4
				} : void 0;
			});
			if (found && "movedTo" in found) {
				handle = found.movedTo;
				continue;
			}
			if (!isEnded) return false;
			if (!this.#ids.isFixed) await this.store.delete(SESSION_PREFIX + handle);
			if (found?.user !== void 0) await this.users.remove(found.user, handle);
			return found !== void 0;
		}
		throw new StoreUnavailableError("The session kept changing its id, and was not ended.");
	}
	async #branch(saved, forward, changes) {
		const branch = await this.create(await this.#ids.generate(), saved.record, changes);
		let next = forward;
		for (let step = 0; next && "movedTo" in next && step < MOST_FORWARDS; step++) next = readLive((await this.store.read(SESSION_PREFIX + next.movedTo))?.value, this.#rules);
		if (next) return branch;
		await this.end(branch.handle);
	}
	async #insert(id, record) {
		const handle = handleOf(id);
		if (record.user !== void 0) record.indexed = await this.users.add(record.user, handle, record);
		const options = {
			expected: void 0,
			expiresAt: record.expires ?? Infinity
		};
		return await this.store.write("session:" + handle, encodeRecord(record), options) ? this.#saved(id, handle, record) : void 0;
	}
	#saved(id, handle, record, entry) {
		return {
			id,
			handle,
			token: this.#tokens.make(id, record.created),
			record,
			entry
		};
	}
};
function following(changes, seen, moved) {
	if (seen.user !== void 0 && seen.user !== moved.user) return [];
	return changes.filter((change) => change.follows?.(seen, moved) ?? true);
}
//#endregion
//#region packages/session/src/import.ts
async function importSession(foreign, { store, editor, users }, settings) {
	const record = toRecord(foreign, settings);
	if (!readLive(encodeRecord(record), settings.rules)) return "expired";
	const handle = handleOf(foreign.id);
	const expiresAt = record.expires ?? Infinity;
	const mark = `imported:${handle}`;
	if (Number((await store.read(mark))?.value) >= record.used) return "unchanged";
	if (record.user !== void 0) record.indexed = await users.add(record.user, handle, record);
	let isNewer = false;
	await editor.edit(SESSION_PREFIX + handle, (text) => {
		const current = readLive(text, settings.rules);
		isNewer = !current || !("movedTo" in current) && current.used < record.used;
		return isNewer ? {
			value: encodeRecord(record),
			expiresAt
		} : void 0;
	});
	await editor.edit(mark, () => ({
		value: String(record.used),
		expiresAt
	}));
	return isNewer ? "imported" : "unchanged";
}
function toRecord(foreign, { ids, codecs, rules }) {
	if (!ids.validate(foreign.id)) throw new TypeError("The session's id is not of the kind that `id` is set to.");
	const record = emptyRecord(foreign.address);
	record.created = foreign.createdAt.getTime();
	record.used = foreign.lastUsedAt.getTime();
	if (Number.isNaN(record.created + record.used)) throw new RangeError("The session's times are not valid dates.");
	record.user = foreign.user;
	record.idle = foreign.idle === void 0 ? void 0 : toSeconds(foreign.idle);
	for (const [key, value] of Object.entries(foreign.values)) if (value !== void 0) record.values.set(key, codecs.encode(key, value));
	for (const [key, idle] of Object.entries(foreign.keyIdle ?? {})) if (toSeconds(idle) > 0) record.keyIdle.set(key, toSeconds(idle));
	stampExpiry(record, rules);
	return record;
}
//#endregion
//#region packages/session/src/directory.ts
const isHandle = (text) => /^[\da-f]{64}$/.test(text);
function directory(settings) {
	const { ids } = settings;
	const wrap = (saved) => saved && new LiveSession(settings, saved);
	function keeper() {
		if (settings.keeper instanceof StoreKeeper) return settings.keeper;
		throw new TypeError("Sessions in cookies cannot be found, listed or ended. Use a server-side store.");
	}
	async function find(id) {
		const stored = keeper();
		return ids.validate(id) ? wrap(await stored.find(handleOf(id), id)) : void 0;
	}
	return {
		find,
		async findOrCreate(id) {
			keeper();
			return (id === void 0 ? void 0 : await find(id)) ?? LiveSession.blank(settings, { reason: id && ids.validate(id) ? "expired" : "unknown" });
		},
		findByHandle: async (handle) => isHandle(handle) ? wrap(await keeper().find(handle)) : void 0,
		async *all() {
			for await (const { key, ...entry } of keeper().store.scan?.("session:") ?? []) {
				const session = wrap(await keeper().find(key.slice(8), void 0, entry));
				if (session) yield session;
			}
		},
		sweep: async () => await keeper().store.sweep?.() ?? 0,
		async listUser(user) {
			const found = [];
			for (const handle of await keeper().users.handles(user)) {
				const session = wrap(await keeper().find(handle));
				if (session?.user === user) found.push(session);
			}
			return found.sort((a, b) => b.lastUsedAt.getTime() - a.lastUsedAt.getTime());
		},
		async endUser(user, { except } = {}) {
			const spared = typeof except === "object" ? except.handle : except;
			const isChosen = ({ handle, record }) => record.user === user && handle !== spared;
			let count = 0;
			for (const handle of await keeper().users.handles(user)) if (handle !== spared && await keeper().end(handle, isChosen)) count++;
			return count;
		},
		async end(handle, options = {}) {
			const isChosen = ({ record }) => !("user" in options) || record.user !== void 0 && record.user === options.user;
			return isHandle(handle) && keeper().end(handle, isChosen);
		},
		import: async (session) => importSession(session, keeper(), settings),
		async close() {
			if (settings.keeper instanceof StoreKeeper) await settings.keeper.store.close?.();
		}
	};
}
//#endregion
//#region packages/session/src/middleware.ts
async function handle(c, next, settings) {
	const attachment = new RequestAttachment(c, settings);
	const load = () => {
		load.isLoaded = true;
		return attachment.session();
	};
	load.isLoaded = false;
	c.set("session", load);
	try {
		await next();
		if (c.error instanceof StoreUnavailableError && c.res.status === 500) unavailable(c);
		if (attachment.isLoaded) await attachment.commitOr(() => discardResponse(c));
	} catch (error) {
		if (!(error instanceof StoreUnavailableError)) throw error;
		settings.rules.warn(`A request was answered with a 503. ${error.message}`);
		c.error = error;
		c.res = unavailableResponse();
	} finally {
		attachment.answered();
	}
}
function unavailable(c) {
	discardResponse(c);
	c.res = unavailableResponse();
}
function unavailableResponse() {
	return new Response("The service is unavailable. Please try again in a moment.\n", {
		status: 503,
		headers: {
			"Content-Type": "text/plain; charset=UTF-8",
			"Cache-Control": "no-store",
			"Retry-After": "5"
		}
	});
}
function discardResponse(c) {
	const { body, headers } = c.res;
	body?.cancel().catch(() => {});
	c.res = void 0;
	c.res = new Response(null, { headers: [...headers].filter(([name]) => name.startsWith("access-control-")) });
}
//#endregion
//#region packages/session/src/client-keeper.ts
var ClientKeeper = class {
	#store;
	#ids;
	#rules;
	constructor(store, ids, rules) {
		this.#store = store;
		this.#ids = ids;
		this.#rules = rules;
	}
	async open(token) {
		const opened = this.#store.unseal(token);
		if (!opened) return { reason: "unknown" };
		const id = opened.text.slice(0, opened.text.indexOf(" "));
		const record = readLive(opened.text.slice(id.length + 1), this.#rules);
		if (!record || "movedTo" in record) return { reason: "expired" };
		return {
			id,
			handle: handleOf(id),
			record,
			token: opened.isStale ? this.#store.seal(opened.text) : token
		};
	}
	async create(id, blank, changes) {
		const record = advance(blank, changes, true, this.#rules);
		const token = isEmptyRecord(record) ? void 0 : this.#store.seal(`${id} ${encodeRecord(record)}`);
		return {
			id,
			handle: handleOf(id),
			record,
			token
		};
	}
	change(saved, changes) {
		return this.create(saved.id, saved.record, changes);
	}
	async move(saved, changes) {
		return this.create(await this.#ids.generate(), saved.record, changes);
	}
	async end() {}
};
//#endregion
//#region packages/session/src/serializers.ts
const builtIn = [
	{
		name: "devalue",
		stringify: (value) => devalue.stringify(value),
		parse: (text) => devalue.parse(text)
	},
	{
		name: "json",
		stringify: (value) => JSON.stringify(value, refuseLoss),
		parse: (text) => JSON.parse(text)
	},
	{
		name: "yaml",
		stringify: (value) => yaml().stringify(value, refuseLoss),
		parse: (text) => yaml().parse(text)
	}
];
function builtInSerializer(name) {
	return builtIn.find((serializer) => serializer.name === name);
}
function chooseSerializer(option) {
	if (typeof option === "object") {
		if (option.name && !builtInSerializer(option.name)) return option;
		throw new TypeError("Your own serializer needs a name of its own.");
	}
	const serializer = builtInSerializer(option);
	if (!serializer) throw new TypeError(`"${option}" is not a serializer. Use devalue, json, yaml or your own.`);
	if (option === "yaml") yaml();
	return serializer;
}
function refuseLoss(_key, value) {
	if (!([
		"function",
		"symbol",
		"bigint"
	].includes(typeof value) || typeof value === "number" && !Number.isFinite(value) || [
		Map,
		Set,
		RegExp,
		Promise
	].some((kind) => value instanceof kind))) return value;
	const kind = typeof value === "number" ? String(value) : `a ${Object(value).constructor.name}`;
	throw new TypeError(`This serializer cannot hold ${kind}`);
}
let loaded;
function yaml() {
	try {
		loaded ??= createRequire(import.meta.url)("yaml");
		return loaded;
	} catch (cause) {
		throw new TypeError("The YAML serializer needs the package \"yaml\": npm install yaml", { cause });
	}
}
//#endregion
//#region packages/session/src/codecs.ts
var Codecs = class {
	#serializer;
	#keys;
	#warn;
	constructor(serializer, keys, warn) {
		this.#serializer = serializer;
		this.#keys = new Map(Object.entries(keys));
		this.#warn = warn;
	}
	encode(key, value) {
		const codec = this.#keys.get(key);
		const { name } = this.#serializer;
		try {
			const stored = codec?.encode && value !== null ? codec.encode(value) : value;
			const fault = faultIn(stored, codec);
			if (fault) throw new TypeError(fault);
			const text = this.#serializer.stringify(stored);
			if (typeof text !== "string") throw new TypeError(`the serializer "${name}" gave no text`);
			return name === "devalue" ? { text } : {
				text,
				format: name
			};
		} catch (cause) {
			const { message, path } = cause;
			throw new TypeError(`The session cannot store "${key}${path ?? ""}": ${message}`, { cause });
		}
	}
	decode(key, value) {
		const codec = this.#keys.get(key);
		const stored = value && this.#parse(key, value, codec);
		const decoded = codec?.decode && stored != null ? codec.decode(stored) : stored;
		if (decoded !== void 0 || codec?.default === void 0) return decoded;
		return typeof codec.default === "function" ? codec.default() : structuredClone(codec.default);
	}
	decodes(key) {
		return this.#keys.get(key)?.decode !== void 0;
	}
	#parse(key, { text, format = "devalue" }, codec) {
		const serializer = format === this.#serializer.name ? this.#serializer : builtInSerializer(format);
		let stored;
		let fault = serializer ? void 0 : `it needs the serializer "${format}"`;
		try {
			stored = serializer?.parse(text);
		} catch {
			fault = `the serializer "${format}" cannot read it`;
		}
		fault ??= faultIn(stored, codec);
		if (!fault) return stored;
		this.#warn(`The session value ${JSON.stringify(key)} is treated as absent: ${fault}.`);
	}
};
function faultIn(stored, codec) {
	const validate = codec?.validate;
	if (!validate) return void 0;
	const result = "~standard" in validate ? validate["~standard"].validate(stored) : validate(stored);
	if (result instanceof Promise) throw new TypeError("A session key's validate must not be async.");
	if (!("~standard" in validate)) return result ? void 0 : "it fails its validate function";
	return result.issues?.map((issue) => issue.message).join("; ");
}
//#endregion
//#region packages/session/src/cookie-transport.ts
const LONGEST_LIFETIME = 400 * 86400;
function cookieLifetime(options = {}) {
	return Math.min(Math.ceil(toSeconds(options.lifetime ?? 0)), LONGEST_LIFETIME);
}
function cookieTransport(options = {}) {
	check(options);
	const { name, domain, path = "/", sameSite = "Lax" } = options;
	const lifetime = cookieLifetime(options) || void 0;
	const forced = options.secure ?? (needsSecure(options) || void 0);
	const secureName = domain || path !== "/" ? "__Secure-session" : "__Host-session";
	const isSecure = (c) => forced ?? isHttps(c, true);
	const nameFor = (c) => name ?? (isSecure(c) ? secureName : "session");
	function send(c, value, maxAge) {
		const secure = isSecure(c) || forced === void 0 && postedFromHttps(c);
		setCookie(c, nameFor(c), value, {
			domain,
			path,
			sameSite,
			secure,
			maxAge,
			httpOnly: true
		});
	}
	return {
		read: (c) => cookieValue(nameFor(c), c.req.header("cookie") ?? ""),
		write: (c, token) => send(c, token, lifetime),
		clear: (c) => send(c, "", 0)
	};
}
function cookieValue(name, header) {
	for (let at = header.indexOf(`${name}=`); at >= 0; at = header.indexOf(`${name}=`, at + 1)) {
		if (at > 0 && !header.endsWith(";", at) && !header.endsWith("; ", at)) continue;
		const end = header.indexOf(";", at);
		const value = header.slice(at + name.length + 1, end < 0 ? void 0 : end).trim();
		try {
			return value.includes("%") ? decodeURIComponent(value) : value;
		} catch {
			return;
		}
	}
}
function postedFromHttps(c) {
	const origin = c.req.header("origin");
	return origin !== void 0 && origin === `https://${new URL(c.req.url).host}`;
}
function needsSecure({ name = "", sameSite }) {
	return sameSite === "None" || /^__(host|secure)-/i.test(name);
}
function check(options) {
	const { name = "session", domain, path = "/" } = options;
	if (!/^[\w!#$%&'*.^`|~+-]{1,96}$/.test(name)) throw new TypeError(`"${name}" cannot be a cookie's name. Use up to 96 letters, digits, "-", "_" and ".".`);
	if (!/^\/[!-:<-~]*$/.test(path)) throw new TypeError(`"${path}" cannot be a cookie's path. Start with "/", and percent-encode it as a URL.`);
	if (domain !== void 0 && !/^[\w.-]+$/.test(domain)) throw new TypeError(`"${domain}" cannot be a cookie's domain. Give a host name, without scheme or port.`);
	if (/^__host-/i.test(name) && (domain || path !== "/")) throw new TypeError(`The cookie "${name}" can have neither a domain nor a path. Use the prefix __Secure-.`);
	if (options.secure === false && needsSecure(options)) throw new TypeError("Browsers drop a prefixed or SameSite=None cookie that is not secure.");
}
//#endregion
//#region packages/session/src/dsn.ts
const PERL_NAMES = [
	"driver",
	"serializer",
	"id"
];
const NAMES = [
	...PERL_NAMES,
	"directory",
	"url"
];
const SCHEMES = new Map([
	["file", /^file:/],
	["db_file", /^lmdb:/],
	["sqlite", /^sqlite:/],
	["mysql", /^(mysql|mariadb):/],
	["postgresql", /^postgres(ql)?:/],
	["odbc", /^odbc:/],
	["redis", /^(redis|valkey)/],
	["memcached", /^memcached:/],
	["memory", /^memory:/]
]);
const ALIASES = new Map([
	...[
		"default",
		"storable",
		"freezethaw",
		"datadumper"
	].map((name) => [name, "devalue"]),
	["incr", "counter"],
	["autoincrement", "counter"],
	["sha", "sha1"],
	["uuid36", "uuid"],
	["pg", "postgresql"],
	["berkeleydb", "db_file"]
]);
const IDS = new Map([["uuid34", {
	generate: () => `0x${randomBytes(16).toString("hex").toUpperCase()}`,
	validate: (id) => /^0x[\da-f]{32}$/i.test(id)
}], ["uuid64", {
	generate: () => randomBytes(16).toString("base64"),
	validate: (id) => /^[A-Za-z\d+/]{22}==$/.test(id)
}]]);
function partNamed(text) {
	const name = text.trim().toLowerCase();
	return NAMES.includes(name) ? name : PERL_NAMES.find((one) => name !== "" && one.startsWith(name));
}
function isDsn(text) {
	return partNamed(/^([^:]*):/.exec(text)?.[1] ?? "") !== void 0;
}
function parseDsn(dsn) {
	const [, head = "", url] = /^(.*?)(?:(?:^|;)\s*url\s*:(.*))?$/is.exec(dsn) ?? [];
	const parts = /* @__PURE__ */ new Map();
	for (const part of head.split(";").filter((text) => text.trim())) {
		const [name = "", ...rest] = part.split(":");
		const known = partNamed(name);
		if (!known) throw new TypeError(`"${name.trim()}" is not part of a session string. Use ${NAMES.join(", ")}.`);
		parts.set(known, rest.join(":").trim());
	}
	const named = (part, otherwise) => {
		const name = parts.get(part)?.toLowerCase() || otherwise;
		return ALIASES.get(name) ?? name;
	};
	const id = named("id", "md5");
	return {
		store: storeUrl(named("driver", ""), parts.get("directory"), url?.trim()),
		serializer: named("serializer", "default"),
		id: IDS.get(id) ?? id
	};
}
function storeUrl(driver, directory, url) {
	if (url && !driver) return url;
	const scheme = SCHEMES.get(driver || "file");
	if (!scheme) throw new TypeError(`"${driver}" is not a driver. Use ${[...SCHEMES.keys()].join(", ")}.`);
	if (url && scheme.test(url)) return url;
	if (url) throw new TypeError(`The session string's url is not one for driver:${driver}.`);
	if (driver === "memory") return "memory:";
	if (driver === "file" || !driver) return `file:${directory ?? ".screenapp/sessions"}`;
	throw new TypeError(`driver:${driver} needs to know where its data is. End the string with ";url:" and its URL.`);
}
//#endregion
//#region packages/session/src/tokens.ts
function plainTokens(ids) {
	return {
		make: (id) => id,
		parse: (id) => ids.validate(id) ? { id } : void 0
	};
}
function signedTokens(ids, secret) {
	const secrets = [secret ?? []].flat();
	if (secrets.length === 0 || secrets.some((one) => one.length < 32)) throw new TypeError("Guessable session ids must be signed. Give a secret of at least 32 characters.");
	const keys = secrets.map((one) => Buffer.from(hkdfSync("sha256", one, "", "screenapp session id 1", 32)));
	const sign = (key, text) => createHmac("sha256", key).update(text).digest("base64url");
	return {
		make: (id, created) => `${id}.${created}.${sign(keys[0], `${id}.${created}`)}`,
		parse(token) {
			const [, id, created, signature] = /^(.{1,256})\.(\d{1,16})\.([\w-]{43})$/.exec(token) ?? [];
			if (!id || !signature || !ids.validate(id)) return void 0;
			const given = Buffer.from(signature);
			return keys.some((key) => timingSafeEqual(given, Buffer.from(sign(key, `${id}.${created}`)))) ? {
				id,
				created: Number(created)
			} : void 0;
		}
	};
}
//#endregion
//#region packages/session/src/unknown-options.ts
const instead = (name, note = "") => ` Did you mean "${name}"?${note}`;
const DURATION = " It takes seconds, or a duration such as \"7d\".";
const ADVICE = {
	session: new Map([
		...[
			"maxage",
			"ttl",
			"expires",
			"expiry",
			"expireafterseconds"
		].map((name) => [name, instead("idle", DURATION)]),
		...[
			"name",
			"key",
			"cookiename"
		].map((name) => [name, instead("cookie.name")]),
		...["password", "encryptionkey"].map((name) => [name, instead("secret")]),
		...[
			"resave",
			"saveuninitialized",
			"rolling"
		].map((name) => [name, " Leave it out: a session is saved once it changes, and renewed by use."]),
		["genid", instead("id")],
		["proxy", instead("trustProxy")]
	]),
	cookie: new Map([...[
		"maxage",
		"expires",
		"ttl"
	].map((name) => [name, instead("lifetime", DURATION)]), ["httponly", " Leave it out: the cookie is always HttpOnly."]])
};
function unknownOptions(kind, given, known) {
	return Object.entries(given).filter(([name, value]) => value !== void 0 && !Object.hasOwn(known, name)).map(([name]) => {
		return `screenapp: there is no ${kind} option "${name}", so it is ignored.${ADVICE[kind].get(name.toLowerCase().replace(/[-_]/g, "")) ?? suggest(name, Object.keys(known))}`;
	});
}
//#endregion
//#region packages/session/src/settings.ts
const OPTIONS = {
	store: true,
	secret: true,
	idle: true,
	lifetime: true,
	cookie: true,
	transport: true,
	id: true,
	serializer: true,
	keys: true,
	bindAddress: true,
	trustProxy: true,
	timeout: true,
	warn: true
};
const COOKIE_OPTIONS = {
	name: true,
	domain: true,
	path: true,
	lifetime: true,
	sameSite: true,
	secure: true
};
function settle(options) {
	const dsn = typeof options.store === "string" && isDsn(options.store) ? parseDsn(options.store) : void 0;
	const { transport = "cookie", bindAddress = false, trustProxy = false } = options;
	const warn = options.warn ?? ((message) => console.warn(message));
	for (const message of unknownOptions("session", options, OPTIONS)) warn(message);
	for (const message of unknownOptions("cookie", options.cookie ?? {}, COOKIE_OPTIONS)) warn(message);
	const rules = {
		idle: toSeconds(options.idle ?? "24h"),
		lifetime: toSeconds(options.lifetime ?? 0),
		tokenLifetime: transport === "cookie" ? cookieLifetime(options.cookie) : 0,
		warn
	};
	const shared = {
		rules,
		bindAddress,
		trustProxy,
		codecs: new Codecs(chooseSerializer(options.serializer ?? dsn?.serializer ?? "devalue"), options.keys ?? {}, warn),
		transport: chooseTransport(transport, options.cookie)
	};
	const source = dsn?.store ?? options.store ?? "memory:";
	const id = options.id ?? dsn?.id ?? "random";
	if (typeof source === "object" && "seal" in source) {
		const ids = chooseIds(id, void 0);
		return {
			...shared,
			ids,
			keeper: new ClientKeeper(source, ids, rules)
		};
	}
	const store = resolveStore(source, options.timeout);
	const editor = new Editor(store);
	const ids = chooseIds(id, editor);
	if (ids.guessable && transport !== "cookie") throw new TypeError("Guessable session ids travel only in a signed cookie. Use transport: \"cookie\".");
	const tokens = ids.guessable ? signedTokens(ids, options.secret) : plainTokens(ids);
	return {
		...shared,
		ids,
		keeper: new StoreKeeper(store, editor, ids, tokens, rules)
	};
}
function chooseTransport(option, cookie) {
	if (typeof option === "object") return option;
	if (option === "cookie") return cookieTransport(cookie);
	if (option === "header") return headerTransport;
	if (option === "param") return paramTransport;
	throw new TypeError(`"${option}" is not a transport. Use cookie, header, param or your own.`);
}
//#endregion
//#region packages/session/src/sessions.ts
function sessions(options = {}) {
	const settings = settle(options);
	const middleware = (c, next) => handle(c, next, settings);
	const attach = (c) => new RequestAttachment(c, settings);
	return Object.assign(middleware, directory(settings), { attach });
}
//#endregion
export { resolveStore as a, openStore as c, suggest as i, toSeconds as l, clientAddress as n, announce as o, isHttps as r, withBackEnds as s, sessions as t };
