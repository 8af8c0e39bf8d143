//#region packages/html/src/output.ts
const ESCAPES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;",
	"'": "&#39;"
};
const ESCAPES_BY_CODE = Array.from({ length: 128 }, (_, code) => ESCAPES[String.fromCharCode(code)]);
const MOST_BYTES = 6;
const LONG = 200;
const REPLACEMENT = 65533;
const usual = Buffer.alloc(2 ** 16);
let buffer = usual;
let length = 0;
const half = {
	code: 0,
	end: -1
};
function collect(write) {
	return gather(write, (start) => buffer.toString("utf8", start, length));
}
function collectBytes(write) {
	return gather(write, (start) => Buffer.from(buffer.subarray(start, length)));
}
function gather(write, read) {
	const start = length;
	half.end = -1;
	try {
		write();
		return read(start);
	} finally {
		length = start;
		half.end = -1;
		if (start === 0) buffer = usual;
	}
}
const { charCodeAt } = String.prototype;
function writeMarkup(given) {
	const html = `${given}`;
	const count = html.length;
	if (count >= LONG) {
		writeLong(html);
		return;
	}
	const bytes = roomFor(count * MOST_BYTES);
	let end = length;
	for (let index = 0; index < count; index++) {
		const code = charCodeAt.call(html, index);
		if (code < 128) bytes[end++] = code;
		else end = encode(code, end);
	}
	length = end;
}
function encoded(html) {
	return new TextEncoder().encode(html);
}
function writeEncoded(html) {
	const count = html.length;
	const bytes = roomFor(count);
	const start = length;
	for (let index = 0; index < count; index++) bytes[start + index] = html[index];
	length = start + count;
}
function writeText(given) {
	const text = `${given}`;
	const count = text.length;
	if (count >= LONG) {
		writeLong(text.replace(/[&<>"']/g, (character) => ESCAPES[character]));
		return;
	}
	const bytes = roomFor(count * MOST_BYTES);
	let end = length;
	for (let index = 0; index < count; index++) {
		const code = charCodeAt.call(text, index);
		if (code >= 128) end = encode(code, end);
		else {
			const entity = ESCAPES_BY_CODE[code];
			if (entity === void 0) bytes[end++] = code;
			else for (let at = 0; at < entity.length; at++) bytes[end++] = entity.charCodeAt(at);
		}
	}
	length = end;
}
function writeLong(html) {
	const size = Buffer.byteLength(html);
	length += roomFor(size).write(html, length, size);
}
function roomFor(size) {
	if (length + size <= buffer.length) return buffer;
	const larger = Buffer.allocUnsafeSlow(2 * length + size);
	buffer.copy(larger, 0, 0, length);
	buffer = larger;
	return larger;
}
function encode(unit, at) {
	let code = unit;
	let end = at;
	if (unit >= 56320 && unit <= 57343 && at === half.end) {
		code = 65536 + (half.code - 55296 << 10) + (unit - 56320);
		end -= 3;
	} else if (unit >= 55296 && unit <= 57343) {
		code = REPLACEMENT;
		half.code = unit;
		half.end = unit < 56320 ? at + 3 : -1;
	}
	const following = code < 2048 ? 1 : code < 65536 ? 2 : 3;
	buffer[end++] = 65408 >> following | code >> 6 * following;
	for (let shift = 6 * (following - 1); shift >= 0; shift -= 6) buffer[end++] = 128 | code >> shift & 63;
	return end;
}
//#endregion
//#region packages/html/src/raw.ts
var Raw = class {
	#html;
	constructor(html) {
		this.#html = html;
	}
	get isEscaped() {
		return true;
	}
	toString() {
		return this.#html;
	}
};
function raw(html) {
	if (typeof html !== "string") throw new TypeError(`raw() takes a string, not ${typeof html}.`);
	return new Raw(html);
}
//#endregion
//#region packages/html/src/attributes.ts
const NAME = /^[a-z_:@][\w:.@-]*$/i;
const URLS = /^(href|src|action|formaction|poster|cite|data|ping|background|xlink:href|to|from|values)$/i;
const CODE = /^(on[a-z]{3,}|srcdoc)$/i;
const TRUTHS = /^(aria-.+|draggable|spellcheck|contenteditable)$/i;
const QUOTE = encoded("\"");
const REMEMBERED_NAMES = 1e3;
const known$1 = /* @__PURE__ */ new Map();
function describe(name) {
	if (!NAME.test(name)) throw new TypeError(`${JSON.stringify(name)} is not an attribute name.`);
	const holds = URLS.test(name) ? "url" : CODE.test(name) ? "code" : TRUTHS.test(name) ? "truth" : "text";
	const attribute = {
		start: encoded(` ${name}="`),
		holds
	};
	if (known$1.size < REMEMBERED_NAMES) known$1.set(name, attribute);
	return attribute;
}
function writeAttributes(attributes) {
	for (const name in attributes) {
		const value = attributes[name];
		if (value === void 0 || value === null) continue;
		const { start, holds } = known$1.get(name) ?? describe(name);
		if (typeof value === "boolean" && holds !== "truth") {
			if (value) writeMarkup(` ${name}`);
		} else {
			writeEncoded(start);
			writeText(textOf(name, holds, value));
			writeEncoded(QUOTE);
		}
	}
}
function textOf(name, holds, value) {
	if (typeof value === "string" && holds === "text") return value;
	if (value instanceof Raw) return value.toString();
	if (typeof value === "object" || typeof value === "function") throw new TypeError(`The attribute "${name}" takes text, a number or a boolean.`);
	if (holds === "code") throw new TypeError(`The attribute "${name}" would run its text as code. Wrap code of your own in raw().`);
	const text = String(value);
	return holds === "url" && runsScript(text) ? "about:invalid" : text;
}
function runsScript(url) {
	return url.includes(":") && /^[\0- ]*(javascript|vbscript):/i.test(url.replace(/[\t\n\r]/g, ""));
}
//#endregion
//#region packages/html/src/foreign.ts
var ForeignMarkup = class extends Raw {};
function isForeign(value) {
	return isForeignNode(value) || value instanceof String && "isEscaped" in value && value.isEscaped === true;
}
function isForeignNode(value) {
	return typeof value === "object" && value !== null && "toStringToBuffer" in value && typeof value.toStringToBuffer === "function";
}
//#endregion
//#region packages/html/src/nodes.ts
const END_OF_TAG = encoded(">");
let tagOf;
var Element = class {
	#tag;
	attributes;
	children;
	static {
		tagOf = (element) => element.#tag;
	}
	constructor(tag, attributes, children) {
		this.#tag = tag;
		this.attributes = attributes;
		this.children = children;
	}
	get tagName() {
		return this.#tag.name;
	}
	get isEscaped() {
		return true;
	}
	toString() {
		return render(this);
	}
};
function refill(element, children, attributes = element.attributes) {
	return new Element(tagOf(element), attributes, children);
}
var Deferred = class {
	#make;
	constructor(make) {
		this.#make = make;
	}
	make() {
		return this.#make();
	}
	get isEscaped() {
		return true;
	}
	toString() {
		return render(this);
	}
};
function render(content) {
	return collect(() => write(content, writeUnsettled));
}
const UNSETTLED = Symbol();
function giveUp() {
	throw UNSETTLED;
}
function encodeIfSettled(content) {
	try {
		return collectBytes(() => write(content, giveUp));
	} catch (error) {
		if (error === UNSETTLED) return void 0;
		throw error;
	}
}
function write(content, otherwise) {
	if (typeof content === "string") writeText(content);
	else if (content === void 0 || content === null || typeof content === "boolean") return;
	else if (Array.isArray(content)) for (let index = 0; index < content.length; index++) write(content[index], otherwise);
	else if (content instanceof Element) writeElement(content, otherwise);
	else if (content instanceof Raw) writeMarkup(content.toString());
	else if (typeof content === "number" || typeof content === "bigint") writeMarkup(String(content));
	else otherwise(content);
}
function writeElement(element, otherwise) {
	const { open, close, dropsNewline } = tagOf(element);
	writeEncoded(open);
	if (element.attributes) writeAttributes(element.attributes);
	writeEncoded(END_OF_TAG);
	if (dropsNewline) writeMarkup(collect(() => write(element.children, otherwise)).replace(/^[\r\n]/, "\n$&"));
	else write(element.children, otherwise);
	writeEncoded(close);
}
function writeUnsettled(found) {
	if (found instanceof Deferred) write(found.make(), writeUnsettled);
	else if (isForeign(found)) {
		const html = found.toString();
		if (html instanceof Promise) throw cannotWait(html);
		writeMarkup(String(html));
	} else if (found instanceof Promise) throw cannotWait(found);
	else throw cannotShow(found);
}
function cannotWait(promise) {
	promise.catch(() => {});
	return /* @__PURE__ */ new TypeError("A promise or an async component cannot be printed at once. Use await settle(content) first.");
}
function cannotShow(found) {
	return /* @__PURE__ */ new TypeError(`${Object.prototype.toString.call(found)} cannot be shown in a page. Pass text, an element or an array of them.`);
}
//#endregion
//#region packages/html/src/h.ts
const VOID = new Set("area base br col embed hr img input link meta source track wbr".split(" "));
const SELECTOR = /^([a-z][a-z\d-]*)((?:[.#][^\s.#]+)*)$/i;
const REMEMBERED_SELECTORS = 1e3;
const known = /* @__PURE__ */ new Map();
const tags = /* @__PURE__ */ new Map();
function makeTag(name) {
	const lower = name.toLowerCase();
	const tag = {
		name: lower,
		open: encoded(`<${name}`),
		close: encoded(VOID.has(lower) ? "" : `</${name}>`),
		dropsNewline: lower === "pre" || lower === "textarea"
	};
	if (tags.size < REMEMBERED_SELECTORS) tags.set(name, tag);
	return tag;
}
function parse(text) {
	const [, name, rest = ""] = SELECTOR.exec(text) ?? [];
	if (!name) throw new TypeError(`${JSON.stringify(text)} is not a tag name with .classes and an #id.`);
	const selector = {
		tag: tags.get(name) ?? makeTag(name),
		id: /#([^.#]+)/.exec(rest)?.[1],
		classes: rest.match(/(?<=\.)[^.#]+/g)?.join(" ")
	};
	if (known.size < REMEMBERED_SELECTORS) known.set(text, selector);
	return selector;
}
function isAttributes(value) {
	if (typeof value !== "object" || value === null) return false;
	const prototype = Object.getPrototypeOf(value);
	return prototype === Object.prototype || prototype === null;
}
function h(text, second, third) {
	const { tag, id, classes } = known.get(text) ?? parse(text);
	let attributes;
	let children = third;
	if (isAttributes(second)) attributes = second;
	else if (third === void 0) children = second;
	else if (second !== void 0 && second !== null) throw tooManyChildren(tag.name);
	if (tag.close.length === 0 && children !== void 0) throw new TypeError(`<${tag.name}> cannot have children.`);
	if (id !== void 0 || classes !== void 0) {
		const merged = Object.assign({}, attributes);
		if (id !== void 0) merged.id ??= id;
		if (classes !== void 0) merged.class = merged.class ? `${classes} ${merged.class}` : classes;
		attributes = merged;
	}
	return new Element(tag, attributes, children);
}
function tooManyChildren(tagName) {
	return /* @__PURE__ */ new TypeError(`${tagName}() takes (selector?, attributes?, children?). Put several children in an array.`);
}
//#endregion
export { cannotShow as a, render as c, isForeignNode as d, Raw as f, Element as i, ForeignMarkup as l, tooManyChildren as n, encodeIfSettled as o, raw as p, Deferred as r, refill as s, h as t, isForeign as u };
