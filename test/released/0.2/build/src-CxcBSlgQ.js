import { A as asSent, C as displayAnswer, D as takesFiles, E as permitOf, M as isBlank, N as trim, O as ownerOf, P as isAccepted, T as withRevealed, _ as idsOf, a as stepAfter, b as toQuestions, c as wantingIn, d as loosely, f as partsOf$1, g as field, h as idOf$1, i as findStep, j as compose, k as slotName, l as replay, m as describeField, n as locales, o as stepBefore, p as outline, r as entryOf, s as titlesAbove, t as normalForm, u as isUnder, v as isList, w as fieldNames, x as Flow, y as validate } from "./src-D2X7k7L1.js";
import { c as render, f as Raw, i as Element, l as ForeignMarkup, o as encodeIfSettled, p as raw, s as refill, t as h } from "./h-CkDblJe7.js";
import { an as hear, k as div, on as settle, yt as p } from "./src-DcbOsDN4.js";
import { n as DEFAULT_LOOK, t as defaultTheme } from "./default-Dmyi1Qr9.js";
import { _ as warn, b as notLoaded, g as hearWarnings, v as StoreUnavailableError } from "./store-parts-Fss0451y.js";
import { a as resolveStore, i as suggest, l as toSeconds, n as clientAddress, o as announce, r as isHttps, t as sessions } from "./src-CBGB0so5.js";
import { c as lengthOf, d as toUrlencoded, f as Multimap, h as Refusal, l as parseUrlencoded, m as WIRE, n as sealPermits, p as RESERVED, r as checkUnread, s as readForm, u as toCompact } from "./permits-DgGk8J-l.js";
import { n as isOff, r as nestedForm, t as Controls } from "./controls-BPrHB2Aq.js";
import { createCipheriv, createDecipheriv, createHash, createHmac, hash, hkdfSync, randomBytes, randomUUID } from "node:crypto";
import { parse, stringify } from "devalue";
import { Hono } from "hono";
import { deflateRawSync, inflateRawSync } from "node:zlib";
import { isIPv6 } from "node:net";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import { setImmediate as setImmediate$1 } from "node:timers";
import { openAsBlob } from "node:fs";
import { lstat, mkdir, mkdtemp, opendir, readdir, rm, stat, utimes, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { tmpdir } from "node:os";
//#region packages/screen/src/actions/long-work.ts
var LongWork = class {
	title;
	work;
	constructor(title, work) {
		this.title = title;
		this.work = work;
	}
};
function withProgress(title, work) {
	if (typeof title !== "string" || typeof work !== "function") throw new TypeError("withProgress() takes a title, and then a function that returns a redirect.");
	return new LongWork(title, work);
}
//#endregion
//#region packages/screen/src/page/step.ts
function drawStep(step, tools) {
	if (step.kind === "page") return drawPage(step, tools);
	return [drawHeading(step.title, titlesAbove(step), tools), step.kind === "tasks" ? drawTasks(step, tools) : asParagraph(step.content)];
}
function drawPage(step, tools) {
	const { drawing } = tools;
	const { name, title, questions, run } = step;
	const above = titlesAbove(step);
	const [only] = questions;
	if (only && questions.length === 1 && title === void 0) {
		drawing.noteHeading(only.field.label);
		return drawing.draw(only, {
			caption: toCaption(above),
			intro: step.intro
		});
	}
	const list = run.owner?.kind === "page" && name === run.name && run.owner.lists.find((one) => name.startsWith(`${one.name}.`));
	const captions = list ? [...above.slice(0, -1), list.label] : title === void 0 ? above.slice(0, -1) : above;
	const text = title ?? run.title;
	return [
		text !== void 0 && drawHeading(text, captions, tools),
		asParagraph(step.intro),
		questions.map((question) => drawing.draw(question))
	];
}
function drawTasks({ name, tasks }, { drawing, moves, theme, locale }) {
	const id = drawing.idFor(name);
	const text = drawing.errors.get(name);
	const view = {
		id,
		error: text === void 0 ? void 0 : {
			id: `${id}--error`,
			prefix: locale.say("errorPrefix"),
			text
		},
		tasks: tasks.map((task, index) => {
			const value = statusOf(task);
			return {
				title: task.title ?? "",
				href: moves.stepUrl(task.name),
				status: {
					id: `${id}--status-${index + 1}`,
					value,
					text: locale.say(value)
				}
			};
		})
	};
	return theme.taskList(view, theme);
}
function statusOf({ result, steps: [first] }) {
	if (result) return "completed";
	const parts = first ? partsOf$1(first) : [];
	return first?.isAnswered || parts.some((part) => statusOf(part) !== "notStarted") ? "inProgress" : "notStarted";
}
function drawHeading(text, above, { drawing, theme }) {
	drawing.noteHeading(text);
	return theme.heading({
		text,
		caption: toCaption(above)
	}, theme);
}
function toCaption(titles) {
	return titles.join(" – ") || void 0;
}
function asParagraph(content) {
	return typeof content === "string" ? p(content) : content;
}
//#endregion
//#region packages/screen/src/dispatch/ask.ts
function ask({ site, journey, known, flows, stage, moves, language }, asked) {
	const { drawing } = stage;
	if (!(asked instanceof Flow)) return drawing.ask(asked);
	const screen = journey.history.at(-1)?.name ?? "main";
	if (!site.targets.fields.has(screen)) throw new TypeError(`${site.targets.app}.${screen}Screen asks a flow, so a method ${screen}Fields must return that flow.`);
	known.hasFlow.set(screen, true);
	return drawing.askFlow(async () => {
		const found = await flows.locate(screen, asked, drawing.errors);
		drawing.errors = found.errors;
		return found;
	}, (step) => drawStep(step, {
		drawing,
		moves,
		theme: site.look.theme,
		locale: language.locale
	}));
}
//#endregion
//#region packages/screen/src/journey/time.ts
const DAY_MS = 864e5;
//#endregion
//#region packages/screen/src/wire/digest.ts
const digest = (purpose, text) => hash("sha256", `${purpose}\n${text}`, "buffer");
//#endregion
//#region packages/screen/src/wire/browser.ts
const NAME$1 = "screen_browser";
const ID_BYTES = 12;
const LIFETIME_DAYS = 31;
const PLAIN = new RegExp(`(?:^|;) *${NAME$1}=([\\w-]{22})\\.(\\w+)`);
const SECURE = new RegExp(`(?:^|;) *__Host-${NAME$1}=([\\w-]{22})\\.(\\w+)`);
const NO_BROWSER = Buffer.alloc(ID_BYTES).toString("base64url");
var Browser = class {
	#context;
	#sent;
	#id;
	#given;
	#header;
	constructor(context) {
		this.#context = context;
	}
	get id() {
		this.#id ??= idOf(this.#cookie?.[1]);
		return this.#id;
	}
	get header() {
		return this.#header;
	}
	mark() {
		const today = Math.floor(Date.now() / DAY_MS).toString(36);
		const [, value, day] = this.#cookie ?? [];
		this.#given ??= value ?? randomBytes(16).toString("base64url");
		if (day !== today) {
			const cookie = `${NAME$1}=${this.#given}.${today}; Max-Age=${LIFETIME_DAYS * 86400}; Path=/; HttpOnly; SameSite=Lax`;
			this.#header = this.#isSecure ? `__Host-${cookie}; Secure` : cookie;
		}
		return () => idOf(this.#given);
	}
	get #cookie() {
		if (this.#sent === void 0) this.#sent = (this.#isSecure ? SECURE : PLAIN).exec(this.#context.req.header("cookie") ?? "");
		return this.#sent;
	}
	get #isSecure() {
		return isHttps(this.#context, true);
	}
};
function idOf(value) {
	return value === void 0 ? NO_BROWSER : digest("browser", value).toString("base64url", 0, ID_BYTES);
}
function withAlias(id, alias) {
	if (alias === void 0) return id;
	const other = Buffer.from(alias, "base64url");
	return Buffer.from(Buffer.from(id, "base64url").map((byte, at) => byte ^ (other[at] ?? 0))).toString("base64url");
}
//#endregion
//#region packages/screen/src/wire/cipher.ts
const VERSION = "1.";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
let unused = Buffer.alloc(0);
function newNonce() {
	if (unused.length === 0) unused = randomBytes(64 * NONCE_BYTES);
	const nonce = unused.subarray(0, NONCE_BYTES);
	unused = unused.subarray(NONCE_BYTES);
	return nonce;
}
function encrypt(key, plain, scope = "") {
	const nonce = newNonce();
	const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(Buffer.from(VERSION + scope));
	return VERSION + Buffer.concat([
		nonce,
		cipher.update(plain),
		cipher.final(),
		cipher.getAuthTag()
	]).toString("base64url");
}
function decrypt(key, sealed, scope = "") {
	const bytes = Buffer.from(sealed.slice(2), "base64url");
	if (bytes.length < NONCE_BYTES + TAG_BYTES || VERSION + bytes.toString("base64url") !== sealed) return void 0;
	const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, NONCE_BYTES));
	decipher.setAAD(Buffer.from(VERSION + scope)).setAuthTag(bytes.subarray(-TAG_BYTES));
	const plain = decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES));
	try {
		decipher.final();
		return plain;
	} catch {
		return;
	}
}
//#endregion
//#region packages/screen/src/wire/squeeze.ts
const WORTH_IT = 1100;
function squeeze(text) {
	const bytes = Buffer.from(text);
	if (bytes.length < WORTH_IT) return bytes;
	const small = deflateRawSync(bytes, { level: 3 });
	return small.length < bytes.length ? Buffer.concat([Buffer.of(0), small]) : bytes;
}
function unsqueeze(bytes) {
	return (bytes[0] === 0 ? inflateRawSync(bytes.subarray(1)) : bytes).toString();
}
//#endregion
//#region packages/screen/src/wire/encrypted-record.ts
const newTicket = () => randomBytes(24).toString("base64url");
var EncryptedRecord = class {
	id;
	#store;
	#name;
	#key;
	constructor(store, kind, ticket) {
		this.id = digest(`${kind} name`, ticket).toString("hex");
		this.#store = store;
		this.#name = `${kind}:${this.id}`;
		this.#key = digest(`${kind} key`, ticket);
	}
	async read() {
		const entry = await this.#store.read(this.#name);
		const bytes = entry && decrypt(this.#key, entry.value);
		return entry && {
			text: bytes && unsqueeze(bytes),
			version: entry.version
		};
	}
	write(content, expiresAt, expected) {
		const value = encrypt(this.#key, typeof content === "string" ? squeeze(content) : content);
		return this.#store.write(this.#name, value, {
			expected,
			expiresAt
		});
	}
	delete() {
		return this.#store.delete(this.#name);
	}
};
const MOST_LAYERS = 8;
function onLayers(pairs, offered) {
	const wanted = Multimap.of(pairs);
	let best = {
		record: pairs,
		used: []
	};
	for (const layer of offered) {
		if (best.used.length === MOST_LAYERS) break;
		const shared = new Set([...wanted.keys()].filter((name) => isSame(layer.pairs.all(name), wanted.all(name))));
		if (lengthOf(best.record.filter(([name]) => shared.has(name))) < 512) continue;
		const used = [...best.used, layer];
		const record = difference(used, wanted);
		if (lengthOf(record) < lengthOf(best.record)) best = {
			record,
			used
		};
	}
	return best;
}
function flatten(record, layers) {
	const below = stack(layers.map(({ pairs }) => pairs));
	for (const name of record.all(WIRE.drop)) below.delete(name);
	const taken = record.get(WIRE.take)?.map((name) => [name, below.all(name)]);
	return stack([new Multimap(taken ?? below), record]);
}
function stack(records) {
	const whole = new Multimap(records.flatMap((record) => [...record]));
	for (const name of [
		WIRE.base,
		WIRE.drop,
		WIRE.take,
		WIRE.storedAt
	]) whole.delete(name);
	return whole;
}
function difference(layers, wanted) {
	const below = stack(layers.map(({ pairs }) => pairs));
	const bases = layers.map(({ ticket }) => [WIRE.base, ticket]);
	const drops = [...below.keys()].filter((name) => !wanted.has(name)).map((name) => [WIRE.drop, name]);
	const takes = [];
	const rest = [];
	for (const [name, values] of wanted) if (isSame(below.all(name), values)) takes.push([WIRE.take, name]);
	else for (const value of values) rest.push([name, value]);
	return [
		...bases,
		...takes.length > 0 && lengthOf(takes) < lengthOf(drops) ? takes : drops,
		...rest
	];
}
function isSame(one, other) {
	return one.length === other.length && one.every((value, at) => value === other[at]);
}
//#endregion
//#region packages/screen/src/wire/parking.ts
const STORED_PER_BYTE_SENT = 3;
const BYTES_PER_RECORD = 110;
const MOST_OFFERED = 32;
const LONGEST_REMEMBERED = 16384;
const FRESH_MS = 10 * 6e4;
var Parking = class {
	#store;
	#backlog;
	#limit;
	#unsaved = [];
	#tickets;
	#layers;
	#fetched;
	#room;
	#used = 0;
	constructor(store, backlog, limit) {
		this.#store = store;
		this.#backlog = backlog;
		this.#limit = limit;
		this.#room = limit;
	}
	get isSaved() {
		return this.#unsaved.length === 0;
	}
	allowFor(bytes) {
		this.#room += bytes * STORED_PER_BYTE_SENT;
	}
	park(pairs) {
		const { record, used } = onLayers(pairs, this.#layers?.keys() ?? []);
		for (const layer of used) this.#renew(layer);
		const text = toCompact(record);
		this.#tickets ??= /* @__PURE__ */ new Map();
		const known = this.#tickets.get(text);
		if (known !== void 0) return known;
		const isLayer = text.length > 512;
		const bytes = squeeze(isLayer ? dated(text) : text);
		this.#used += Math.ceil(bytes.length * 4 / 3) + BYTES_PER_RECORD;
		if (this.#used > this.#room) throw new Refusal(413, "tooMuchToPark", { limit: this.#limit });
		const ticket = newTicket();
		if (text.length < LONGEST_REMEMBERED) this.#tickets.set(text, ticket);
		if (isLayer) this.#offer({
			ticket,
			pairs: Multimap.of(record),
			length: text.length
		}, void 0);
		this.#unsaved.push(() => this.#record(ticket).write(bytes, Date.now() + DAY_MS));
		return ticket;
	}
	discard() {
		this.#unsaved.length = 0;
		this.#tickets = void 0;
		this.#layers = this.#fetched && new Map(this.#fetched);
		this.#used = 0;
	}
	async save() {
		await Promise.all(this.#unsaved.splice(0).map((write) => write()));
	}
	async saveEventually() {
		await Promise.all(this.#unsaved.splice(0).map((write) => this.#backlog.ensure("parking a URL", write)));
	}
	async fetch(ticket) {
		await this.#backlog.catchUp();
		const top = await this.#read(ticket);
		if (!top) return void 0;
		const below = await Promise.all(top.pairs.all(WIRE.base).map((base) => this.#read(base)));
		if (!below.every((layer) => layer !== void 0)) return void 0;
		for (const layer of [...below, top]) {
			const isFresh = Math.abs(Date.now() - Number(layer.pairs.first(WIRE.storedAt))) < FRESH_MS;
			if (layer.length > 512) this.#offer(layer, isFresh ? void 0 : layer.version);
		}
		this.#fetched = new Map(this.#layers);
		return flatten(top.pairs, below);
	}
	async #read(ticket) {
		const { text, version = "" } = await this.#record(ticket).read() ?? {};
		if (text === void 0) return void 0;
		const pairs = new Multimap();
		parseUrlencoded(text, (name, value) => pairs.append(name, value));
		return {
			ticket,
			pairs,
			version,
			length: text.length
		};
	}
	#offer(layer, staleVersion) {
		this.#layers ??= /* @__PURE__ */ new Map();
		this.#layers.set(layer, staleVersion);
		if (this.#layers.size <= MOST_OFFERED) return;
		const smallest = [...this.#layers.keys()].reduce((one, other) => other.length < one.length ? other : one);
		this.#layers.delete(smallest);
	}
	#renew(layer) {
		const version = this.#layers?.get(layer);
		if (version === void 0) return;
		this.#layers?.set(layer, void 0);
		const pairs = [...layer.pairs].flatMap(([name, values]) => name === WIRE.storedAt ? [] : values.map((value) => [name, value]));
		this.#unsaved.push(() => this.#record(layer.ticket).write(dated(toCompact(pairs)), Date.now() + DAY_MS, version));
	}
	#record(ticket) {
		return new EncryptedRecord(this.#store, "parked", ticket);
	}
};
function dated(text) {
	return `${text}&${WIRE.storedAt}=${Date.now()}`;
}
const NO_BOOKMARKS = {
	answered: /* @__PURE__ */ new Set(),
	places: /* @__PURE__ */ new Map()
};
function withPlace(bookmarks = NO_BOOKMARKS, screen, step) {
	if (bookmarks.places.get(screen) === step) return bookmarks;
	return {
		...bookmarks,
		places: new Map(bookmarks.places).set(screen, step)
	};
}
function stepAt(bookmarks, screen) {
	const place = screen === void 0 ? void 0 : bookmarks?.places.get(screen);
	return place === "." || place === ".." ? void 0 : place;
}
function keepAnswered(bookmarks, keeps) {
	return {
		...bookmarks,
		answered: new Set([...bookmarks.answered].filter(keeps))
	};
}
//#endregion
//#region packages/screen/src/journey/carry.ts
const DEEPEST = 32;
function carrying(carry, hasFlow = false) {
	if (typeof carry === "boolean") return () => carry;
	const names = new Set(carry);
	if (hasFlow) return (name) => {
		for (let dot = name.indexOf("."), depth = 0; dot > 0 && depth < DEEPEST; dot = name.indexOf(".", dot + 1), depth++) if (names.has(name.slice(0, dot))) return true;
		return names.has(name);
	};
	return (name) => {
		const item = name.search(/\.\d+\./);
		return names.has(name) || item > 0 && names.has(name.slice(0, item));
	};
}
//#endregion
//#region packages/screen/src/journey/history.ts
const LONGEST_HISTORY = 7;
const LONGEST_TITLE$1 = 100;
function step(history, entry, cutLoops) {
	if (history.at(-2)?.name === entry.name) return history.slice(0, -1);
	if (cutLoops && history.at(-1)?.name === entry.name) return history;
	return [...history.slice(1 - LONGEST_HISTORY), clip(entry)];
}
function clipHistory(history) {
	return history.slice(-LONGEST_HISTORY).map(clip);
}
function clip(entry) {
	if (entry.title.length <= LONGEST_TITLE$1) return entry;
	return {
		name: entry.name,
		title: `${entry.title.slice(0, LONGEST_TITLE$1 - 1).replace(/\p{Cs}$/u, "")}…`
	};
}
//#endregion
//#region packages/screen/src/journey/params.ts
var Params = class Params {
	#values;
	#private = /* @__PURE__ */ new Set();
	#files = /* @__PURE__ */ new Map();
	#langs = /* @__PURE__ */ new Map();
	#revision = 0;
	constructor(values = /* @__PURE__ */ new Map()) {
		this.#values = values;
	}
	get values() {
		return this.#values;
	}
	get files() {
		return this.#files;
	}
	get revision() {
		return this.#revision;
	}
	names() {
		return [...new Set([...this.#values.keys(), ...this.#files.keys()])];
	}
	has(name) {
		return this.#values.has(name) || this.#files.has(name);
	}
	isPrivate(name) {
		return this.#private.has(name);
	}
	langOf(name) {
		return this.#langs.get(name);
	}
	set(name, values, lang) {
		this.#values.set(name, values);
		if (lang === void 0) this.#langs.delete(name);
		else this.#langs.set(name, lang);
		this.#revision++;
	}
	setFile(name, upload) {
		this.#files.set(name, upload);
		this.#revision++;
	}
	makePrivate(name) {
		if (!this.#private.has(name) && this.#values.has(name)) this.#revision++;
		this.#private.add(name);
	}
	delete(name) {
		this.#values.delete(name);
		this.#files.delete(name);
		this.#langs.delete(name);
		this.#revision++;
	}
	deleteWhere(test) {
		for (const name of this.names()) if (test(name)) this.delete(name);
	}
	entry(name) {
		const [values, upload] = [this.#values.get(name), this.#files.get(name)];
		return {
			values,
			upload,
			isPrivate: this.isPrivate(name),
			lang: this.langOf(name)
		};
	}
	put(name, { values, upload, isPrivate, lang }) {
		this.delete(name);
		if (values) this.set(name, values, lang);
		if (upload) this.#files.set(name, upload);
		if (isPrivate) this.#private.add(name);
		else this.#private.delete(name);
	}
	copy() {
		const copy = new Params(new Map(this.#values));
		for (const name of this.#private) copy.#private.add(name);
		for (const [name, upload] of this.#files) copy.#files.set(name, upload);
		for (const [name, lang] of this.#langs) copy.#langs.set(name, lang);
		return copy;
	}
};
//#endregion
//#region packages/screen/src/journey/journey.ts
const NOTHING = /* @__PURE__ */ new Map();
var Journey = class {
	#params = new Params();
	#marks = {};
	#cameBy = [];
	#history = [];
	#stateOnArrival;
	#title = "";
	#isRecorded = true;
	#onArrival;
	state = {};
	sealed = NOTHING;
	reads;
	constructor(saved) {
		if (saved) this.takeUp(saved);
	}
	get params() {
		return this.#params;
	}
	get marks() {
		return this.#marks;
	}
	get cameBy() {
		return this.#cameBy;
	}
	get history() {
		return this.#history;
	}
	get title() {
		return this.#title;
	}
	get lastScreen() {
		return this.#history.at(this.#isRecorded ? -2 : -1);
	}
	get stateText() {
		if (this.sealed.size === 0 && Object.keys(this.state).length === 0) return void 0;
		try {
			const own = stringify(this.state);
			return this.sealed.size === 0 ? own : JSON.stringify({
				own,
				sealed: [...this.sealed]
			});
		} catch (cause) {
			const { message, path = "" } = cause;
			throw new TypeError(`this.state${path} cannot travel with the page: ${message}.`, { cause });
		}
	}
	get hasStateChanged() {
		return this.stateText !== this.#stateOnArrival;
	}
	takeUp({ params, state, history, marks }) {
		this.#params = params;
		this.#marks = marks;
		this.#cameBy = history;
		this.#history = history;
		this.#stateOnArrival = state;
		this.#openState(state);
	}
	hasFlowOn(screen) {
		return this.#marks.flows?.places.has(screen) ?? false;
	}
	enter(entry, cutLoops) {
		this.#title = entry.title;
		this.#isRecorded = true;
		this.#history = step(this.#cameBy, entry, cutLoops || this.hasFlowOn(entry.name));
		this.#marks.item?.turnTo(entry.name, this.#params);
	}
	passBy(entry) {
		this.#title = entry.title;
		this.#isRecorded = false;
		this.#history = this.#cameBy;
	}
	forgetLastScreen() {
		this.#cameBy = this.#cameBy.slice(0, -1);
	}
	read(name) {
		const { item } = this.#marks;
		this.reads?.one(name);
		return this.#params.values.get(name) ?? (item?.isInFront ? void 0 : item?.aside.values.get(name));
	}
	forget(name) {
		this.remember();
		this.reads?.replace(name);
		this.#params.delete(name);
	}
	paramsOf(screen, name) {
		const { item } = this.#marks;
		return screen !== void 0 && item?.hides(name, screen) ? item.aside : this.#params;
	}
	closeItem() {
		this.#marks.item?.turnTo(void 0, this.#params);
		this.#marks.item = void 0;
	}
	keepOnly(carry, own) {
		if (carry === true) return;
		this.remember();
		const kept = [...carry || [], ...own];
		const takes = carrying(kept, this.#marks.flows !== void 0);
		this.reads?.narrow(kept);
		for (const params of [this.#params, this.#marks.item?.aside]) params?.deleteWhere((name) => !takes(name));
		this.#marks.flows &&= keepAnswered(this.#marks.flows, takes);
		if (carry) return;
		this.sealed = NOTHING;
		this.#marks = {};
		this.state = {};
	}
	remember() {
		this.#onArrival ??= copyOf({
			params: this.#params,
			state: this.#stateOnArrival,
			history: this.#cameBy,
			marks: this.#marks
		});
		return this.#onArrival;
	}
	restore() {
		const saved = copyOf(this.remember());
		for (const name of saved.params.names()) if (this.#params.isPrivate(name)) saved.params.makePrivate(name);
		this.takeUp(saved);
	}
	setAside() {
		const [params, state, text] = [
			this.#params,
			this.state,
			this.stateText
		];
		const [sealed, { flows }] = [this.sealed, this.#marks];
		const putBackReads = this.reads?.keepReplaced();
		this.#params = params.copy();
		this.#openState(text);
		return () => {
			putBackReads?.();
			this.#params = params;
			this.state = state;
			this.sealed = sealed;
			this.#marks.flows = flows;
		};
	}
	#openState(text) {
		const { own, sealed } = text?.startsWith("{") ? JSON.parse(text) : {
			own: text,
			sealed: void 0
		};
		this.state = own === void 0 ? {} : parse(own);
		this.sealed = sealed ? new Map(sealed) : NOTHING;
	}
};
function copyOf({ params, marks, ...rest }) {
	return {
		...rest,
		params: params.copy(),
		marks: {
			...marks,
			item: marks.item?.copy()
		}
	};
}
//#endregion
//#region packages/screen/src/wire/box-order.ts
function writeBoxOrder(name, places, pairs) {
	if (places?.some((place, box) => place !== box)) pairs.push([WIRE.order, `${places.join("")} ${name}`]);
}
function restoreBoxOrder({ params, wire }) {
	const notes = wire.get(WIRE.order)?.filter((note) => /^\d{2,3} /.test(note));
	if (!notes) return;
	for (const [name, places] of new Map(notes.map((note) => [note.replace(/^\d+ /, ""), note.slice(0, 3).trim()]))) {
		const sent = params.get(name);
		if (!sent || sent.length % places.length !== 0) continue;
		const boxOf = (at) => at - at % places.length + places.indexOf(`${at % places.length}`);
		params.set(name, sent.map((_, at) => sent[boxOf(at)] ?? ""));
	}
	wire.delete(WIRE.order);
}
//#endregion
//#region packages/screen/src/journey/intent.ts
const PLAIN_PRESS = {
	validates: false,
	elsewhere: [],
	carry: true,
	own: [],
	isPrimary: false,
	isFinal: false
};
//#endregion
//#region packages/screen/src/wire/intent.ts
function readIntent(wire, { isPost, hasLogin, from, named }) {
	const ticket = wire.first(WIRE.progress);
	if (ticket !== void 0) return {
		kind: "watch",
		ticket
	};
	const move = readMove(wire, isPost, named);
	if (!hasLogin || !isPost) return move;
	const user = wire.first(WIRE.user);
	const isToLogin = move.to?.name === "login";
	if (user !== void 0 && wire.first(WIRE.validate) !== "0" && (user !== "" || isToLogin || !move.to)) {
		const next = readWaiting(wire.first(WIRE.next)) ?? unchecked(move, isToLogin ? from : move.to);
		return {
			kind: "logIn",
			user,
			password: wire.first(WIRE.password) ?? "",
			next
		};
	}
	return wire.has(WIRE.next) ? unchecked(move, move.to) : move;
}
function writeWaiting(move) {
	if (move.kind === "resume") return toUrlencoded([[WIRE.target, ""], [WIRE.resume, move.ticket]]);
	const pairs = [[WIRE.target + (move.to?.name ?? ""), move.to?.title ?? ""]];
	if (move.kind === "follow") pairs.push(...writePress({
		...PLAIN_PRESS,
		own: move.named ?? []
	}));
	else if (move.kind === "changeItem") pairs.push(...writeItemChange(move.change));
	else {
		pairs.push(...writePress(move.press));
		if (move.press.isPrimary) pairs.push([WIRE.primary, move.to?.name ?? "main"]);
	}
	return toUrlencoded(pairs);
}
function writePress({ validates, carry, own, isFinal, elsewhere }) {
	const pairs = validates ? [] : [[WIRE.validate, "0"]];
	if (isFinal) pairs.push([WIRE.final, "1"]);
	if (carry !== true) pairs.push([WIRE.carry, carry ? "some" : "none"]);
	for (const name of typeof carry === "object" ? [...carry, ...own] : own) pairs.push([WIRE.keep, name]);
	for (const name of elsewhere) pairs.push([WIRE.elsewhere, name]);
	return pairs;
}
function writeItemChange({ verb, list, id }) {
	return [...[
		verb,
		list,
		id
	].map((part) => [WIRE.list, part]), ...writePress(PLAIN_PRESS)];
}
function readMove(wire, isPost, named) {
	const ticket = wire.first(WIRE.resume);
	if (ticket !== void 0) return {
		kind: "resume",
		ticket
	};
	const to = readTarget(wire);
	if (!isPost) return {
		kind: "follow",
		to,
		named
	};
	const [verb, list = "", id = ""] = wire.all(WIRE.list);
	if (verb === "add" || verb === "change" || verb === "remove") return {
		kind: "changeItem",
		to,
		change: {
			verb,
			list,
			id
		}
	};
	const carry = wire.first(WIRE.carry);
	return {
		kind: "press",
		to,
		press: {
			validates: wire.first(WIRE.validate) !== "0",
			elsewhere: wire.all(WIRE.elsewhere),
			carry: carry === void 0 || carry === "some" && wire.all(WIRE.keep),
			own: carry === "some" ? [] : wire.all(WIRE.keep),
			isFinal: wire.has(WIRE.final),
			isPrimary: wire.first(WIRE.primary) === (to?.name ?? "main")
		}
	};
}
function readTarget(wire) {
	for (const [name, [title = ""]] of wire) if (name.startsWith(WIRE.target)) return {
		name: name.slice(WIRE.target.length) || "main",
		title
	};
}
function readWaiting(text = "") {
	const wire = new Multimap();
	parseUrlencoded(text, (name, value) => wire.append(name, value));
	return readTarget(wire) && readMove(wire, true);
}
function unchecked(move, to) {
	return move.kind === "press" ? {
		kind: "press",
		to,
		press: {
			...move.press,
			validates: false
		}
	} : move;
}
//#endregion
//#region packages/screen/src/wire/origin.ts
function publicUrl(context, { trustProxy }, base) {
	const url = new URL(context.req.url);
	if (isHttps(context, trustProxy)) url.protocol = "https:";
	if (base !== url.pathname.replace(/\/$/, "")) url.pathname = base;
	return url;
}
function isPostFromElsewhere({ req }, { trustedOrigins }) {
	if (trustedOrigins.size === 0 || req.method !== "POST") return false;
	const fetchSite = req.header("sec-fetch-site");
	if (fetchSite !== void 0) return fetchSite === "cross-site";
	return trustedOrigins.has(req.header("origin") ?? "") && req.header("cookie") === void 0;
}
function restsOnOrigin({ req }) {
	return !/^https:|^http:\/\/(localhost|127\.[\d.]+|\[::1\])[:/]/.test(req.url) && req.header("sec-fetch-site") === void 0;
}
function checkOrigin(context, rules) {
	if (!isSameOrigin(context, rules)) throw new Refusal(403, "crossSite");
}
function isSameOrigin({ req }, rules) {
	const fetchSite = req.header("sec-fetch-site");
	if (fetchSite === "same-origin" || fetchSite === "none") return true;
	const origin = req.header("origin");
	if (origin !== void 0 && rules.trustedOrigins.has(origin)) return true;
	if (fetchSite !== void 0) return false;
	if (origin === void 0) return true;
	const sender = URL.parse(origin);
	if (!sender) return false;
	const forwarded = rules.trustProxy ? req.header("x-forwarded-host")?.split(",")[0]?.trim() : void 0;
	return URL.parse(`${sender.protocol}//${forwarded ?? new URL(req.url).host}`)?.host === sender.host;
}
//#endregion
//#region packages/screen/src/wire/aside.ts
function withAside(params, item) {
	if (!item) return params;
	const all = params.copy();
	for (const name of item.aside.names()) all.put(WIRE.aside + name, item.aside.entry(name));
	return all;
}
function takeAside(params, item) {
	for (const names of [params.values.keys(), params.files.keys()]) for (const name of names) {
		if (!isAside(name)) continue;
		item?.aside.put(plainName(name), params.entry(name));
		params.delete(name);
	}
}
function isAside(name) {
	return name.startsWith(WIRE.aside);
}
function plainName(name) {
	return isAside(name) ? name.slice(WIRE.aside.length) : name;
}
//#endregion
//#region packages/screen/src/wire/received.ts
const ADDING_UP = new Set([
	WIRE.sealed,
	WIRE.remove,
	WIRE.private,
	WIRE.empty
]);
function isAppName(name) {
	return name !== "" && !name.startsWith("screen_");
}
var Received = class Received {
	params = new Multimap();
	wire = new Multimap();
	langs = /* @__PURE__ */ new Map();
	files;
	loss;
	#limit;
	#count = 0;
	#length = 0;
	constructor(limit) {
		this.#limit = limit;
	}
	get length() {
		return this.#length;
	}
	another() {
		const other = new Received(this.#limit);
		other.#count = this.#count;
		return other;
	}
	add(sentName, value) {
		const name = asSent(sentName);
		this.#length += name.length + value.length + 2;
		if (++this.#count > this.#limit) {
			this.params.delete(name);
			throw new Refusal(413, "tooManyParams", { limit: this.#limit });
		}
		if (isAppName(name) || isAside(name)) this.params.append(name, asSent(value));
		else if (name === WIRE.encoded) {
			this.#count--;
			parseUrlencoded(value, (inner, text) => (isAppName(inner) || isAside(inner)) && this.add(inner, text));
		} else if (name === WIRE.typedIn) {
			const space = value.indexOf(" ");
			if (space > 0) this.langs.set(asSent(value.slice(space + 1)), value.slice(0, space));
		} else if (name !== "") this.wire.append(name, asSent(value));
	}
	addUrlencoded(text) {
		parseUrlencoded(text, (name, value) => this.add(name, value));
		return this;
	}
	overlay(other) {
		this.loss ??= other.loss;
		for (const [name, values] of other.params) {
			this.params.set(name, values);
			this.langs.delete(name);
		}
		for (const [name, lang] of other.langs) this.langs.set(name, lang);
		for (const [name, values] of other.wire) this.wire.set(name, ADDING_UP.has(name) ? [...this.wire.all(name), ...values] : values);
		return this;
	}
};
//#endregion
//#region packages/screen/src/wire/query.ts
const MOST_TICKETS = 2;
const SECOND_QUERY = new RegExp(`^(${WIRE.resume}=[\\w-]+)\\?`);
async function readQuery(text, sent, { seals, parking, browser }) {
	const { wire, params } = sent.addUrlencoded(text.replace(SECOND_QUERY, "$1&"));
	for (const name of [
		WIRE.user,
		WIRE.password,
		WIRE.next
	]) wire.delete(name);
	if (wire.has(WIRE.resume)) {
		for (const name of wire.keys()) if (name !== WIRE.resume) wire.delete(name);
	}
	const [sealed = "", title] = wire.first(WIRE.journey)?.split("~") ?? [];
	const query = {
		received: sent,
		named: [...params.keys()],
		title: title && Buffer.from(title, "base64url").toString(),
		told: void 0,
		isForeign: false
	};
	if (sealed === "" && !wire.has(WIRE.parked)) return query;
	const parts = [];
	if (sealed !== "") {
		const opened = seals.open("url", sealed);
		parts.push(opened === void 0 ? void 0 : unlimited().addUrlencoded(opened));
	}
	for (const ticket of wire.all(WIRE.parked).slice(0, MOST_TICKETS)) {
		const pairs = await parking.fetch(ticket);
		parts.push(pairs && fromPairs(pairs));
	}
	const all = unlimited();
	for (const part of parts) {
		const madeFor = part?.wire.first(WIRE.madeFor) ?? NO_BROWSER;
		if (!part) sent.loss = "linkExpired";
		else if (madeFor === NO_BROWSER || madeFor === browser.id) all.overlay(part);
		else query.isForeign ||= part.params.size > 0 || part.wire.has(WIRE.sealed);
	}
	const told = all.wire.first(WIRE.told);
	return {
		...query,
		received: all.overlay(sent),
		told: told === void 0 ? void 0 : JSON.parse(told)
	};
}
function unlimited() {
	return new Received(Number.POSITIVE_INFINITY);
}
function fromPairs(pairs) {
	const received = unlimited();
	for (const [name, values] of pairs) for (const value of values) received.add(name, value);
	return received;
}
//#endregion
//#region packages/screen/src/journey/item.ts
var OpenItem = class OpenItem {
	place;
	aside;
	#isInFront;
	constructor(place, isInFront = false, aside = new Params()) {
		this.place = place;
		this.aside = aside;
		this.#isInFront = isInFront;
	}
	get isInFront() {
		return this.#isInFront;
	}
	copy() {
		return new OpenItem(this.place, this.#isInFront, this.aside.copy());
	}
	turnTo(screen, params) {
		if (!this.#isAsideFor(screen)) return;
		for (const name of withFiles(this.place.names, [params, this.aside])) {
			const front = params.entry(name);
			params.put(name, this.aside.entry(name));
			this.aside.put(name, front);
		}
		this.#isInFront = !this.#isInFront;
	}
	hides(name, screen) {
		return this.#isAsideFor(screen) && this.place.names.includes(ownerOf(name));
	}
	#isAsideFor(screen) {
		return screen === this.place.screen !== this.#isInFront;
	}
};
function withFiles(names, holders, prefix = "") {
	const all = new Set(names);
	for (const { files } of holders) for (const whole of files.keys()) {
		const name = whole.slice(prefix.length);
		if (whole.startsWith(prefix) && all.has(ownerOf(name))) all.add(name);
	}
	return all;
}
//#endregion
//#region packages/screen/src/journey/token.ts
const ACTION_MEMORY_MS = 30 * DAY_MS;
const MOST_ACTIONS = 20;
function newToken(secretId) {
	return `${Date.now().toString(36)}.${secretId}_${randomUUID()}`;
}
function isToken(text) {
	return text !== void 0 && /^[\w.-]{1,100}(?:~[\w.-]{1,40}){0,22}$/.test(text);
}
function secretIdOf({ journey }) {
	return /^[\da-z]{8,9}\.([\da-f]*)_[\da-f-]{36}$/.exec(journey)?.[1];
}
function isTooOld({ journey, renewed }) {
	const born = /^([\da-z]{8,9})\./.exec(journey)?.[1];
	const since = renewed ?? (born === void 0 ? void 0 : Number.parseInt(born, 36));
	return since !== void 0 && Date.now() - since > ACTION_MEMORY_MS;
}
function withAfter(token, action, after) {
	const others = [...token.after].filter(([name]) => name !== action).slice(1 - MOST_ACTIONS);
	return {
		...token,
		renewed: Date.now(),
		after: new Map([...others, [action, after]])
	};
}
function writeToken({ journey, renewed, alias, after }) {
	const parts = [
		journey,
		renewed !== void 0 && `t${renewed.toString(36)}`,
		alias && `b${alias}`
	];
	for (const [action, { run, hasSeenAll }] of after) parts.push(`${hasSeenAll ? "s" : "r"}${action}.${run}`);
	return parts.filter(Boolean).join("~");
}
function readToken(text) {
	const [journey = "", ...parts] = text.split("~");
	const after = /* @__PURE__ */ new Map();
	let renewed;
	let alias;
	for (const part of parts) {
		const [first = "", run] = part.slice(1).split(".");
		if (part.startsWith("t")) renewed = Number.parseInt(first, 36) || void 0;
		else if (part.startsWith("b")) alias = first;
		else if (run) after.set(first, {
			run,
			hasSeenAll: part.startsWith("s")
		});
	}
	return {
		journey,
		renewed,
		alias,
		after
	};
}
//#endregion
//#region packages/screen/src/wire/bookmarks.ts
const MOST_ANSWERED = 1e4;
const escaped = (name) => /[% ]/.test(name) ? name.replace(/[% ]/g, encodeURIComponent) : name;
const unescaped = (text) => text.includes("%") ? text.replace(/%2[05]/g, decodeURIComponent) : text;
function writeBookmarks({ answered, places, through }, pairs) {
	if (answered.size > 0) pairs.push([WIRE.answered, [...answered].map(escaped).join(" ")]);
	for (const [screen, step] of places) pairs.push([WIRE.place, `${escaped(screen)} ${step}`]);
	if (through !== void 0) pairs.push([WIRE.through, through]);
}
function readBookmarks(wire, isRecorded) {
	if (!wire.has(WIRE.answered) && !wire.has(WIRE.place)) return void 0;
	const places = /* @__PURE__ */ new Map();
	for (const text of wire.all(WIRE.place)) {
		const space = text.indexOf(" ");
		const screen = unescaped(text.slice(0, space));
		if (space > 0 && isRecorded(screen)) places.set(screen, text.slice(space + 1));
	}
	return {
		answered: new Set(wire.first(WIRE.answered)?.split(" ", MOST_ANSWERED).map(unescaped)),
		places,
		through: wire.first(WIRE.through)
	};
}
//#endregion
//#region packages/screen/src/wire/marks.ts
const MOST_DRAFTS = 10;
const MOST_SHORTCUTS = 10;
const MOST_ITEM_FIELDS = 500;
function writeMarks({ token, returnTo, flows, item, shortcuts = [], drafts = [] }, pairs) {
	if (token !== void 0) pairs.push([WIRE.token, token]);
	if (returnTo !== void 0) pairs.push([WIRE.returnTo, returnTo]);
	if (flows) writeBookmarks(flows, pairs);
	if (item) {
		const { screen, listScreen, list, id = "", names } = item.place;
		const parts = [
			screen,
			listScreen,
			list,
			id,
			item.isInFront ? "front" : "aside",
			...names
		];
		for (const part of parts) pairs.push([WIRE.editing, part]);
	}
	for (const { from, screen, listScreen, isBehind } of shortcuts) pairs.push([WIRE.shortcut, [
		from,
		screen,
		listScreen,
		Number(isBehind)
	].join("/")]);
	for (const draft of drafts) pairs.push([WIRE.draft, draft]);
}
function readMarks(wire, isRecorded) {
	const token = wire.first(WIRE.token);
	const returnTo = wire.first(WIRE.returnTo);
	return {
		token: isToken(token) ? token : void 0,
		returnTo: returnTo !== void 0 && isRecorded(returnTo) ? returnTo : void 0,
		flows: readBookmarks(wire, isRecorded),
		item: readItem(wire),
		shortcuts: wire.get(WIRE.shortcut)?.slice(-MOST_SHORTCUTS).flatMap((text) => {
			const [from = "", screen = "", listScreen = "", side] = text.split("/");
			return [
				from,
				screen,
				listScreen
			].every(isRecorded) ? {
				from,
				screen,
				listScreen,
				isBehind: side === "1"
			} : [];
		}),
		drafts: wire.get(WIRE.draft)?.filter((id) => /^[\da-f]{64}$/.test(id)).slice(-MOST_DRAFTS)
	};
}
function readItem(wire) {
	const editing = wire.get(WIRE.editing);
	if (editing) {
		const [screen = "", listScreen = "", list = "", id, side, ...fields] = editing;
		const names = [...new Set(fields.slice(0, MOST_ITEM_FIELDS).filter(isAppName))];
		return new OpenItem({
			screen,
			listScreen,
			list,
			id: id || void 0,
			names
		}, side === "front");
	}
	const [, list, id] = /^(.+)\.(\d+)$/s.exec(wire.first(WIRE.item) ?? "") ?? [];
	return list === void 0 ? void 0 : new OpenItem({
		screen: "",
		listScreen: "",
		list,
		id,
		names: []
	});
}
//#endregion
//#region packages/screen/src/wire/place-uploads.ts
function placeUploads(params, sent) {
	if (!sent && params.files.size === 0) return;
	const byField = /* @__PURE__ */ new Map();
	const add = (field, upload) => {
		const uploads = byField.get(field) ?? [];
		const isThere = uploads.some(({ name, sha256 }) => name === upload.name && sha256 === upload.sha256);
		byField.set(field, isThere ? uploads : [...uploads, upload]);
	};
	const held = [...params.files].filter(([name]) => ownerOf(name) !== name);
	const numberIn = (slot) => Number.parseInt(slot.slice(ownerOf(slot).length + 1), 10);
	for (const [slot, upload] of held.sort(([one], [other]) => numberIn(one) - numberIn(other))) {
		params.delete(slot);
		add(ownerOf(slot), upload);
	}
	for (const [name, upload] of sent ?? []) {
		if (typeof upload === "string") continue;
		if (ownerOf(name) === name) params.setFile(name, upload);
		else add(ownerOf(name), upload);
	}
	for (const [field, uploads] of byField) for (const [index, upload] of uploads.entries()) params.setFile(slotName(field, index + 1), upload);
}
//#endregion
//#region packages/screen/src/wire/secrets.ts
function gatherSecrets(params, takes, state, pageLang, withParams = true) {
	const secrets = { state };
	for (const [name, values] of withParams ? params.values : []) {
		if (!params.isPrivate(name) || !takes(name)) continue;
		secrets.params ??= [];
		secrets.params.push(toAnswer(params, name, values, pageLang));
	}
	if (params.files.size > 0) secrets.files = [...params.files].filter(([name]) => takes(name));
	return state !== void 0 || secrets.params || secrets.files?.length ? secrets : void 0;
}
function restoreSecrets(into, { params = [], files = [] }) {
	for (const [name, values, lang] of params) {
		if (isBlank(into.values.get(name) ?? [])) into.set(name, values, lang ?? void 0);
		into.makePrivate(name);
	}
	for (const [name, upload] of files) into.setFile(name, upload);
}
function toAnswer(params, name, values, pageLang) {
	const lang = params.langOf(name) ?? pageLang;
	return lang !== void 0 && hasDigits(values) ? [
		name,
		values,
		lang
	] : [name, values];
}
function hasDigits(values) {
	return values.some((value) => /\p{Nd}/u.test(value));
}
//#endregion
//#region packages/screen/src/wire/unpack.ts
const MOST_SEALS = 4;
function unpackJourney({ params: sent, wire, files, langs }, seals, isRecorded) {
	const params = new Params(sent);
	let state;
	let isWhole = true;
	const formLang = wire.first(WIRE.lang);
	if (formLang !== void 0 || langs.size > 0) for (const [name, values] of sent) params.set(name, values, langs.get(name) ?? formLang);
	for (const sealed of wire.all(WIRE.sealed).slice(-MOST_SEALS).reverse()) {
		const opened = seals.open("page", sealed);
		const secrets = opened === void 0 ? {} : JSON.parse(opened);
		isWhole &&= opened !== void 0;
		restoreSecrets(params, secrets);
		state = secrets.state ?? state;
	}
	for (const name of wire.all(WIRE.private)) params.makePrivate(name);
	for (const name of wire.all(WIRE.remove)) params.delete(name);
	placeUploads(params, files);
	for (const name of wire.all(WIRE.empty)) if ((isAppName(name) || isAside(name)) && !params.has(name)) params.set(name, []);
	const marks = readMarks(wire, isRecorded);
	takeAside(params, marks.item);
	const titles = wire.all(WIRE.lastTitle);
	const history = clipHistory(wire.all(WIRE.lastName).map((name, index) => ({
		name,
		title: titles[index] ?? name
	})).filter(({ name }) => isRecorded(name)));
	return {
		saved: {
			params,
			state,
			history,
			marks
		},
		isWhole
	};
}
//#endregion
//#region packages/screen/src/wire/way-back.ts
const LONGEST_SEALED = 1e3;
const RESUMES = new RegExp(`[?&]${WIRE.resume}=`);
function isWayBack({ req }) {
	return req.method === "POST" && RESUMES.test(req.url);
}
function wayBack({ wire, params }, { seals, parking }) {
	const pairs = [[WIRE.resume, wire.first(WIRE.resume) ?? ""]];
	for (const [name, values] of params) if (isAppName(name)) for (const value of values) pairs.push([name, value]);
	const text = lengthOf(pairs) < LONGEST_SEALED && toCompact(pairs);
	return text && Buffer.byteLength(text) < LONGEST_SEALED && seals.canConceal() ? `?${WIRE.journey}=${seals.seal("url", text)}` : `?${WIRE.parked}=${parking.park(pairs)}`;
}
//#endregion
//#region packages/screen/src/wire/read.ts
const MOST_NOTICES = 2;
async function readRequest(context, rules, keys, addressed) {
	const isPost = context.req.method === "POST";
	let received = new Received(rules.limits.params);
	let query;
	let instead;
	let fault;
	try {
		checkMethod(context);
		if (isPost) {
			if (!isWayBack(context)) checkOrigin(context, rules);
			await readBody(context, rules, keys, received);
			restoreBoxOrder(received);
		}
		const text = /\?([^#]+)/.exec(context.req.url)?.[1];
		if (text !== void 0) query = await readQuery(text, received.another(), keys);
		if (query) received.overlay(query.received);
		keys.parking.allowFor(received.length + (text?.length ?? 0));
		if (isWayBack(context)) instead = wayBack(received, keys);
	} catch (error) {
		fault = { error };
		restoreBoxOrder(received);
		if (!received.wire.has(WIRE.lastName) || isWayBack(context)) received = new Received(0);
	}
	const { wire, files } = received;
	const isByPath = addressed !== void 0 && !readTarget(wire);
	if (isByPath) wire.append(WIRE.target + addressed.name, query?.title ?? addressed.name);
	const { saved, isWhole } = unpackJourney(received, keys.seals, rules.isRecorded);
	const step = wire.first(WIRE.step) ?? (isByPath ? addressed.step : void 0);
	const screen = step === void 0 ? "" : readTarget(wire)?.name ?? "main";
	if (step && rules.isRecorded(screen) && loosely(step) !== loosely(stepAt(saved.marks.flows, screen) ?? "")) saved.marks.flows = withPlace(saved.marks.flows, screen, step);
	const isFromElsewhere = wire.has(WIRE.fromElsewhere);
	const from = saved.history.at(-1);
	return {
		journey: new Journey(saved),
		intent: readIntent(wire, {
			isPost,
			hasLogin: rules.hasLogin,
			from,
			named: addressed && query?.named
		}),
		instead,
		fault,
		loss: isWhole ? received.loss : "sealBroken",
		isForeign: query?.isForeign ?? false,
		uploadFault(name) {
			const file = files?.get(name);
			return typeof file === "string" ? file : void 0;
		},
		told: isFromElsewhere ? query?.told && { errors: query.told.errors } : query?.told,
		notices: isFromElsewhere ? [] : wire.all(WIRE.notice).slice(-MOST_NOTICES),
		sessionToken: wire.first(WIRE.session),
		loginForm: {
			user: wire.first(WIRE.user),
			next: wire.first(WIRE.next)
		}
	};
}
function checkMethod(context) {
	const { method } = context.req;
	if (method === "POST" || method === "GET" || method === "HEAD") return;
	context.header("Allow", "GET, HEAD, POST");
	throw new Refusal(405, "methodNotAllowed");
}
async function readBody(context, rules, { seals }, received) {
	checkUnread(context);
	const type = context.req.header("content-type") ?? "";
	if (!/^multipart\/form-data\b/i.test(type)) return readForm(context, type, rules.limits.bodyBytes, received);
	const { readMultipart } = await import("./multipart-DyXvv32D.js");
	return readMultipart(context, rules.limits, seals, rules.newFileTaker(), received);
}
//#endregion
//#region packages/screen/src/wire/saved.ts
function toRecord(journey, pageLang) {
	const params = withAside(journey.params, journey.marks.item);
	const marks = [];
	writeMarks({
		...journey.marks,
		returnTo: void 0
	}, marks);
	return {
		format: 2,
		history: journey.cameBy,
		params: [...params.values].filter(([name]) => !params.isPrivate(name)).map(([name, values]) => toAnswer(params, name, values, pageLang)),
		secrets: gatherSecrets(params, () => true, journey.stateText, pageLang) ?? {},
		marks
	};
}
function fromRecord(record, isRecorded) {
	const wire = new Multimap();
	if (record.format === 1) {
		if (record.token !== void 0) wire.append(WIRE.token, record.token);
		if (record.item !== void 0) wire.append(WIRE.item, record.item);
		wire.set(WIRE.draft, [...record.drafts]);
	} else for (const [name, value] of record.marks) wire.append(name, value);
	const marks = readMarks(wire, isRecorded);
	const params = new Params();
	for (const [name, values, lang] of record.params) params.set(name, values, lang ?? void 0);
	restoreSecrets(params, record.secrets);
	takeAside(params, marks.item);
	const history = record.history.filter(({ name }) => isRecorded(name));
	return {
		params,
		state: record.secrets.state,
		history,
		marks
	};
}
//#endregion
//#region packages/screen/src/wire/shared-names.ts
const CONTROLS = {
	user: WIRE.user,
	password: WIRE.password,
	remove: WIRE.remove
};
const SESSION_KEYS = {
	realm: `${RESERVED}realm`,
	paramPrefix: `${RESERVED}param:`
};
const STYLE_QUERY = `?${WIRE.style}=`;
const RESUME_QUERY = `?${WIRE.resume}=`;
//#endregion
//#region packages/screen/src/drafts/drafts.ts
var Drafts = class {
	#needs;
	constructor(needs) {
		this.#needs = needs;
	}
	async save(label, lifetime, base, { thisBrowser }) {
		const { store, uploads, scope, journey, packer, keys, pageLang } = this.#needs;
		const expires = new Date(Date.now() + toSeconds(lifetime) * 1e3);
		const ticket = newTicket();
		const stored = new EncryptedRecord(store, "draft", ticket);
		const { marks } = journey;
		marks.drafts = [...marks.drafts ?? [], stored.id];
		journey.reads?.many(true);
		packer.begin();
		const browser = marks.token !== void 0 || thisBrowser ? keys.browser.mark()() : NO_BROWSER;
		const record = {
			...toRecord(journey, pageLang()),
			...label,
			scope,
			browser: withAlias(browser, readToken(marks.token ?? "").alias),
			onlyIn: thisBrowser ? browser : void 0
		};
		for (const { id } of withAside(journey.params, marks.item).files.values()) await uploads.keep(id, expires);
		await stored.write(JSON.stringify(record), expires.getTime());
		return {
			url: new URL(RESUME_QUERY + ticket, base).href,
			expires
		};
	}
	async open(ticket, isRecorded) {
		const { store, scope, keys } = this.#needs;
		const text = (await new EncryptedRecord(store, "draft", ticket).read())?.text ?? "null";
		const record = JSON.parse(text);
		if (record?.scope !== scope) throw new Refusal(410, "draftExpired");
		if (record.onlyIn !== void 0 && record.onlyIn !== keys.browser.id) throw new Refusal(403, "draftOfAnotherBrowser");
		keys.parking.allowFor(text.length);
		const takeUp = () => this.#takeUp(fromRecord(record, isRecorded), record.browser ?? NO_BROWSER);
		return {
			user: record.user,
			screen: record.screen,
			takeUp
		};
	}
	async discard() {
		const { store, backlog, journey } = this.#needs;
		const { drafts = [] } = journey.marks;
		journey.marks.drafts = void 0;
		await Promise.all(drafts.map((id) => backlog.ensure("discarding a draft", () => store.delete(`draft:${id}`))));
	}
	#takeUp(saved, savedBy) {
		const { journey, keys } = this.#needs;
		const { params, marks } = saved;
		for (const name of journey.params.values.keys()) if (!params.has(name) && !marks.item?.aside.has(name)) params.put(name, {
			...journey.params.entry(name),
			upload: void 0
		});
		if (marks.token !== void 0) {
			const alias = withAlias(keys.browser.mark()(), savedBy);
			marks.token = writeToken({
				...readToken(marks.token),
				alias: alias === NO_BROWSER ? void 0 : alias
			});
		}
		journey.takeUp(saved);
	}
};
//#endregion
//#region packages/screen/src/login/lockout.ts
const MOST_RACES$1 = 100;
const UNKNOWN$1 = "?";
async function beginAttempt(store, limits, { realm, user, address }) {
	const account = user.normalize("NFKD").replace(/[\p{M}\p{C}\s]/gu, "").toLowerCase();
	const key = `login:${digest("login", JSON.stringify([
		realm,
		account,
		networkOf(address)
	])).toString("hex")}`;
	const spelling = digest("spelling", user.normalize()).toString("base64url", 0, 9);
	const succeed = async () => {
		for (let race = 0; race < MOST_RACES$1; race++) {
			const { spellings, lockedUntil, version } = await readCount(store, key);
			const left = spellings.filter((one) => one !== spelling && one !== UNKNOWN$1);
			const expiresAt = left.length > 0 ? lockedUntil : 0;
			if (await store.write(key, writeCount(left, lockedUntil), {
				expected: version,
				expiresAt
			})) return;
		}
	};
	for (let race = 0; race < MOST_RACES$1; race++) {
		const { spellings, lockedUntil, version } = await readCount(store, key);
		if (spellings.length >= limits.loginAttempts) return { lockedUntil };
		const expiresAt = Date.now() + limits.lockoutMs;
		if (await store.write(key, writeCount([...spellings, spelling], expiresAt), {
			expected: version,
			expiresAt
		})) return { succeed };
	}
	throw new StoreUnavailableError("A login attempt could not be counted: its counter kept changing.");
}
function writeCount(spellings, lockedUntil) {
	return [
		spellings.length,
		lockedUntil,
		...spellings
	].join(" ");
}
async function readCount(store, key) {
	const entry = await store.read(key);
	const [failures = 0, lockedUntil = 0, ...known] = entry?.value.split(" ") ?? [];
	return {
		spellings: Array.from({ length: Number(failures) }, (_, index) => known[index] ?? UNKNOWN$1),
		lockedUntil: Number(lockedUntil),
		version: entry?.version
	};
}
function networkOf(address) {
	if (!isIPv6(address)) return address;
	const [head = [], tail = []] = address.split("::").map((half) => half ? half.split(":") : []);
	return [
		...head,
		...Array(8 - head.length - tail.length).fill("0"),
		...tail
	].slice(0, 4).map((group) => Number.parseInt(group, 16)).join(":");
}
//#endregion
//#region packages/screen/src/login/spellings.ts
async function checkEachSpelling(user, password, check) {
	for (const name of new Set([
		user.normalize("NFC"),
		user,
		user.normalize("NFD")
	])) for (const secret of new Set([
		password,
		password.normalize("NFC"),
		password.normalize("NFD")
	])) {
		const verdict = await check(name, secret);
		if (verdict === true) return name;
		if (typeof verdict === "string" && verdict !== "") return verdict;
	}
}
//#endregion
//#region packages/screen/src/login/login.ts
const LONGEST_CREDENTIAL = 1024;
const OUTSIDE = "	outside";
var Login = class {
	#session;
	#realm;
	#store;
	#limits;
	#user;
	#isFromOutside = false;
	#hasLoggedOut = false;
	constructor(session, realm, store, limits) {
		this.#session = session;
		this.#realm = realm;
		this.#store = store;
		this.#limits = limits;
	}
	get user() {
		return this.#user;
	}
	get hasLoggedOut() {
		return this.#hasLoggedOut && this.#user === void 0;
	}
	async identify() {
		const session = await this.#session.open();
		if (session.get(SESSION_KEYS.realm) === this.#realm) this.#user = session.user;
	}
	accept(user) {
		if (user !== void 0 && user !== null && typeof user !== "string" && typeof user !== "number") throw new TypeError("The option user must return the user's id as text or a number, or undefined.");
		const id = user === void 0 || user === null || user === "" ? void 0 : String(user);
		this.#user = id;
		this.#isFromOutside = true;
		this.#session.whenOpened(async (session) => {
			if (session.user === id) return;
			if (id !== void 0) return this.#own(session, id, OUTSIDE);
			if (session.get(SESSION_KEYS.realm) === OUTSIDE) await session.destroy();
		});
	}
	async hasExpired() {
		return (await this.#session.open()).isExpired;
	}
	logIn(user) {
		return this.#session.awaitBeforeSaving(this.#logIn(user));
	}
	logOut() {
		this.#user = void 0;
		this.#hasLoggedOut = true;
		return this.#session.awaitBeforeSaving(this.#session.open().then((session) => session.destroy()));
	}
	async attempt(typed, password, address, check) {
		const user = trim(typed);
		if (user === "" || password === "") return {
			reason: "blank",
			missing: user === "" ? "user" : "password"
		};
		if (Math.max(user.length, password.length) > 1024) return { reason: "wrong" };
		const attempt = await beginAttempt(this.#store, this.#limits, {
			realm: this.#realm,
			user,
			address
		});
		if ("lockedUntil" in attempt) return {
			reason: "locked",
			seconds: Math.max(1, Math.ceil((attempt.lockedUntil - Date.now()) / 1e3))
		};
		const accepted = await checkEachSpelling(user, password, check);
		if (accepted === void 0) return { reason: "wrong" };
		await attempt.succeed();
		await this.#logIn(accepted);
	}
	async #logIn(user) {
		if (typeof user !== "string" || user === "") throw new TypeError("login() takes the user's name or id as text.");
		if (this.#isFromOutside) throw new TypeError("This app takes its user from the option user, so it cannot login().");
		await this.#own(await this.#session.open(), user, this.#realm);
		this.#user = user;
	}
	async #own(session, user, realm) {
		await (session.user === void 0 || session.user === user ? session.regenerate() : session.destroy());
		session.user = user;
		session.set(SESSION_KEYS.realm, realm);
	}
};
//#endregion
//#region packages/screen/src/login/session.ts
var CookiesWithheld = class extends Error {
	name = "CookiesWithheld";
	message = "This POST from another site has no session. If you catch this, throw it again.";
};
var RequestSession = class {
	#context;
	#sessions;
	#prefersMiddleware;
	#attached;
	#session;
	#change;
	#prepare;
	#isWithheld = false;
	constructor(context, sessions, prefersMiddleware) {
		this.#context = context;
		this.#sessions = sessions;
		this.#prefersMiddleware = prefersMiddleware;
	}
	get isOpen() {
		return this.#session !== void 0;
	}
	open() {
		if (this.#isWithheld) return Promise.reject(new CookiesWithheld());
		if (this.#session) return this.#session;
		const fromMiddleware = this.#context.get("session");
		if (typeof fromMiddleware === "function" && this.#prefersMiddleware) this.#session = fromMiddleware();
		else {
			this.#attached = this.#sessions.attach(this.#context);
			this.#session = this.#attached.session();
		}
		const prepare = this.#prepare;
		if (prepare) this.#session = this.#session.then((session) => prepare(session).then(() => session));
		return this.#session;
	}
	whenOpened(prepare) {
		this.#prepare = prepare;
	}
	withhold() {
		this.#isWithheld = true;
	}
	awaitBeforeSaving(change) {
		this.#change = change;
		change.catch(() => {});
		return change;
	}
	async save() {
		const change = this.#change;
		this.#change = void 0;
		await change;
		const session = await this.#session?.catch(() => void 0);
		if (session) await (this.#attached ? this.#attached.commit() : session.flush());
	}
};
//#endregion
//#region packages/screen/src/page/attributes.ts
const OF_A_BUTTON = /^(name|value|type|form|formaction|formmethod|formenctype|data-role)$/i;
const OF_A_LINK = /^href$/i;
function buttonAttributes(own, given) {
	return given ? {
		...own,
		...checked$1(given, OF_A_BUTTON, "button")
	} : own;
}
function linkAttributes(href, given) {
	return given ? {
		href,
		...checked$1(given, OF_A_LINK, "link")
	} : { href };
}
function checked$1(given, reserved, what) {
	const name = Object.keys(given).find((name) => reserved.test(name));
	if (name === void 0) return given;
	throw new TypeError(`A ${what}'s attributes cannot hold "${name}", which says where it leads and what it sends. Use its params.`);
}
//#endregion
//#region packages/screen/src/page/ids.ts
const MAIN_ID = "main";
const FORM_ID = "main--form";
var Ids = class {
	#taken = new Set([MAIN_ID]);
	#stems;
	#clashes = 0;
	take(wanted) {
		if (!this.#stems && !this.#taken.has(wanted) && !wanted.includes("--")) {
			this.#taken.add(wanted);
			return wanted;
		}
		let id = wanted;
		while (!this.#isFree(id)) id = `${wanted.replace(/-{2,}/g, "-")}_${++this.#clashes}`;
		this.#taken.add(id);
		for (const stem of stemsOf(id)) {
			this.#stems ??= /* @__PURE__ */ new Set();
			this.#stems.add(stem);
		}
		return id;
	}
	#isFree(id) {
		return !this.#taken.has(id) && !this.#stems?.has(id) && !stemsOf(id).some((stem) => this.#taken.has(stem));
	}
};
function stemsOf(id) {
	const stems = [];
	for (let at = id.indexOf("--"); at >= 0; at = id.indexOf("--", at + 1)) stems.push(id.slice(0, at));
	return stems;
}
//#endregion
//#region packages/screen/src/page/split.ts
const FORM_BREAK = raw("");
function splitForms(content) {
	if (content === FORM_BREAK) return [void 0, void 0];
	if (content instanceof Element) {
		const { attributes, children } = content;
		const parts = splitForms(children);
		if (parts.length === 1) return [content];
		return parts.map((part, index) => refill(content, part, index === 0 ? attributes : {
			...attributes,
			id: void 0
		}));
	}
	if (!Array.isArray(content)) return [content];
	let current = [];
	const forms = [current];
	for (const child of content) {
		const [first, ...rest] = splitForms(child);
		current.push(first);
		for (const part of rest) {
			current = [part];
			forms.push(current);
		}
	}
	return forms;
}
//#endregion
//#region packages/screen/src/page/drawing.ts
const NO_ERRORS$1 = /* @__PURE__ */ new Map();
var Drawing = class {
	errors;
	waiting;
	#sheet;
	#moves;
	#theme;
	#asked = /* @__PURE__ */ new Map();
	#usedByHand = [];
	#ids = new Ids();
	#formBreaks = 0;
	#hasHeading = false;
	#heading;
	#unsettled;
	#flow;
	#shown;
	#joinLastForm;
	constructor(sheet, moves, theme, { errors = NO_ERRORS$1, login }) {
		this.errors = errors;
		this.waiting = login?.next;
		this.#sheet = sheet;
		this.#moves = moves;
		this.#theme = theme;
	}
	get asked() {
		return this.#asked;
	}
	get questions() {
		return [...this.#asked.values()].map(({ question }) => question);
	}
	get usedByHand() {
		return this.#usedByHand;
	}
	get formCount() {
		return this.#formBreaks + 1;
	}
	get hasHeading() {
		return this.#hasHeading;
	}
	get heading() {
		return this.#heading;
	}
	noteHeading(text) {
		this.#hasHeading = true;
		this.#heading ??= text;
	}
	ask(fields) {
		return toQuestions(this.#sheet, fields).map((question) => this.draw(question));
	}
	get shown() {
		return this.#shown;
	}
	get pending() {
		return this.#flow;
	}
	expectFlow() {
		this.#unsettled ??= [];
	}
	askFlow(find, draw) {
		if (this.#flow) throw new TypeError("A screen asks one flow, once. Run the other within it, with ask(name, flow).");
		const content = find().then((shown) => {
			this.#shown = shown;
			for (const settle of this.#unsettled ?? []) settle();
			return draw(shown.step);
		});
		content.catch(() => {});
		this.#flow = content;
		return content;
	}
	appButton(to, title, options = {}) {
		const validates = options.validate ?? options.carry !== false;
		const button = this.button(to, title, options);
		return validates ? this.#onceSettled(() => this.#shown?.step.kind !== "exit" && button) : button;
	}
	backButton(last, title) {
		return this.#onceSettled(() => {
			const step = this.#shown && stepBefore(this.#shown.step)?.name;
			const to = step === void 0 ? last : this.#moves.here;
			return to && this.button(to, title, {
				validate: false,
				role: "back",
				step
			});
		});
	}
	idFor(name) {
		return this.#ids.take(idOf$1(name));
	}
	#onceSettled(make) {
		if (this.#shown || this.#joinLastForm) return make();
		if (this.#flow) return this.#flow.then(make, () => void 0);
		if (!this.#unsettled) return make();
		const slot = [make()];
		this.#unsettled.push(() => slot.splice(0, 1, make()));
		return slot;
	}
	button(to, title, options) {
		const theme = this.#theme;
		const view = this.#moves.button(to, title, options);
		view.attributes = buttonAttributes(view.attributes, options?.attributes);
		if (!this.#joinLastForm) return theme.button(view, theme);
		const look = view.look === "secondary" ? "inline" : view.look;
		const attributes = {
			...view.attributes,
			form: FORM_ID
		};
		return [this.#joinLastForm(), theme.button({
			...view,
			look,
			attributes
		}, theme)];
	}
	link(href, title, attributes) {
		return this.#theme.link({
			attributes: linkAttributes(href, attributes),
			title
		}, this.#theme);
	}
	get formAction() {
		return this.#moves.formAction();
	}
	startUrl() {
		return this.#moves.startUrl();
	}
	close(joinLastForm) {
		this.#joinLastForm = joinLastForm;
	}
	newForm() {
		this.#formBreaks++;
		return FORM_BREAK;
	}
	use(name) {
		this.#usedByHand.push([this.#formBreaks, name]);
	}
	draw(question, heading) {
		const placing = this.#place(question);
		return this.#theme.field(describeField(question, heading ? {
			...placing,
			heading
		} : placing), this.#theme);
	}
	#place(question) {
		const { name, field } = question;
		const id = this.#ids.take(String(field.options.attributes?.id ?? idOf$1(name)));
		if (!this.#asked.has(name)) this.#asked.set(name, {
			question,
			id
		});
		if (field.options.heading) this.#hasHeading = true;
		const theme = this.#theme;
		const listButtons = ({ verb, title, item = "", id, about }) => {
			const { screen } = question.field.options;
			const isInFlow = !isList(question);
			const next = () => Math.max(0, ...idsOf(question).map(Number)) + 1;
			return this.#moves.button(isInFlow || verb === "remove" ? this.#moves.here : screen, title, {
				validate: false,
				role: verb === "add" ? "aside" : "inline",
				id,
				about: about && theme.answer(about, theme),
				...isInFlow && verb !== "remove" ? { step: `${name}.${item || next()}` } : { change: {
					verb,
					list: name,
					id: item
				} }
			});
		};
		const place = (revealed) => this.#place(revealed);
		return {
			id,
			error: this.errors.get(name),
			removeName: CONTROLS.remove,
			listButtons,
			place
		};
	}
};
//#endregion
//#region packages/screen/src/page/document.ts
const START$1 = raw("<!doctype html>");
const MOST_LEADING_SPACE = 200;
function toDocument(content) {
	const bytes = encodeIfSettled([START$1, content]);
	if (bytes) return withOneDoctype(bytes);
	return settle(content).then((settled) => withOneDoctype(Buffer.from(render([START$1, settled]))));
}
function withOneDoctype(bytes) {
	const beginning = bytes.toString("latin1", 15, 15 + MOST_LEADING_SPACE);
	return /^\s*<!doctype/i.test(beginning) ? bytes.subarray(15) : bytes;
}
//#endregion
//#region packages/screen/src/page/heading.ts
const START = "<h1 data-heading=\"";
const HEADING = /<h1 data-heading="([^"]*)">([^<]*)<\/h1>/;
const CHARACTERS = {
	amp: "&",
	lt: "<",
	gt: ">",
	quot: "\"",
	"#39": "'"
};
function heading(text, { caption } = {}) {
	if (typeof text !== "string" || text.trim() === "") throw new TypeError("heading() takes text that is not blank, since it also leads the page's title.");
	return new Heading({
		text,
		caption: caption || void 0
	});
}
var Heading = class extends Raw {
	view;
	constructor(view) {
		super("");
		this.view = view;
	}
	toString() {
		return render(h("h1", { "data-heading": this.view.caption ?? "" }, this.view.text));
	}
};
function holdsHeading(markup) {
	return markup instanceof Heading || markup.toString().includes(START);
}
function drawHeadings(whole, count, draw) {
	let left = count;
	const visit = (content) => {
		if (left === 0) return content;
		if (Array.isArray(content)) return content.map(visit);
		if (content instanceof Element) return refill(content, visit(content.children));
		if (!(content instanceof Raw) || !holdsHeading(content)) return content;
		left--;
		return content instanceof Heading ? draw(content.view) : drawWithin(content, draw);
	};
	return visit(whole);
}
function drawWithin(content, draw) {
	const pieces = content.toString().split(HEADING);
	const Markup = content instanceof ForeignMarkup ? ForeignMarkup : Raw;
	const drawn = [];
	for (let index = 0; index < pieces.length; index += 3) {
		const [before = "", caption = "", text] = pieces.slice(index, index + 3);
		drawn.push(new Markup(before), text && draw({
			text: toText$1(text),
			caption: toText$1(caption) || void 0
		}));
	}
	return drawn;
}
function toText$1(html) {
	return html.replace(/&(amp|lt|gt|quot|#39);/g, (_, name) => CHARACTERS[name]);
}
//#endregion
//#region packages/screen/src/page/survey.ts
const CONTROL = /<(?:input|select|textarea|button)[\s/>]/i;
const FORM = /<form[\s/>]/i;
var Survey = class {
	controls = [];
	isSettled = true;
	headings = 0;
	hasForeignMarkup = false;
	hasRawControls = false;
	constructor(content) {
		this.#search(content, true);
	}
	get isInert() {
		return this.isSettled && this.controls.length === 0 && !this.hasRawControls && !this.hasForeignMarkup;
	}
	#search(content, isLive) {
		if (typeof content !== "object" || content === null) return;
		if (Array.isArray(content)) for (const child of content) this.#search(child, isLive);
		else if (content instanceof Element) this.#searchElement(content, isLive);
		else if (content instanceof Raw) this.#searchMarkup(content);
		else {
			this.isSettled = false;
			hear(content);
		}
	}
	#searchElement(element, isLive) {
		const { tagName, attributes, children } = element;
		switch (tagName) {
			case "input":
			case "select":
			case "textarea":
			case "button":
				if (isLive) this.controls.push(element);
				break;
			case "form": if (isLive) throw nestedForm();
		}
		this.#search(children, isLive && !isOff(tagName, attributes));
	}
	#searchMarkup(markup) {
		if (holdsHeading(markup)) this.headings++;
		if (markup instanceof Heading) return;
		const html = markup.toString();
		this.hasRawControls ||= CONTROL.test(html);
		if (!(markup instanceof ForeignMarkup)) return;
		this.hasForeignMarkup = true;
		if (FORM.test(html)) throw nestedForm();
	}
};
function surveyed(content) {
	const survey = new Survey(content);
	return survey.isSettled ? {
		content,
		survey
	} : settle(content).then(surveyed);
}
//#endregion
//#region packages/screen/src/page/forms.ts
const BEFORE_NAME = raw("<input type=\"hidden\" name=\"");
const BEFORE_VALUE = raw("\" value=\"");
const AFTER_VALUE = raw("\">");
function findForms(content, surveys, { formCount }) {
	const only = surveys.length === 1 ? surveys[0] : void 0;
	if (formCount === 1 && only && !only.hasRawControls) return [{
		content,
		controls: new Controls(only.controls)
	}];
	const parts = formCount > 1 ? splitForms(content) : [content];
	if (parts.length < formCount && surveys.some(({ hasForeignMarkup }) => hasForeignMarkup)) throw new TypeError("newForm() cannot stand within hono/jsx or hono/html. Put it between them, in an array.");
	const withControls = (find) => parts.map((part) => ({
		content: part,
		controls: new Controls(find(part))
	}));
	if (surveys.some(({ hasRawControls }) => hasRawControls)) return import("./raw-controls-B5L1bd0Z.js").then(({ parseControls }) => withControls(parseControls));
	if (parts.length > 1) return withControls((part) => new Survey(part).controls);
	return withControls(() => surveys.flatMap(({ controls }) => controls));
}
function frameForms(parts, drawing, params, hiddenFields) {
	const { asked, errors, waiting } = drawing;
	const controls = parts.map((part) => part.controls);
	for (const [index, name] of drawing.usedByHand) (controls[index] ?? controls.at(-1))?.used.add(name);
	for (const { passwords } of controls) for (const name of passwords) params.makePrivate(name);
	return parts.map(({ content, controls: own }, index) => {
		const permits = permitsOf(drawing, own);
		const isElsewhere = (name) => !own.used.has(name) && controls.some(({ used }) => used.has(name));
		const hidden = hiddenFields.of({
			used: own.used,
			silent: own.silent,
			keeps: (name) => params.files.has(name) ? asked.has(name) : asked.get(name)?.question.field.options.private === true && !errors.has(name),
			elsewhere: controls.length > 1 ? [...asked.keys()].filter(isElsewhere) : [],
			primary: () => own.primary?.attributes?.name,
			boxOrder: (name) => {
				const question = asked.get(name)?.question;
				return question?.field.kind.boxOrder?.(question.sheet.locale);
			},
			permits,
			waiting
		});
		const enctype = permits.length > 0 && "multipart/form-data";
		const attributes = {
			method: "post",
			action: drawing.formAction,
			enctype,
			novalidate: true
		};
		const { primary, buttons } = own;
		if (index === parts.length - 1) drawing.close(() => {
			attributes.id = FORM_ID;
			return primary && defaultButton(primary, "main--form");
		});
		return h("form", attributes, [
			hidden.map(([name, value]) => [
				BEFORE_NAME,
				name,
				BEFORE_VALUE,
				value,
				AFTER_VALUE
			]),
			primary && primary !== buttons[0] && defaultButton(primary),
			content
		]);
	});
}
function permitsOf({ asked }, own) {
	const permits = [];
	for (const name of own.silent) {
		const question = asked.get(name)?.question;
		if (question && takesFiles(question)) permits.push(permitOf(question));
	}
	return permits;
}
function defaultButton(primary, form) {
	const { name, value, formaction } = primary.attributes ?? {};
	return h("button", {
		name,
		value,
		formaction,
		form,
		class: "default-button",
		hidden: true,
		tabindex: -1,
		"aria-hidden": true
	});
}
//#endregion
//#region packages/screen/src/page/frame.ts
const META = raw("<meta charset=\"utf-8\"><meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
const REFERRER = raw("<meta name=\"referrer\" content=\"same-origin\">");
var Frame = class {
	#look;
	#language;
	#journey;
	#setting;
	constructor(look, language, journey, setting) {
		this.#look = look;
		this.#language = language;
		this.#journey = journey;
		this.#setting = setting;
	}
	async screen(hooks, { entry, drawing, content, flash, panel }) {
		const { name, title } = entry;
		const { theme } = this.#look;
		if (drawing.pending) await drawing.pending;
		let own = surveyed(content);
		if (own instanceof Promise) own = await own;
		if (own.survey.headings > 0) own = await this.#withHeadings(own, drawing);
		const pageTitle = await hooks.title(name, title);
		const headline = drawing.hasHeading ? void 0 : await hooks.headline(name, title);
		hear(headline);
		const trailer = await hooks.trailer(name, title);
		const last = trailer !== void 0 && trailer !== null && trailer !== false ? await surveyed(div(".trailer", trailer)) : void 0;
		const extraHead = await hooks.head(name, title);
		hear(extraHead);
		let parts = last ? findForms([own.content, last.content], [own.survey, last.survey], drawing) : findForms(own.content, [own.survey], drawing);
		if (parts instanceof Promise) parts = await parts;
		const forms = frameForms(parts, drawing, this.#journey.params, this.#setting.newHiddenFields());
		const attributes = {
			id: MAIN_ID,
			"data-screen": name,
			"data-step": drawing.shown?.step.name
		};
		const main = theme.main({
			attributes,
			notices: this.#notices(flash),
			errorSummary: this.#errorSummary(drawing),
			headline,
			forms
		}, theme);
		const page = {
			head: [this.#head(this.#title(pageTitle, drawing)), extraHead],
			body: [main, panel && await panel(parts.map(({ controls }) => controls))]
		};
		return toDocument(await hooks.frame(name, title, page));
	}
	async plain({ title, message, drawing, button, link, details }) {
		const { theme } = this.#look;
		const { content, survey } = await surveyed(button);
		const parts = await findForms(content, [survey], drawing);
		const form = button && frameForms(parts, drawing, this.#journey.params, this.#setting.newHiddenFields());
		const body = theme.plainPage({
			title,
			message,
			form,
			link,
			details
		}, theme);
		return toDocument(this.#page({
			head: this.#head(title),
			body
		}, drawing, void 0));
	}
	page(page, drawing, application) {
		const name = this.#look.theme.page === defaultTheme.page ? void 0 : application();
		return name instanceof Promise ? name.then((late) => this.#page(page, drawing, late)) : this.#page(page, drawing, name);
	}
	#page(page, drawing, name) {
		const { theme, stylesheet } = this.#look;
		const { locale } = this.#language;
		const { head, body, home, navigation, languages, back, footer } = page;
		const view = {
			lang: locale.lang,
			dir: locale.dir,
			head,
			body,
			skip: {
				href: `#${MAIN_ID}`,
				title: locale.say("skip")
			},
			application: name === void 0 ? void 0 : {
				title: name,
				href: home ?? drawing.startUrl(),
				label: locale.say("service")
			},
			navigation: navigation?.length ? {
				label: locale.say("menu"),
				items: navigation
			} : void 0,
			languages: languages && {
				label: locale.say("language"),
				items: this.#languages(languages, drawing)
			},
			back,
			footer,
			assets: stylesheet.assetUrls
		};
		return theme.page(view, theme);
	}
	#languages(names, drawing) {
		const here = this.#journey.history.at(-1);
		const current = this.#language.locale.lang;
		const shown = Object.hasOwn(names, current) ? current : current.split("-")[0];
		return Object.entries(names).map(([lang, title]) => ({
			lang,
			title,
			button: lang === shown ? void 0 : drawing.button(here, title, {
				params: { lang },
				validate: false,
				attributes: { lang }
			})
		}));
	}
	#withHeadings({ content, survey }, drawing) {
		const { theme } = this.#look;
		let areInert = true;
		const drawn = drawHeadings(content, survey.headings, (view) => {
			drawing.noteHeading(view.text);
			const heading = theme.heading(view, theme);
			areInert &&= new Survey(heading).isInert;
			return heading;
		});
		return areInert ? {
			content: drawn,
			survey
		} : surveyed(drawn);
	}
	#title(title, { heading, errors }) {
		const text = heading === void 0 || heading === title ? title : title ? `${heading} – ${title}` : heading;
		return errors.size > 0 ? this.#language.locale.say("errorPrefix") + text : text;
	}
	#head(title) {
		const { root, restsOnOrigin } = this.#setting;
		return [
			META,
			restsOnOrigin && REFERRER,
			h("title", title),
			this.#look.stylesheet.linkAt(root)
		];
	}
	#notices(texts) {
		const { theme } = this.#look;
		return texts.map((text, index) => {
			const title = this.#language.locale.say("notice");
			return theme.notice({
				id: `${MAIN_ID}--notice-${index + 1}`,
				title,
				text
			}, theme);
		});
	}
	#errorSummary({ errors, asked }) {
		if (errors.size === 0) return void 0;
		const { theme } = this.#look;
		const links = [...errors].map(([name, text]) => ({
			href: `#${asked.get(name)?.id ?? idOf$1(name)}`,
			text
		}));
		return theme.errorSummary({
			title: this.#language.locale.say("errorSummary"),
			errors: links
		}, theme);
	}
};
//#endregion
//#region packages/screen/src/page/language.ts
var Language = class {
	#option;
	#localeFor;
	#context;
	#journey;
	#paramsRead = [];
	#locale;
	constructor(option, localeFor, context, journey) {
		this.#option = option;
		this.#localeFor = localeFor;
		this.#context = context;
		this.#journey = journey;
	}
	get locale() {
		return this.#locale ?? this.pickAgain();
	}
	pageLang = () => typeof this.#option === "function" ? this.locale.lang : void 0;
	typedIn = (lang) => lang === void 0 ? this.locale : this.#localeFor(lang);
	isPickedBy(name) {
		return this.locale && this.#paramsRead.includes(name);
	}
	load() {
		try {
			return (this.#locale ?? this.#pick()).load();
		} catch {
			return;
		}
	}
	pickAgain() {
		this.#locale = this.#pick();
		return this.#locale;
	}
	#pick() {
		const param = (name) => {
			this.#paramsRead.push(name);
			return this.#journey.params.values.get(name)?.[0];
		};
		const option = this.#option;
		return this.#localeFor(typeof option === "function" ? option(this.#context, param) : option);
	}
};
//#endregion
//#region packages/screen/src/wire/redirect.ts
function seeOther(location) {
	return new Response(null, {
		status: 303,
		headers: { location }
	});
}
function isRedirect(value) {
	return value instanceof Response && value.status >= 300 && value.status < 400 && value.headers.has("location");
}
function withQuery(location, more) {
	if (more === "") return location;
	const joined = /^[^#]*\?/.test(location) ? more : `?${more.slice(1)}`;
	return location.replace(/#|$/, (hash) => joined + hash);
}
//#endregion
//#region packages/screen/src/page/moves.ts
var Moves = class {
	#journey;
	#targets;
	#links;
	#notices;
	#browser;
	#declines;
	constructor(journey, targets, links, notices, browser) {
		this.#journey = journey;
		this.#targets = targets;
		this.#links = links;
		this.#notices = notices;
		this.#browser = browser;
	}
	button(to, title, options = {}) {
		const { params, carry = true, validate = carry !== false, primary, about, role, id, change } = options;
		const { name, kind, method } = this.#targets.resolve(to);
		const isFinal = options.final === true;
		if (isFinal && kind !== "action") throw new TypeError(`Only a button to an action can be final, and ${this.#targets.app}.${method} is none.`);
		if (kind === "action" || this.#links.hasPaths) this.#browser.mark();
		const own = params ? Object.keys(params) : [];
		const press = options.press ?? {
			validates: validate,
			carry,
			own,
			isFinal,
			elsewhere: []
		};
		const sent = this.#links.button({
			name,
			title,
			params,
			press,
			change,
			step: options.step
		});
		return {
			attributes: {
				id,
				name: sent.name,
				value: sent.value,
				formaction: sent.formaction,
				"data-role": primary ? "primary" : role
			},
			title,
			about,
			look: validate || primary ? "primary" : role === "back" || role === "inline" ? role : "secondary"
		};
	}
	get here() {
		return this.#journey.history.at(-1);
	}
	url(to, title, params, options) {
		const { name, kind } = this.#targets.resolvePage(to);
		const carry = options?.carry ?? true;
		if (carry !== false) this.#markIfCarrying(params);
		const isPlain = kind === "data" || carry === false && this.#links.hasPaths;
		return this.#links.to({
			name,
			title,
			params,
			carry,
			history: isPlain ? [] : this.#journey.history,
			isPlain
		});
	}
	changeUrl(screen, title, step) {
		const { history } = this.#journey;
		const { name } = this.#targets.resolvePage(screen);
		this.#markIfCarrying();
		return this.#links.to({
			name,
			title,
			step,
			carry: true,
			history,
			returnTo: history.at(-1)?.name ?? "main",
			isConcealed: true
		});
	}
	stepUrl(step) {
		const { name = "main", title = "" } = this.here ?? {};
		return this.#links.to({
			name,
			title,
			step,
			carry: true,
			history: this.#journey.history,
			isConcealed: true
		});
	}
	startUrl() {
		return this.#links.toStart();
	}
	formAction() {
		const name = this.here?.name ?? "main";
		const url = this.#links.formAction(name, stepAt(this.#journey.marks.flows, name));
		return url.includes("?") ? url : `${url}?`;
	}
	redirect(to, params, options = {}) {
		const journey = this.#journey;
		const { errors, carry = errors !== void 0 } = options;
		const { name, kind } = this.#targets.resolvePage(to);
		const isPlain = this.#links.hasPaths && (options.carry === false || kind === "data");
		const location = this.#tell(errors && { errors: Object.entries(errors) }, {
			name,
			title: typeof to === "object" ? to.title : journey.title,
			params,
			carry,
			history: isPlain ? [] : journey.cameBy,
			withState: journey.hasStateChanged,
			isConcealed: errors !== void 0
		});
		if (errors) {
			this.#declines ??= /* @__PURE__ */ new Set();
			this.#declines.add(location);
		}
		return seeOther(location);
	}
	declines(location) {
		return this.#declines?.has(location) ?? false;
	}
	onward(to, { named, errors, login } = {}) {
		const told = errors?.size || login ? {
			errors: [...errors ?? []],
			login
		} : void 0;
		const history = this.#journey.cameBy;
		return this.#tell(told, {
			name: to.name,
			title: to.title,
			step: this.#links.hasPaths ? stepAt(this.#journey.marks.flows, to.name) : void 0,
			carry: true,
			history,
			named,
			isConcealed: true
		});
	}
	#markIfCarrying(own = {}) {
		if (!this.#links.hasPaths) return;
		for (const name of this.#journey.params.values.keys()) {
			if (Object.hasOwn(own, name)) continue;
			this.#browser.mark();
			return;
		}
	}
	#tell(told, link) {
		const location = this.#links.to({
			...link,
			told
		});
		if (told && !this.#links.canConceal) this.#notices.attach(location, told);
		return location;
	}
};
//#endregion
//#region packages/screen/src/wire/values.ts
function toValues(name, value) {
	checkName(name, "param");
	if (value === void 0 || value === null) return void 0;
	return (Array.isArray(value) ? value : [value]).map((one) => {
		if (typeof one !== "object" && one !== void 0) return asSent(String(one));
		throw new TypeError(`The param "${name}" takes text, numbers or booleans. Keep other values in this.state.`);
	});
}
function langOf(value) {
	return [value].flat().some((one) => typeof one === "number" && !Number.isInteger(one)) ? "en" : void 0;
}
function checkName(name, what) {
	if (name !== "" && !name.startsWith("screen_")) return;
	if (what === "field" && (name === WIRE.user || name === WIRE.password)) return;
	throw new TypeError(`"${name}" cannot name a ${what}: a name is not empty and does not start with ${RESERVED}.`);
}
//#endregion
//#region packages/screen/src/page/sheet.ts
var JourneySheet = class {
	#journey;
	#language;
	#surroundings;
	#screen;
	#typedUser;
	constructor(journey, language, surroundings, screen, typedUser) {
		this.#journey = journey;
		this.#language = language;
		this.#surroundings = surroundings;
		this.#screen = screen;
		this.#typedUser = typedUser;
	}
	get locale() {
		return this.#language.locale;
	}
	get fileBytes() {
		return this.#surroundings.mostBytes;
	}
	declare(name, kind, isPrivate) {
		checkName(name, "field");
		this.#journey.reads?.one(name, kind);
		if (!isPrivate) return;
		this.#journey.paramsOf(this.#screen, name).makePrivate(name);
		this.#surroundings.notePrivate(name);
	}
	values(name) {
		if (name === CONTROLS.user && this.#typedUser !== void 0) return [this.#typedUser];
		return this.#journey.paramsOf(this.#screen, name).values.get(name);
	}
	typedIn(name) {
		return this.#language.typedIn(this.#journey.paramsOf(this.#screen, name).langOf(name));
	}
	upload(name) {
		this.#journey.reads?.one(name);
		return this.#journey.paramsOf(this.#screen, name).files.get(name);
	}
	uploadFault(name) {
		return this.#surroundings.faultOf(name);
	}
	openUpload(id) {
		return this.#surroundings.store.get(id);
	}
};
//#endregion
//#region packages/screen/src/wire/pack.ts
var Packer = class {
	#journey;
	#seals;
	#rules;
	constructor(journey, seals, rules) {
		this.#journey = journey;
		this.#seals = seals;
		this.#rules = rules;
	}
	params(packing) {
		const { params, marks } = this.#journey;
		return this.#pack(withAside(params, marks.item), packing, void 0);
	}
	form(packing) {
		const { params, marks } = this.#journey;
		const lang = this.#rules.pageLang();
		const pairs = this.#pack(withAside(params, marks.item), packing, lang);
		if (lang !== void 0) pairs.push([WIRE.lang, lang]);
		return pairs;
	}
	own(values, isConcealed = false) {
		if (!values) return [];
		const params = new Params();
		for (const [name, value] of Object.entries(values)) {
			const list = toValues(name, value);
			if (list) params.set(name, list, langOf(value));
			if (this.#journey.params.isPrivate(name) || this.#rules.isPrivateName(name)) params.makePrivate(name);
		}
		return this.#pack(params, {
			takes: () => true,
			isConcealed
		}, this.#rules.pageLang());
	}
	readable(names) {
		const takes = (name) => names.includes(name);
		return this.#pack(this.#journey.params, {
			takes,
			takesSecret: () => false
		}, this.#rules.pageLang());
	}
	begin() {
		if (this.#rules.needsToken) this.#journey.marks.token ??= newToken(this.#seals.secretId);
	}
	marks(pairs, changes) {
		const { marks } = this.#journey;
		this.begin();
		writeMarks(changes ? {
			...marks,
			...changes
		} : marks, pairs);
	}
	#pack(params, packing, impliedLang) {
		const { takes, takesSecret = takes, state, isConcealed } = packing;
		const pageLang = this.#rules.pageLang();
		const pairs = [];
		for (const [name, values] of params.values) {
			const isPrivate = params.isPrivate(name);
			if (isPrivate && !isConcealed || !takes(name)) continue;
			if (isPrivate) pairs.push([WIRE.private, name]);
			if (values.length === 0) pairs.push([WIRE.empty, name]);
			for (const value of values) pairs.push([name, value]);
			const lang = params.langOf(name) ?? pageLang;
			if (lang !== void 0 && lang !== impliedLang && hasDigits(values)) pairs.push([WIRE.typedIn, `${lang} ${name}`]);
		}
		const secrets = gatherSecrets(params, takesSecret, state, pageLang, !isConcealed);
		const inside = isConcealed ? "url" : void 0;
		if (secrets) pairs.push([WIRE.sealed, this.#seals.seal("page", JSON.stringify(secrets), inside)]);
		return pairs;
	}
};
function packHistory(history, pairs) {
	for (const { name, title } of history) pairs.push([WIRE.lastName, name], [WIRE.lastTitle, title]);
}
//#endregion
//#region packages/screen/src/wire/hidden-fields.ts
const NOT_IN_ANY_FORM = /^_charset_$/i;
const NOT_IN_MULTIPART = /^_charset_$|["\\%\p{Cc}]/iu;
const MARKUP_PER_FIELD = 36;
const LONGEST_ESCAPE = 5;
const WORTH_COUNTING = 2e3;
var HiddenFields = class {
	#journey;
	#packer;
	#seals;
	#session;
	#limit;
	#size = 0;
	constructor(journey, packer, seals, session, limit) {
		this.#journey = journey;
		this.#packer = packer;
		this.#seals = seals;
		this.#session = session;
		this.#limit = limit;
	}
	of({ used, silent, keeps, elsewhere, primary, boxOrder, permits, waiting }) {
		const { params, marks, history, stateText } = this.#journey;
		const pairs = this.#packer.form({
			takes: (name) => !used.has(name),
			takesSecret: (name) => !used.has(name) || keeps(name),
			state: stateText
		});
		for (const name of used) {
			if (name.startsWith("screen_")) continue;
			if (params.isPrivate(name)) pairs.push([WIRE.private, name]);
			if (silent.has(name)) pairs.push([WIRE.empty, name]);
			writeBoxOrder(name, boxOrder(name), pairs);
		}
		for (const name of elsewhere) pairs.push([WIRE.elsewhere, name]);
		const button = marks.returnTo === void 0 ? void 0 : primary();
		if (typeof button === "string") pairs.push([WIRE.primary, button.slice(WIRE.target.length)]);
		if (waiting !== void 0) pairs.push([WIRE.next, waiting]);
		this.#packer.marks(pairs);
		packHistory(history, pairs);
		this.#session.inForm(pairs);
		if (permits.length > 0) pairs.push([WIRE.upload, sealPermits(this.#seals, permits)]);
		this.#count(pairs);
		const awkward = permits.length > 0 ? NOT_IN_MULTIPART : NOT_IN_ANY_FORM;
		return pairs.map((pair) => awkward.test(pair[0]) ? [WIRE.encoded, toUrlencoded([pair])] : pair);
	}
	#count(pairs) {
		const length = lengthOf(pairs);
		const escapes = length > WORTH_COUNTING ? pairs.reduce((sum, pair) => sum + escapesIn(pair.join("")), 0) : 0;
		this.#size += length + pairs.length * MARKUP_PER_FIELD + escapes * LONGEST_ESCAPE;
		if (this.#size > this.#limit) throw new Refusal(413, "pageTooLarge", { limit: this.#limit });
	}
};
function escapesIn(text) {
	return text.length - text.replace(/["&'<>]+/g, "").length;
}
//#endregion
//#region packages/screen/src/wire/links.ts
const LONGEST_URL = 2e3;
const RESERVE = 250;
const TICKET_ROOM = 50;
const BEST_DEFLATION = 8;
const LONGEST_TITLE = 100;
var Links = class {
	#journey;
	#packer;
	#keys;
	#session;
	#where;
	#room;
	#carried;
	#carriedFor = [];
	constructor(journey, packer, keys, session, where) {
		this.#journey = journey;
		this.#packer = packer;
		this.#keys = keys;
		this.#session = session;
		this.#where = where;
		this.#room = LONGEST_URL - RESERVE - where.base.length;
	}
	get hasPaths() {
		return this.#where.paths !== void 0;
	}
	get canConceal() {
		return this.#keys.seals.canConceal();
	}
	to(link) {
		const { base, paths } = this.#where;
		const isConcealed = link.isConcealed === true && this.canConceal;
		const named = paths ? this.#namedBy(link) : [];
		const path = paths?.of(base, link.name, link.step) ?? "";
		const own = paths ? [] : [[WIRE.target + link.name, link.title]];
		if (!paths && link.step !== void 0) own.push([WIRE.step, link.step]);
		if (!isConcealed) own.push(...this.#packer.own(link.params));
		if (named.length > 0) own.push(...this.#packer.readable(named));
		this.#journey.reads?.many(link.carry);
		const carried = this.#carry(link, named, isConcealed);
		const isBare = paths && link.carry === false && link.history.length === 0 && !link.withState && !isConcealed;
		const title = paths && !isBare ? link.title.slice(0, LONGEST_TITLE + 1) : void 0;
		const query = this.#fit(own, carried, {
			hides: isConcealed || !!paths && !isBare && this.canConceal,
			title,
			path
		});
		return withQuery(query === "" ? path : `${path}?${query}`, this.#session.inQuery());
	}
	toStart() {
		return withQuery(this.root || "?", this.#session.inQuery());
	}
	toProgress(ticket) {
		return `${this.root}?${WIRE.progress}=${ticket}`;
	}
	get root() {
		return this.#where.paths?.of(this.#where.base, "main") ?? "";
	}
	formAction(name, step) {
		return this.#where.paths?.ofForm(this.#where.base, name, step) ?? "?";
	}
	isOwn(location) {
		return location.startsWith("?") || (this.#where.paths?.holds(this.#where.base, location) ?? false);
	}
	button(button) {
		const { params, press, change } = button;
		const pairs = this.#packer.own(params);
		for (const [name, value] of Object.entries(params ?? {})) if (value === void 0 || value === null || Array.isArray(value) && value.length === 0) pairs.push([WIRE.remove, name]);
		const own = press.carry === true && !this.hasPaths ? [] : press.own;
		pairs.push(...change ? writeItemChange(change) : writePress({
			...press,
			own
		}));
		if (button.step !== void 0) pairs.push([WIRE.step, button.step]);
		const formaction = pairs.length > 0 ? `?${this.#shorten(pairs, this.#room)}` : void 0;
		return {
			name: WIRE.target + button.name,
			value: button.title,
			formaction
		};
	}
	#namedBy({ carry, named = [], params: own = {} }) {
		const listed = typeof carry === "object" ? [...carry, ...named] : named;
		if (listed.length === 0) return [];
		const { params, marks } = this.#journey;
		const isListed = carrying(listed, marks.flows !== void 0);
		return [...params.values].filter(([name, values]) => values.length > 0 && isListed(name) && !params.isPrivate(name) && !Object.hasOwn(own, name)).map(([name]) => name);
	}
	#fit(own, carried, how) {
		const title = how.title === void 0 ? "" : `~${Buffer.from(how.title).toString("base64url")}`;
		const journey = (sealed) => sealed || how.title ? `${WIRE.journey}=${sealed}${title}` : "";
		const room = this.#room - how.path.length - journey("").length;
		const head = this.#shorten(own, room - TICKET_ROOM);
		const inline = how.hides ? this.#sealed(carried) : this.#inClear(carried);
		if (inline !== false && head.length + inline.length + 20 < room) return how.hides ? join$1(head, journey(inline)) : join$1(head, inline, journey(""));
		carried.ticket ??= this.#keys.parking.park(carried.pairs(true));
		return join$1(`${WIRE.parked}=${carried.ticket}`, head, journey(""));
	}
	#shorten(pairs, room) {
		const query = lengthOf(pairs) < room ? toUrlencoded(pairs) : void 0;
		if (query !== void 0 && query.length < room) return query;
		const [first] = pairs;
		const target = first?.[0].startsWith(WIRE.target) && first[1].length <= LONGEST_TITLE ? [first] : [];
		return toUrlencoded([...target, [WIRE.parked, this.#keys.parking.park(pairs.slice(target.length))]]);
	}
	#inClear(carried) {
		if (carried.inClear === void 0) {
			const pairs = carried.pairs(false);
			carried.inClear = lengthOf(pairs) < this.#room && toUrlencoded(pairs);
		}
		return carried.inClear;
	}
	#sealed(carried) {
		if (carried.sealed === void 0) {
			const pairs = carried.pairs(true);
			const fits = lengthOf(pairs) < this.#room * BEST_DEFLATION;
			carried.sealed = pairs.length === 0 ? "" : fits && this.#keys.seals.seal("url", toCompact(pairs));
		}
		return carried.sealed;
	}
	#carry(link, named, isConcealed) {
		const { carry, params: own = {}, history, withState, isPlain, returnTo, told } = link;
		const { params, marks } = this.#journey;
		const state = carry || withState ? this.#journey.stateText : void 0;
		const left = [...Object.keys(own).filter((name) => params.has(name)), ...named];
		if (carry && !isPlain) this.#packer.begin();
		const basis = [
			params,
			params.revision,
			state,
			this.#journey.history,
			marks,
			...Object.values(marks)
		];
		if (!this.#carried || basis.some((part, index) => part !== this.#carriedFor[index])) this.#carried = /* @__PURE__ */ new Map();
		this.#carriedFor = basis;
		const pairs = (isEncrypted) => {
			const isCarried = carrying(carry, marks.flows !== void 0);
			const takes = (name) => isCarried(plainName(name)) && !left.includes(name);
			const all = this.#packer.params({
				takes,
				state,
				isConcealed: isEncrypted
			});
			const changes = {};
			if (marks.flows && carry !== true) changes.flows = keepAnswered(marks.flows, isCarried);
			if (returnTo !== void 0) changes.returnTo = returnTo;
			if (carry && (!isPlain || all.length > 0)) this.#packer.marks(all, changes);
			packHistory(history, all);
			if (isConcealed) all.push(...this.#packer.own(own, true));
			if (isConcealed && told) all.push([WIRE.told, JSON.stringify(told)]);
			const browser = isEncrypted && this.hasPaths ? this.#keys.browser.id : NO_BROWSER;
			if (browser !== NO_BROWSER && all.length > 0) all.push([WIRE.madeFor, browser]);
			return all;
		};
		if (isConcealed && (told || link.params)) return { pairs };
		const trail = history === this.#journey.history || history;
		const key = JSON.stringify([
			carry,
			left,
			isPlain,
			returnTo,
			trail
		]);
		const carried = this.#carried.get(key) ?? { pairs };
		this.#carried.set(key, carried);
		return carried;
	}
};
function join$1(...parts) {
	return parts.filter(Boolean).join("&");
}
//#endregion
//#region packages/screen/src/wire/notices.ts
var Notices = class {
	flash = [];
	#store;
	#backlog;
	#byLocation;
	constructor(store, backlog) {
		this.#store = store;
		this.#backlog = backlog;
	}
	attach(location, notice) {
		this.#byLocation ??= /* @__PURE__ */ new Map();
		this.#byLocation.set(location, notice);
	}
	async send(location) {
		const notice = this.#byLocation?.get(location);
		if (this.flash.length === 0 && !notice?.errors.length && !notice?.login) return location;
		const ticket = newTicket();
		const text = JSON.stringify({
			flash: this.flash.splice(0),
			errors: [],
			...notice
		});
		const stored = new EncryptedRecord(this.#store, "notice", ticket);
		await this.#backlog.ensure("storing a notice", () => stored.write(text, Date.now() + DAY_MS));
		return withQuery(location, `&${WIRE.notice}=${ticket}`);
	}
	async receive(ticket, onlyLooks) {
		await this.#backlog.catchUp();
		const stored = new EncryptedRecord(this.#store, "notice", ticket);
		const record = await stored.read();
		if (record?.text === void 0) return void 0;
		const { flash, ...notice } = JSON.parse(record.text);
		const isEmpty = notice.errors.length === 0 && !notice.login;
		this.flash.push(...flash);
		if (flash.length > 0 && !onlyLooks) {
			const rest = JSON.stringify({
				flash: [],
				...notice
			});
			await (isEmpty ? stored.delete() : stored.write(rest, Date.now() + DAY_MS, record.version));
		}
		return isEmpty ? void 0 : notice;
	}
};
//#endregion
//#region packages/screen/src/wire/session-param.ts
const byRequest = /* @__PURE__ */ new WeakMap();
const carriedTransport = {
	read: (context) => byRequest.get(context)?.token,
	write: (context, token) => byRequest.get(context)?.replace(token),
	clear: (context) => byRequest.get(context)?.replace(void 0)
};
var SessionParam = class {
	#isUsed;
	#token;
	#placeholder;
	constructor(context, isUsed, sent) {
		this.#isUsed = isUsed;
		this.#token = sent;
		if (isUsed) byRequest.set(context, this);
	}
	get token() {
		return this.#token !== void 0 && /^[\w.~-]{1,4096}$/.test(this.#token) ? this.#token : void 0;
	}
	replace(token) {
		this.#token = token;
	}
	inQuery() {
		return this.#isUsed ? `&${WIRE.session}=${this.#hold()}` : "";
	}
	inForm(pairs) {
		if (this.#isUsed) pairs.push([WIRE.session, this.#hold()]);
	}
	fill(text) {
		if (this.#placeholder === void 0) return text;
		const { token } = this;
		return (token === void 0 ? this.strip(text) : text).replaceAll(this.#placeholder, token ?? "");
	}
	fillPage(page) {
		return this.#placeholder === void 0 ? page : Buffer.from(this.fill(page.toString()));
	}
	strip(text) {
		if (this.#placeholder === void 0) return text;
		return text.replace(new RegExp(`(&amp;|&|\\?)${WIRE.session}=${this.#placeholder}(&?)`, "g"), (_, before, after) => after ? before : "");
	}
	#hold() {
		this.#placeholder ??= newTicket();
		return this.#placeholder;
	}
};
//#endregion
//#region packages/screen/src/journey/detour.ts
var Detour = class extends Error {
	name = "Detour";
	screen;
	errors;
	at;
	constructor(screen, errors, at) {
		super(`The answers of "${screen}" are missing or wrong. If you catch this, throw it again.`);
		this.screen = screen;
		this.errors = errors;
		this.at = at;
	}
};
//#endregion
//#region packages/screen/src/page/summary.ts
function summaryRows(questions, change) {
	return withRevealed(questions).map((question) => ({
		label: question.field.label,
		answer: displayAnswer(question),
		change
	}));
}
//#endregion
//#region packages/screen/src/dispatch/answers.ts
var Answers = class {
	#gate;
	#flows;
	#sheetOf;
	#moves;
	#theme;
	constructor(gate, flows, sheetOf, moves, theme) {
		this.#gate = gate;
		this.#flows = flows;
		this.#sheetOf = sheetOf;
		this.#moves = moves;
		this.#theme = theme;
	}
	async of(screen) {
		const asked = await this.#gate.fieldsNamedByApp(screen);
		if (asked instanceof Flow) return (await this.#flows.finished(screen, asked)).root.result?.value;
		return (await this.#check(screen, asked)).answers;
	}
	async summary(screens) {
		const groups = [];
		for (const screen of screens) for (const group of await this.#groupsOf(screen)) {
			const last = groups.at(-1);
			if (last && last.title === void 0 && group.title === void 0) groups.splice(-1, 1, {
				title: void 0,
				rows: [...last.rows, ...group.rows]
			});
			else groups.push(group);
		}
		return this.#theme.summary({ groups }, this.#theme);
	}
	async #groupsOf(screen) {
		const asked = await this.#gate.fieldsNamedByApp(screen);
		const title = this.#sheetOf(screen).locale.say("change");
		const change = (step) => ({
			href: this.#moves.changeUrl(screen, title, step),
			title
		});
		if (!(asked instanceof Flow)) {
			const { questions } = await this.#check(screen, asked);
			return [{
				title: void 0,
				rows: summaryRows(questions, change())
			}];
		}
		const { root } = await this.#flows.finished(screen, asked);
		return outline(root).map((group) => ({
			title: group.title,
			rows: group.rows.map(({ label, answer, place }) => ({
				label,
				answer,
				change: change(place)
			}))
		}));
	}
	async #check(screen, fields) {
		const questions = toQuestions(this.#sheetOf(screen), fields);
		const { answers, errors } = await validate(questions);
		if (errors.size === 0) return {
			questions,
			answers
		};
		throw new Detour(screen, questions.some((question) => question.wasAsked) ? errors : /* @__PURE__ */ new Map());
	}
};
//#endregion
//#region packages/screen/src/dispatch/respond.ts
var OwnRedirect = class {
	location;
	constructor(location) {
		this.location = location;
	}
};
const DEFAULT_HEADERS = {
	"cache-control": "private, no-cache",
	"content-security-policy": "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; frame-ancestors 'none'",
	"referrer-policy": "same-origin",
	"x-content-type-options": "nosniff"
};
const PAGE_HEADERS = {
	...DEFAULT_HEADERS,
	"content-type": "text/html; charset=utf-8"
};
var Responder = class {
	#needs;
	constructor(needs) {
		this.#needs = needs;
	}
	async saveAndSend(reply) {
		const { parking, session, notices, links, pageBytes } = this.#needs;
		if (isPage(reply) && reply.length > pageBytes) throw new Refusal(413, "pageTooLarge", { limit: pageBytes });
		if (!parking.isSaved) await parking.save();
		if (session.isOpen) await session.save();
		if (isPage(reply)) return this.send(reply);
		const location = reply instanceof OwnRedirect ? reply.location : reply.headers.get("location");
		return this.send(reply, location !== null && links.isOwn(location) ? await notices.send(location) : location);
	}
	send(reply, location = reply instanceof OwnRedirect ? reply.location : null) {
		const { context, sessionParam, links, browser } = this.#needs;
		if (isPage(reply)) return pageResponse(context, sessionParam.fillPage(reply), browser.header);
		const chosen = context.newResponse(null).headers;
		const own = {};
		if (location !== null) own.location = links.isOwn(location) ? sessionParam.fill(location) : sessionParam.strip(location);
		const isOwn = reply instanceof OwnRedirect;
		if (isOwn && isEmpty(chosen) && !browser.header) return new Response(null, {
			status: 303,
			headers: Object.assign(own, DEFAULT_HEADERS)
		});
		const source = isOwn ? seeOther(reply.location) : reply;
		const headers = new Headers(DEFAULT_HEADERS);
		overlay(headers, chosen);
		overlay(headers, source.headers);
		if (browser.header) headers.append("set-cookie", browser.header);
		if (own.location !== void 0) headers.set("location", own.location);
		if (headers.has("set-cookie") && !/private|no-store/.test(headers.get("cache-control") ?? "")) headers.set("cache-control", DEFAULT_HEADERS["cache-control"]);
		return new Response(source.body, {
			status: source.status,
			statusText: source.statusText,
			headers
		});
	}
};
function isHttpException(error) {
	return error instanceof Error && "getResponse" in error && typeof error.getResponse === "function";
}
function isPage(reply) {
	return Buffer.isBuffer(reply);
}
function pageResponse(context, html, cookie) {
	const { status: chosenStatus, headers: chosen } = context.newResponse(null);
	const status = chosenStatus >= 400 && context.req.header("hx-boosted") ? 200 : chosenStatus;
	if (isEmpty(chosen)) return new Response(html, {
		status,
		headers: cookie ? {
			...PAGE_HEADERS,
			"set-cookie": cookie
		} : { ...PAGE_HEADERS }
	});
	const headers = new Headers(PAGE_HEADERS);
	overlay(headers, chosen);
	if (cookie && /private|no-store/.test(headers.get("cache-control") ?? "")) headers.append("set-cookie", cookie);
	return new Response(html, {
		status,
		headers
	});
}
function forgetHeaders(context) {
	for (const name of [
		"Cache-Control",
		"Expires",
		"Location",
		"Content-Type",
		"Content-Disposition"
	]) context.header(name, void 0);
}
function isEmpty(headers) {
	return headers.keys().next().done === true;
}
function overlay(headers, chosen) {
	for (const [name, value] of chosen) if (name !== "set-cookie") headers.set(name, value);
	else if (!headers.getSetCookie().includes(value)) headers.append(name, value);
}
//#endregion
//#region packages/screen/src/dispatch/dispatch.ts
var Dispatcher = class {
	#needs;
	#arrival;
	constructor(needs, arrival) {
		this.#needs = needs;
		this.#arrival = arrival;
	}
	async dispatch() {
		const { targets, gate, actions, session, moves, lacksCookies, showProgress } = this.#needs;
		const { intent, instead, fault, loss } = this.#arrival;
		await this.#needs.language.load();
		if (fault) throw fault.error;
		if (instead !== void 0) return new OwnRedirect(instead);
		const { to } = intent.kind === "logIn" ? intent.next : intent;
		if (to && targets.byName.get(to.name)?.kind === "action") actions.watch();
		else if (lacksCookies && intent.kind !== "logIn") session.withhold();
		try {
			await gate.open();
			if (loss) throw new Refusal(400, loss, void 0, await this.#afterLoss(intent));
			if (intent.kind === "watch") return await showProgress(intent.ticket);
			return await (intent.kind === "logIn" ? this.#logIn(intent) : this.#move(intent, false));
		} catch (error) {
			if (!(error instanceof CookiesWithheld)) throw error;
			this.#arrival.journey.restore();
			return new OwnRedirect(moves.onward(to ?? {
				name: "main",
				title: ""
			}));
		}
	}
	async #logIn({ user, password, next }) {
		const { gate, login, loginScreen, address, reporter } = this.#needs;
		const check = (name, typed) => gate.hooks.checkAuthUser?.(name, typed);
		const failure = await login.attempt(user, password, address(), check);
		if (failure) reporter.emit({
			type: "loginRefused",
			reason: failure.reason
		});
		return failure ? loginScreen.refuse(failure, user, this.#arrival.loginForm.next ?? "") : this.#move(next, true);
	}
	async #move(move, hasLoggedIn) {
		if (move.kind === "resume") return this.#resume(move, hasLoggedIn);
		const { gate, screens, router, notices, language } = this.#needs;
		const { told, notices: tickets, isForeign } = this.#arrival;
		const to = move.to ?? await screens.opening("main");
		const notice = (tickets.length > 0 ? await this.#receive(tickets) : void 0) ?? told;
		if (isForeign) notices.flash.push(language.locale.say("linkOfAnotherBrowser"));
		if (to.name === "login" && gate.hooks.checkAuthUser) return this.#showLogin(notice);
		return await router.follow(move, to, {
			errors: notice && new Map(notice.errors),
			hasLoggedIn
		});
	}
	async #resume(move, hasLoggedIn) {
		const { targets, gate, login, language, drafts, loginScreen } = this.#needs;
		const { user, screen, takeUp } = await drafts.open(move.ticket, targets.isRecorded);
		if (user !== void 0 && user !== login.user) {
			if (login.user === void 0 && gate.hooks.checkAuthUser) return loginScreen.demand(move, void 0);
			throw new Refusal(403, "draftOfAnother");
		}
		takeUp();
		await language.pickAgain().load();
		return this.#move({
			kind: "follow",
			to: screen
		}, hasLoggedIn);
	}
	async #receive(tickets) {
		const { context, notices, reporter } = this.#needs;
		let notice;
		try {
			for (const ticket of tickets) notice = await notices.receive(ticket, context.req.method === "HEAD") ?? notice;
		} catch (error) {
			reporter.error("reading a notice", error);
		}
		return notice;
	}
	#showLogin(notice) {
		const { req } = this.#needs.context;
		const { user, next = "" } = this.#arrival.loginForm;
		const told = req.method !== "POST" && req.header("sec-fetch-site") === "same-origin" ? notice?.login : void 0;
		return this.#needs.loginScreen.show(told ?? {
			user,
			next,
			status: 401
		}, new Map(notice?.errors));
	}
	async #afterLoss(intent) {
		const to = intent.kind === "logIn" ? void 0 : intent.to;
		if (to && this.#needs.targets.isRecorded(to.name)) return to;
		return this.#arrival.journey.cameBy.at(-1) ?? this.#needs.screens.opening("main");
	}
};
//#endregion
//#region packages/screen/src/wire/retry.ts
function retryUrl({ req }) {
	const { search } = new URL(req.url);
	if (search === "") return "?";
	return (req.header("sec-fetch-site") ?? "same-origin") !== "same-origin" ? `${search}&${WIRE.fromElsewhere}=` : search;
}
//#endregion
//#region packages/screen/src/dispatch/failure.ts
const PASSING = new Set([
	400,
	408,
	409,
	413
]);
var Failures = class {
	#needs;
	constructor(needs) {
		this.#needs = needs;
	}
	explain(error) {
		return this.#explain(error, true).catch((next) => this.explainPlainly(next));
	}
	explainPlainly(error) {
		return this.#explain(error, false);
	}
	async #explain(error, mayAskApp) {
		const { context, app, debug, reporter, journey, gate, stage, plainPages, actions, notices, trace } = this.#needs;
		stage.begin();
		notices.flash.length = 0;
		forgetHeaders(context);
		const { returned } = actions;
		if (error instanceof Refusal && !returned) {
			this.#needs.parking.discard();
			context.status(error.status);
			return plainPages.draw({
				...this.#offersAfter(error),
				title: "problem",
				message: error.key,
				values: error.values
			});
		}
		if (isHttpException(error) && !returned) return error.getResponse();
		trace.thrown ??= error;
		reporter.error(`${app}${trace.ran ? `.${trace.ran}` : ""}`, error);
		const isOutage = error instanceof StoreUnavailableError;
		context.status(isOutage ? 503 : 500);
		const reply = mayAskApp && gate.isOpen ? await gate.hooks.onError(error) : void 0;
		if (reply instanceof Response && !returned) return reply;
		if (reply !== void 0 && !(reply instanceof Response) && !returned) return stage.finish(gate.hooks, journey.history.at(-1) ?? {
			name: "main",
			title: ""
		}, reply);
		const details = debug ? await (await import("./debug-wEZ-tApu.js")).describeError(error) : void 0;
		if (returned) {
			const link = returned.location !== void 0 && {
				href: returned.location,
				title: "continue"
			};
			return plainPages.draw({
				title: "actionRanTitle",
				message: "actionRan",
				link,
				details
			});
		}
		const ways = isOutage && context.req.method !== "POST" ? this.#retry() : this.#goBack();
		return plainPages.draw({
			...ways,
			title: "problem",
			message: isOutage ? "unavailable" : "serverError",
			details
		});
	}
	#offersAfter({ goOn, status }) {
		if (goOn) return {
			button: {
				to: goOn,
				title: "continue"
			},
			link: false
		};
		return PASSING.has(status) ? this.#goBack() : {};
	}
	#goBack() {
		const { journey } = this.#needs;
		journey.restore();
		const to = journey.cameBy.at(-1);
		return to ? {
			button: {
				to,
				title: "continue"
			},
			link: journey.reads && false
		} : {};
	}
	#retry() {
		return { link: {
			href: retryUrl(this.#needs.context),
			title: "continue"
		} };
	}
};
//#endregion
//#region packages/screen/src/page/trail.ts
const LOOK_UP = "l";
const ERROR = "e";
var JourneyTrail = class {
	place;
	isContinuing;
	#journey;
	constructor(journey, place, isContinuing = false) {
		this.#journey = journey;
		this.place = place;
		this.isContinuing = isContinuing;
	}
	isAnswered(step) {
		return this.#journey.marks.flows?.answered.has(step) ?? false;
	}
	confirm(step, questions) {
		const { params, sealed } = this.#journey;
		for (const { name, wasAsked } of questions) if (!wasAsked) params.set(name, []);
		if (sealed.size > 0) this.#unseal((key) => questions.some(({ name }) => key === ERROR + name));
		if (!this.isAnswered(step)) this.#markAnswered([step]);
	}
	addItem(list, ids) {
		this.#journey.params.set(list, ids);
	}
	async lookUp(name, input, work) {
		const hash = digest("input", toText(input, `The input of the look-up "${name}"`)).toString("base64url", 0, 12);
		let kept = this.#journey.sealed.get(LOOK_UP + name);
		if (!kept?.startsWith(hash)) {
			kept = hash + toText(await work(), `The result of the look-up "${name}"`);
			this.#journey.sealed = new Map(this.#journey.sealed).set(LOOK_UP + name, kept);
		}
		return parse(kept.slice(hash.length));
	}
	rename(from, to) {
		const { params, reads, marks } = this.#journey;
		reads?.many([from]);
		const names = params.names();
		const old = names.filter((name) => isUnder(name, from));
		if (old.length === 0 || names.some((name) => isUnder(name, to))) return;
		const renamed = (name) => to + name.slice(from.length);
		for (const name of old) {
			const entry = params.entry(name);
			params.delete(name);
			params.put(renamed(name), entry);
			if (entry.upload && ownerOf(name) === name) params.setFile(slotName(renamed(name), 1), entry.upload);
		}
		this.#markAnswered([...old, ...marks.flows?.answered ?? []].filter((name) => isUnder(name, from)).map(renamed));
	}
	reopen(steps, errors) {
		const journey = this.#journey;
		journey.marks.flows &&= keepAnswered(journey.marks.flows, (step) => !steps.includes(step));
		for (const [name, message] of errors) journey.sealed = new Map(journey.sealed).set(ERROR + name, message);
	}
	errorsOf(questions) {
		const { sealed } = this.#journey;
		return new Map(questions.flatMap(({ name }) => sealed.has(ERROR + name) ? [[name, sealed.get(ERROR + name) ?? ""]] : []));
	}
	keepItems(list, ids) {
		const { params, marks } = this.#journey;
		const isStray = (name) => {
			const id = name.startsWith(`${list}.`) ? /^\d+(?=\.|$)/.exec(name.slice(list.length + 1))?.[0] : void 0;
			return id !== void 0 && !ids.includes(id);
		};
		params.deleteWhere(isStray);
		this.#unseal((key) => isStray(key.slice(1)));
		marks.flows &&= keepAnswered(marks.flows, (step) => !isStray(step));
	}
	#markAnswered(steps) {
		const { marks } = this.#journey;
		const flows = marks.flows ?? NO_BOOKMARKS;
		marks.flows = {
			...flows,
			answered: new Set([...flows.answered, ...steps])
		};
	}
	#unseal(drops) {
		this.#journey.sealed = new Map([...this.#journey.sealed].filter(([key]) => !drops(key)));
	}
};
function toText(value, what) {
	try {
		return stringify(value);
	} catch (cause) {
		throw new TypeError(`${what} cannot travel with the page: ${cause.message}.`, { cause });
	}
}
//#endregion
//#region packages/screen/src/dispatch/flows.ts
const NO_ERRORS = /* @__PURE__ */ new Map();
var Flows = class {
	#journey;
	#sheetOf;
	#last;
	constructor(journey, sheetOf) {
		this.#journey = journey;
		this.#sheetOf = sheetOf;
	}
	async finished(screen, flow) {
		const path = await replay(flow, this.#sheetOf(screen), new JourneyTrail(this.#journey));
		const step = wantingIn(path.root);
		if (step) throw new Detour(screen, this.#errorsOf(step), {
			step: step.name,
			returns: true
		});
		return path;
	}
	async advance(screen, flow) {
		const { marks } = this.#journey;
		const place = stepAt(marks.flows, screen) ?? "";
		const path = await replay(flow, this.#sheetOf(screen), new JourneyTrail(this.#journey, place, true));
		const step = path.steps.get(place);
		const isGood = step?.isAnswered && step.errors.size === 0;
		const part = step?.kind === "page" ? partsOf$1(step).find(({ result }) => !result) : void 0;
		if (!step) {
			new JourneyTrail(this.#journey).confirm(place, []);
			this.#catchUp();
		}
		const pace = this.#isHurried ? { through: marks.flows?.through } : "inOrder";
		const next = isGood ? stepAfter(step, pace) : (part && wantingIn(part)) ?? step ?? wantingIn(path.root);
		this.#goTo(screen, next?.name ?? ".");
		this.#last = {
			screen,
			path,
			basis: this.#basis()
		};
		const errors = next ? this.#errorsOf(next, isGood && pace === "inOrder") : NO_ERRORS;
		if (next && errors.size > 0) throw new Detour(screen, errors, {
			step: next.name,
			returns: false
		});
		return next === void 0;
	}
	async locate(screen, flow, errors = NO_ERRORS) {
		const journey = this.#journey;
		const place = stepAt(journey.marks.flows, screen);
		const path = this.#replayed(screen) ?? await replay(flow, this.#sheetOf(screen), new JourneyTrail(journey, place));
		const { root } = path;
		const fallback = journey.marks.flows?.places.get(screen) === ".." ? root.steps.at(-1) : root.steps[0];
		const named = place === void 0 ? void 0 : findStep(path, place);
		if (place !== void 0 && !named && journey.marks.flows?.answered.size) this.#catchUp();
		let step = named ?? wantingIn(root) ?? (fallback && entryOf(fallback));
		if (!step) throw new TypeError(`The flow of "${screen}" returned without asking anything, so it has no step to show.`);
		let shownErrors = errors;
		if (errors.size > 0) [step, shownErrors] = this.#refuse(screen, path, step, errors);
		this.#goTo(screen, step.name);
		this.#noteThrough(path, step, place);
		this.#dropUnfinished(path, step);
		return {
			step,
			path,
			errors: shownErrors
		};
	}
	removeItem(list, id) {
		const { params } = this.#journey;
		const ids = params.values.get(list)?.filter((other) => other !== id);
		if (!ids) return;
		params.set(list, ids);
		new JourneyTrail(this.#journey).keepItems(list, ids);
	}
	comeBackTo(screen) {
		const { marks } = this.#journey;
		if (marks.flows?.through === ".") marks.flows = {
			...marks.flows,
			through: void 0
		};
		if (this.#journey.marks.flows?.places.get(screen) === ".") this.#goTo(screen, "..");
	}
	#refuse(screen, { steps }, current, errors) {
		const journey = this.#journey;
		const namesOn = (step) => [step.name, ...step.kind === "page" ? withRevealed(step.questions).map(({ name }) => name) : []];
		const refused = [...steps.values()].filter((step) => namesOn(step).some((name) => errors.has(name)));
		const step = refused[0] ?? current;
		const later = new Set(refused.slice(1).flatMap(namesOn));
		const all = [...errors];
		const reopened = refused.filter((one) => one.kind === "page").flatMap(namesOn);
		new JourneyTrail(journey).reopen(reopened, all.filter(([name]) => later.has(name)));
		const from = journey.cameBy.at(-1)?.name;
		if (from !== void 0 && from !== screen) journey.marks.returnTo ??= from;
		return [step, new Map(all.filter(([name]) => !later.has(name)))];
	}
	#noteThrough({ runs }, step, place) {
		const { marks } = this.#journey;
		const flows = marks.flows ?? NO_BOOKMARKS;
		let through = flows.through !== void 0 && isUnder(step.name, flows.through) ? flows.through : void 0;
		if (through === void 0 && this.#isHurried) {
			const opened = place === void 0 ? void 0 : [...runs.keys()].find((name) => loosely(name) === loosely(place));
			const hasParts = step.kind === "tasks" || step.kind === "page" && step.lists.length > 0;
			through = opened ?? (hasParts ? step.name : marks.returnTo === void 0 ? "." : void 0);
		}
		if (through !== flows.through) marks.flows = {
			...flows,
			through
		};
	}
	#dropUnfinished(path, shown) {
		for (const step of path.steps.values()) for (const { name, items, adding } of step.kind === "page" ? step.lists : []) {
			const isLeft = adding && !isUnder(shown.name, adding.name) && stepBefore(step) === shown;
			if (step === shown || isLeft) new JourneyTrail(this.#journey).keepItems(name, [...items.keys()]);
		}
	}
	get #isHurried() {
		const { returnTo, flows } = this.#journey.marks;
		return returnTo !== void 0 || flows?.through !== void 0;
	}
	#catchUp() {
		const { marks } = this.#journey;
		if (!this.#isHurried) marks.flows = {
			...marks.flows ?? NO_BOOKMARKS,
			through: "."
		};
	}
	#errorsOf(step, skipsChecks = false) {
		if (step.errors.size > 0 && !skipsChecks) return step.errors;
		if (step.kind !== "page" || this.#journey.sealed.size === 0) return NO_ERRORS;
		return new JourneyTrail(this.#journey).errorsOf(withRevealed(step.questions));
	}
	#goTo(screen, step) {
		const { marks } = this.#journey;
		marks.flows = withPlace(marks.flows, screen, step);
		if (step === ".") marks.flows = {
			...marks.flows,
			through: void 0
		};
	}
	#replayed(screen) {
		const last = this.#last;
		return last?.screen === screen && this.#basis().every((part, at) => part === last.basis[at]) ? last.path : void 0;
	}
	#basis() {
		const { params, marks, stateText } = this.#journey;
		return [
			params,
			params.revision,
			stateText,
			marks.flows
		];
	}
};
//#endregion
//#region packages/screen/src/dispatch/gate.ts
var Gate = class {
	#instances;
	#targets;
	#login;
	#address;
	#trace;
	#instance;
	#isOpen = false;
	constructor(instances, targets, login, address, trace) {
		this.#instances = instances;
		this.#targets = targets;
		this.#login = login;
		this.#address = address;
		this.#trace = trace;
	}
	get isOpen() {
		return this.#isOpen;
	}
	get hasUser() {
		return this.#login.user !== void 0;
	}
	get hooks() {
		return this.#app;
	}
	async open() {
		const app = this.#instances.make();
		this.#instance = app;
		if (app.checkAuthIp && await app.checkAuthIp(this.#address()) !== true) throw new Refusal(403, "addressRefused");
		this.#isOpen = true;
		const { outsideUser } = this.#instances;
		if (outsideUser) this.#login.accept(await outsideUser());
		else if (app.checkAuthUser) await this.#login.identify();
	}
	async needsLogin(name) {
		return this.#isGuest(name) && await this.#app.isPublic(name) !== true;
	}
	admit(entry) {
		return this.#admit(this.#app, entry);
	}
	async admitAside(entry) {
		if (!this.#instances.hasBefore) return this.admit(entry);
		try {
			const verdict = await this.#instances.rehearsal.run(() => this.#admit(this.#instances.make(), entry));
			return isPass(verdict) ? this.#pass(entry.name) : verdict;
		} catch (error) {
			if (error instanceof Detour || isHttpException(error)) return error;
			throw error;
		}
	}
	openFields() {
		const found = [];
		if (!this.#isOpen || this.#instances.hasBefore || this.#targets.fields.size === 0) return found;
		this.#instances.rehearsal.runNow(() => {
			const spare = this.#instances.make();
			for (const [screen, method] of this.#targets.fields) try {
				if (this.#isGuest(screen) && callNow(spare, "isPublic", screen) !== true) continue;
				const fields = callNow(spare, method);
				if (typeof fields === "object" && fields !== null && !(fields instanceof Flow)) found.push(fields);
			} catch {}
		});
		return found;
	}
	async fieldsNamedByApp(screen) {
		const method = this.#targets.fieldsMethod(screen);
		const fields = await this.#call(method, []);
		if (typeof fields === "object" && fields !== null && !Array.isArray(fields)) return fields;
		throw new TypeError(`${this.#targets.app}.${method} must return a record of fields or a flow.`);
	}
	get #app() {
		if (this.#isOpen && this.#instance) return this.#instance;
		throw new Error("The visitor's address has not been checked yet.");
	}
	#isGuest(name) {
		return this.#app.checkAuthUser !== void 0 && this.#login.user === void 0 && name !== "login";
	}
	async #admit(app, { name, title }) {
		if (this.#isGuest(name) && await this.needsLogin(name)) return "login";
		const verdict = this.#instances.hasBefore ? await app.before(name, title) : void 0;
		if (verdict instanceof Response) return verdict;
		await this.#instances.prepare();
		if (verdict === void 0 || verdict === null) return this.#pass(name);
		throw new TypeError(`${this.#targets.app}.before must return a Response, such as a redirect, or nothing.`);
	}
	#pass(screen) {
		return {
			fields: () => this.fieldsNamedByApp(screen),
			run: async (method, name, title) => {
				this.#trace.ran = method;
				this.#trace.mark("called");
				const result = await this.#call(method, [name, title]);
				this.#trace.mark("returned");
				return result;
			}
		};
	}
	#call(method, args) {
		return Reflect.apply(Reflect.get(this.#app, method), this.#app, args);
	}
};
function isPass(verdict) {
	return typeof verdict === "object" && "run" in verdict;
}
function callNow(app, method, ...args) {
	const code = Reflect.get(app, method);
	if (code[Symbol.toStringTag] === "AsyncFunction") return void 0;
	const result = Reflect.apply(code, app, args);
	if (!(result instanceof Promise)) return result;
	result.catch(() => {});
}
//#endregion
//#region packages/screen/src/dispatch/list-items.ts
function changeItem(journey, listScreen, questions, change) {
	const list = questions.filter(isList).find(({ name }) => name === change.list);
	if (!list) return;
	journey.closeItem();
	const { params } = journey;
	const prefix = `${list.name}.${change.id}.`;
	if (change.verb === "remove") {
		params.deleteWhere((name) => name.startsWith(prefix));
		params.set(list.name, idsOf(list).filter((id) => id !== change.id));
		return;
	}
	const { kind, options } = list.field;
	const names = fieldNames(kind.itemFields);
	const id = change.verb === "change" ? change.id : void 0;
	const item = new OpenItem({
		screen: options.screen ?? "",
		listScreen,
		list: list.name,
		id,
		names
	});
	if (id !== void 0) for (const name of withFiles(names, [params], prefix)) item.aside.put(name, params.entry(prefix + name));
	journey.marks.item = item;
}
function fileItem(journey, from, listScreen, questions) {
	const place = journey.marks.item?.place;
	const lists = questions.filter(isList).filter(({ field }) => field.options.screen === from);
	const list = lists.find(({ name }) => name === place?.list) ?? lists[0];
	if (!list) return false;
	const ids = idsOf(list);
	const changed = list.name === place?.list ? ids.find((id) => id === place.id) : void 0;
	const id = changed ?? String(Math.max(0, ...ids.map(Number)) + 1);
	if (changed === void 0) journey.params.set(list.name, [...ids, id]);
	const names = fieldNames(list.field.kind.itemFields);
	journey.params.deleteWhere((name) => name.startsWith(`${list.name}.${id}.`));
	for (const name of withFiles(names, names.map((one) => journey.paramsOf(from, one)))) {
		const holder = journey.paramsOf(from, name);
		journey.params.put(`${list.name}.${id}.${name}`, holder.entry(name));
		holder.delete(name);
	}
	journey.closeItem();
	const earlier = journey.cameBy.at(-2)?.name;
	if (ids.length === 0 && earlier !== void 0 && earlier !== listScreen) {
		const others = journey.marks.shortcuts?.filter(({ screen }) => screen !== from) ?? [];
		journey.marks.shortcuts = [...others, {
			from: earlier,
			screen: from,
			listScreen,
			isBehind: false
		}];
	}
	return true;
}
function openItem(journey, place, shared) {
	journey.closeItem();
	const item = new OpenItem(place, true);
	for (const name of shared) {
		item.aside.put(name, journey.params.entry(name));
		journey.params.put(name, {
			values: void 0,
			upload: void 0,
			isPrivate: false
		});
	}
	journey.marks.item = item;
}
function followShortcut({ marks }, from, to, isForward) {
	let next = to;
	marks.shortcuts = marks.shortcuts?.map((shortcut) => {
		if (!isForward && shortcut.listScreen === from && shortcut.from === to.name) return {
			...shortcut,
			isBehind: true
		};
		if (!shortcut.isBehind || shortcut.from !== from || shortcut.screen !== to.name) return shortcut;
		next = {
			name: shortcut.listScreen,
			title: to.title
		};
		return {
			...shortcut,
			isBehind: false
		};
	});
	return next;
}
//#endregion
//#region packages/screen/src/dispatch/leave.ts
var Leaving = class {
	#gate;
	#journey;
	#targets;
	#sheetOf;
	#known;
	#flows;
	constructor(gate, journey, targets, sheetOf, known, flows) {
		this.#gate = gate;
		this.#journey = journey;
		this.#targets = targets;
		this.#sheetOf = sheetOf;
		this.#known = known;
		this.#flows = flows;
	}
	async leave(move, to, pass) {
		const journey = this.#journey;
		const from = journey.cameBy.at(-1);
		if (move.kind === "changeItem" && from && journey.hasFlowOn(from.name)) {
			if (move.change.verb === "remove") this.#flows.removeItem(move.change.list, move.change.id);
		} else if (move.kind === "changeItem" && from) {
			const questions = await this.#questionsOf(from, to, pass);
			if (Array.isArray(questions)) changeItem(journey, from.name, questions, move.change);
		}
		if (move.kind !== "press") return to;
		const { press } = move;
		const isLeaving = from !== void 0 && from.name !== to.name;
		let next = isLeaving && press.validates ? await this.#check(from, to, press, pass) : to;
		if (isLeaving && next === to) next = followShortcut(journey, from.name, to, press.validates);
		if (isLeaving && next === to) await this.enter(to, pass);
		if (!press.validates) this.#flows.comeBackTo(to.name);
		journey.keepOnly(press.carry, press.own);
		return next;
	}
	async enter({ name: screen }, pass) {
		const journey = this.#journey;
		const known = this.#known;
		if (journey.marks.item?.place.screen === screen || known.lists.get(screen) === null) return;
		if (!this.#targets.fields.has(screen) || !known.mayShare(screen)) return;
		const questions = await this.#fieldsOf(screen, pass).catch(() => []);
		known.meet(screen, questions);
		const names = fieldNames(Object.fromEntries(questions.map(({ name, field }) => [name, field])));
		const shared = names.filter((name) => journey.params.has(name) && known.isShared(name, screen));
		const list = shared.length > 0 && (known.lists.get(screen) ?? await this.#findList(screen));
		if (list) openItem(journey, {
			...list,
			screen,
			id: void 0,
			names
		}, shared);
	}
	async #findList(itemScreen) {
		const known = this.#known;
		for (const name of this.#targets.fields.keys()) {
			if (name === itemScreen) continue;
			try {
				const verdict = await this.#gate.admitAside({
					name,
					title: name
				});
				if (isPass(verdict)) known.meet(name, await this.#fieldsOf(name, verdict), true);
			} catch {}
			const list = known.lists.get(itemScreen);
			if (list) return list;
		}
		known.lists.set(itemScreen, null);
	}
	async #fieldsOf(screen, pass) {
		return this.#toQuestions(screen, await pass.fields());
	}
	#toQuestions(screen, asked) {
		this.#known.hasFlow.set(screen, asked instanceof Flow);
		return asked instanceof Flow ? [] : toQuestions(this.#sheetOf(screen), asked);
	}
	async #check(from, to, press, pass) {
		const journey = this.#journey;
		const questions = await this.#questionsOf(from, to, pass);
		if (questions instanceof Response) return questions;
		if (questions) {
			this.#known.meet(from.name, questions);
			const { errors } = await validate(questions);
			for (const name of press.elsewhere) errors.delete(name);
			if (errors.size > 0) throw new Detour(from.name, errors);
			if (this.#targets.fields.has(to.name) && fileItem(journey, from.name, to.name, await this.#fieldsOf(to.name, pass))) {
				journey.forgetLastScreen();
				return to;
			}
		}
		const { returnTo } = journey.marks;
		return returnTo !== void 0 && press.isPrimary && this.#targets.isRecorded(to.name) ? {
			name: returnTo,
			title: to.title
		} : to;
	}
	async #questionsOf(from, to, passOfTo) {
		if (!this.#targets.fields.has(from.name) || this.#journey.hasFlowOn(from.name)) return void 0;
		const verdict = from.name === to.name ? passOfTo : await this.#gate.admitAside(from);
		if (isPass(verdict)) {
			const asked = await verdict.fields();
			if (asked instanceof Flow) await this.#flows.finished(from.name, asked);
			return this.#toQuestions(from.name, asked);
		}
		if (verdict === "login" || this.#targets.byName.get(to.name)?.kind !== "action") return void 0;
		if (verdict instanceof Error) throw verdict;
		return verdict;
	}
};
//#endregion
//#region packages/screen/src/dispatch/login-screen.ts
var LoginScreen = class {
	#needs;
	constructor(needs) {
		this.#needs = needs;
	}
	async demand(waiting, from) {
		const { gate, login, language, notices } = this.#needs;
		const hasEnded = await login.hasExpired() || from && await gate.needsLogin(from.name);
		notices.flash.push(language.locale.say(hasEnded ? "loginExpired" : "loginNeeded"));
		return this.show({
			next: writeWaiting(waiting),
			user: void 0,
			status: 401
		}, /* @__PURE__ */ new Map());
	}
	refuse(failure, user, next) {
		const { context, language } = this.#needs;
		const { locale } = language;
		const control = failure.reason === "blank" ? CONTROLS[failure.missing] : CONTROLS.user;
		const form = {
			next,
			user: user.slice(0, LONGEST_CREDENTIAL)
		};
		if (failure.reason !== "locked") {
			const message = locale.say(failure.reason === "blank" ? "loginBlank" : "loginWrong");
			return this.show({
				...form,
				status: 401
			}, new Map([[control, message]]));
		}
		const when = new Intl.RelativeTimeFormat(locale.lang).format(Math.ceil(failure.seconds / 60), "minute");
		context.header("Retry-After", String(failure.seconds));
		return this.show({
			...form,
			status: 429
		}, new Map([[control, locale.say("loginLocked", { when })]]));
	}
	async show(login, errors) {
		const { context, gate, language, moves, screens, stage } = this.#needs;
		const entry = {
			name: "login",
			title: language.locale.say("logIn")
		};
		if (context.req.method === "POST" && context.req.header("sec-fetch-mode") === "navigate") return new OwnRedirect(moves.onward(entry, {
			errors,
			login
		}));
		context.status(login.status);
		stage.begin({
			errors,
			login
		});
		screens.arrive(entry);
		const verdict = await gate.admit(entry);
		return isPass(verdict) ? screens.show(verdict, "loginScreen", entry) : verdict;
	}
};
//#endregion
//#region packages/screen/src/actions/pulse.ts
const HEARTBEAT_MS = 2e3;
const SILENCE_MS$1 = 1e4;
function startHeart(beat, everyMs = HEARTBEAT_MS) {
	let pending;
	const timer = setInterval(() => {
		pending ??= beat().catch(() => {}).finally(() => {
			pending = void 0;
		});
	}, everyMs);
	timer.unref?.();
	return async () => {
		clearInterval(timer);
		await pending;
	};
}
var Watch = class {
	#sign;
	#since = 0;
	isSilent(sign) {
		if (sign !== this.#sign) {
			this.#sign = sign;
			this.#since = performance.now();
		}
		return performance.now() - this.#since > SILENCE_MS$1;
	}
};
//#endregion
//#region packages/screen/src/actions/progress.ts
const REPORT_MS = 500;
var ProgressWriter = class {
	ticket = newTicket();
	#stored;
	#backlog;
	#progress;
	#stopHeart;
	constructor(store, backlog, title, scope) {
		this.#stored = new EncryptedRecord(store, "progress", this.ticket);
		this.#backlog = backlog;
		this.#progress = {
			title,
			scope,
			state: "working",
			done: 0,
			total: 0,
			at: 0
		};
	}
	report = (done, total) => {
		if (!Number.isFinite(done) || !Number.isFinite(total)) throw new TypeError(`report() takes how much is done and the total, as numbers, not ${done} and ${total}.`);
		if (this.#progress.state === "working") this.#progress = {
			...this.#progress,
			done: Math.max(0, Math.min(done, total)),
			total
		};
	};
	async start() {
		await this.#backlog.ensure("recording the start of long work", () => this.#write());
		this.#stopHeart = startHeart(() => this.#write(), REPORT_MS);
	}
	async end(state, location) {
		const { title, scope } = this.#progress;
		this.#progress = {
			title,
			scope,
			state,
			location
		};
		await this.#stopHeart?.();
		await this.#backlog.ensure("recording the end of long work", () => this.#write());
	}
	async #write() {
		for (let race = 0; race < 5; race++) {
			const version = (await this.#stored.read())?.version;
			const text = JSON.stringify({
				...this.#progress,
				at: Date.now()
			});
			if (await this.#stored.write(text, Date.now() + ACTION_MEMORY_MS, version)) return;
		}
		throw new StoreUnavailableError("The record of some long work kept changing.");
	}
};
async function readProgress(store, ticket) {
	const stored = new EncryptedRecord(store, "progress", ticket);
	const watch = new Watch();
	for (let first;; await setTimeout$1(REPORT_MS / 2)) {
		const { text, version } = await stored.read() ?? {};
		const progress = text === void 0 ? void 0 : JSON.parse(text);
		if (progress?.state !== "working") return progress;
		first ??= progress.at;
		if (progress.at !== first || Math.abs(Date.now() - first) < 1e4) return progress;
		if (watch.isSilent(String(first))) await stored.write(JSON.stringify({
			...progress,
			state: "silent"
		}), Date.now() + ACTION_MEMORY_MS, version);
	}
}
//#endregion
//#region packages/screen/src/events/idle.ts
const KEY = Symbol.for("screenapp.unfinished");
const shared = globalThis;
function inBackground(work) {
	shared[KEY] ??= /* @__PURE__ */ new Set();
	shared[KEY].add(work);
	work.finally(() => shared[KEY]?.delete(work));
}
async function whenIdle() {
	while (shared[KEY]?.size) await Promise.all(shared[KEY]);
}
//#endregion
//#region packages/screen/src/journey/reads.ts
var Reads = class {
	#named = /* @__PURE__ */ new Map();
	#swept = /* @__PURE__ */ new Map();
	#replaced = /* @__PURE__ */ new Set();
	#within = true;
	get record() {
		return {
			named: [...this.#named.values()],
			swept: [...this.#swept.values()],
			replaced: [...this.#replaced]
		};
	}
	one(name, kind = "") {
		if (this.#replaced.has(name) || !carrying(this.#within, true)(name)) return;
		if (kind !== "" || !this.#named.has(name)) this.#named.set(name, [name, kind]);
	}
	many(names) {
		const sweep = [names, this.#within];
		if (names !== false) this.#swept.set(JSON.stringify(sweep), sweep);
	}
	replace(name) {
		const wasSwept = [...this.#swept.values()].some(([names]) => carrying(names, true)(name));
		if (!this.#named.has(name) && !wasSwept) this.#replaced.add(name);
	}
	keepReplaced() {
		const replaced = new Set(this.#replaced);
		return () => {
			this.#replaced = replaced;
		};
	}
	narrow(within) {
		this.#within = within;
	}
};
function namesRead({ named, swept, replaced }, names) {
	const read = new Map(named.map((entry) => [entry[0], entry]));
	const left = new Set(replaced);
	for (const [some, within] of swept) {
		const [isAmong, isWithin] = [carrying(some, true), carrying(within, true)];
		for (const name of names) if (!read.has(name) && !left.has(name) && isAmong(name) && isWithin(name)) read.set(name, [name, ""]);
	}
	return [...read.values()].sort(([one], [other]) => one < other ? -1 : 1);
}
//#endregion
//#region packages/screen/src/dispatch/outcomes.ts
var Outcomes = class {
	#needs;
	#returned;
	constructor(needs) {
		this.#needs = needs;
	}
	get returned() {
		return this.#returned;
	}
	async publish(run, result) {
		const { context, app, reporter, moves } = this.#needs;
		const given = isRedirect(result) ? result.headers.get("location") ?? "" : void 0;
		const declined = given !== void 0 && moves.declines(given);
		reporter.emit({
			type: "actionRun",
			action: run.target.name,
			declined,
			ms: performance.now() - run.started
		});
		const known = context.newResponse(null).headers.getSetCookie();
		for (const cookie of isRedirect(result) ? result.headers.getSetCookie() : []) if (!known.includes(cookie)) context.header("Set-Cookie", cookie, { append: true });
		const location = await this.#record(run, given, declined);
		if (location === void 0) throw new TypeError(`${app}.${run.target.method} must return a redirect.`);
		return this.redirect(location);
	}
	async begin(run, work) {
		const { context, store, backlog, path, links } = this.#needs;
		const progress = new ProgressWriter(store, backlog, work.title, path);
		const location = links.toProgress(progress.ticket);
		await progress.start();
		const recorded = this.#record(run, location, false, false);
		const finished = recorded.catch(() => {}).then(() => this.#work(run, work, progress));
		inBackground(finished);
		try {
			context.executionCtx.waitUntil(finished);
		} catch {}
		await recorded;
		return this.redirect(location);
	}
	async repeat(location, differs) {
		const { context, language, links, notices, plainPages } = this.#needs;
		if (location !== void 0 && (!differs || links.isOwn(location))) {
			if (differs) notices.flash.push(language.locale.say("alreadyFinal"));
			return this.redirect(location);
		}
		context.status(409);
		return location === void 0 ? plainPages.draw({
			title: "actionRanTitle",
			message: "actionRan",
			link: false
		}) : plainPages.draw({
			title: "alreadySentTitle",
			message: "alreadyFinal",
			link: {
				href: location,
				title: "continue"
			}
		});
	}
	redirect(location) {
		const { links, sessionParam } = this.#needs;
		return seeOther(links.isOwn(location) ? withQuery(location, sessionParam.inQuery()) : location);
	}
	async #record(run, given, declined, withFlash = true) {
		const { journey, login, session } = this.#needs;
		this.#returned = { location: void 0 };
		const location = given === void 0 ? void 0 : await this.#prepare(given, withFlash);
		this.#returned = { location };
		try {
			await session.save();
		} finally {
			const { record } = journey.reads ?? new Reads();
			await run.claim.finish({
				state: declined ? "declined" : "succeeded",
				reading: run.sent.reading(record),
				location,
				users: [run.user ?? null, login.user ?? null],
				hasLoggedOut: login.hasLoggedOut,
				cookies: run.doubleClick.leave()
			});
		}
		return location;
	}
	async #prepare(given, withFlash) {
		const { parking, notices, links, sessionParam } = this.#needs;
		const [location] = await Promise.all([withFlash && links.isOwn(given) ? notices.send(given) : given, parking.saveEventually()]);
		return sessionParam.strip(location);
	}
	async #work(run, { work }, progress) {
		const { app, reporter, links } = this.#needs;
		const { target, claim, started } = run;
		let result;
		try {
			await new Promise((resolve) => setTimeout(resolve));
			result = await work(progress.report);
		} catch (error) {
			if (!(error instanceof Detour)) reporter.error(`${app}.${target.method}`, error);
			reporter.emit({
				type: "actionFailed",
				action: target.name,
				ms: performance.now() - started
			});
			await claim.free();
			return progress.end("failed", await this.#wayBack().catch(() => links.toStart()));
		}
		await this.publish(run, result).catch((error) => reporter.error(`${app}.${target.method}`, error));
		await progress.end("ended", this.#returned?.location ?? links.toStart());
	}
	async #wayBack() {
		const { journey, moves } = this.#needs;
		journey.restore();
		return this.#prepare(moves.onward(journey.cameBy.at(-1) ?? {
			name: "main",
			title: ""
		}), false);
	}
};
//#endregion
//#region packages/screen/src/dispatch/plain-pages.ts
var PlainPages = class {
	#stage;
	#frame;
	#language;
	#moves;
	constructor(stage, frame, language, moves) {
		this.#stage = stage;
		this.#frame = frame;
		this.#language = language;
		this.#moves = moves;
	}
	draw(page) {
		return this.#draw(page).catch((error) => {
			if (!page.button) throw error;
			return this.#draw({
				...page,
				button: void 0
			});
		});
	}
	async #draw({ title, message, values, button, link, details }) {
		const { locale } = this.#language;
		const drawing = this.#stage.begin();
		const offer = link ?? {
			href: this.#moves.startUrl(),
			title: "startAgain"
		};
		return this.#frame.plain({
			title: typeof title === "string" ? locale.say(title) : title.text,
			message: locale.say(message, values),
			drawing,
			button: button && drawing.button(button.to, locale.say(button.title), {
				validate: false,
				primary: true,
				press: button.press
			}),
			link: offer ? {
				href: offer.href,
				title: locale.say(offer.title)
			} : void 0,
			details
		});
	}
};
//#endregion
//#region packages/screen/src/dispatch/progress-page.ts
const REFRESH_SECONDS = 2;
async function showProgress({ context, path, store, outcomes, plainPages }, ticket) {
	const progress = await readProgress(store, ticket);
	if (progress?.scope !== path) throw new Refusal(410, "outcomeUnknown");
	const title = { text: progress.title };
	switch (progress.state) {
		case "ended": return outcomes.redirect(progress.location);
		case "failed":
			context.status(500);
			return plainPages.draw({
				title,
				message: "workFailed",
				link: {
					href: progress.location,
					title: "continue"
				}
			});
		case "silent":
			context.status(409);
			return plainPages.draw({
				title,
				message: "outcomeUnknown"
			});
		case "working": {
			const { done, total } = progress;
			const bar = total > 0 ? {
				value: done,
				max: total
			} : {};
			context.header("Refresh", String(REFRESH_SECONDS));
			return plainPages.draw({
				title,
				message: total > 0 ? "workingPercent" : "working",
				values: { percent: total > 0 ? Math.floor(done / total * 100) : 0 },
				link: {
					href: new URL(context.req.url).search,
					title: "checkAgain"
				},
				details: h("progress", {
					...bar,
					"aria-label": progress.title
				})
			});
		}
	}
}
//#endregion
//#region packages/screen/src/dispatch/rehearse.ts
var Rehearsal = class {
	#context;
	#journey;
	#notices;
	constructor(context, journey, notices) {
		this.#context = context;
		this.#journey = journey;
		this.#notices = notices;
	}
	async run(work) {
		const putBack = this.#begin();
		try {
			return await work();
		} finally {
			putBack();
		}
	}
	runNow(work) {
		const { reads } = this.#journey;
		const putBack = this.#begin();
		this.#journey.reads = void 0;
		try {
			work();
		} finally {
			this.#journey.reads = reads;
			putBack();
		}
	}
	#begin() {
		const context = this.#context;
		const { flash } = this.#notices;
		const { status, headers } = context.newResponse(null);
		const before = new Headers(headers);
		const flashed = flash.length;
		const bringBack = this.#journey.setAside();
		return () => {
			bringBack();
			flash.length = flashed;
			context.status(status);
			for (const [name, value] of [...context.newResponse(null).headers]) if (name !== "set-cookie" && value !== before.get(name)) context.header(name, before.get(name) ?? void 0);
		};
	}
};
//#endregion
//#region packages/screen/src/dispatch/mount.ts
const BELOW = "screen_path";
function cutPath({ req }, hasPaths) {
	const whole = req.path.replace(/\/$/, "");
	const rest = hasPaths ? req.param("screen_path") ?? "" : "";
	if (rest === "") return {
		path: whole,
		rest
	};
	const depth = rest.replace(/\/$/, "").split("/").length - (whole.match(/%2f/gi)?.length ?? 0);
	return {
		path: whole.split("/").slice(0, -Math.max(1, depth)).join("/"),
		rest
	};
}
function strippedPrefix({ req, env }) {
	const original = env?.incoming?.originalUrl ?? env?.incoming?.url;
	if (typeof original !== "string") return "";
	const own = req.url.slice(req.url.indexOf("/", 8));
	if (original === own) return "";
	const [outer = "", inner = ""] = [original, own].map((url) => url.replace(/\/?(\?.*)?$/s, ""));
	const prefix = outer.endsWith(inner) ? outer.slice(0, outer.length - inner.length) : "";
	return /^(\/[\w~%@+,=:-][\w.~%@+,=:-]*)*$/.test(prefix) ? prefix : "";
}
//#endregion
//#region packages/screen/src/dispatch/inspect.ts
function inspect({ appClass, targets, paths }, context, { target, ran, thrown }, { asked, shown }) {
	const step = shown?.step;
	return {
		app: targets.app,
		appClass,
		targets: [...targets.byName.values()].map((one) => paths ? {
			...one,
			segment: paths.of("", one.name).slice(1) || "main"
		} : one),
		mount: cutPath(context, paths !== void 0).path || "/",
		target,
		ran,
		step: step?.name,
		tasksLeft: step?.kind === "tasks" ? step.tasks.filter(({ result }) => !result).map(({ title = "" }) => title) : void 0,
		fields: [...asked.values()].map(({ question }) => inspectField(question)),
		thrown
	};
}
function inspectField(question) {
	const { kind, label, options } = question.field;
	const { optional = false } = options;
	const asTyped = (limit) => kind.name === "money" && limit !== void 0 ? kind.format(limit, question)[0] : limit;
	const [min, max] = [asTyped(options.min), asTyped(options.max)];
	const example = options.example === void 0 ? void 0 : kind.format(options.example, question);
	const screen = isList(question) ? question.field.options.screen : void 0;
	return {
		name: question.name,
		kind: kind.name,
		label,
		optional,
		min,
		max,
		example,
		screen
	};
}
//#endregion
//#region packages/screen/src/dispatch/inspection.ts
const INSPECT = Symbol.for("screenapp.inspect");
//#endregion
//#region packages/screen/src/dispatch/report.ts
function report(site, { context, intent, trace }, drawing, { status }) {
	const { reporter, targets } = site;
	context.env?.[INSPECT]?.(inspect(site, context, trace, drawing()));
	if (!reporter.isHeard) return;
	const { shown, target, thrown } = trace;
	const screen = shown?.screen ?? (targets.byName.has(target) && intent.kind !== "watch" ? target : "");
	const place = {
		screen,
		step: shown?.step
	};
	if (shown && thrown === void 0 && status !== 413) {
		const refused = screen === "login" ? [] : [...drawing().errors.keys()];
		reporter.emit({
			type: "shown",
			...place,
			hasErrors: drawing().errors.size > 0
		});
		for (const field of refused) reporter.emit({
			type: "fieldRefused",
			...place,
			field
		});
	}
	const ms = performance.now() - trace.times.started;
	reporter.emit({
		type: "request",
		...place,
		method: context.req.method,
		status,
		ms
	});
}
//#endregion
//#region packages/screen/src/dispatch/router.ts
var Router = class {
	#needs;
	constructor(needs) {
		this.#needs = needs;
	}
	async follow(move, to, manner) {
		const { context, journey, targets } = this.#needs;
		const target = targets.byName.get(to.name);
		const from = journey.cameBy.at(-1);
		const step = stepAt(journey.marks.flows, from?.name);
		try {
			if (from && step !== void 0 && continues(move, step)) {
				const reply = await this.#toNextStep(move, from, to, manner);
				if (reply !== void 0) return reply;
			}
			if (target?.kind === "action") return await this.#toAction(move, to, target);
			return await this.#toPage(move, to, target, manner);
		} catch (error) {
			if (target?.kind === "data" && error instanceof Detour) forgetHeaders(context);
			return this.#takeDetours(error, move, to, step);
		}
	}
	async #toNextStep(move, from, to, manner) {
		const { journey, targets, gate, flows, screens, actions, moves, hasPaths } = this.#needs;
		screens.arrive(from);
		const pass = await gate.admit(from);
		if (!isPass(pass)) return this.#turnAway(pass, move, to);
		const asked = targets.fields.has(from.name) && await pass.fields();
		if (!(asked instanceof Flow)) {
			const { marks } = journey;
			marks.flows &&= {
				...marks.flows,
				places: new Map([...marks.flows.places].filter(([screen]) => screen !== from.name))
			};
			return;
		}
		try {
			if (await flows.advance(from.name, asked)) return void 0;
		} catch (error) {
			const target = targets.byName.get(to.name);
			if (error instanceof Detour && target?.kind === "action" && !await gate.needsLogin(to.name)) return actions.once(target, to, move.press, () => Promise.reject(error));
			throw error;
		}
		if (hasPaths || manner.hasLoggedIn) return new OwnRedirect(moves.onward(from));
		return screens.show(pass, `${from.name}Screen`, from);
	}
	async #toPage(move, to, target, manner) {
		const { context, gate, leaving, screens, stage, moves, hasPaths } = this.#needs;
		const entry = target ? to : {
			name: "main",
			title: to.title
		};
		stage.begin({ errors: manner.errors });
		screens.arrive(entry);
		const pass = await gate.admit(entry);
		if (!isPass(pass)) return this.#turnAway(pass, move, entry);
		if (!target) {
			context.status(404);
			return screens.show(pass, "notFound", entry, to.name);
		}
		if (move.kind !== "follow") {
			const next = await leaving.leave(move, to, pass);
			if (next instanceof Response) return next;
			if (hasPaths && target.kind === "screen") {
				if (next.name === to.name) await this.#findStep(to.name, pass);
				return new OwnRedirect(moves.onward(next, { named: namedBy(move) }));
			}
			if (next.name !== to.name) return this.#enter(next, move);
			screens.arrive(to);
		} else await leaving.enter(to, pass);
		if (manner.hasLoggedIn) return new OwnRedirect(moves.onward(to, { named: namedBy(move) }));
		if (manner.errors?.size) context.status(422);
		return target.kind === "screen" ? screens.show(pass, target.method, to) : this.#runData(pass, target, to);
	}
	async #findStep(screen, pass) {
		const { targets, known, flows } = this.#needs;
		if (!targets.fields.has(screen) || known.hasFlow.get(screen) === false) return;
		const asked = await pass.fields();
		known.hasFlow.set(screen, asked instanceof Flow);
		if (asked instanceof Flow) await flows.locate(screen, asked);
	}
	async #runData(pass, { method }, { name, title }) {
		const data = await pass.run(method, name, title);
		if (data instanceof Response) return data;
		throw new TypeError(`${this.#needs.targets.app}.${method} must return a Response. If it is a helper, call it _${method}.`);
	}
	async #toAction(move, to, target) {
		const { context, gate, leaving, screens, actions } = this.#needs;
		if (move.kind !== "press") {
			context.header("Allow", "POST");
			throw new Refusal(405, "postOnly");
		}
		if (await gate.needsLogin(to.name)) return this.#turnAway("login", move, to);
		return actions.once(target, to, move.press, async () => {
			screens.arrive(to);
			const pass = await gate.admit(to);
			if (!isPass(pass)) return this.#turnAway(pass, move, to);
			const next = await leaving.leave(move, to, pass);
			return next instanceof Response ? next : () => pass.run(target.method, to.name, to.title);
		});
	}
	async #enter(entry, move) {
		const { targets, gate, screens } = this.#needs;
		const target = targets.byName.get(entry.name);
		if (target?.kind !== "screen") throw new TypeError(`${targets.app} needs a method ${entry.name}Screen to ask for ${entry.name}Fields.`);
		screens.arrive(entry, true);
		const pass = await gate.admit(entry);
		return isPass(pass) ? screens.show(pass, target.method, entry) : this.#turnAway(pass, move, entry);
	}
	async #takeDetours(first, move, to, fromStep) {
		const { context, journey, targets, screens, stage, moves, hasPaths } = this.#needs;
		const from = journey.cameBy.at(-1)?.name;
		const tried = /* @__PURE__ */ new Set();
		let error = first;
		while (error instanceof Detour) {
			const { screen, errors, at } = error;
			if (tried.has(screen)) throw new Error(`${targets.app} cannot show "${screen}": showing it needs that screen's own answers.`);
			tried.add(screen);
			const { marks } = journey;
			if (at) marks.flows = withPlace(marks.flows, screen, at.step);
			const wanted = targets.isRecorded(to.name) ? to.name : from;
			if (at?.returns && wanted !== screen) marks.returnTo ??= wanted;
			stage.begin({ errors });
			context.status(errors.size > 0 ? 422 : 200);
			try {
				const entry = journey.cameBy.findLast(({ name }) => name === screen) ?? await screens.opening(screen);
				const isInPlace = errors.size > 0 && screen === from && at?.step === fromStep;
				if (hasPaths && !isInPlace && move.kind !== "follow") return new OwnRedirect(moves.onward(entry, { errors }));
				return await this.#enter(entry, move);
			} catch (next) {
				error = next;
			}
		}
		throw error;
	}
	async #turnAway(closed, move, to) {
		if (closed !== "login") return closed;
		const waiting = move.kind === "resume" ? {
			kind: "follow",
			to
		} : {
			...move,
			to
		};
		return this.#needs.loginScreen.demand(waiting, this.#needs.journey.cameBy.at(-1));
	}
};
function continues(move, step) {
	return move.kind === "press" && move.press.validates && !move.press.elsewhere.some((name) => isUnder(name, step));
}
function namedBy(move) {
	if (move.kind !== "press") return move.kind === "follow" ? move.named : void 0;
	const { carry, own } = move.press;
	return typeof carry === "object" ? [...carry, ...own] : own;
}
//#endregion
//#region packages/screen/src/actions/run.ts
function hasEnded(run) {
	return run.state === "succeeded" || run.state === "declined";
}
//#endregion
//#region packages/screen/src/actions/judge.ts
function judge(log, submission) {
	const runs = log.runs.filter(({ action }) => action === submission.action);
	const running = runs.find(({ state }) => state === "running");
	if (running && !hasEnded(running)) return {
		kind: "wait",
		run: running
	};
	const ask = (why, run) => ({
		kind: "ask",
		why,
		seen: run && !isOwn(run, submission) ? void 0 : runs.at(-1)?.id
	});
	const agrees = (run) => run.key === submission.key || hasEnded(run) && submission.agreesWith(run.reading);
	const success = runs.findLast(({ state }) => state === "succeeded");
	if (submission.isFinal && success && hasEnded(success)) return isOwn(success, submission) ? {
		kind: "repeat",
		run: success,
		differs: !agrees(success)
	} : ask("alreadySent", success);
	const behind = runsBehind(runs, submission.after);
	const open = runs.filter(({ id }) => !behind.has(id));
	const repeated = open.findLast(agrees);
	if (repeated) {
		if (!isOwn(repeated, submission)) return ask("alreadySent", repeated);
		if (!hasEnded(repeated)) return { kind: "unknown" };
		return runs.slice(runs.indexOf(repeated) + 1).every(({ state }) => state === "declined" && repeated.state === "succeeded") ? {
			kind: "repeat",
			run: repeated,
			differs: false
		} : ask("alreadySent");
	}
	if (log.forgotten.includes(submission.key)) return ask("alreadySent");
	const silent = open.findLast(({ state }) => state === "silent");
	return silent ? ask("earlierUnknown", silent) : { kind: "new" };
}
function isOwn({ browser, users }, submission) {
	const isGuests = users.every((user) => user === null);
	return browser === submission.browser && (isGuests || users.includes(submission.user ?? null));
}
function runsBehind(runs, after) {
	const behind = /* @__PURE__ */ new Set();
	let next = after;
	for (const run of runs.toReversed()) {
		const isNext = run.id === next?.run;
		if (isNext && next?.hasSeenAll) {
			for (const { id } of runs.slice(0, runs.indexOf(run) + 1)) behind.add(id);
			break;
		}
		if (!isNext) continue;
		behind.add(run.id);
		next = run.after;
	}
	return behind;
}
//#endregion
//#region packages/screen/src/actions/ledger.ts
const RUNS_OF_AN_ACTION = 10;
const MOST_FORGOTTEN = 200;
const MOST_RACES = 20;
const FENCE_MS = 10 * 6e4;
var Ledger = class {
	#stored;
	constructor(store, journey, path) {
		this.#stored = new EncryptedRecord(store, "action", JSON.stringify([
			"ledger",
			journey,
			path
		]));
	}
	async read() {
		const record = await this.#stored.read();
		if (!record) return {
			log: {
				runs: [],
				forgotten: []
			},
			version: void 0
		};
		return record.text === void 0 ? void 0 : {
			log: JSON.parse(record.text),
			version: record.version
		};
	}
	write({ log, version }) {
		const lifetime = !(log.runs.length === 0 && log.forgotten.length === 0) ? ACTION_MEMORY_MS : log.isFenced ? FENCE_MS : -ACTION_MEMORY_MS;
		return this.#stored.write(JSON.stringify(log), Date.now() + lifetime, version);
	}
	async update(change) {
		for (let race = 0; race < MOST_RACES; race++) {
			const current = await this.read();
			const log = current && change(current.log);
			if (!current || !log || await this.write({
				log,
				version: current.version
			})) return;
		}
		throw new StoreUnavailableError("The record of a journey's actions kept changing.");
	}
};
function withRun(log, run) {
	const runs = log.runs.some(({ id }) => id === run.id) ? log.runs.map((old) => old.id === run.id ? run : old) : [...log.runs, run];
	if (!hasEnded(run)) return {
		...log,
		runs
	};
	const siblings = runs.filter(({ action }) => action === run.action);
	const success = siblings.findLast(({ state }) => state === "succeeded");
	const old = siblings.slice(0, -RUNS_OF_AN_ACTION).filter((one) => one !== success && one.state !== "running");
	return {
		...log,
		runs: runs.filter((one) => !old.includes(one)),
		forgotten: [...log.forgotten, ...old.map(({ key }) => key)].slice(-MOST_FORGOTTEN)
	};
}
//#endregion
//#region packages/screen/src/actions/claim.ts
const PATIENCE_MS$1 = 3e4;
async function claimOnce(ledger, submission, backlog) {
	await backlog.catchUp();
	const started = performance.now();
	const watch = new Watch();
	for (let pause = 5; performance.now() - started < PATIENCE_MS$1; pause = Math.min(pause * 2, 250)) {
		const stored = await ledger.read();
		if (!stored) return { kind: "unknown" };
		const { log, version } = stored;
		const verdict = judge(log, submission);
		if (verdict.kind === "new") {
			const claim = new Claim(ledger, submission, backlog);
			if (await claim.record(log, version)) return {
				kind: "claimed",
				claim
			};
		} else if (verdict.kind !== "wait") return verdict;
		else if (watch.isSilent(`${verdict.run.id} ${verdict.run.beat}`)) await ledger.write({
			log: withRun(log, {
				...verdict.run,
				state: "silent"
			}),
			version
		});
		else await setTimeout$1(pause);
	}
	return { kind: "stillRunning" };
}
var Claim = class {
	id = randomBytes(6).toString("base64url");
	#ledger;
	#backlog;
	#run;
	#stopHeart;
	#change = () => void 0;
	constructor(ledger, { action, key, after, browser, user }, backlog) {
		this.#ledger = ledger;
		this.#backlog = backlog;
		this.#run = {
			id: this.id,
			action,
			key,
			after,
			browser,
			users: [user ?? null]
		};
	}
	async record(log, version) {
		let beat = 0;
		const alive = (current) => withRun(current, {
			...this.#run,
			state: "running",
			beat: beat++
		});
		try {
			if (!await this.#ledger.write({
				log: alive(log),
				version
			})) return false;
		} catch (error) {
			const takeBack = (current) => ({
				...this.#without(current),
				isFenced: true
			});
			this.#backlog.add("taking back a claim", () => this.#ledger.update(takeBack));
			throw error;
		}
		const isOpen = (current) => current.runs.some((run) => run.id === this.id && !hasEnded(run));
		this.#stopHeart = startHeart(() => this.#ledger.update((current) => isOpen(current) ? alive(current) : void 0));
		return true;
	}
	finish(outcome) {
		return this.#end("recording the end of an action", (log) => withRun(log, {
			...this.#run,
			...outcome
		}));
	}
	free() {
		return this.#end("freeing a claim", (log) => this.#without(log));
	}
	async #end(what, change) {
		this.#change = change;
		this.#stopHeart?.();
		await this.#backlog.ensure(what, () => this.#ledger.update((log) => this.#change(log)));
	}
	#without(log) {
		return {
			...log,
			runs: log.runs.filter(({ id }) => id !== this.id)
		};
	}
};
//#endregion
//#region packages/screen/src/actions/double-click.ts
const DOUBLE_CLICK_MS = 1e4;
const KNOWN_BROWSER_MS = 5 * 6e4;
var DoubleClick = class {
	#context;
	#sessionParam;
	#key;
	#arrived = Date.now();
	constructor(context, address, sessionParam) {
		const { req } = context;
		this.#context = context;
		this.#sessionParam = sessionParam;
		this.#key = digest("client", JSON.stringify([
			address,
			req.header("user-agent"),
			req.header("cookie"),
			sessionParam.token
		]));
	}
	leave() {
		const cookies = this.#context.newResponse(null).headers.getSetCookie();
		const left = {
			at: Date.now(),
			cookies,
			session: this.#sessionParam.token
		};
		if (cookies.length === 0 && left.session === void 0) return void 0;
		return encrypt(this.#key, Buffer.from(JSON.stringify(left)));
	}
	take(sealed, isKnownBrowser) {
		const text = sealed && decrypt(this.#key, sealed)?.toString();
		if (!text) return;
		const { at, cookies, session } = JSON.parse(text);
		if (this.#arrived - at > (isKnownBrowser ? KNOWN_BROWSER_MS : DOUBLE_CLICK_MS)) return;
		for (const cookie of cookies) this.#context.header("Set-Cookie", cookie, { append: true });
		this.#sessionParam.replace(session);
	}
};
//#endregion
//#region packages/screen/src/actions/format-1.ts
function isFormat1(journey) {
	return /^[\da-z]{8,9}\.[\da-f-]{36}$/.test(journey);
}
function format1Record(store, identity) {
	return new EncryptedRecord(store, "action", JSON.stringify(identity));
}
async function format1Redirect(store, identity) {
	const [token, path, action, user, ...params] = identity;
	for (const who of new Set([user, null])) {
		const record = await format1Record(store, [
			token,
			path,
			action,
			who,
			...params
		]).read();
		if (!record) continue;
		const state = record.text === void 0 ? { unknown: true } : JSON.parse(record.text);
		if ("outcome" in state) return state.outcome.location;
		throw new Refusal(409, "running" in state && Date.now() - state.running < 1e4 ? "stillRunning" : "outcomeUnknown");
	}
}
//#endregion
//#region packages/screen/src/actions/positions.ts
function recordByPosition(record, params) {
	const lists = listsOf(record);
	if (lists.size === 0) return record;
	const isList = (withIds) => lists.has(withIds);
	return {
		...record,
		named: record.named.map(([name, kind]) => [rename$1(name, params, isList), kind])
	};
}
function paramsByPosition(params, record) {
	const lists = listsOf(record);
	if (lists.size === 0) return params;
	const renamed = new Params();
	for (const old of params.names()) {
		const name = rename$1(old, params, (_, withPositions) => lists.has(withPositions));
		const entry = params.entry(old);
		if (lists.has(name)) entry.values = entry.values?.map((_, at) => String(at + 1));
		renamed.put(name, entry);
	}
	return renamed;
}
function listsOf({ named }) {
	return new Set(named.filter(([, kind]) => kind === "list").map(([name]) => name));
}
function rename$1(name, params, isList) {
	const [first = "", ...parts] = name.split(".");
	let [withIds, withPositions] = [first, first];
	for (const part of parts) {
		const at = isList(withIds, withPositions) ? (params.values.get(withIds) ?? []).indexOf(part) : void 0;
		withPositions += `.${at === void 0 ? part : at < 0 ? `0${part}` : at + 1}`;
		withIds += `.${part}`;
	}
	return withPositions;
}
//#endregion
//#region packages/screen/src/actions/sent.ts
var Sent = class {
	#params;
	#aside;
	#hasFlow;
	#rules;
	constructor({ params, marks }, rules) {
		this.#params = params;
		this.#aside = marks.item?.aside;
		this.#hasFlow = marks.flows !== void 0;
		this.#rules = rules;
	}
	carriedBy({ carry, own }) {
		const params = this.#params;
		const isCarried = carrying(carry === true || [...carry || [], ...own], this.#hasFlow);
		const inOrder = (all) => [...all].filter(([name]) => isCarried(name) && !this.#rules.isLanguage(name)).sort(([one], [other]) => one < other ? -1 : 1);
		const values = inOrder(params.values).filter(([, list]) => list.length > 0);
		const files = inOrder(params.files).map(([name, file]) => [
			name,
			file.name,
			file.sha256
		]);
		return {
			values,
			files,
			hasPrivate: files.length > 0 || values.some(([name]) => params.isPrivate(name))
		};
	}
	reading(ownRecord) {
		const record = recordByPosition(ownRecord, this.#params);
		const { text, hasPrivate } = this.#find(record);
		return {
			record,
			hash: this.#hash(text, hasPrivate),
			isDisguised: hasPrivate
		};
	}
	agreesWith({ record, hash, isDisguised }) {
		return this.#hash(this.#find(record).text, isDisguised) === hash;
	}
	#find(record) {
		const params = paramsByPosition(this.#params, record);
		const sides = this.#aside ? [params, this.#aside] : [params];
		const names = sides.flatMap((side) => side.names());
		const found = [];
		let hasPrivate = false;
		for (const [name, kind] of namesRead(record, names)) {
			if (this.#rules.isLanguage(name)) continue;
			for (const side of sides) {
				const { values = [], upload, lang, isPrivate } = side.entry(name);
				const answer = normalForm(kind, values, this.#rules.typedIn(lang));
				if (answer.length === 0 && !upload) continue;
				found.push([
					name,
					answer,
					upload?.name,
					upload?.sha256
				]);
				hasPrivate ||= isPrivate || upload !== void 0;
			}
		}
		return {
			text: JSON.stringify(found),
			hasPrivate
		};
	}
	#hash(text, isDisguised) {
		return digest("read", isDisguised ? this.#rules.disguise(text) : text).toString("base64url", 0, 18);
	}
};
//#endregion
//#region packages/screen/src/actions/watch-request.ts
const BY_NAME = ["query", "queries"];
const WHOLE_BODY = [
	"parseBody",
	"formData",
	"text",
	"arrayBuffer",
	"blob"
];
function watchRequest({ req }, reads) {
	for (const method of [...BY_NAME, ...WHOLE_BODY]) {
		const original = req[method];
		Reflect.set(req, method, (...args) => {
			if (typeof args[0] === "string") reads.one(args[0]);
			else reads.many(true);
			return original.apply(req, args);
		});
	}
}
//#endregion
//#region packages/screen/src/dispatch/run-action.ts
var ActionRunner = class {
	#needs;
	#key;
	constructor(needs) {
		this.#needs = needs;
	}
	get key() {
		return this.#key;
	}
	get returned() {
		return this.#needs.outcomes.returned;
	}
	watch() {
		const { context, journey, keys } = this.#needs;
		journey.marks.token ??= newToken(keys.seals.secretId);
		journey.remember();
		journey.reads = new Reads();
		watchRequest(context, journey.reads);
	}
	async once(target, to, press, approach) {
		const { journey, store, backlog, path, outcomes } = this.#needs;
		const attempt = this.#attemptOf(target, to, press);
		if (isTooOld(attempt.token)) {
			journey.marks.token = void 0;
			throw new Refusal(409, "pageTooOld", void 0, journey.cameBy.at(-1) ?? {
				name: "main",
				title: ""
			});
		}
		const location = attempt.format1 && await format1Redirect(store, attempt.format1);
		if (location) return outcomes.redirect(location);
		const claimed = await claimOnce(new Ledger(store, attempt.token.journey, path), attempt.submission, backlog);
		return claimed.kind === "claimed" ? this.#run(attempt, claimed.claim, approach) : this.#answer(attempt, claimed);
	}
	#attemptOf(target, to, press) {
		const { context, journey, store, path, address, keys, language, login, sessionParam } = this.#needs;
		const arrived = journey.remember();
		const token = readToken(arrived.marks.token ?? "");
		const secretId = secretIdOf(token);
		const disguise = (text) => keys.seals.disguise(secretId, text);
		const sent = new Sent(arrived, {
			isLanguage: (name) => language.isPickedBy(name),
			typedIn: language.typedIn,
			disguise
		});
		const after = token.after.get(shortName(target));
		const { values, files, hasPrivate } = sent.carriedBy(press);
		const format1 = secretId === void 0 && !after ? [
			token.journey,
			path,
			target.name,
			login.user ?? null,
			values,
			files
		] : void 0;
		const facts = JSON.stringify([
			token.journey,
			after,
			path,
			target.name,
			values,
			files
		]);
		const actionKey = format1 && isFormat1(token.journey) ? format1Record(store, format1).id : digest("action key", hasPrivate ? disguise(facts) : facts).toString("hex");
		return {
			target,
			to,
			press,
			token,
			sent,
			actionKey,
			submission: {
				action: target.name,
				key: actionKey.slice(0, 20),
				after,
				isFinal: press.isFinal,
				browser: withAlias(keys.browser.id, token.alias),
				user: login.user,
				agreesWith: (reading) => sent.agreesWith(reading)
			},
			format1,
			doubleClick: new DoubleClick(context, address(), sessionParam)
		};
	}
	async #run(attempt, claim, approach) {
		const { journey, reporter, outcomes } = this.#needs;
		const { target, token, sent, submission, doubleClick } = attempt;
		const after = writeToken(withAfter(token, shortName(target), {
			run: claim.id,
			hasSeenAll: false
		}));
		const started = performance.now();
		let result;
		let hasReturned = false;
		try {
			const method = await approach();
			if (typeof method !== "function") return method;
			this.#key = attempt.actionKey;
			journey.marks.token = after;
			result = await method();
			hasReturned = true;
		} catch (error) {
			if (this.#key !== void 0 && !(error instanceof Detour)) reporter.emit({
				type: "actionFailed",
				action: target.name,
				ms: performance.now() - started
			});
			throw error;
		} finally {
			if (!hasReturned) {
				journey.marks.token = writeToken(token);
				await claim.free();
			}
		}
		const run = {
			target,
			claim,
			sent,
			doubleClick,
			started,
			user: submission.user
		};
		return result instanceof LongWork ? outcomes.begin(run, result) : outcomes.publish(run, result);
	}
	async #answer(attempt, claimed) {
		const { context, journey, keys, login, reporter, plainPages, outcomes } = this.#needs;
		const { target, to, press, token, doubleClick } = attempt;
		reporter.emit({
			type: "actionRepeated",
			action: target.name,
			asked: claimed.kind === "ask"
		});
		if (claimed.kind === "repeat") {
			if (claimed.run.hasLoggedOut && login.user !== void 0) await login.logOut();
			doubleClick.take(claimed.run.cookies, keys.browser.id !== NO_BROWSER);
			return outcomes.repeat(claimed.run.location, claimed.differs);
		}
		if (claimed.kind === "stillRunning") throw new Refusal(409, "stillRunning");
		context.status(409);
		if (claimed.kind === "unknown") return plainPages.draw({
			title: "problem",
			message: "outcomeUnknown"
		});
		journey.restore();
		const { marks } = journey;
		if (claimed.seen === void 0) {
			marks.token = void 0;
			marks.drafts = void 0;
		} else marks.token = writeToken({
			...withAfter(token, shortName(target), {
				run: claimed.seen,
				hasSeenAll: true
			}),
			renewed: token.renewed
		});
		const title = claimed.why === "alreadySent" ? "alreadySentTitle" : "problem";
		return plainPages.draw({
			title,
			message: claimed.why,
			button: {
				to,
				title: "sendAsNew",
				press
			}
		});
	}
};
function shortName({ name }) {
	return digest("action", name).toString("base64url", 0, 3);
}
//#endregion
//#region packages/screen/src/dispatch/screens.ts
var Screens = class {
	#gate;
	#stage;
	#journey;
	#targets;
	#cutLoops;
	#known;
	#trace;
	constructor(gate, stage, journey, targets, cutLoops, known, trace) {
		this.#gate = gate;
		this.#stage = stage;
		this.#journey = journey;
		this.#targets = targets;
		this.#cutLoops = cutLoops;
		this.#known = known;
		this.#trace = trace;
	}
	arrive(entry, cutLoops = this.#cutLoops) {
		if (this.#targets.isRecorded(entry.name)) this.#journey.enter(entry, cutLoops);
		else this.#journey.passBy(entry);
	}
	async opening(name) {
		return {
			name,
			title: await this.#gate.hooks.application(name, "")
		};
	}
	async show(pass, method, entry, name = entry.name) {
		const { marks } = this.#journey;
		const { returnTo, item } = marks;
		const { drawing } = this.#stage;
		if (this.#journey.hasFlowOn(entry.name) || this.#known.hasFlow.get(entry.name)) drawing.expectFlow();
		if (item?.place.listScreen === entry.name) this.#journey.closeItem();
		if (returnTo === entry.name) marks.returnTo = void 0;
		try {
			const content = await pass.run(method, name, entry.title);
			if (content instanceof Response) return content;
			const page = await this.#stage.finish(this.#gate.hooks, entry, content);
			this.#trace.shown = {
				screen: entry.name,
				step: drawing.shown?.step.name
			};
			return page;
		} catch (error) {
			marks.returnTo = returnTo;
			throw error;
		}
	}
};
//#endregion
//#region packages/screen/src/dispatch/acquaintance.ts
const MOST_NAMES = 1e4;
var Acquaintance = class {
	lookedForGuests = /* @__PURE__ */ new Set();
	lookedForUsers = /* @__PURE__ */ new Set();
	lists = /* @__PURE__ */ new Map();
	hasFlow = /* @__PURE__ */ new Map();
	#private = /* @__PURE__ */ new Set();
	#labels = /* @__PURE__ */ new Map();
	#met = /* @__PURE__ */ new Set();
	#sharing = /* @__PURE__ */ new Set();
	notePrivate = (name) => {
		if (this.#private.size < MOST_NAMES) this.#private.add(withoutIds(name));
	};
	isPrivate = (name) => this.#private.size > 0 && this.#private.has(withoutIds(name));
	meet(screen, questions, again = false) {
		if (this.#met.has(screen) && !again) return;
		this.#met.add(screen);
		for (const question of questions) {
			const { name, field } = question;
			const itemScreen = isList(question) && question.field.options.screen;
			if (itemScreen) this.lists.set(itemScreen, {
				listScreen: screen,
				list: name
			});
			if (this.#labels.size >= MOST_NAMES) continue;
			const labels = (this.#labels.get(name) ?? /* @__PURE__ */ new Map()).set(screen, field.label);
			this.#labels.set(name, labels);
			if (labels.size > 1) for (const other of labels.keys()) this.#sharing.add(other);
		}
	}
	mayShare(screen) {
		return this.#met.has(screen) ? this.#sharing.has(screen) : this.#met.size > 0;
	}
	isShared(name, screen) {
		const screens = this.#labels.get(name);
		return screens !== void 0 && screens.size > (screens.has(screen) ? 1 : 0);
	}
	clashes(screen, questions) {
		this.meet(screen, questions, true);
		return questions.flatMap(({ name, field }) => [...this.#labels.get(name) ?? []].filter(([other, label]) => other !== screen && label !== field.label && !this.lists.get(other) && !this.lists.get(screen)).map(([other, label]) => `"${name}" is “${field.label}” here and “${label}” on ${other}, so the two share one answer. Rename one if they should not.`));
	}
};
function privateNames(fields, prefix = "") {
	return Object.entries(fields).flatMap(([name, field]) => {
		if (!field) return [];
		const inner = "itemFields" in field.kind ? privateNames(field.kind.itemFields, `${prefix}${name}.0.`) : [];
		const beneath = field.kind.reveal?.fields.flatMap((more) => more ? privateNames(more, prefix) : []) ?? [];
		return field.options.private ? prefix + name : [...inner, ...beneath];
	});
}
function withoutIds(name) {
	return name.includes(".") ? name.replace(/\.\d+(?=\.)/g, ".0") : name;
}
//#endregion
//#region packages/screen/src/dispatch/set-param.ts
const MOST_LOOKS = 1e3;
function setParam({ journey, gate, known }, name, value, options) {
	const values = toValues(name, value);
	if (!values) {
		journey.forget(name);
		return;
	}
	journey.remember();
	journey.reads?.replace(name);
	const isPrivate = options?.private || isAskedInPrivate(gate, known, name);
	journey.params.set(name, values, langOf(value));
	if (isPrivate) journey.params.makePrivate(name);
}
function isAskedInPrivate(gate, known, name) {
	if (!gate.isOpen) return known.isPrivate(name);
	const looked = gate.hasUser ? known.lookedForUsers : known.lookedForGuests;
	if (!looked.has(name) && looked.size < MOST_LOOKS) {
		looked.add(name);
		for (const fields of gate.openFields()) privateNames(fields).forEach(known.notePrivate);
	}
	return known.isPrivate(name);
}
//#endregion
//#region packages/screen/src/dispatch/stage.ts
var Stage = class {
	#newDrawing;
	#frame;
	#notices;
	#panel;
	#drawing;
	constructor(newDrawing, frame, notices, panel) {
		this.#newDrawing = newDrawing;
		this.#frame = frame;
		this.#notices = notices;
		this.#panel = panel;
	}
	get drawing() {
		return this.#drawing ?? this.begin();
	}
	begin(briefing = {}) {
		this.#drawing = this.#newDrawing(briefing);
		return this.#drawing;
	}
	page(page, application) {
		return this.#frame.page(page, this.drawing, application);
	}
	finish(hooks, entry, content) {
		const { drawing } = this;
		return this.#frame.screen(hooks, {
			entry,
			drawing,
			content,
			flash: this.#notices.flash,
			panel: this.#panel
		});
	}
};
//#endregion
//#region packages/screen/src/dispatch/assemble.ts
function assemble(site, mount, instantiate, { context, arrival, keys, trace }) {
	const { targets, store, uploads, look, debug, reporter, backlog, known, paths, limits, options } = site;
	const { path, realm, scope } = mount;
	const { seals, parking, browser } = keys;
	const { app } = targets;
	const { journey, intent } = arrival;
	const address = () => clientAddress(context, site.reading.trustProxy) ?? "";
	trace.target = (intent.kind === "logIn" ? "login" : intent.to?.name) ?? "main";
	const language = new Language(options.lang, site.localeFor, context, journey);
	const { pageLang } = language;
	const sessionParam = new SessionParam(context, site.carriesSession, arrival.sessionToken);
	const packer = new Packer(journey, seals, {
		needsToken: targets.hasActions,
		pageLang,
		isPrivateName: (name) => isAskedInPrivate(gate, known, name)
	});
	const links = new Links(journey, packer, keys, sessionParam, {
		base: paths ? mount.base() : path,
		paths
	});
	const notices = new Notices(store, backlog);
	const session = new RequestSession(context, site.sessions, options.session === void 0);
	const login = new Login(session, realm, store, limits);
	const drafts = new Drafts({
		store,
		uploads,
		backlog,
		scope,
		journey,
		packer,
		keys,
		pageLang
	});
	const surroundings = {
		store: uploads,
		mostBytes: limits.fileBytes,
		faultOf: arrival.uploadFault,
		notePrivate: known.notePrivate
	};
	const sheetOf = (screen, user) => new JourneySheet(journey, language, surroundings, screen, user);
	const moves = new Moves(journey, targets, links, notices, browser);
	const frame = new Frame(look, language, journey, {
		newHiddenFields: () => new HiddenFields(journey, packer, seals, sessionParam, limits.pageBytes),
		root: links.root,
		restsOnOrigin: restsOnOrigin(context)
	});
	const newDrawing = (briefing) => new Drawing(sheetOf(void 0, briefing.login?.user), moves, look.theme, briefing);
	const panel = async (forms) => {
		const warnings = known.clashes(journey.history.at(-1)?.name ?? "main", stage.drawing.questions);
		return (await import("./debug-wEZ-tApu.js")).debugPanel({
			app,
			journey,
			forms,
			session,
			user: login.user,
			warnings,
			path: stage.drawing.shown?.path,
			trace
		});
	};
	const stage = new Stage(newDrawing, frame, notices, debug ? panel : void 0);
	const plainPages = new PlainPages(stage, frame, language, moves);
	const rehearsal = new Rehearsal(context, journey, notices);
	const { user: outsideUser } = options;
	const gate = new Gate({
		make: () => instantiate({
			site,
			mount,
			context,
			journey,
			known,
			gate,
			flows,
			language,
			moves,
			notices,
			stage,
			answers,
			session,
			login,
			drafts,
			actions
		}),
		hasBefore: site.hasBefore,
		prepare: () => language.load(),
		rehearsal,
		outsideUser: outsideUser && (() => outsideUser(context))
	}, targets, login, address, trace);
	const flows = new Flows(journey, sheetOf);
	const answers = new Answers(gate, flows, sheetOf, moves, look.theme);
	const leaving = new Leaving(gate, journey, targets, sheetOf, known, flows);
	const screens = new Screens(gate, stage, journey, targets, !options.dontCutLoops, known, trace);
	const loginScreen = new LoginScreen({
		context,
		gate,
		login,
		language,
		moves,
		notices,
		screens,
		stage
	});
	const outcomes = new Outcomes({
		context,
		app,
		path,
		store,
		backlog,
		reporter,
		journey,
		language,
		login,
		session,
		sessionParam,
		parking,
		notices,
		links,
		moves,
		plainPages
	});
	const actions = new ActionRunner({
		context,
		path,
		address,
		store,
		backlog,
		reporter,
		keys,
		journey,
		language,
		login,
		sessionParam,
		plainPages,
		outcomes
	});
	return {
		dispatcher: new Dispatcher({
			context,
			address,
			targets,
			gate,
			login,
			language,
			drafts,
			notices,
			screens,
			loginScreen,
			router: new Router({
				context,
				journey,
				targets,
				known,
				gate,
				leaving,
				flows,
				screens,
				stage,
				loginScreen,
				actions,
				moves,
				hasPaths: links.hasPaths
			}),
			actions,
			moves,
			session,
			reporter,
			lacksCookies: site.hasLaxCookie && isPostFromElsewhere(context, site.reading),
			showProgress: (ticket) => showProgress({
				context,
				path,
				store,
				outcomes,
				plainPages
			}, ticket)
		}, arrival),
		failures: new Failures({
			context,
			app,
			debug,
			reporter,
			journey,
			gate,
			stage,
			plainPages,
			actions,
			notices,
			parking,
			trace
		}),
		responder: new Responder({
			context,
			parking,
			notices,
			links,
			browser,
			session,
			sessionParam,
			pageBytes: limits.pageBytes
		}),
		report: (response) => report(site, {
			context,
			intent,
			trace
		}, () => stage.drawing, response)
	};
}
//#endregion
//#region packages/screen/src/dispatch/batch.ts
const LARGEST_BATCH = 16;
let gathering;
let size = 0;
function joinBatch(context) {
	if (!context.env?.outgoing) return void 0;
	if (!gathering || size === LARGEST_BATCH) {
		size = 0;
		gathering = new Promise((resolve) => {
			setImmediate$1(() => {
				gathering = void 0;
				resolve();
			});
		});
	}
	size++;
	return gathering;
}
//#endregion
//#region packages/screen/src/dispatch/trace.ts
var Trace = class {
	target = "main";
	ran;
	shown;
	thrown;
	times = {
		started: 0,
		read: 0,
		called: 0,
		returned: 0
	};
	#isTimed;
	constructor(isTimed) {
		this.#isTimed = isTimed;
		this.mark("started");
	}
	mark(moment) {
		if (this.#isTimed) this.times[moment] = performance.now();
	}
};
//#endregion
//#region packages/screen/src/dispatch/handle.ts
async function handle(site, instantiate, context) {
	const stylesheet = site.look.stylesheet.serve(context);
	if (stylesheet) return stylesheet;
	const trace = new Trace(site.debug || site.reporter.isHeard);
	const mount = site.mountOf(context);
	const parking = new Parking(site.store, site.backlog, site.limits.parkedBytes);
	const keys = {
		seals: mount.seals,
		parking,
		browser: new Browser(context)
	};
	const arrival = await readRequest(context, site.reading, keys, mount.addressed);
	trace.mark("read");
	await joinBatch(context);
	const { dispatcher, failures, responder, report } = assemble(site, mount, instantiate, {
		context,
		arrival,
		keys,
		trace
	});
	let reply;
	try {
		reply = await dispatcher.dispatch();
	} catch (error) {
		reply = await failures.explain(error);
	}
	let response;
	try {
		response = await responder.saveAndSend(reply);
	} catch (error) {
		response = responder.send(await failures.explainPlainly(error));
	}
	report(response);
	return response;
}
//#endregion
//#region packages/screen/src/dispatch/routes.ts
function routesOf(site, instantiate) {
	const routes = new Hono().all("/", (context) => handle(site, instantiate, context));
	const { paths } = site;
	if (!paths) return routes;
	const below = async (context, next) => {
		if (paths.has(context.req.param("screen_path") ?? "")) return handle(site, instantiate, context);
		const { routeIndex } = context.req;
		await next();
		const { status, headers } = context.res;
		if (status !== 404 || !headers.get("content-type")?.startsWith("text/plain")) return void 0;
		context.req.routeIndex = routeIndex;
		context.res = void 0;
		context.finalized = false;
		context.status(200);
		context.res = await handle(site, instantiate, context);
	};
	return routes.all(`/:${BELOW}{.*}`, below);
}
//#endregion
//#region packages/screen/src/events/reporter.ts
var Reporter = class {
	#app;
	#listener;
	#warned = /* @__PURE__ */ new Set();
	#hearStores = (message) => this.warn(message);
	constructor(app, listener) {
		this.#app = app;
		this.#listener = listener;
		if (listener) hearWarnings(this.#hearStores);
	}
	get isHeard() {
		return this.#listener !== void 0;
	}
	emit(detail) {
		if (!this.#listener) return;
		try {
			const result = this.#listener({
				...detail,
				app: this.#app,
				time: Date.now()
			});
			if (result) Promise.resolve(result).catch(() => {});
		} catch {}
	}
	error(during, error) {
		if (this.#listener) this.emit({
			type: "error",
			during,
			error
		});
		else console.error(`screenapp: ${during} failed:`, error);
	}
	warn(message) {
		if (this.#listener) this.emit({
			type: "warning",
			message
		});
		else console.warn(`screenapp: ${message}`);
	}
	warnOnce(message) {
		if (this.#warned.has(message)) return;
		this.#warned.add(message);
		this.warn(message);
	}
};
//#endregion
//#region packages/screen/src/page/stylesheet.ts
const ASSET_NAME = /^[\w.-]+$/;
var Stylesheet = class {
	assetUrls;
	#sheet;
	#link;
	#assets = /* @__PURE__ */ new Map();
	constructor(css, assets = {}) {
		for (const [name, asset] of Object.entries(assets)) {
			if (!ASSET_NAME.test(name)) throw new TypeError(`The theme's asset "${name}" needs a name of letters, digits, ".", "-" and "_".`);
			this.#assets.set(name, toServed(asset, `-${name}`));
		}
		this.assetUrls = Object.fromEntries([...this.#assets].map(([name, { url }]) => [name, url]));
		const body = css.replace(/url\((["']?)([\w.-]+)\1\)/g, (asWritten, _, name) => {
			const asset = this.#assets.get(name);
			return asset ? `url(${asset.url})` : asWritten;
		});
		this.#sheet = toServed({
			type: "text/css; charset=utf-8",
			body
		}, "");
		this.#link = css !== "" && raw(render(h("link", {
			rel: "stylesheet",
			href: this.#sheet.url
		})));
	}
	linkAt(root) {
		return this.#link && root ? h("link", {
			rel: "stylesheet",
			href: root + this.#sheet.url
		}) : this.#link;
	}
	serve({ req }) {
		if (req.method === "POST" || !req.url.includes(STYLE_QUERY)) return void 0;
		const name = /-(.*)/.exec(req.url.slice(req.url.indexOf(STYLE_QUERY)))?.[1];
		const served = name === void 0 ? this.#sheet : this.#assets.get(name);
		if (!served) return new Response(null, { status: 404 });
		return new Response(served.body, { headers: {
			"content-type": served.type,
			"cache-control": req.url.endsWith(served.url) ? "public, max-age=31536000, immutable" : "no-cache",
			"x-content-type-options": "nosniff"
		} });
	}
};
function toServed({ type, body }, ending) {
	return {
		type,
		body,
		url: STYLE_QUERY + createHash("sha256").update(body).digest("hex").slice(0, 12) + ending
	};
}
//#endregion
//#region packages/screen/src/page/look.ts
function lookOf(css, given = {}) {
	const theme = {
		...defaultTheme,
		...checked(given)
	};
	return {
		theme,
		stylesheet: new Stylesheet(css.replace(DEFAULT_LOOK, () => theme.stylesheet), theme.assets)
	};
}
function checked(given) {
	if (typeof given !== "object" || given === null) throw new TypeError("The option theme takes a record of functions, such as the one that govuk() returns.");
	const parts = Object.entries(given).filter(([, part]) => part !== void 0);
	for (const [name, part] of parts) {
		if (!Object.hasOwn(defaultTheme, name)) throw new TypeError(`A theme has no "${name}". It has ${Object.keys(defaultTheme).join(", ")}.`);
		const wanted = typeof defaultTheme[name];
		if (typeof part !== wanted) throw new TypeError(`theme.${name} must be of type ${wanted}, not ${typeof part}.`);
	}
	return Object.fromEntries(parts);
}
//#endregion
//#region packages/screen/src/uploads/media-type.ts
const UNKNOWN = "application/octet-stream";
const ON_WINDOWS = new Map([
	["application/vnd.ms-excel", "text/csv"],
	["application/x-zip-compressed", "application/zip"],
	["image/pjpeg", "image/jpeg"]
]);
async function mediaTypeOf(name, sent, accept) {
	const claimed = /^[\w.+-]{1,100}\/[\w.+-]{1,100}$/.test(sent) ? sent : UNKNOWN;
	if (claimed !== UNKNOWN && isAccepted(accept, {
		name,
		type: claimed
	})) return claimed;
	const { default: mime } = await import("mime");
	const byEnding = name.includes(".") ? mime.getType(name) : null;
	const isMisnamed = ON_WINDOWS.get(claimed) === byEnding;
	const saysNothing = claimed === UNKNOWN || claimed === "text/plain" || mime.getExtension(claimed) === null;
	return byEnding && (saysNothing || isMisnamed) ? byEnding : claimed;
}
//#endregion
//#region packages/screen/src/uploads/intake.ts
const LONGEST_NAME = 200;
var Intake = class {
	bytes = 0;
	#uploads;
	#parts = [];
	#ids = [];
	#work = [];
	constructor(uploads) {
		this.#uploads = uploads;
	}
	get files() {
		const files = /* @__PURE__ */ new Map();
		this.#parts.forEach(({ permit: { name, several }, result }, index) => {
			if (result) files.set(several && typeof result !== "string" ? slotName(name, index + 1) : name, result);
		});
		return files;
	}
	take(permit, stream, filename, type) {
		const first = permit.several ? -1 : this.#parts.findIndex((part) => part.permit.name === permit.name);
		const reading = first < 0 ? this.#store(permit, stream, cleanName(filename), type) : this.#refuseBoth(first, stream);
		const part = { permit };
		const work = reading.then((result) => {
			part.result = result;
		});
		this.#parts.push(part);
		this.#work.push(work);
		return work;
	}
	async settled() {
		await Promise.allSettled(this.#work);
	}
	async discard() {
		await this.settled();
		await Promise.all(this.#ids.map((id) => this.#uploads.delete(id)));
	}
	async #refuseBoth(first, stream) {
		for await (const chunk of stream) this.bytes += chunk.length;
		await this.#work[first];
		const result = this.#parts[first]?.result;
		if (typeof result === "object") await this.#uploads.delete(result.id);
		return "fileSeveral";
	}
	async #store(permit, stream, name, claimed) {
		const uploads = this.#uploads;
		const id = randomBytes(16).toString("hex");
		const hash = createHash("sha256");
		const type = await mediaTypeOf(name, claimed, permit.accept);
		const accepted = isAccepted(permit.accept, {
			name,
			type
		});
		let size = 0;
		const count = (chunk) => {
			size += chunk.length;
			this.bytes += chunk.length;
		};
		async function* withinLimit() {
			for await (const chunk of stream.iterator({ destroyOnReturn: false })) {
				count(chunk);
				if (size > permit.maxBytes) continue;
				hash.update(chunk);
				yield chunk;
			}
		}
		if (accepted && permit.maxBytes > 0) {
			this.#ids.push(id);
			await uploads.put(id, withinLimit());
			if (size === 0 || size > permit.maxBytes) await uploads.delete(id);
		} else for await (const chunk of stream) count(chunk);
		if (!accepted) return "fileWrongType";
		if (size > permit.maxBytes) return "fileTooLarge";
		return size === 0 ? "fileEmpty" : {
			id,
			name,
			type,
			size,
			sha256: hash.digest("hex")
		};
	}
};
function cleanName(filename) {
	const name = compose(filename.replace(/[\p{Cc}\p{Bidi_Control}]/gu, "")).trim();
	return /^\.*$/.test(name) ? "file" : name.slice(-LONGEST_NAME).toWellFormed();
}
//#endregion
//#region packages/screen/src/uploads/id.ts
const isUploadId = (text) => /^[\da-f]{32}$/.test(text);
function checkedId(id) {
	if (isUploadId(id)) return id;
	throw new TypeError(`"${id}" is not an upload's id.`);
}
//#endregion
//#region packages/screen/src/uploads/sweeper.ts
const SWEEP_EVERY_MS = 10 * 6e4;
function sweeper(sweep) {
	let sweptAt = 0;
	function sweepIfDue() {
		if (Date.now() - sweptAt < SWEEP_EVERY_MS / 2) return;
		sweptAt = Date.now();
		sweep().catch((error) => {
			if (error.code === "ENOENT") return;
			warn(`Expired uploads could not be removed, and will be tried again: ${error}`, () => console.error("screenapp: could not sweep the uploads:", error));
		});
	}
	return () => {
		if (sweptAt === 0) setInterval(sweepIfDue, SWEEP_EVERY_MS).unref();
		sweepIfDue();
	};
}
//#endregion
//#region packages/screen/src/uploads/directory.ts
var UploadDirectory = class {
	#folder;
	#keepSwept = sweeper(() => this.sweep());
	constructor(folder) {
		this.#folder = resolve(folder);
	}
	async put(id, bytes) {
		await mkdir(this.#folder, {
			recursive: true,
			mode: 448
		});
		this.#keepSwept();
		try {
			await writeFile(this.#path(id), bytes, {
				flag: "wx",
				mode: 384
			});
		} catch (error) {
			await this.delete(id);
			throw error;
		}
	}
	async get(id) {
		return await this.#expiry(id) > Date.now() ? openAsBlob(this.#path(id)) : void 0;
	}
	async keep(id, until) {
		const expiry = await this.#expiry(id);
		if (expiry === 0 || expiry >= until.getTime()) return;
		const marker = `${this.#path(id)}.keep`;
		await writeFile(marker, "", { mode: 384 });
		await utimes(marker, until, until);
	}
	async delete(id) {
		await rm(`${this.#path(id)}.keep`, { force: true });
		await rm(this.#path(id), { force: true });
	}
	async sweep() {
		for await (const { name } of await opendir(this.#folder)) if (isUploadId(name) && await this.#expiry(name) <= Date.now()) await this.delete(name);
	}
	async #expiry(id) {
		const [file, marker] = await Promise.all([statOf(this.#path(id)), statOf(`${this.#path(id)}.keep`)]);
		return file ? Math.max(file.mtimeMs + DAY_MS, marker?.mtimeMs ?? 0) : 0;
	}
	#path(id) {
		return join(this.#folder, checkedId(id));
	}
};
function statOf(path) {
	return stat(path).catch((error) => {
		if (error.code === "ENOENT") return void 0;
		throw error;
	});
}
//#endregion
//#region packages/screen/src/uploads/s3/client.ts
const CONNECT_MS = 4e3;
const SILENCE_MS = 1e4;
async function createClient() {
	const { S3 } = await import("@aws-sdk/client-s3").catch(notLoaded("@aws-sdk/client-s3"));
	const { env } = process;
	const isElsewhere = Boolean(env.AWS_ENDPOINT_URL_S3 || env.AWS_ENDPOINT_URL);
	return new S3({
		region: env.AWS_REGION || env.AWS_DEFAULT_REGION || (isElsewhere ? "us-east-1" : void 0),
		forcePathStyle: isElsewhere,
		requestChecksumCalculation: "WHEN_REQUIRED",
		responseChecksumValidation: "WHEN_REQUIRED",
		requestHandler: {
			connectionTimeout: CONNECT_MS,
			socketTimeout: SILENCE_MS
		}
	});
}
const NETWORK = /^(E(CONN|HOST|NET|AI_)\w+|ENOTFOUND|EPIPE|ETIMEDOUT|TimeoutError|RequestTimeout)$/;
const LOCAL_DISK = /^E(NOSPC|DQUOT|ROFS|NOENT)$/;
function explained(cause, bucket) {
	const { name, code, message, $metadata } = cause;
	if (LOCAL_DISK.test(code ?? "")) return cause;
	const status = $metadata?.httpStatusCode ?? 0;
	const isOutage = status >= 500 || status === 429 || NETWORK.test(code ?? name) || name === "TimeoutError";
	const text = `The bucket "${bucket}" failed with ${code ?? name}: ${message}`;
	return new (isOutage ? StoreUnavailableError : Error)(text, { cause });
}
//#endregion
//#region packages/screen/src/uploads/s3/parts.ts
const PART_BYTES = 5 * 2 ** 20;
async function* partsOf(bytes) {
	const buffer = Buffer.allocUnsafeSlow(PART_BYTES);
	let filled = 0;
	for await (const chunk of bytes) for (let at = 0; at < chunk.length;) {
		const piece = chunk.subarray(at, at + PART_BYTES - filled);
		buffer.set(piece, filled);
		at += piece.length;
		filled += piece.length;
		if (filled < PART_BYTES) continue;
		yield buffer;
		filled = 0;
	}
	yield buffer.subarray(0, filled);
}
//#endregion
//#region packages/screen/src/uploads/s3/bucket.ts
const ADDRESS = /^s3:\/\/([\w.-]{3,255})(?:\/([^?#]*))?$/i;
var Bucket = class {
	#bucket;
	#prefix;
	#pageSize;
	#client;
	constructor(url, pageSize = 1e3) {
		const [, bucket, path = ""] = ADDRESS.exec(url) ?? [];
		if (!bucket) throw new TypeError("`uploads` is a folder or s3://bucket/prefix. The endpoint and the credentials are not part of it: set AWS_ENDPOINT_URL, AWS_ACCESS_KEY_ID and AWS_SECRET_ACCESS_KEY.");
		this.#bucket = bucket;
		this.#prefix = path.split("/").filter(Boolean).map((folder) => `${folder}/`).join("");
		this.#pageSize = pageSize;
	}
	async write(name, bytes) {
		const object = this.#object(name);
		const Parts = [];
		let UploadId;
		try {
			for await (const Body of partsOf(bytes)) {
				if (!UploadId && Body.length < PART_BYTES) return void await this.#ask((s3) => s3.putObject({
					...object,
					Body
				}));
				if (Body.length === 0) break;
				UploadId ??= (await this.#ask((s3) => s3.createMultipartUpload(object))).UploadId;
				const PartNumber = Parts.length + 1;
				const { ETag } = await this.#ask((s3) => s3.uploadPart({
					...object,
					UploadId,
					PartNumber,
					Body
				}));
				Parts.push({
					PartNumber,
					ETag
				});
			}
			await this.#ask((s3) => s3.completeMultipartUpload({
				...object,
				UploadId,
				MultipartUpload: { Parts }
			}));
		} catch (error) {
			if (UploadId) await this.abort(name, UploadId).catch(() => {});
			throw error;
		}
	}
	async mark(name) {
		await this.#ask((s3) => s3.putObject({
			...this.#object(name),
			Body: new Uint8Array()
		}));
	}
	read(name, take) {
		return this.#ask(async (s3) => {
			const found = await s3.getObject(this.#object(name)).catch(ignoring("NoSuchKey"));
			return found && take(found.Body);
		});
	}
	async remove(name) {
		await this.#ask((s3) => s3.deleteObject(this.#object(name)).catch(ignoring("NoSuchKey")));
	}
	async abort(name, UploadId) {
		await this.#ask((s3) => s3.abortMultipartUpload({
			...this.#object(name),
			UploadId
		}).catch(ignoring("NoSuchUpload")));
	}
	async *list(start) {
		const query = {
			Bucket: this.#bucket,
			Prefix: this.#prefix + start,
			Delimiter: "/",
			MaxKeys: this.#pageSize
		};
		let ContinuationToken;
		do {
			const page = await this.#ask((s3) => s3.listObjectsV2({
				...query,
				ContinuationToken
			}));
			for (const { Key, Size = 0, LastModified } of page.Contents ?? []) yield {
				name: this.#nameOf(Key),
				size: Size,
				writtenAt: Number(LastModified)
			};
			ContinuationToken = page.IsTruncated ? page.NextContinuationToken : void 0;
		} while (ContinuationToken);
	}
	async *unfinished() {
		const query = {
			Bucket: this.#bucket,
			Prefix: this.#prefix,
			MaxUploads: this.#pageSize
		};
		let after = {};
		while (after) {
			const page = await this.#ask((s3) => s3.listMultipartUploads({
				...query,
				...after
			}));
			for (const { Key, UploadId = "", Initiated } of page.Uploads ?? []) yield {
				name: this.#nameOf(Key),
				uploadId: UploadId,
				begunAt: Initiated?.getTime()
			};
			const { IsTruncated, NextKeyMarker: KeyMarker, NextUploadIdMarker: UploadIdMarker } = page;
			after = IsTruncated && (KeyMarker || UploadIdMarker) ? {
				KeyMarker,
				UploadIdMarker
			} : void 0;
		}
	}
	async firstPartAt({ name, uploadId: UploadId }) {
		const query = {
			...this.#object(name),
			UploadId,
			MaxParts: 1
		};
		return (await this.#ask((s3) => s3.listParts(query).catch(ignoring("NoSuchUpload"))))?.Parts?.[0]?.LastModified?.getTime();
	}
	async #ask(request) {
		this.#client ??= createClient();
		return request(await this.#client).catch((cause) => {
			throw explained(cause, this.#bucket);
		});
	}
	#object(name) {
		return {
			Bucket: this.#bucket,
			Key: this.#prefix + name
		};
	}
	#nameOf(key = "") {
		return key.slice(this.#prefix.length);
	}
};
function ignoring(name) {
	return (error) => {
		if (error.name !== name) throw error;
	};
}
//#endregion
//#region packages/screen/src/uploads/s3/copies.ts
const PREFIX = "screenapp-copy-";
const UNUSED_MS = 36e5;
var LocalCopies = class {
	#folders = /* @__PURE__ */ new Map();
	async get(id) {
		const folder = this.#folders.get(id);
		if (folder === void 0) return void 0;
		try {
			await utimes(folder, /* @__PURE__ */ new Date(), /* @__PURE__ */ new Date());
			return await openAsBlob(join(folder, id));
		} catch {
			return;
		}
	}
	async put(id, bytes) {
		const folder = await mkdtemp(join(tmpdir(), PREFIX));
		try {
			await writeFile(join(folder, id), bytes, { mode: 384 });
		} catch (error) {
			await remove(folder);
			throw error;
		}
		this.#folders.set(id, folder);
		return openAsBlob(join(folder, id));
	}
	async delete(id) {
		const folder = this.#folders.get(id);
		this.#folders.delete(id);
		if (folder !== void 0) await remove(folder);
	}
	async sweep(now) {
		const known = [...this.#folders];
		const left = /* @__PURE__ */ new Set();
		for (const name of await readdir(tmpdir()).catch(() => [])) {
			if (!name.startsWith(PREFIX)) continue;
			const folder = join(tmpdir(), name);
			const stats = await lstat(folder).catch(() => void 0);
			const isOurs = stats?.isDirectory() && stats.uid === (process.getuid?.() ?? stats.uid);
			if (stats && isOurs && stats.mtimeMs + UNUSED_MS <= now) await remove(folder);
			else left.add(folder);
		}
		for (const [id, folder] of known) if (!left.has(folder)) this.#folders.delete(id);
	}
};
const remove = (folder) => rm(folder, {
	recursive: true,
	force: true
});
//#endregion
//#region packages/screen/src/uploads/s3/store.ts
const NAME = /^([\da-f]{32})\.upload(?:\.until-(\d{16}))?$/;
const LARGEST_IN_MEMORY = 2 ** 20;
const nameOf = (id) => `${checkedId(id)}.upload`;
var S3Uploads = class {
	#bucket;
	#now;
	#copies = new LocalCopies();
	#keepSwept = sweeper(() => this.sweep());
	constructor(url, { now = () => Date.now(), pageSize } = {}) {
		this.#bucket = new Bucket(url, pageSize);
		this.#now = now;
	}
	async open() {
		await this.#find("0".repeat(32));
		this.#keepSwept();
	}
	async put(id, bytes) {
		await this.#bucket.write(nameOf(id), bytes);
		this.#keepSwept();
	}
	async get(id) {
		const stored = await this.#find(id);
		if (stored?.size === void 0 || this.#isGone(stored)) return void 0;
		this.#keepSwept();
		if (stored.size <= LARGEST_IN_MEMORY) return this.#bucket.read(nameOf(id), inMemory);
		return await this.#copies.get(id) ?? this.#bucket.read(nameOf(id), (bytes) => this.#copies.put(id, bytes));
	}
	async keep(id, until) {
		const stored = await this.#find(id);
		if (!stored || this.#isGone(stored) || !(until.getTime() > stored.expiresAt)) return;
		await this.#bucket.mark(`${nameOf(id)}.until-${String(until.getTime()).padStart(16, "0")}`);
		await this.#remove(stored.names.filter((name) => name !== nameOf(id)));
	}
	async delete(id) {
		await this.#copies.delete(id);
		await this.#remove((await this.#find(id))?.names ?? []);
	}
	async sweep() {
		await this.#copies.sweep(this.#now());
		for await (const stored of this.#list("")) if (this.#isGone(stored)) await this.#remove(stored.names);
		for await (const upload of this.#bucket.unfinished()) {
			if (!NAME.test(upload.name)) continue;
			if ((upload.begunAt ?? await this.#bucket.firstPartAt(upload) ?? Infinity) + 864e5 <= this.#now()) await this.#bucket.abort(upload.name, upload.uploadId);
		}
	}
	#isGone({ size, expiresAt }) {
		return size === void 0 || expiresAt <= this.#now();
	}
	async #remove(names) {
		for (const name of names) await this.#bucket.remove(name);
	}
	async #find(id) {
		for await (const stored of this.#list(nameOf(id))) return stored;
	}
	async *#list(start) {
		let stored;
		for await (const { name, size, writtenAt } of this.#bucket.list(start)) {
			const [, id, until] = NAME.exec(name) ?? [];
			if (id === void 0) continue;
			if (stored?.id !== id) {
				if (stored) yield stored;
				stored = {
					id,
					names: [],
					size: void 0,
					expiresAt: 0
				};
			}
			stored.names.push(name);
			if (until === void 0) stored.size = size;
			stored.expiresAt = Math.max(stored.expiresAt, until === void 0 ? writtenAt + DAY_MS : Number(until));
		}
		if (stored) yield stored;
	}
};
async function inMemory(bytes) {
	const chunks = [];
	for await (const chunk of bytes) chunks.push(chunk);
	return new Blob(chunks);
}
//#endregion
//#region packages/screen/src/uploads/open-uploads.ts
function openUploads(source) {
	if (typeof source !== "string") return source;
	if (!/^s3:|^(?!file:)[a-z][a-z\d+]+:\/\//i.test(source)) return new UploadDirectory(source);
	const uploads = new S3Uploads(source);
	announce({
		name: "the bucket for uploads",
		open: () => uploads.open()
	});
	return uploads;
}
//#endregion
//#region packages/screen/src/wire/addresses.ts
function toSegment(name) {
	return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, "-").toLowerCase();
}
function stepPath(step) {
	if (/^[a-z\d]+$/.test(step)) return step;
	return step.split(".").filter(Boolean).map(toSegment).join("/").split("/").map(encodeURIComponent).join("/");
}
function asFolder(base) {
	return base.endsWith("/") ? base : `${base}/`;
}
var Paths = class {
	#names = /* @__PURE__ */ new Map();
	#segments = /* @__PURE__ */ new Map();
	#targets;
	#isBehindProxy;
	constructor(targets, isBehindProxy) {
		const { app, byName } = targets;
		this.#targets = targets;
		this.#isBehindProxy = isBehindProxy;
		for (const name of byName.keys()) {
			const segment = toSegment(name);
			const other = this.#names.get(segment);
			if (other !== void 0) throw new TypeError(`${app} has "${other}" and "${name}", which would share the path /${segment}.`);
			this.#names.set(segment, name);
			this.#segments.set(name, encodeURIComponent(segment));
		}
	}
	of(base, name, step) {
		if (name === "main" && step === void 0) return base || "/";
		const path = asFolder(base) + (this.#segments.get(name) ?? encodeURIComponent(name));
		return step === void 0 ? path : `${path}/${stepPath(step)}`;
	}
	ofForm(base, name, step) {
		return this.of(this.#isBehindProxy ? asFolder(base) : base, name, step);
	}
	read(rest) {
		const [segment, ...step] = rest.split("/").filter(Boolean);
		if (segment === void 0) return void 0;
		const name = this.#names.get(segment) ?? segment;
		if (step.length === 0) return {
			name,
			step: void 0
		};
		return this.#targets.fields.has(name) ? {
			name,
			step: step.join("/")
		} : {
			name: rest,
			step: void 0
		};
	}
	has(rest) {
		return this.#targets.byName.has(this.read(rest)?.name ?? "main");
	}
	holds(base, location) {
		const [path = ""] = location.split(/[?#]/, 1);
		if (path === (base || "/")) return true;
		const folder = asFolder(base);
		const [segment] = path.startsWith(folder) ? path.slice(folder.length).split("/") : [];
		return path === folder || [...this.#segments.values()].some((known) => known === segment);
	}
};
//#endregion
//#region packages/screen/src/wire/backlog.ts
const MOST_TASKS = 1e3;
const PATIENCE_MS = 5 * 6e4;
const LONGEST_PAUSE_MS = 2e3;
var Backlog = class {
	#reporter;
	#tasks = /* @__PURE__ */ new Set();
	#round;
	#isWorking = false;
	constructor(reporter) {
		this.#reporter = reporter;
	}
	async ensure(what, work) {
		try {
			await work();
		} catch (error) {
			this.#reporter.error(what, error);
			this.add(what, work);
		}
	}
	add(what, work) {
		if (this.#tasks.size >= MOST_TASKS) {
			this.#reporter.error(what, /* @__PURE__ */ new Error(`${MOST_TASKS} writes are waiting for the store already.`));
			return;
		}
		this.#tasks.add({
			what,
			work,
			since: performance.now()
		});
		if (!this.#isWorking) inBackground(this.#work());
	}
	catchUp() {
		if (this.#tasks.size === 0) return void 0;
		this.#round ??= Promise.all([...this.#tasks].map((task) => this.#try(task))).then(() => {
			this.#round = void 0;
		});
		return this.#round;
	}
	async #work() {
		this.#isWorking = true;
		for (let pause = 20; this.#tasks.size > 0; pause = Math.min(pause * 2, LONGEST_PAUSE_MS)) {
			await setTimeout$1(pause, void 0, { ref: false });
			await this.catchUp();
		}
		this.#isWorking = false;
	}
	async #try(task) {
		try {
			await task.work();
		} catch (error) {
			if (performance.now() - task.since < PATIENCE_MS) return;
			this.#reporter.error(`the last try at ${task.what}`, error);
		}
		this.#tasks.delete(task);
	}
};
//#endregion
//#region packages/screen/src/wire/sealer.ts
const SHORTEST_SECRET = 32;
const REMEDY = "Pass `secret` to app() or set SCREENAPP_SECRET; `openssl rand -base64 32` makes one.";
const LIFETIMES = {
	page: DAY_MS,
	upload: DAY_MS,
	url: 30 * DAY_MS
};
let secretOfThisProcess;
var Sealer = class {
	#secrets;
	#ids;
	#reporter;
	#keys = /* @__PURE__ */ new Map();
	constructor(secrets, reporter) {
		this.#secrets = secrets;
		this.#ids = secrets.map((secret) => Buffer.from(derive(secret, "id")).toString("hex", 0, 2));
		this.#reporter = reporter;
	}
	within(scope) {
		return {
			secretId: this.#ids[0] ?? "",
			canConceal: () => this.#canConceal(),
			seal: (purpose, text, inside) => this.seal(purpose, scope, text, inside),
			open: (purpose, sealed) => this.open(purpose, scope, sealed),
			disguise: (secretId, text) => this.#disguise(secretId, text)
		};
	}
	#canConceal() {
		if (this.#keysFor("url").length > 0) return true;
		this.#reporter?.warnOnce(`there is no secret, so answers stand in URLs, and reach logs. ${REMEDY}`);
		return false;
	}
	seal(purpose, scope, text, inside = purpose) {
		const [key] = this.#keysFor(purpose);
		if (!key) throw new Error(`Production needs a secret to seal state, private fields and uploads. ${REMEDY}`);
		const dated = `${Date.now() + LIFETIMES[inside]}.${text}`;
		return encrypt(key, purpose === "url" ? squeeze(dated) : Buffer.from(dated), scope);
	}
	open(purpose, scope, sealed) {
		for (const key of this.#keysFor(purpose)) {
			const bytes = decrypt(key, sealed, scope);
			if (bytes === void 0) continue;
			const opened = unsqueeze(bytes);
			const dot = opened.indexOf(".");
			return Number(opened.slice(0, dot)) > Date.now() ? opened.slice(dot + 1) : void 0;
		}
	}
	#disguise(secretId, text) {
		const secret = this.#secrets[this.#ids.indexOf(secretId ?? "")] ?? this.#secrets.at(-1);
		return secret === void 0 ? text : createHmac("sha256", derive(secret, "key")).update(text).digest("hex");
	}
	#keysFor(purpose) {
		let keys = this.#keys.get(purpose);
		if (!keys) {
			keys = (this.#secrets.length > 0 || isProduction() ? this.#secrets : [this.#temporarySecret()]).map((secret) => derive(secret, purpose));
			this.#keys.set(purpose, keys);
		}
		return keys;
	}
	#temporarySecret() {
		if (secretOfThisProcess === void 0 && process.env.NODE_ENV !== "test") this.#reporter?.warn(`there is no secret, so sealed values will not outlive this process. ${REMEDY}`);
		secretOfThisProcess ??= randomBytes(32).toString("base64url");
		return secretOfThisProcess;
	}
};
function readSecrets(secret) {
	const secrets = (typeof secret === "string" ? [secret] : secret ?? []).filter((one) => one !== "");
	if (isProduction() && secrets.some((one) => one.length < SHORTEST_SECRET)) throw new Error(`A secret needs at least ${SHORTEST_SECRET} characters in production. ${REMEDY}`);
	return secrets;
}
function derive(secret, purpose) {
	return new Uint8Array(hkdfSync("sha256", secret, "screenapp seal", purpose, 32));
}
function isProduction() {
	return process.env.NODE_ENV === "production";
}
//#endregion
//#region packages/screen/src/dispatch/options.ts
const OPTIONS = {
	secret: true,
	store: true,
	session: true,
	services: true,
	dontCutLoops: true,
	trustProxy: true,
	trustedOrigins: true,
	limits: true,
	lang: true,
	messages: true,
	theme: true,
	uploads: true,
	realm: true,
	urls: true,
	base: true,
	user: true,
	onEvent: true,
	debug: true
};
const LIMITS = {
	bodyBytes: 2 ** 20,
	params: 1e4,
	fileBytes: 25 * 2 ** 20,
	files: 20,
	pageBytes: 32 * 2 ** 20,
	parkedBytes: 2 ** 20,
	loginAttempts: 3
};
function checkOptions(options, hasLogin) {
	refuseUnknown("option", options, Object.keys(OPTIONS));
	const { urls = "query", base = "/", user, onEvent } = options;
	if (urls !== "query" && urls !== "paths") throw new TypeError(`The option urls is "query" or "paths", not "${urls}".`);
	if (base !== "" && !/^\/(?!\/)[^?#\\\s]*$/.test(base)) throw new TypeError(`The option base is a path that starts with "/", such as /apply, not "${base}".`);
	for (const [name, value] of Object.entries({
		user,
		onEvent
	})) if (value !== void 0 && typeof value !== "function") throw new TypeError(`The option ${name} takes a function.`);
	if (user && hasLogin) throw new TypeError("An app takes its user from the option user or from checkAuthUser, not from both.");
}
function resolveLimits({ lockout = "15m", ...counts } = {}) {
	refuseUnknown("limit", counts, [...Object.keys(LIMITS), "lockout"]);
	const limits = {
		...LIMITS,
		lockoutMs: toSeconds(lockout) * 1e3
	};
	for (const [name, value] of Object.entries(counts)) {
		if (value === void 0) continue;
		if (typeof value !== "number" || !(value > 0)) throw new RangeError(`limits.${name} must be a number above 0, not ${value}.`);
		limits[name] = value;
	}
	return limits;
}
function readOrigins(origins = []) {
	return new Set(origins.map((origin) => {
		const parsed = URL.parse(origin);
		if (parsed && /^https?:\/\//i.test(origin)) return parsed.origin;
		throw new TypeError(`"${origin}" in trustedOrigins is not an origin. Write it as https://www.example.com.`);
	}));
}
function refuseUnknown(what, given, known) {
	const unknown = Object.keys(given).find((name) => !known.includes(name));
	if (unknown !== void 0) throw new TypeError(`app() has no ${what} "${unknown}". It takes ${known.join(", ")}.`);
}
//#endregion
//#region packages/screen/src/dispatch/site.ts
let sessionsOfThisProcess;
var Site = class {
	appClass;
	targets;
	hasBefore;
	options;
	limits;
	reading;
	store;
	uploads;
	sessions;
	carriesSession;
	hasLaxCookie;
	look;
	localeFor;
	debug;
	paths;
	reporter;
	backlog;
	known = new Acquaintance();
	#sealer;
	constructor({ appClass, targets, stylesheet, hasBefore }, options) {
		checkOptions(options, targets.hasLogin);
		const { env } = process;
		const store = options.store ?? (env.SCREENAPP_STORE || void 0);
		const secrets = readSecrets(options.secret ?? env.SCREENAPP_SECRET?.split(",").map((secret) => secret.trim()));
		const uploads = options.uploads ?? (env.SCREENAPP_UPLOADS || ".screenapp/uploads");
		const trustProxy = options.trustProxy ?? false;
		this.appClass = appClass;
		this.targets = targets;
		this.hasBefore = hasBefore;
		this.options = options;
		this.paths = options.urls === "paths" ? new Paths(targets, Boolean(options.base)) : void 0;
		this.reporter = new Reporter(targets.app, options.onEvent);
		this.backlog = new Backlog(this.reporter);
		this.limits = resolveLimits(options.limits);
		this.store = resolveStore(store ?? "memory:");
		this.uploads = openUploads(uploads);
		this.look = lookOf(stylesheet, options.theme);
		this.localeFor = locales(options.messages);
		this.debug = options.debug ?? env.SCREENAPP_DEBUG === "1";
		this.#sealer = new Sealer(secrets, this.reporter);
		this.reading = {
			limits: this.limits,
			trustedOrigins: readOrigins(options.trustedOrigins),
			trustProxy,
			hasLogin: targets.hasLogin,
			isRecorded: targets.isRecorded,
			newFileTaker: () => new Intake(this.uploads)
		};
		sessionsOfThisProcess ??= resolveStore("memory:");
		this.carriesSession = options.session?.transport === "param";
		const { transport = "cookie", cookie } = options.session ?? {};
		this.hasLaxCookie = transport === "cookie" && (cookie?.sameSite ?? "Lax") === "Lax";
		this.sessions = sessions({
			secret: secrets.length > 0 ? secrets : void 0,
			trustProxy,
			...options.onEvent && { warn: (message) => this.reporter.warn(message) },
			...options.session,
			store: options.session?.store ?? (store === void 0 ? sessionsOfThisProcess : this.store),
			...this.carriesSession && { transport: carriedTransport }
		});
	}
	mountOf(context) {
		const { path, rest } = cutPath(context, this.paths !== void 0);
		const { realm, base } = this.options;
		const scope = realm ?? path;
		return {
			path,
			base: () => base ?? strippedPrefix(context) + encodeURI(path).replace(/%25(?=[\da-f]{2})/gi, "%").replace(/^\/+/, "/"),
			addressed: this.paths?.read(rest),
			scope,
			realm: realm ?? `${this.targets.app} ${path}`,
			seals: this.#sealer.within(scope)
		};
	}
};
//#endregion
//#region packages/screen/src/drafts/remember.ts
function saveParams(session, { params, reads, marks }, names, pageLang) {
	reads?.many(names);
	for (const name of names) {
		const isUnder = carrying([name], marks.flows !== void 0);
		const saved = [...params.values].filter(([param]) => isUnder(param)).map(([param, values]) => toAnswer(params, param, values, pageLang));
		const secret = saved.find(([param]) => params.isPrivate(param));
		if (secret) throw new TypeError(`"${secret[0]}" is private, so it cannot come back as a default.`);
		if (saved.length > 0) session.set(SESSION_KEYS.paramPrefix + name, saved);
	}
}
function loadParams(session, { params }, names) {
	for (const name of names) {
		const saved = session.get(SESSION_KEYS.paramPrefix + name) ?? [];
		if (params.has(name) || saved.some(([param]) => params.has(param))) continue;
		for (const [param, values, lang] of saved) params.set(param, [...values], lang ?? void 0);
	}
}
//#endregion
//#region packages/screen/src/journey/targets.ts
function titleOf(to) {
	return typeof to === "string" ? to : to?.title ?? "main";
}
var Targets = class {
	app;
	byName;
	fields;
	hasActions;
	hasLogin;
	constructor(app, byName, fields, hasLogin) {
		this.app = app;
		this.byName = byName;
		this.fields = fields;
		this.hasActions = [...byName.values()].some(({ kind }) => kind === "action");
		this.hasLogin = hasLogin;
	}
	isRecorded = (name) => this.byName.get(name)?.kind === "screen" && !(name === "login" && this.hasLogin);
	resolve(to) {
		const name = typeof to === "string" ? to : to?.name ?? "main";
		const target = this.byName.get(name);
		if (target) return target;
		throw new TypeError(`${this.app} has no screen "${name}".${suggest(name, this.byName.keys())}`);
	}
	resolvePage(to) {
		const target = this.resolve(to);
		if (target.kind !== "action") return target;
		throw new TypeError(`${this.app}.${target.method} runs only by POST. Lead to it with goToScreen().`);
	}
	fieldsMethod(screen) {
		const method = this.fields.get(screen);
		if (method !== void 0) return method;
		throw new TypeError(`${this.app} has no method ${screen}Fields.${suggest(screen, this.fields.keys())}`);
	}
};
//#endregion
//#region packages/screen/src/app/discover.ts
const METHOD = /^([^_].*)(Screen|Data|Action|Fields)$/s;
const discovered = /* @__PURE__ */ new WeakMap();
function discover(App, Base) {
	let methods = discovered.get(App);
	if (!methods) {
		methods = sort(App, methodNames(App, Base));
		discovered.set(App, methods);
	}
	return methods;
}
function methodNames(App, Base) {
	const names = new Set(["mainScreen"]);
	for (let level = App.prototype; level !== Base.prototype; level = Object.getPrototypeOf(level)) for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
		if (typeof value !== "function") continue;
		if (name === "checkAuthUser" || name === "loginScreen") names.add("loginScreen");
		else if (!(name in Base.prototype)) names.add(name);
	}
	return names;
}
function sort({ name: app, prototype }, methods) {
	const targets = /* @__PURE__ */ new Map();
	const fields = /* @__PURE__ */ new Map();
	for (const method of methods) {
		const [, name, suffix] = METHOD.exec(method) ?? [];
		if (name === void 0 || suffix === void 0) continue;
		if (suffix === "Fields") {
			fields.set(name, method);
			continue;
		}
		const kind = suffix.toLowerCase();
		const other = targets.get(name);
		if (other && (kind === "action" || other.kind === "action")) throw new TypeError(`${app} has both ${other.method} and ${method}. An action needs a name of its own.`);
		if (!other || kind === "data") targets.set(name, {
			name,
			kind,
			method
		});
	}
	return new Targets(app, targets, fields, Reflect.get(prototype, "checkAuthUser") !== void 0);
}
//#endregion
//#region packages/screen/src/app/instance.ts
let underConstruction;
function instancesOf(Class) {
	return (backing) => {
		underConstruction = backing;
		return new Class();
	};
}
function takeBacking(className) {
	const backing = underConstruction;
	underConstruction = void 0;
	if (backing) return backing;
	throw new TypeError(`Each request makes its own ${className}. Call ${className}.app() instead of new.`);
}
//#endregion
//#region packages/screen/src/app/screen-app.ts
var ScreenApp = class ScreenApp {
	static stylesheet = DEFAULT_LOOK;
	static app(...[options]) {
		const App = this;
		const hasBefore = App.prototype.before !== ScreenApp.prototype.before;
		return routesOf(new Site({
			appClass: App,
			targets: discover(App, ScreenApp),
			stylesheet: App.stylesheet,
			hasBefore
		}, options ?? {}), instancesOf(App));
	}
	#backing = takeBacking(this.constructor.name);
	param(name) {
		return this.#backing.journey.read(name)?.[0];
	}
	params(name) {
		return [...this.#backing.journey.read(name) ?? []];
	}
	paramNames() {
		this.#backing.journey.reads?.many(true);
		return [...this.#backing.journey.params.values].filter(([, values]) => values.length > 0).map(([name]) => name);
	}
	setParam(name, value, options) {
		setParam(this.#backing, name, value, options);
	}
	deleteParam(...names) {
		for (const name of names) this.#backing.journey.forget(name);
	}
	useParam(...names) {
		for (const name of names) this.#backing.stage.drawing.use(name);
	}
	async saveParams(...names) {
		const { session, journey, language } = this.#backing;
		saveParams(await session.open(), journey, names, language.pageLang());
	}
	async loadParams(...names) {
		loadParams(await this.#backing.session.open(), this.#backing.journey, names);
	}
	goToScreen(to, title = titleOf(to), options) {
		return ScreenApp.#of(this).stage.drawing.appButton(to, title, options);
	}
	linkToScreen(to, title = titleOf(to), params, options) {
		const { stage, moves } = ScreenApp.#of(this);
		return stage.drawing.link(moves.url(to, title, params, options), title, options?.attributes);
	}
	urlToScreen(to, title = titleOf(to), params, options) {
		return ScreenApp.#of(this).moves.url(to, title, params, options);
	}
	redirectToScreen(to, params, options) {
		return ScreenApp.#of(this).moves.redirect(to, params, options);
	}
	newForm() {
		return this.#backing.stage.drawing.newForm();
	}
	flash(message) {
		this.#backing.notices.flash.push(message);
	}
	get history() {
		return this.#backing.journey.history;
	}
	lastScreen() {
		return this.#backing.journey.lastScreen;
	}
	backButton(title = this.#backing.language.locale.say("back")) {
		return this.#backing.stage.drawing.backButton(this.lastScreen(), title);
	}
	ask(fields) {
		return ask(this.#backing, fields);
	}
	async answers(screen) {
		return await ScreenApp.#of(this).answers.of(screen);
	}
	summary(...screens) {
		return ScreenApp.#of(this).answers.summary(screens);
	}
	get state() {
		return this.#backing.journey.state;
	}
	set state(state) {
		this.#backing.journey.state = state;
	}
	session() {
		return this.#backing.session.open();
	}
	saveDraft(to, lifetime = "28d", options = {}) {
		const { site, mount, context, login, drafts } = ScreenApp.#of(this);
		const screen = {
			name: site.targets.resolvePage(to).name,
			title: titleOf(to)
		};
		return drafts.save({
			user: login.user,
			screen
		}, lifetime, publicUrl(context, site.reading, mount.base()), options);
	}
	discardDraft() {
		return this.#backing.drafts.discard();
	}
	get actionKey() {
		const key = this.#backing.actions.key;
		if (key === void 0) throw new TypeError("actionKey exists only while an *Action method runs.");
		return key;
	}
	get user() {
		return this.#backing.login.user;
	}
	login(user) {
		return this.#backing.login.logIn(user);
	}
	logout() {
		return this.#backing.login.logOut();
	}
	get context() {
		return this.#backing.context;
	}
	get services() {
		return this.#backing.site.options.services;
	}
	get lang() {
		return this.#backing.language.locale.lang;
	}
	expires(duration) {
		const seconds = Math.floor(toSeconds(duration));
		this.context.header("Cache-Control", `private, max-age=${seconds}`);
		this.context.header("Expires", new Date(Date.now() + seconds * 1e3).toUTCString());
	}
	application(_name, _title) {
		return this.#backing.site.targets.app;
	}
	title(name, title) {
		return this.application(name, title);
	}
	headline(name, title) {
		const { theme } = this.#backing.site.look;
		const draw = (text) => theme.heading({
			text,
			caption: void 0
		}, theme);
		const text = this.title(name, title);
		return typeof text === "string" ? draw(text) : text.then(draw);
	}
	trailer(_name, _title) {}
	head(_name, _title) {}
	frame(name, title, page) {
		return this.#backing.stage.page(page, () => this.application(name, title));
	}
	before(_name, _title) {}
	notFound(_name, title) {
		return this.mainScreen("main", title);
	}
	onError(_error) {}
	isPublic(_name) {
		return false;
	}
	mainScreen(_name, _title) {
		return p(`Give ${this.#backing.site.targets.app} a mainScreen() method, and it will show here.`);
	}
	loginScreen(_name, _title) {
		const { locale } = this.#backing.language;
		const user = {
			autocomplete: "username",
			autocapitalize: "none",
			spellcheck: false
		};
		return [this.ask({
			[CONTROLS.user]: field.text(locale.say("user"), { attributes: user }),
			[CONTROLS.password]: field.password(locale.say("password"), { attributes: { autocomplete: "current-password" } })
		}), this.#backing.stage.drawing.button("login", locale.say("logIn"))];
	}
	static #of(app) {
		return app.#backing;
	}
};
//#endregion
export { withProgress as a, heading as i, INSPECT as n, whenIdle as r, ScreenApp as t };
