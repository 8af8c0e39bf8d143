//#region packages/screen/src/journey/refusal.ts
var Refusal = class extends Error {
	status;
	key;
	values;
	goOn;
	constructor(status, key, values, goOn) {
		super(key);
		this.status = status;
		this.key = key;
		this.values = values;
		this.goOn = goOn;
	}
};
//#endregion
//#region packages/screen/src/wire/names.ts
const RESERVED = "screen_";
const WIRE = {
	target: "screen_function",
	lastName: "screen_last_name",
	lastTitle: "screen_last_title",
	token: "screen_token",
	sealed: "screen_sealed",
	private: "screen_private",
	empty: "screen_empty",
	encoded: "screen_encoded",
	parked: "screen_parked",
	journey: "screen_journey",
	base: "screen_base",
	drop: "screen_drop",
	take: "screen_take",
	storedAt: "screen_stored",
	fromElsewhere: "screen_outside",
	madeFor: "screen_for",
	told: "screen_told",
	lang: "screen_lang",
	typedIn: "screen_typed",
	progress: "screen_progress",
	answered: "screen_answered",
	place: "screen_place",
	through: "screen_through",
	step: "screen_step",
	final: "screen_final",
	shortcut: "screen_shortcut",
	validate: "screen_validate",
	elsewhere: "screen_elsewhere",
	carry: "screen_carry",
	keep: "screen_keep",
	primary: "screen_primary",
	returnTo: "screen_return",
	item: "screen_item",
	editing: "screen_editing",
	aside: "screen_aside.",
	list: "screen_list",
	upload: "screen_upload",
	remove: "screen_remove",
	order: "screen_order",
	notice: "screen_notice",
	draft: "screen_draft",
	resume: "screen_resume",
	user: "screen_user",
	password: "screen_passwd",
	next: "screen_next",
	session: "screen_session",
	style: "screen_style"
};
var Multimap = class Multimap extends Map {
	first(name) {
		return this.get(name)?.[0];
	}
	all(name) {
		return this.get(name) ?? [];
	}
	static of(pairs) {
		const map = new Multimap();
		for (const [name, value] of pairs) map.append(name, value);
		return map;
	}
	append(name, value) {
		const values = this.get(name);
		if (values) values.push(value);
		else this.set(name, [value]);
	}
};
//#endregion
//#region packages/screen/src/wire/urlencoded.ts
const AMPERSAND = 38;
const EQUALS = 61;
const PLUS = 43;
const PERCENT = 37;
const SPACE = 32;
const NOT_UTF8 = 255;
const HEX = Int8Array.from({ length: 256 }, (_, byte) => "0123456789abcdef".indexOf(String.fromCharCode(byte).toLowerCase()));
function parseUrlencoded(text, add) {
	const bytes = Buffer.from(`${text}&`);
	const { size, hasValues } = decodeInPlace(bytes);
	const decoded = bytes.toString("utf8", 0, size);
	let end = -1;
	const next = () => {
		const start = end + 1;
		end = decoded.indexOf("\0", start);
		return decoded.slice(start, end);
	};
	for (const hasValue of hasValues) add(next(), hasValue ? next() : "");
}
function decodeInPlace(bytes) {
	const hasValues = [];
	let size = 0;
	let pairStart = 0;
	let inValue = false;
	for (let at = 0; at < bytes.length; at++) {
		let byte = bytes[at];
		if (byte === AMPERSAND) {
			if (size === pairStart) continue;
			hasValues.push(inValue);
			bytes[size++] = 0;
			pairStart = size;
			inValue = false;
		} else if (byte === EQUALS && !inValue) {
			bytes[size++] = 0;
			inValue = true;
		} else {
			if (byte === PLUS) byte = SPACE;
			else if (byte === PERCENT) {
				const escaped = hexAt(bytes, at + 1) << 4 | hexAt(bytes, at + 2);
				if (escaped >= 0) {
					byte = escaped;
					at += 2;
				}
			}
			bytes[size++] = byte || NOT_UTF8;
		}
	}
	return {
		size,
		hasValues
	};
}
function hexAt(bytes, at) {
	return HEX[bytes[at] ?? 0];
}
function toUrlencoded(pairs) {
	return pairs.map(([name, value]) => `${encode(name)}=${encode(value)}`).join("&");
}
function encode(text) {
	return encodeURIComponent(text.toWellFormed()).replaceAll("'", "%27");
}
const NEEDS_ESCAPE = /[%&+=]/;
function toCompact(pairs) {
	const lightly = (text) => NEEDS_ESCAPE.test(text) ? text.replace(/[%&+=]+/g, encodeURIComponent) : text;
	return pairs.map(([name, value]) => `${lightly(name)}=${lightly(value)}`).join("&");
}
function lengthOf(pairs) {
	let length = 0;
	for (const [name, value] of pairs) length += name.length + value.length + 2;
	return length;
}
//#endregion
//#region packages/screen/src/wire/body.ts
const STALL_MS = 3e4;
async function* chunksOf({ body }) {
	const reader = body?.getReader();
	if (!reader) return;
	let stalled = false;
	const timer = setTimeout(() => {
		stalled = true;
		reader.releaseLock();
	}, STALL_MS);
	try {
		for (;;) {
			const { done, value } = await reader.read().catch(() => {
				throw stalled ? new Refusal(408, "stalled") : new Refusal(400, "unreadable");
			});
			if (done) return;
			yield value;
			timer.refresh();
		}
	} finally {
		clearTimeout(timer);
		reader.releaseLock();
	}
}
async function multipartOf({ req }) {
	const source = req.raw.bodyUsed ? new Response(await req.formData()) : req.raw;
	return {
		body: source.body,
		type: source.headers.get("content-type") ?? ""
	};
}
function checkUnread({ env }) {
	const incoming = env?.incoming;
	if (incoming?.body === void 0 || !incoming.readableEnded || incoming.rawBody) return;
	throw new Error("A body parser, such as express.urlencoded() or multer, has read this form already. Mount the app before the parser.");
}
async function readForm(context, type, limit, received) {
	const { text, isWhole } = await readText(context, limit);
	const isForm = /^application\/x-www-form-urlencoded\b/i.test(type);
	if (isWhole) {
		if (text && !isForm) throw new Refusal(415, "notAForm");
		received.addUrlencoded(text);
		return;
	}
	try {
		if (isForm) received.addUrlencoded(text.slice(0, text.lastIndexOf("&") + 1));
	} catch {}
	throw new Refusal(413, "bodyTooLarge", { limit });
}
async function readText(context, limit) {
	const declared = context.req.header("content-length");
	if (Number(declared) <= limit || context.req.raw.bodyUsed) {
		const text = await wholeText(context).catch(() => {
			throw new Refusal(400, "unreadable");
		});
		return {
			text: text.slice(0, limit),
			isWhole: text.length <= limit
		};
	}
	if (declared !== void 0 && !isFromPerson(context)) return {
		text: "",
		isWhole: false
	};
	const chunks = [];
	let size = 0;
	for await (const chunk of chunksOf(context.req.raw)) {
		size += chunk.length;
		chunks.push(chunk);
		if (size > limit) break;
	}
	return {
		text: Buffer.concat(chunks).toString("utf8", 0, limit),
		isWhole: size <= limit
	};
}
function wholeText({ req }) {
	if (Object.keys(req.bodyCache)[0] !== "formData") return req.text();
	return req.formData().then((form) => toUrlencoded([...form].map(([name, value]) => [name, String(value)])));
}
function isFromPerson({ req }) {
	return req.header("origin") !== void 0 || req.header("sec-fetch-site") !== void 0;
}
//#endregion
//#region packages/screen/src/wire/permits.ts
function sealPermits(seals, permits) {
	return seals.seal("upload", JSON.stringify(permits));
}
function permitFinder(seals, received) {
	let permits;
	return (name) => {
		const sealed = received.wire.first(WIRE.upload);
		if (sealed === void 0) return void 0;
		permits ??= JSON.parse(seals.open("upload", sealed) ?? "\"expired\"");
		if (permits !== "expired") return permits?.find((permit) => permit.name === name);
		received.loss = "sealBroken";
		return {
			name,
			maxBytes: 0,
			accept: []
		};
	};
}
//#endregion
export { isFromPerson as a, lengthOf as c, toUrlencoded as d, Multimap as f, Refusal as h, chunksOf as i, parseUrlencoded as l, WIRE as m, sealPermits as n, multipartOf as o, RESERVED as p, checkUnread as r, readForm as s, permitFinder as t, toCompact as u };
