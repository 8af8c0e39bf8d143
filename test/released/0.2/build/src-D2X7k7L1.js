import { t as h } from "./h-CkDblJe7.js";
import "./src-DcbOsDN4.js";
import { domainToASCII, domainToUnicode } from "node:url";
//#region packages/questions/src/accept.ts
function isAccepted(accept, file) {
	const matches = (pattern) => {
		if (pattern === "*/*") return true;
		if (pattern.startsWith(".")) return file.name.toLowerCase().endsWith(pattern);
		return pattern.endsWith("/*") ? file.type.startsWith(pattern.slice(0, -1)) : file.type === pattern;
	};
	return accept.length === 0 || accept.some((pattern) => matches(pattern.toLowerCase()));
}
//#endregion
//#region packages/questions/src/blank.ts
const INVISIBLE = /[\s\u061C\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069]/;
function isInvisible(text, at) {
	const code = text.charCodeAt(at);
	return (code <= 32 || code > 127) && INVISIBLE.test(text.charAt(at));
}
function trim(text) {
	let start = 0;
	let end = text.length;
	while (start < end && isInvisible(text, start)) start++;
	while (end > start && isInvisible(text, end - 1)) end--;
	return text.slice(start, end);
}
function isBlank(values) {
	return values.every((value) => trim(value) === "");
}
//#endregion
//#region packages/questions/src/field.ts
function makeField(kind, label, options = {}) {
	if (typeof label !== "string") throw new TypeError(`field.${kind.name}() takes a label first.`);
	return {
		kind,
		label,
		options
	};
}
//#endregion
//#region packages/questions/src/typed.ts
const DIGIT = /\p{Nd}/u;
const BEYOND_LATIN = /[^\0-\u02FF]/;
function toAscii(text) {
	if (!BEYOND_LATIN.test(text)) return text;
	return text.replace(/[\uFF01-\uFF5E]|(?![0-9])\p{Nd}/gu, (character) => {
		const code = character.codePointAt(0) ?? 0;
		if (code >= 65281 && code <= 65374) return String.fromCharCode(code - 65248);
		let zero = code;
		while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
		return String((code - zero) % 10);
	});
}
function toPlain(text) {
	if (!BEYOND_LATIN.test(text)) return text.trim();
	return toAscii(text.replace(/[\p{Bidi_Control}\u200B\u2060]/gu, "")).trim();
}
function compose(text) {
	if (!BEYOND_LATIN.test(text) || /\p{M}{31}/u.test(text)) return text;
	return text.replace(/[^\uF900-\uFAFF\u{2F800}-\u{2FA1F}]{1,100000}/gu, (run) => run.normalize());
}
function toLetters(text) {
	return text.toLowerCase().normalize("NFD").replace(/[\u0300-\u036f\u064b-\u065f]|[\s.,،、/\\:()'’‘׳"\-–\p{Cf}]/gu, "").replaceAll("ı", "i");
}
const WINDOW = 256;
let segmenter;
function countCharacters(text, enough) {
	if (!BEYOND_LATIN.test(text)) return text.length;
	segmenter ??= new Intl.Segmenter();
	let count = 0;
	for (let at = 0; at < text.length && count < enough;) {
		const end = at + WINDOW + ((text.codePointAt(at + WINDOW - 1) ?? 0) > 65535 ? 1 : 0);
		const segments = [...segmenter.segment(text.slice(at, end))];
		const cut = end < text.length && segments.length > 1 ? segments.pop() : void 0;
		count += segments.length;
		at = cut ? at + cut.index : end;
	}
	return count;
}
const UNSTABLE = /[\r\0]/;
function asSent(text) {
	return UNSTABLE.test(text) ? text.replace(/\r\n?/g, "\n").replaceAll("\0", "�") : text;
}
//#endregion
//#region packages/questions/src/kinds/choices.ts
function toOffers(choices) {
	return choices.map((choice) => {
		if (typeof choice === "string") return {
			value: choice,
			label: choice
		};
		if (typeof choice?.value === "string") return choice;
		throw new TypeError(`A choice is a string, or a { value, label } whose value is a string: ${JSON.stringify(choice)}.`);
	});
}
const NOTHING = /* @__PURE__ */ new Set();
const toKey$1 = (value) => compose(asSent(value));
function finder(offers) {
	let known;
	let calls = 0;
	return (value) => {
		if (value === void 0) return void 0;
		const exact = calls++ < 4 ? offers.find((offer) => offer.value === value) : void 0;
		if (exact) return exact;
		known ??= new Map([
			toKey$1,
			asSent,
			String
		].flatMap((spell) => offers.toReversed().map((one) => [spell(one.value), one])));
		return known.get(value) ?? known.get(toKey$1(value));
	};
}
function chosenAmong(offers, values) {
	if (values.length === 0) return NOTHING;
	const find = finder(offers);
	return new Set(values.map((value) => find(value)?.value));
}
function reveals(offers, most) {
	if (!offers.some(({ reveal }) => reveal)) return void 0;
	return {
		fields: offers.map(({ reveal }) => reveal),
		chosen({ values }) {
			const chosen = chosenAmong(offers, values.slice(0, most));
			return offers.flatMap(({ value }, index) => chosen.has(value) ? [index] : []);
		}
	};
}
function toOptionOffers(choices) {
	const offers = toOffers(choices);
	const revealing = offers.find(({ reveal }) => reveal);
	if (!revealing) return offers;
	throw new TypeError(`The choice "${revealing.label}" can reveal fields only among radios or checkboxes.`);
}
function boxes$1(type, offers) {
	return (_, values, attributes) => {
		const ticked = chosenAmong(offers, values);
		const toBox = ({ value, label, hint }, index) => {
			const id = index === 0 ? attributes.id : `${attributes.id}--${index + 1}`;
			const about = hint === void 0 ? void 0 : {
				id: `${id}--about`,
				content: hint
			};
			const own = Object.assign({ type }, attributes);
			own.id = id;
			own.value = value;
			own.checked = ticked.has(value);
			own["aria-invalid"] = void 0;
			if (about) own["aria-describedby"] = about.id;
			return {
				attributes: own,
				label,
				hint: about
			};
		};
		return {
			type: "boxes",
			boxes: offers.map(toBox)
		};
	};
}
function options(offers, values) {
	const chosen = chosenAmong(offers, values);
	return offers.map(({ value, label }) => ({
		value,
		label,
		isSelected: chosen.has(value)
	}));
}
function one(offers, { name, layout = "label", reveal, control }) {
	const find = finder(offers);
	return {
		name,
		layout,
		reveal,
		control,
		required: "requiredChoice",
		isBlank: ({ values }) => isBlank(values.slice(0, 1)) && !(values[0] && find(values[0])),
		parse: (question) => find(question.values[0]) ?? question.refuse("notOnOffer"),
		format: (value) => [value],
		display: (value) => ({
			type: "text",
			content: find(value)?.label
		})
	};
}
function several(offers, { name, layout = "label", reveal, control }) {
	const find = finder(offers);
	return {
		name,
		layout,
		reveal,
		control,
		required: "requiredChoice",
		blank: () => [],
		parse(question) {
			const chosen = [...new Set(question.values.map((value) => find(value)?.value))];
			return chosen.every((value) => value !== void 0) ? withinCount(chosen, question) : question.refuse("notOnOffer");
		},
		format: (values) => values,
		display: (values) => ({
			type: "text",
			content: values.map((value) => find(value)?.label).join(", ")
		})
	};
}
function withinCount(items, question) {
	const { min, max } = question.field.options;
	if (min !== void 0 && items.length < min) return question.refuse("tooFew", { min });
	if (max !== void 0 && items.length > max) return question.refuse("tooMany", { max });
	return { value: items };
}
function select(choices) {
	const offers = toOptionOffers(choices);
	return one(offers, {
		name: "select",
		control(question, values, attributes) {
			const { optional, default: preset } = question.field.options;
			const isChosen = finder(offers)(values[0]) !== void 0;
			return {
				type: "select",
				attributes,
				options: [...(optional || preset === void 0 || !isChosen) && offers[0]?.value !== "" ? [{
					value: "",
					label: question.say("choose"),
					isSelected: false
				}] : [], ...options(offers, values.slice(0, 1))]
			};
		}
	});
}
function radios(choices) {
	const offers = toOffers(choices);
	return one(offers, {
		name: "radios",
		layout: "fieldset",
		control: boxes$1("radio", offers),
		reveal: reveals(offers, 1)
	});
}
function checkboxes(choices) {
	const offers = toOffers(choices);
	return several(offers, {
		name: "checkboxes",
		layout: "fieldset",
		control: boxes$1("checkbox", offers),
		reveal: reveals(offers)
	});
}
function multiSelect(choices) {
	const offers = toOptionOffers(choices);
	return several(offers, {
		name: "multiSelect",
		control: (_, values, attributes) => ({
			type: "select",
			attributes: {
				multiple: true,
				...attributes
			},
			options: options(offers, values)
		})
	});
}
const checkbox = {
	name: "checkbox",
	required: "requiredTick",
	layout: "own",
	blank: () => false,
	isBlank: ({ values }) => isBlank(values) || values[0] === "false",
	control({ field: { label } }, values, attributes) {
		const checked = !isBlank(values) && values[0] !== "false";
		return {
			type: "boxes",
			boxes: [{
				attributes: {
					type: "checkbox",
					...attributes,
					value: "on",
					checked
				},
				label
			}]
		};
	},
	parse: (question) => /^(on|true)$/.test(question.values[0] ?? "") ? { value: true } : question.refuse("notOnOffer"),
	format: (ticked) => ticked ? ["on"] : [],
	display: (_, question) => ({
		type: "text",
		content: question.say("yes")
	})
};
function revealingCheckbox(fields) {
	return {
		...checkbox,
		reveal: {
			fields: [fields],
			chosen: (question) => question.isBlank ? [] : [0]
		}
	};
}
//#endregion
//#region packages/questions/src/mask.ts
const MASK = "••••";
const DISTINCT_LENGTH = 4;
const WORD = /[\p{L}\p{N}]/u;
function mask(message, questions, answers = {}, prefix = "") {
	const secrets = /* @__PURE__ */ new Set();
	for (const { name, field, values } of questions) {
		if (!field.options.private) continue;
		for (const value of [values, answers[name.slice(prefix.length)] ?? []].flat()) {
			const text = String(value);
			for (const spelling of [
				text,
				trim(text),
				compose(trim(text)),
				JSON.stringify(text).slice(1, -1)
			]) secrets.add(spelling);
		}
	}
	return [...secrets].filter((secret) => trim(secret) !== "").sort((one, other) => other.length - one.length).reduce(hide, message);
}
function hide(message, secret) {
	return message.replaceAll(secret, (found, at) => {
		return WORD.test(message.charAt(at - 1) + message.charAt(at + found.length)) && found.length < DISTINCT_LENGTH ? found : MASK;
	});
}
//#endregion
//#region packages/questions/src/kinds/text.ts
function withinLength(value, question) {
	const { min = 0, max = Number.POSITIVE_INFINITY } = question.field.options;
	if (min <= 1 && value.length <= max) return { value };
	const length = countCharacters(value, value.length <= max ? min : max + 1);
	if (length < min) return question.refuse("tooShort", { min });
	return length > max ? question.refuse("tooLong", { max }) : { value };
}
const text = {
	name: "text",
	required: "required",
	control: (_, [value], attributes) => ({
		type: "input",
		attributes: {
			type: "text",
			...attributes,
			value
		}
	}),
	parse: (question) => withinLength(compose(trim(question.values[0] ?? "")).replaceAll("\n", " "), question),
	format: (value) => [value],
	display: (value) => ({
		type: "text",
		content: value
	})
};
const textarea = {
	...text,
	name: "textarea",
	control: (_, [value], attributes) => ({
		type: "textarea",
		attributes: {
			rows: 5,
			...attributes
		},
		value
	}),
	parse: (question) => withinLength(compose(trim(question.values[0] ?? "")), question),
	display: (value) => ({
		type: "lines",
		content: value
	})
};
const password = {
	...text,
	name: "password",
	control: (_question, _values, attributes) => ({
		type: "input",
		attributes: Object.assign({}, attributes, { type: "password" })
	}),
	parse: (question) => withinLength(question.values[0] ?? "", question)
};
//#endregion
//#region packages/questions/src/kinds/custom.ts
function custom(definition) {
	const { name, parse, format = (value) => [String(value)], display, control, grouped } = definition;
	const about = ({ field, sheet }) => ({
		label: field.label,
		lang: sheet.locale.lang
	});
	return {
		name,
		required: "required",
		layout: grouped ? "fieldset" : "label",
		control: control ? (question, values, attributes) => ({
			type: "custom",
			content: control(values, attributes, about(question))
		}) : text.control,
		parse(question) {
			const [first = "", ...rest] = question.values.map((value) => compose(trim(value)));
			const parsed = parse([first, ...rest], {
				...about(question),
				lang: question.typedIn.lang
			});
			return "error" in parsed ? { error: mask(parsed.error, [question]) } : parsed;
		},
		format: (value, question) => format(value, about(question)),
		display: (value, question) => ({
			type: "text",
			content: display ? display(value, about(question)) : format(value, about(question)).join(" ")
		})
	};
}
//#endregion
//#region packages/questions/src/messages/per-locale.ts
function perLocale(find) {
	const known = /* @__PURE__ */ new WeakMap();
	return (locale) => {
		if (!known.has(locale)) known.set(locale, find(locale));
		return known.get(locale);
	};
}
//#endregion
//#region packages/questions/src/kinds/calendar.ts
const PARTS = [
	"day",
	"month",
	"year"
];
const GREGORIAN = "gregory";
const DAY_MS = 864e5;
const PRESENT = 2025;
const REACH = 250;
function dateFormat(lang, options) {
	return new Intl.DateTimeFormat(lang, {
		timeZone: "UTC",
		numberingSystem: "latn",
		...options
	});
}
function partOf(format, time, type) {
	return format.formatToParts(time).find((part) => part.type === type)?.value ?? "";
}
const NUMERIC = {
	day: "numeric",
	month: "numeric",
	year: "numeric"
};
const orderOf = perLocale(({ lang }) => {
	if (lang === "en") return PARTS;
	const order = dateFormat(lang, {
		...NUMERIC,
		calendar: GREGORIAN
	}).formatToParts(0).flatMap(({ type }) => PARTS.filter((part) => part === type));
	return order.length === PARTS.length ? order : PARTS;
});
var Calendar = class {
	name;
	present;
	#format;
	constructor(name) {
		this.name = name;
		this.#format = dateFormat("en", {
			...NUMERIC,
			calendar: name
		});
		this.present = this.#dayAt(Date.UTC(PRESENT, 6)).year;
	}
	get sharesMonths() {
		return this.name === "buddhist";
	}
	timeOf(wanted) {
		let time = Date.UTC(PRESENT, 6);
		for (let tries = 0; tries < 12; tries++) {
			const { year, month, day } = this.#dayAt(time);
			const direction = Math.sign(wanted.year - year || wanted.month - month || wanted.day - day);
			if (direction === 0) return time;
			const days = ((wanted.year - year) * 12 + wanted.month - month) * 30.4 + wanted.day - day;
			time += direction * Math.max(1, Math.round(days * direction)) * DAY_MS;
		}
	}
	#dayAt(time) {
		const parts = this.#format.formatToParts(time);
		const read = (type) => Number(parts.find((part) => part.type === type)?.value);
		return {
			year: read("year"),
			month: read("month"),
			day: read("day")
		};
	}
};
const ownCalendarOf = perLocale(({ lang }) => {
	const { calendar } = dateFormat(lang, {}).resolvedOptions();
	return /^(buddhist|persian|islamic)/.test(calendar) ? new Calendar(calendar) : void 0;
});
const otherPresentsOf = perLocale(({ lang }) => {
	const place = new Intl.Locale(lang).maximize();
	return (place.getCalendars?.() ?? place.calendars ?? []).filter((name) => /^(buddhist|hebrew|persian|islamic)/.test(name)).map((name) => new Calendar(name).present);
});
function calendarOfYear(year, locale) {
	if (Math.abs(year - PRESENT) <= REACH) return GREGORIAN;
	const own = ownCalendarOf(locale);
	const isNear = (present) => Math.abs(year - present) <= REACH;
	if (own) return isNear(own.present) ? own : void 0;
	return otherPresentsOf(locale).some(isNear) ? void 0 : GREGORIAN;
}
const CALENDAR_OF_ERAS = {
	JP: "japanese",
	TW: "roc"
};
const erasOf = perLocale(({ lang }) => {
	const eras = /* @__PURE__ */ new Map();
	const calendar = CALENDAR_OF_ERAS[new Intl.Locale(lang).maximize().region ?? ""];
	for (const era of calendar ? ["long", "narrow"] : []) {
		const format = dateFormat(lang, {
			calendar,
			era,
			year: "numeric"
		});
		for (const year of [
			1920,
			1950,
			2e3,
			PRESENT
		]) {
			const time = Date.UTC(year, 6);
			eras.set(toLetters(partOf(format, time, "era")), year - Number(partOf(format, time, "year")));
		}
	}
	return eras;
});
//#endregion
//#region packages/questions/src/kinds/date-words.ts
const COMMON_LANGUAGES = ["en", "de"];
const KIN = {
	ar: [
		"ar-EG",
		"ar-SY",
		"ar-MA",
		"ar-DZ"
	],
	de: ["de-AT"],
	es: ["es-PE"],
	ja: ["zh"]
};
const DIGITS = /\p{Nd}+/u;
const ROMAN = [
	"i",
	"ii",
	"iii",
	"iv",
	"v",
	"vi",
	"vii",
	"viii",
	"ix",
	"x",
	"xi",
	"xii"
];
const EVERYDAY = {
	feber: 2,
	mrz: 3,
	maerz: 3
};
const FILLERS = "st nd rd th of the er re e eme º ª ° o a de ste r г го е 年 月 日 号 號 년 월 일".split(" ");
const STYLES = [
	{ month: "long" },
	{ month: "short" },
	{ dateStyle: "short" },
	{ dateStyle: "medium" },
	{ dateStyle: "long" },
	{ dateStyle: "full" }
];
const TIMES = Array.from({ length: 14 }, (_, step) => Date.UTC(2001, 0, 1 + step * 29));
var DateWords = class {
	#own = /* @__PURE__ */ new Map();
	#common = /* @__PURE__ */ new Map();
	#fillers = new Set(FILLERS.map(toLetters));
	constructor(locale) {
		const { lang } = locale;
		for (const calendar of new Set([GREGORIAN, ownCalendarOf(locale)?.name ?? "gregory"])) {
			const names = /* @__PURE__ */ new Map();
			this.#own.set(calendar, names);
			this.#learn(lang, calendar, STYLES, names);
			this.#learnMonthOfYear(lang, calendar, names);
		}
		for (const other of [...COMMON_LANGUAGES, ...KIN[new Intl.Locale(lang).language] ?? []]) this.#learn(other, GREGORIAN, STYLES.slice(0, 2), this.#common);
		for (const [name, month] of Object.entries(EVERYDAY)) add(this.#common, name, month);
	}
	isFiller(letters, most = 3) {
		for (const names of this.#own.values()) if (names.has(letters)) return false;
		if (letters === "" || this.#fillers.has(letters)) return true;
		for (let cut = 1; most > 1 && cut < letters.length; cut++) if (this.#fillers.has(letters.slice(0, cut)) && this.isFiller(letters.slice(cut), most - 1)) return true;
		return false;
	}
	month(letters, calendar) {
		for (let start = 0; start < letters.length; start++) {
			if (!this.isFiller(letters.slice(0, start))) continue;
			for (let end = letters.length; end > start; end--) {
				if (!this.isFiller(letters.slice(end))) continue;
				const months = this.#monthsCalled(letters.slice(start, end), calendar, end - start === letters.length);
				if (months.size > 0) return months.size === 1 ? Number([...months][0]) : NaN;
			}
		}
		return NaN;
	}
	#monthsCalled(name, calendar, mayBeCut) {
		const own = this.#own.get(calendar) ?? /* @__PURE__ */ new Map();
		const exact = own.get(name);
		if (exact) return exact;
		if (ROMAN.includes(name)) return new Set([ROMAN.indexOf(name) + 1]);
		const fits = (known) => known === name || mayBeCut && name.length >= 3 && known.startsWith(name);
		const all = calendar === "gregory" ? [...own, ...this.#common] : [...own];
		return new Set(all.flatMap(([known, months]) => fits(known) ? [...months] : []));
	}
	#learn(lang, calendar, styles, names) {
		const months = monthsAt(calendar);
		for (const style of styles) {
			const format = dateFormat(lang, {
				...style,
				calendar
			});
			TIMES.forEach((time, step) => {
				for (const { type, value } of format.formatToParts(time)) if (type === "month" && !DIGITS.test(value)) add(names, toLetters(value), Number(months[step]));
				else for (const word of value.split(DIGITS)) this.#fillers.add(toLetters(word));
			});
		}
	}
	#learnMonthOfYear(lang, calendar, names) {
		const months = monthsAt(calendar);
		for (const month of ["long", "short"]) {
			const format = dateFormat(lang, {
				month,
				year: "numeric",
				calendar
			});
			const written = TIMES.map((time) => toLetters(format.format(time)).split(DIGITS));
			written.forEach((words, step) => {
				for (const word of words) if (written.every((others) => others.includes(word))) this.#fillers.add(word);
				else add(names, word, Number(months[step]));
			});
		}
	}
};
function monthsAt(calendar) {
	const numbered = dateFormat("en", {
		calendar,
		month: "numeric"
	});
	return TIMES.map((time) => Number(partOf(numbered, time, "month")));
}
function add(names, name, month) {
	names.set(name, (names.get(name) ?? /* @__PURE__ */ new Set()).add(month));
}
const dateWordsOf = perLocale((locale) => new DateWords(locale));
//#endregion
//#region packages/questions/src/kinds/read-date.ts
const ISO = /^(\d{4})-(\d{2})(?:-(\d{2}))?$/;
const LONGEST$5 = 80;
const NOT_IN = {
	day: /[年月년월]/,
	month: /[年日년일]/,
	year: /[月日월일]/
};
function toParts(values, count) {
	const [, year, month, day] = !values[1] && !values[2] && ISO.exec(trim(values[0] ?? "")) || [];
	if (!year || day === void 0 !== (count === 2)) return values;
	return [
		String(Number(day)),
		String(Number(month)),
		year
	].slice(-count);
}
function readDate(values, locale) {
	const boxes = tidy$1(values.length === 1 ? toParts(values, 3) : values, 3);
	if (!boxes) return "notDate";
	const [day = "", month = "", year = ""] = boxes;
	if (day && month && year) return fromBoxes(day, month, year, locale);
	const whole = wholeIn(boxes, locale);
	return (whole && readWholeDate(whole, locale)) ?? (!day ? "missingDay" : !month ? "missingMonth" : "missingYear");
}
function readMonth(values, locale) {
	const boxes = tidy$1(toParts(values, 2), 2);
	if (!boxes) return "notDate";
	const [month = "", year = ""] = boxes;
	if (month && year) return fromBoxes(void 0, month, year, locale);
	const whole = wholeIn(boxes, locale);
	return (whole && readWholeMonth(whole, locale)) ?? (month ? "missingYear" : "missingMonth");
}
function tidy$1(values, count) {
	const boxes = values.slice(0, count).map(trim);
	return boxes.some((box) => box.length > LONGEST$5) ? void 0 : boxes.map(toPlain);
}
function toPieces(text, locale) {
	if (/^\d+$/.test(text)) return {
		numbers: [text],
		names: []
	};
	const split = text.replace("元年", "1年").split(/(\d+)/);
	const pieces = {
		numbers: [],
		names: /^[-.,/]/.test(text) ? ["?"] : []
	};
	for (let at = 0; at < split.length; at += 2) {
		const [letters, number] = [toLetters(split[at] ?? ""), split[at + 1]];
		const eraStart = letters && number ? erasOf(locale).get(letters) : void 0;
		if (number) pieces.numbers.push(eraStart ? String(eraStart + Number(number)) : number);
		if (letters && !eraStart && !dateWordsOf(locale).isFiller(letters)) pieces.names.push(letters);
	}
	return pieces;
}
function fromBoxes(dayText, monthText, yearText, locale) {
	const only = (part, text) => {
		if (/^\d+$/.test(text)) return text;
		const { numbers, names } = toPieces(text, locale);
		const [piece = "?", ...more] = [...numbers, ...names];
		return more.length > 0 || NOT_IN[part].test(text) ? "?" : piece;
	};
	return toIso(dayText && only("day", dayText), only("month", monthText), only("year", yearText), locale);
}
function wholeIn(boxes, locale) {
	const [text, ...others] = boxes.filter(Boolean);
	return text === void 0 || others.length > 0 ? void 0 : toPieces(text, locale);
}
function readWholeDate({ numbers, names }, locale) {
	const count = numbers.length + names.length;
	if (count === 1 && numbers[0]?.length === 8) return readEightDigits(numbers[0], locale);
	if (count !== 3 || names.length > 1) return count < 3 ? void 0 : "notDate";
	const [first = "", second = "", third = ""] = numbers;
	const isYearFirst = first.length > 2;
	const [name] = names;
	if (name) return isYearFirst ? toIso(second, name, first, locale) : toIso(first, name, second, locale);
	const order = orderOf(locale);
	const year = isYearFirst ? first : third;
	const [one, other] = isYearFirst ? [second, third] : [first, second];
	const [dayFirst, monthFirst] = [toIso(one, other, year, locale), toIso(other, one, year, locale)];
	const writesDayFirst = order.indexOf("day") < order.indexOf("month");
	if (isYearFirst && !(order[0] === "year" && writesDayFirst)) return monthFirst;
	if (typeof dayFirst === "string") return monthFirst;
	if (typeof monthFirst === "string" || monthFirst.value === dayFirst.value) return dayFirst;
	if (locale.lang === "en" || order[0] === "year") return "ambiguousDate";
	return writesDayFirst ? dayFirst : monthFirst;
}
function readEightDigits(digits, locale) {
	const cutAt = (one, other) => {
		return readWholeDate({
			numbers: [
				digits.slice(0, one),
				digits.slice(one, other),
				digits.slice(other)
			],
			names: []
		}, locale) ?? "notDate";
	};
	const [yearLast, yearFirst] = [cutAt(2, 4), cutAt(4, 6)];
	if (typeof yearFirst === "string") return yearLast;
	return yearLast === "notDate" || yearLast === "otherCalendar" ? yearFirst : "ambiguousDate";
}
function readWholeMonth({ numbers, names }, locale) {
	const [first = "", second, ...more] = [...names, ...numbers];
	if (second === void 0) return void 0;
	if (more.length > 0) return "notDate";
	return /^\d{3}/.test(first) ? toIso(void 0, second, first, locale) : toIso(void 0, first, second, locale);
}
function toIso(dayText, monthText, yearText, locale) {
	if (/^\d{1,3}$/.test(yearText)) return "shortYear";
	if (!/^[1-9]\d{3}$/.test(yearText) || !/^\d{1,2}$/.test(dayText ?? "1")) return "notDate";
	const [year, day] = [Number(yearText), Number(dayText ?? 1)];
	const calendar = calendarOfYear(year, locale);
	if (calendar === void 0) return "otherCalendar";
	const isGregorianMonth = calendar === "gregory" || calendar.sharesMonths;
	if (dayText === void 0 && !isGregorianMonth) return "otherCalendar";
	const month = /^\d{1,2}$/.test(monthText) ? Number(monthText) : dateWordsOf(locale).month(monthText, isGregorianMonth ? GREGORIAN : calendar.name);
	if (!(month >= 1 && month <= 12 && day >= 1 && day <= 31)) return "notDate";
	let iso;
	if (calendar === "gregory") {
		if (day > 28 && Date.UTC(year, month - 1, day) >= Date.UTC(year, month)) return "notDate";
		iso = `${year}-${twoDigits(month)}-${twoDigits(day)}`;
	} else {
		const time = calendar.timeOf({
			year,
			month,
			day
		});
		if (time === void 0) return "notDate";
		iso = new Date(time).toISOString();
	}
	return { value: iso.slice(0, dayText === void 0 ? 7 : 10) };
}
const twoDigits = (value) => String(value).padStart(2, "0");
//#endregion
//#region packages/questions/src/kinds/date.ts
function boxes(parts) {
	const shown = (locale) => orderOf(locale).filter((part) => parts.includes(part));
	return {
		layout: "fieldset",
		boxOrder: (locale) => shown(locale).map((part) => parts.indexOf(part)),
		control(question, values, { id, autocomplete, ...attributes }) {
			const typed = toParts(values, parts.length === 2 ? 2 : 3);
			const hasParts = autocomplete === "bday" || autocomplete === "cc-exp";
			const toBox = (part, index) => ({
				part,
				label: question.say(part),
				attributes: {
					type: "text",
					id: index === 0 ? id : `${id}--${part}`,
					inputmode: part === "month" ? void 0 : "numeric",
					autocomplete: hasParts ? `${autocomplete}-${part}` : autocomplete,
					...attributes,
					value: typed[parts.indexOf(part)]
				}
			});
			return {
				type: "date",
				parts: shown(question.sheet.locale).map(toBox)
			};
		}
	};
}
const refuse = (question, fault) => question.refuse(fault, { example: "1990" });
const answerIn = (read) => typeof read === "string" ? void 0 : read.value;
const date = {
	name: "date",
	required: "required",
	...boxes(PARTS),
	parse(question) {
		const { locale } = question.sheet;
		const { min, max } = question.field.options;
		const read = readDate(question.values, question.typedIn);
		if (typeof read === "string") return refuse(question, read);
		if (min !== void 0 && read.value < min) return question.refuse("tooEarly", { min: locale.date(min) });
		if (max !== void 0 && read.value > max) return question.refuse("tooLate", { max: locale.date(max) });
		return read;
	},
	read: (values, locale) => answerIn(readDate(values, locale)),
	format: (value) => [value],
	display: (value, { sheet }) => ({
		type: "text",
		content: sheet.locale.date(value)
	})
};
const monthFormatOf = perLocale((locale) => {
	const own = ownCalendarOf(locale);
	const calendar = own?.sharesMonths ? own.name : GREGORIAN;
	return new Intl.DateTimeFormat(locale.dateLang, {
		month: "long",
		year: "numeric",
		timeZone: "UTC",
		calendar
	});
});
const writeMonth = (iso, locale) => monthFormatOf(locale).format(new Date(iso));
const month = {
	name: "month",
	required: "required",
	...boxes(["month", "year"]),
	parse(question) {
		const read = readMonth(question.values, question.typedIn);
		if (typeof read === "string") return refuse(question, read === "notDate" ? "notMonth" : read);
		return withinPeriod(read.value, question, writeMonth);
	},
	read: (values, locale) => answerIn(readMonth(values, locale)),
	format: (value) => [value],
	display: (value, { sheet }) => ({
		type: "text",
		content: writeMonth(value, sheet.locale)
	})
};
function withinPeriod(value, question, write) {
	const { locale } = question.sheet;
	const { messages } = question.field.options;
	const { min, max } = question.field.options;
	if (min !== void 0 && value < min) return question.refuse(messages?.tooEarly ? "tooEarly" : "notBefore", { min: write(min, locale) });
	if (max !== void 0 && value > max) return question.refuse(messages?.tooLate ? "tooLate" : "notAfter", { max: write(max, locale) });
	return { value };
}
const SHAPES = {
	date: ["YYYY-MM-DD", /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])$/],
	month: ["YYYY-MM", /^\d{4}-(0[1-9]|1[0-2])$/],
	time: ["HH:MM", /^([01]\d|2[0-3]):[0-5]\d$/]
};
function checkPeriodOptions(kind, label, options = {}) {
	const [shape, pattern] = SHAPES[kind];
	for (const name of [
		"min",
		"max",
		"default"
	]) {
		const value = options[name];
		if (value !== void 0 && !pattern.test(value)) throw new TypeError(`The ${name} of the ${kind} "${label}" must be written ${shape}, not "${value}".`);
	}
}
//#endregion
//#region packages/questions/src/kinds/domain.ts
const DOMAIN = /^(?:(?!-)[a-z\d-]{1,63}(?<!-)\.)+[a-z][a-z\d-]{0,61}[a-z\d]$/;
const LONGEST$4 = 253;
function isDomain(ascii) {
	return ascii.length <= LONGEST$4 && DOMAIN.test(ascii);
}
function readDomain(typed) {
	if (/^[a-z\d.-]*$/i.test(typed) && !/xn--/i.test(typed)) {
		const domain = typed.toLowerCase();
		return isDomain(domain) ? domain : void 0;
	}
	if (/[^\w.\-\u0080-\u{10FFFF}]/u.test(typed)) return void 0;
	const ascii = domainToASCII(typed);
	const domain = isDomain(ascii) ? domainToUnicode(ascii) : "";
	return domain !== "" && !/(^|\.)(xn-)?-|-(\.|$)/.test(domain) && domainToASCII(domain) === ascii ? domain : void 0;
}
//#endregion
//#region packages/questions/src/kinds/left-to-right.ts
function leftToRight(own) {
	return {
		control({ sheet }, [value], attributes) {
			const dir = sheet.locale.dir === "rtl" ? "ltr" : void 0;
			return {
				type: "input",
				attributes: {
					...own,
					spellcheck: false,
					dir,
					...attributes,
					value
				}
			};
		},
		format: (value) => [value],
		display: (value, { sheet }) => ({
			type: "text",
			content: sheet.locale.dir === "rtl" ? h("bdi", { dir: "ltr" }, value) : value
		})
	};
}
//#endregion
//#region packages/questions/src/kinds/email.ts
const LONGEST$3 = 254;
const LONGEST_PASTED = 2 * LONGEST$3;
const MAILBOX = /^[\p{L}\p{M}\p{N}.!#$%&'*+/=?^_`{|}~-]+$/u;
function unwrap(text) {
	const [, name, inner] = /^([^<>]*)<([^<>]*)>[\s,;]*$/.exec(text) ?? [];
	const bare = inner !== void 0 && !name?.replace(inner, "").includes("@") ? trim(inner) : text.replace(/[,;]$/, "");
	const [, linked] = /^mailto:\s*([^?]*)/i.exec(bare) ?? [];
	try {
		return linked === void 0 ? bare : decodeURIComponent(linked);
	} catch {
		return bare;
	}
}
function readEmail(typed) {
	const trimmed = trim(typed);
	if (trimmed.length > LONGEST_PASTED) return void 0;
	const text = toAscii(trimmed);
	const [mailbox = "", typedDomain = "", ...more] = (/[<:,;]/.test(text) ? unwrap(text) : text).split("@");
	const local = compose(mailbox.toLowerCase()).replaceAll("’", "'");
	if (more.length > 0 || !MAILBOX.test(local) || /^\.|\.\.|\.$/.test(local)) return void 0;
	const domain = readDomain(typedDomain);
	return domain && `${local}@${domain}`;
}
const email = {
	name: "email",
	required: "required",
	...leftToRight({
		type: "text",
		inputmode: "email",
		autocomplete: "email",
		autocapitalize: "none"
	}),
	read: ([typed = ""]) => readEmail(typed),
	parse(question) {
		const typed = question.values[0] ?? "";
		const address = readEmail(typed);
		if ((address ?? trim(typed)).length > LONGEST$3) return question.refuse("tooLong", { max: LONGEST$3 });
		return address === void 0 ? question.refuse("notEmail") : withinLength(address, question);
	}
};
//#endregion
//#region packages/questions/src/file-slots.ts
function slotName(field, number) {
	return `${field}.${number}.`;
}
function ownerOf(name) {
	return name.endsWith(".") ? name.replace(/\.\d{1,6}\.$/, "") : name;
}
//#endregion
//#region packages/questions/src/kinds/file.ts
const MOST_FILES = 100;
function takesFiles({ field }) {
	return field.kind === file || field.kind === files;
}
function permitOf({ sheet, field, name }) {
	const { fileBytes } = sheet;
	const options = field.options;
	const several = field.kind === files;
	const maxBytes = (several ? options.maxBytes : options.max) ?? fileBytes;
	if (maxBytes > fileBytes) throw new RangeError(`The file "${name}" has a max of ${maxBytes} bytes. Raise limits.fileBytes (${fileBytes}) to match.`);
	return {
		name,
		maxBytes,
		accept: options.accept ?? [],
		...several && { several }
	};
}
function checkFilesOptions(label, { max = 0 } = {}) {
	if (max > MOST_FILES) throw new RangeError(`The max of "${label}" counts files, up to ${MOST_FILES}. For their size, use maxBytes.`);
}
function uploadsOf({ sheet, field, name }) {
	const held = [];
	for (let number = 1; number === 1 || field.kind === files; number++) {
		const slot = field.kind === files ? slotName(name, number) : name;
		const upload = sheet.upload(slot);
		if (!upload) break;
		held.push([slot, upload]);
	}
	return held;
}
function explain(fault, question) {
	const { accept, maxBytes } = permitOf(question);
	return question.say(fault, {
		max: question.sheet.locale.bytes(maxBytes),
		accept: accept.join(", ")
	});
}
function uploadError(question) {
	const fault = question.sheet.uploadFault(question.name);
	if (!fault) return void 0;
	const reason = explain(fault, question);
	return question.field.kind === files ? question.say("fileRefused", { reason }) : reason;
}
function readUploads(question) {
	const error = uploadError(question);
	if (error) return { error };
	const { accept, maxBytes } = permitOf(question);
	const uploads = uploadsOf(question).map(([, upload]) => upload);
	if (uploads.some((upload) => !isAccepted(accept, upload))) return { error: explain("fileWrongType", question) };
	if (uploads.some(({ size }) => size > maxBytes)) return { error: explain("fileTooLarge", question) };
	return { value: uploads };
}
async function open({ id, name, type }, { sheet }) {
	const blob = await sheet.openUpload(id);
	return blob && new File([blob], name, { type });
}
function nameOf({ name }, { sheet }) {
	return sheet.locale.dir === "rtl" ? h("bdi", name) : name;
}
const common = {
	required: "requiredFile",
	isBlank: (question) => uploadsOf(question).length === 0 && !question.sheet.uploadFault(question.name),
	control(question, _, attributes) {
		const { accept, several } = permitOf(question);
		return {
			type: "input",
			attributes: {
				accept: accept.join(",") || void 0,
				multiple: several,
				...attributes,
				type: "file"
			}
		};
	},
	format: () => []
};
const file = {
	name: "file",
	...common,
	parse(question) {
		const read = readUploads(question);
		if ("error" in read) return read;
		const [value] = read.value;
		return value ? { value } : question.refuse("requiredFile");
	},
	async resolve(upload, question) {
		const value = await open(upload, question);
		return value ? { value } : question.refuse("fileGone");
	},
	display: (upload, question) => ({
		type: "text",
		content: nameOf(upload, question)
	})
};
const files = {
	name: "files",
	...common,
	blank: () => [],
	parse(question) {
		const read = readUploads(question);
		if ("error" in read) return read;
		const counted = withinCount(read.value, question);
		return "value" in counted && read.value.length > MOST_FILES ? question.refuse("tooMany", { max: MOST_FILES }) : counted;
	},
	async resolve(uploads, question) {
		const opened = await Promise.all(uploads.map((upload) => open(upload, question)));
		if (opened.every((one) => one !== void 0)) return { value: opened };
		return question.refuse("filesGone", { name: uploads[opened.indexOf(void 0)]?.name ?? "" });
	},
	display: (uploads, question) => ({
		type: "lines",
		content: uploads.map((upload, index) => [index > 0 && "\n", nameOf(upload, question)])
	})
};
//#endregion
//#region packages/questions/src/reveal.ts
function withRevealed(questions) {
	if (!questions.some(({ revealed }) => revealed)) return questions;
	return questions.flatMap((question) => {
		const beneath = (question.revealed ? question.field.kind.reveal?.chosen(question) : void 0)?.flatMap((box) => question.revealed?.[box] ?? []);
		return [question, ...withRevealed(beneath ?? [])];
	});
}
function fieldNames(fields) {
	return Object.entries(fields).flatMap(([name, field]) => {
		return [name, ...(field ? field.kind.reveal?.fields ?? [] : []).flatMap((revealed) => revealed ? fieldNames(revealed) : [])];
	});
}
function checkRevealed(questions, seen = /* @__PURE__ */ new Set()) {
	for (const { name, revealed } of questions) {
		if (seen.has(name)) throw new TypeError(`Two fields are called "${name}". A revealed field needs a name of its own.`);
		seen.add(name);
		const beneath = revealed?.flat() ?? [];
		const list = beneath.find(({ field }) => "itemFields" in field.kind);
		if (list) throw new TypeError(`The list "${list.name}" cannot be revealed. Ask it on a later page.`);
		checkRevealed(beneath, seen);
	}
}
//#endregion
//#region packages/questions/src/display.ts
function displayAnswer(question) {
	const { kind, options } = question.field;
	if (question.isBlank) return kind.name === "checkbox" ? {
		type: "text",
		content: question.say("no")
	} : {
		type: "muted",
		content: question.say("notProvided")
	};
	if (options.private) return {
		type: "muted",
		content: question.say("concealed")
	};
	const parsed = kind.parse(question);
	if ("error" in parsed) return {
		type: "text",
		content: question.values.join(" ")
	};
	return kind.display(parsed.value, question);
}
function displayItem(questions) {
	return withRevealed(questions).filter((part) => !part.isBlank && !part.field.options.private).map((part) => part.field.kind.name === "checkbox" ? {
		type: "text",
		content: part.field.label
	} : displayAnswer(part));
}
//#endregion
//#region packages/questions/src/flows/flow.ts
var Flow = class {
	#run;
	#options;
	constructor(run, options) {
		this.#run = run;
		this.#options = options;
	}
	static run(flow, ask) {
		const run = flow.#run;
		return run(ask);
	}
	static optionsOf(flow) {
		return flow.#options;
	}
};
function flow(run, options = {}) {
	if (typeof run !== "function") throw new TypeError("flow() takes an async function of `ask`.");
	return new Flow(run, options);
}
//#endregion
//#region packages/questions/src/question.ts
const NONE = [];
var SheetQuestion = class {
	sheet;
	name;
	field;
	revealed;
	#isDeclared = false;
	constructor(sheet, name, field, prefix, isRevealed) {
		if (field.kind === void 0) throw new TypeError(`"${name}" is not a field. Make one with field.text() or a sibling.`);
		this.sheet = sheet;
		this.name = name;
		this.field = field;
		if (!isRevealed || field.options.private) this.#declare();
		const { reveal } = field.kind;
		if (reveal && field.options.private) throw new TypeError(`"${name}" cannot be private, since the fields that it reveals show its answer.`);
		this.revealed = reveal?.fields.map((fields) => makeQuestions(sheet, fields ?? {}, prefix, true));
	}
	#declare() {
		if (this.#isDeclared) return;
		this.#isDeclared = true;
		const { kind, options } = this.field;
		const readAs = kind.variant ? `${kind.name}:${kind.variant}` : kind.name;
		this.sheet.declare(this.name, readAs, Boolean(options.private));
	}
	get wasAsked() {
		this.#declare();
		return this.sheet.values(this.name) !== void 0 || this.sheet.upload(this.name) !== void 0;
	}
	get values() {
		this.#declare();
		const given = this.sheet.values(this.name);
		const { kind, options } = this.field;
		if (options.default !== void 0 && options.attributes?.disabled && isBlank(given ?? NONE)) return kind.format(options.default, this);
		return given ?? NONE;
	}
	get typedIn() {
		return this.sheet.typedIn(this.name);
	}
	get isBlank() {
		return this.field.kind.isBlank?.(this) ?? isBlank(this.values);
	}
	say(key, values) {
		const { label, options } = this.field;
		return this.sheet.locale.say(key, {
			label,
			...values
		}, options.messages?.[key]);
	}
	refuse(key, values) {
		return { error: this.say(key, values) };
	}
};
function toQuestions(sheet, fields, prefix = "") {
	const questions = makeQuestions(sheet, fields, prefix, false);
	if (questions.some(({ revealed }) => revealed)) checkRevealed(questions);
	return questions;
}
function makeQuestions(sheet, fields, prefix, isRevealed) {
	if (fields instanceof Promise) throw new TypeError("These fields are still a promise. Is an await missing?");
	const questions = [];
	for (const name of Object.keys(fields)) {
		const field = fields[name];
		if (field) questions.push(new SheetQuestion(sheet, prefix + name, field, prefix, isRevealed));
	}
	return questions;
}
//#endregion
//#region packages/questions/src/validate.ts
var Validation = class {
	errors = /* @__PURE__ */ new Map();
	#results;
	#prefix;
	constructor(results, prefix) {
		this.#results = results;
		this.#prefix = prefix;
	}
	get answers() {
		const answers = {};
		for (const { question, parsed } of this.#results) {
			if (!("value" in parsed)) continue;
			const name = question.name.slice(this.#prefix.length);
			if (name !== "__proto__") answers[name] = parsed.value;
			else Object.defineProperties(answers, Object.getOwnPropertyDescriptors({ [name]: parsed.value }));
		}
		return answers;
	}
};
async function validate(asked, prefix = "") {
	const results = [];
	for (const question of withRevealed(asked)) {
		const { kind, options } = question.field;
		const { isBlank } = question;
		let parsed = isBlank ? readBlank(question) : kind.parse(question);
		if (kind.resolve && !isBlank && "value" in parsed) parsed = await kind.resolve(parsed.value, question) || parsed;
		results.push({
			question,
			parsed,
			isToCheck: !isBlank && Boolean(options.check)
		});
	}
	let others;
	const validation = new Validation(results, prefix);
	for (const result of results) {
		const { question, parsed } = result;
		if (result.isToCheck && "value" in parsed) {
			others ??= validation.answers;
			const checked = await check(question, parsed.value, others);
			result.parsed = "error" in checked ? { error: mask(checked.error, withRevealed(asked), others, prefix) } : checked;
		}
		if ("error" in result.parsed) validation.errors.set(question.name, result.parsed.error);
	}
	return validation;
}
function readBlank(question) {
	const { kind, options } = question.field;
	return options.optional ? { value: kind.blank?.() } : question.refuse(kind.required);
}
async function check(question, value, others) {
	const { check: rule } = question.field.options;
	if (rule && "~standard" in rule) {
		const result = await rule["~standard"].validate(value);
		if (!result.issues) return { value: result.value };
		return { error: result.issues[0]?.message || question.say("invalid") };
	}
	const verdict = await rule?.(value, others);
	if (verdict === false) return question.refuse("invalid");
	return typeof verdict === "string" && verdict !== "" ? { error: verdict } : { value };
}
function isList(question) {
	return "itemFields" in question.field.kind;
}
function idsOf(question) {
	return [...new Set(question.values.filter((id) => /^\d{1,6}$/.test(id)))].slice(0, 101);
}
function checkOnScreen({ name, field }, item) {
	if (item instanceof Flow) throw new TypeError(`The items of the list "${name}" are a flow, so the list must be a step of a flow.`);
	const inner = Object.keys(item).find((key) => item[key] && "itemFields" in item[key].kind);
	if (inner !== void 0) throw new TypeError(`The list "${name}" holds the list "${inner}". Lists nest only in a flow.`);
	if (field.options.screen === void 0) throw new TypeError(`The list "${name}" needs the option screen, unless it is a step of a flow.`);
}
function list(item) {
	const itemFields = item instanceof Flow ? {} : item;
	const prefixOf = (question, id) => `${question.name}.${id}.`;
	const questionsOf = (question, id) => toQuestions(question.sheet, itemFields, prefixOf(question, id));
	return {
		...listKind({
			check: (question) => checkOnScreen(question, item),
			describe: (question, id) => displayItem(questionsOf(question, id)),
			async answer(question, id) {
				const { answers, errors } = await validate(questionsOf(question, id), prefixOf(question, id));
				return errors.size > 0 ? void 0 : { value: answers };
			}
		}),
		item,
		itemFields
	};
}
function listKind({ check, describe, answer }) {
	return {
		name: "list",
		required: "requiredItem",
		layout: "fieldset",
		blank: () => [],
		isBlank(question) {
			check?.(question);
			return idsOf(question).length === 0;
		},
		control(question, _, attributes, button) {
			check?.(question);
			const { max = 100 } = question.field.options;
			const ids = idsOf(question);
			const rows = ids.map((item) => {
				const answers = describe(question, item);
				const [about] = answers;
				return {
					answers,
					change: button({
						verb: "change",
						title: question.say("change"),
						item,
						about
					}),
					remove: button({
						verb: "remove",
						title: question.say("remove"),
						item,
						about
					})
				};
			});
			const id = String(attributes.id);
			if (ids.length >= max) return {
				type: "list",
				id,
				rows,
				add: void 0
			};
			return {
				type: "list",
				id: void 0,
				rows,
				add: button({
					verb: "add",
					title: question.say(ids.length === 0 ? "addFirst" : "addAnother"),
					id
				})
			};
		},
		parse(question) {
			const ids = idsOf(question);
			return ids.length > 100 ? question.refuse("tooMany", { max: 100 }) : withinCount(ids, question);
		},
		async resolve(ids, question) {
			const items = [];
			for (const id of ids) {
				const item = await answer(question, id);
				if (!item) return question.refuse("invalidItem", { number: items.length + 1 });
				items.push(item.value);
			}
			return { value: items };
		},
		format: () => [],
		display: (ids, question) => ({
			type: "items",
			items: ids.map((id) => describe(question, id))
		})
	};
}
function marksIn(format) {
	const parts = format.formatToParts(12345678.5);
	const part = (type) => parts.find((one) => one.type === type)?.value ?? "";
	const inTwos = parts.filter(({ type }) => type === "integer")[1]?.value.length === 2;
	return {
		group: part("group"),
		decimal: part("decimal"),
		grouped: inTwos ? /^[1-9]\d{0,2}(_\d{2,3})*_\d{3}$/ : /^[1-9]\d{0,2}(_\d{3})+$/
	};
}
const marksOf = perLocale((locale) => marksIn(locale.numbers));
function readNumber(typed, locale, marks) {
	if (/^\d{1,15}$/.test(typed)) return {
		value: Number(typed),
		decimals: 0
	};
	const trimmed = trim(typed);
	if (trimmed.length > 100) return /^[\d\s.,]+$/.test(trimmed) ? "tooManyDigits" : "notNumber";
	const { group, decimal, grouped } = marks ?? marksOf(locale);
	const text = toPlain(trimmed).replaceAll("٫", decimal).replace(/[\u066C\u060C]/g, (mark) => mark === "٬" || mark === group ? " " : mark);
	const [, sign, digits] = /^(?:([-\u2010-\u2013\u2212])|\+)?\s*([\d\s.,'’]*\d[\d.,]?)$/.exec(text) ?? [];
	if (digits === void 0) return "notNumber";
	const [marked = "", fraction = "", ...more] = digits.split(decimal);
	const whole = marked.replaceAll(group, "_").replace(/[\s'’]/g, "_");
	if (more.length > 0 || !/^\d*$/.test(fraction) || !(/^\d*$/.test(whole) || grouped.test(whole))) return /\d[.,]\d/.test(digits) || /^[.,]\d/.test(digits) ? "ambiguousNumber" : "notNumber";
	const integer = whole.replaceAll("_", "");
	const decimals = fraction.replace(/0+$/, "");
	const value = Number(`${integer}.${decimals}0`);
	const significant = (integer + decimals).replace(/^0+/, "").length;
	if (decimals === "" ? !Number.isSafeInteger(value) : significant > 15) return "tooManyDigits";
	return {
		value: sign && value !== 0 ? -value : value,
		decimals: decimals.length
	};
}
//#endregion
//#region packages/questions/src/kinds/currency.ts
const PLACES = [
	[0, "BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF"],
	[3, "BHD IQD JOD KWD LYD OMR TND"],
	[4, "CLF UYW"]
];
const EVERYDAY_SIGNS = {
	CHF: ["Fr.", "SFr."],
	CNY: ["元", "RMB"],
	GBP: ["pound", "pounds"],
	INR: ["Rs."],
	JPY: ["円", "yen"],
	KRW: ["원"],
	RUB: ["руб.", "р."],
	TRY: ["TL"],
	TWD: ["元"],
	USD: [
		"US$",
		"dollar",
		"dollars"
	]
};
function placesOf(code) {
	return PLACES.find(([, codes]) => codes.includes(code))?.[0] ?? 2;
}
const toKey = (sign) => toLetters(sign.normalize("NFKC"));
var Currency = class {
	sign;
	isSignFirst;
	marks;
	#code;
	#lang;
	#format;
	#signs;
	constructor(code, lang) {
		const places = placesOf(code);
		this.#code = code;
		this.#lang = lang;
		this.#format = this.#formatIn(lang, {
			minimumFractionDigits: places,
			maximumFractionDigits: places
		});
		this.marks = marksIn(this.#formatIn(lang, {
			minimumFractionDigits: 1,
			maximumFractionDigits: 1
		}));
		const parts = this.#format.formatToParts(1).filter(({ type }) => type !== "literal");
		this.sign = parts.find(({ type }) => type === "currency")?.value ?? code;
		this.isSignFirst = parts[0]?.type === "currency";
	}
	write(amount) {
		return this.#format.format(`${amount}e-${placesOf(this.#code)}`);
	}
	isCalled(text) {
		this.#signs ??= new Set([
			this.#code,
			...EVERYDAY_SIGNS[this.#code] ?? [],
			...this.#names()
		].map(toKey));
		return this.#signs.has(toKey(text));
	}
	*#names() {
		for (const lang of [this.#lang, "en"]) for (const currencyDisplay of [
			"symbol",
			"narrowSymbol",
			"name"
		]) {
			const format = this.#formatIn(lang, {
				currencyDisplay,
				minimumFractionDigits: 0
			});
			for (const amount of [
				1,
				2,
				3,
				4,
				5,
				11,
				100,
				1.5
			]) for (const { type, value } of format.formatToParts(amount)) if (type === "currency") yield value;
		}
	}
	#formatIn(lang, options) {
		const currency = this.#code;
		return new Intl.NumberFormat(lang, {
			style: "currency",
			currency,
			numberingSystem: "latn",
			...options
		});
	}
};
const currenciesOf = perLocale((_) => /* @__PURE__ */ new Map());
function currencyIn(locale, code) {
	const known = currenciesOf(locale);
	const currency = known.get(code) ?? new Currency(code, locale.lang);
	known.set(code, currency);
	return currency;
}
//#endregion
//#region packages/questions/src/kinds/number.ts
const SIGN = /[A-Z]{0,3}\p{Sc}[A-Z]{0,2}|[%‰٪％°]/u;
function writePlainly(value, locale, decimals = 0) {
	return pad(locale.number(value).replaceAll(marksOf(locale).group, ""), locale, decimals);
}
function write$1(value, locale, decimals = 0) {
	if (Math.abs(value) < 1e4) return writePlainly(value, locale, decimals);
	return pad(locale.number(value), locale, decimals);
}
function pad(written, locale, decimals) {
	if (decimals === 0) return written;
	const { decimal } = marksOf(locale);
	const [whole, fraction = ""] = written.split(decimal);
	return whole + decimal + fraction.padEnd(Math.min(decimals, 20), "0");
}
function keyboardFor(min, decimals) {
	if (min === void 0 || min < 0) return void 0;
	return decimals === 0 ? "numeric" : "decimal";
}
function refuseAsAmbiguous(question) {
	return question.refuse("ambiguousNumber", {
		mark: marksOf(question.sheet.locale).decimal,
		example: 1234.5
	});
}
const optionsOf = ({ field }) => field.options;
const number = {
	name: "number",
	required: "required",
	control(question, [value], attributes) {
		const { min, decimals } = optionsOf(question);
		return {
			type: "input",
			attributes: {
				type: "text",
				class: "number",
				inputmode: keyboardFor(min, decimals),
				spellcheck: false,
				...attributes,
				value
			}
		};
	},
	parse(question) {
		const { locale } = question.sheet;
		const { min, max, decimals } = optionsOf(question);
		const typed = question.values[0] ?? "";
		const read = readNumber(typed, question.typedIn);
		if (read === "ambiguousNumber") return refuseAsAmbiguous(question);
		if (typeof read === "string") {
			const sign = SIGN.exec(trim(typed).slice(0, 100))?.[0];
			if (sign) return question.refuse("hasSign", { sign });
			return question.refuse(read, { example: write$1(min ?? Math.min(max ?? 12, 12), locale) });
		}
		if (decimals !== void 0 && read.decimals > decimals) return question.refuse(decimals === 0 ? "notWhole" : "tooManyDecimals", { decimals });
		if (min !== void 0 && read.value < min) return question.refuse("tooSmall", { min: write$1(min, locale) });
		if (max !== void 0 && read.value > max) return question.refuse("tooLarge", { max: write$1(max, locale) });
		return { value: read.value };
	},
	read([typed = ""], locale) {
		const read = readNumber(typed, locale);
		return typeof read === "string" ? void 0 : read.value;
	},
	format: (value, question) => [writePlainly(value, question.sheet.locale, optionsOf(question).decimals)],
	display: (value, question) => ({
		type: "text",
		content: write$1(value, question.sheet.locale, optionsOf(question).decimals)
	})
};
//#endregion
//#region packages/questions/src/kinds/read-money.ts
const MINUS = /[-+\u2010-\u2013\u2212]/g;
const AMOUNT = /^(\D*?)((?<!\p{L})[.,]\d+|\d(?:.*\d)?)(?:[.,:][-–—]{1,2}|[.,])?(\D*)$/u;
const SIGN_AS_MARK = /^(\d+) ?(\p{Sc}) ?(\d\d)$/u;
function readMoney(typed, locale, code) {
	const read = /^\d{1,15}$/.test(typed) ? readNumber(typed, locale) : readWithSign(trim(typed), locale, code);
	if (typeof read === "string" || "sign" in read) return read;
	const places = placesOf(code);
	if (read.decimals > places) return "tooManyDecimals";
	const value = Number(`${read.value}e${places}`);
	return Number.isSafeInteger(value) ? { value } : "tooManyDigits";
}
function readWithSign(typed, locale, code) {
	if (typed.length > 100) return readNumber(typed, locale);
	const currency = currencyIn(locale, code);
	const text = toPlain(typed).replace(SIGN_AS_MARK, (whole, units, sign, cents) => placesOf(code) === 2 && currency.isCalled(sign) ? `${units}${currency.marks.decimal}${cents}` : whole);
	const [, before = "", digits, after = ""] = AMOUNT.exec(text) ?? [];
	if (digits === void 0 || /[()]/.test(before) || /^\s*[-−]|[-−]$/.test(after)) return "notNumber";
	for (const sign of [before.replace(MINUS, "").trim(), after.trim()]) {
		if (sign === "" || currency.isCalled(sign)) continue;
		return /\p{Sc}|^[A-Z]{3}$/u.test(sign) ? { sign } : "notNumber";
	}
	const number = (before.match(MINUS)?.join("") ?? "") + digits;
	const [asAmount, asNumber] = [readNumber(number, locale, currency.marks), readNumber(number, locale)];
	if (typeof asAmount === "string") return asNumber;
	return typeof asNumber === "string" || asNumber.value === asAmount.value ? asAmount : "ambiguousNumber";
}
//#endregion
//#region packages/questions/src/kinds/money.ts
function checkMoneyOptions(label, options) {
	if (!/^[A-Z]{3}$/.test(options?.currency)) throw new TypeError(`The amount "${label}" needs a currency of three capitals, such as "GBP".`);
	for (const name of [
		"min",
		"max",
		"default"
	]) {
		const value = options[name];
		if (value === void 0 || Number.isSafeInteger(value)) continue;
		throw new TypeError(`The ${name} of the amount "${label}" is a whole number of the minor unit, such as 1250 for 12.50, not ${value}.`);
	}
}
function money(code) {
	const places = placesOf(code);
	return {
		name: "money",
		variant: code,
		required: "required",
		control({ field, sheet }, [value], attributes) {
			const { sign, isSignFirst } = currencyIn(sheet.locale, code);
			return {
				type: "input",
				attributes: {
					type: "text",
					class: "number",
					inputmode: keyboardFor(field.options.min, places),
					spellcheck: false,
					...attributes,
					value
				},
				...isSignFirst ? { prefix: sign } : { suffix: sign }
			};
		},
		parse(question) {
			const { min, max } = question.field.options;
			const write = (amount) => currencyIn(question.sheet.locale, code).write(amount);
			const read = readMoney(question.values[0] ?? "", question.typedIn, code);
			if (read === "ambiguousNumber") return refuseAsAmbiguous(question);
			if (read === "tooManyDigits") return question.refuse(read);
			if (read === "notNumber") return question.refuse("notMoney", { example: write(min || 1250) });
			if (read === "tooManyDecimals") return question.refuse(places ? read : "notWhole", { decimals: places });
			if ("sign" in read) return question.refuse("wrongCurrency", {
				currency: code,
				sign: read.sign
			});
			if (min !== void 0 && read.value < min) return question.refuse("tooSmall", { min: write(min) });
			if (max !== void 0 && read.value > max) return question.refuse("tooLarge", { max: write(max) });
			return read;
		},
		read([typed = ""], locale) {
			const read = readMoney(typed, locale, code);
			return typeof read === "object" && "value" in read ? read.value : void 0;
		},
		format: (amount, { sheet }) => [writePlainly(Number(`${amount}e-${places}`), sheet.locale, places)],
		display: (amount, { sheet }) => ({
			type: "text",
			content: currencyIn(sheet.locale, code).write(amount)
		})
	};
}
//#endregion
//#region packages/questions/src/kinds/phone-library.ts
let installed;
let bundled;
function installedPhoneLibrary() {
	try {
		installed ??= process.getBuiltinModule("node:module").createRequire(import.meta.url)("libphonenumber-js/max");
	} catch {
		installed = false;
	}
	return installed || void 0;
}
function loadedPhoneLibrary() {
	return installedPhoneLibrary() ?? bundled;
}
async function loadPhoneLibrary() {
	try {
		bundled = loadedPhoneLibrary() ?? await import("libphonenumber-js/max");
		return bundled;
	} catch (cause) {
		throw new Error("field.phone() needs the package \"libphonenumber-js\". Run: npm install libphonenumber-js", { cause });
	}
}
//#endregion
//#region packages/questions/src/kinds/phone.ts
const LONGEST$2 = 60;
function tidy(typed) {
	const trimmed = trim(typed);
	if (trimmed.length > LONGEST$2) return "";
	return toPlain(trimmed).replace(/^tel[.:]*\s*/i, "").replace(/^\(\s*\+/, "+(").replace(/\s/g, " ");
}
function readPhone(text, country, library) {
	if (country !== void 0 && !library.isSupportedCountry(country)) throw new TypeError(`"${country}" is not a country that has phone numbers. Use an ISO 3166 code, such as "GB".`);
	const parse = (number) => library.parsePhoneNumberFromString(number, {
		defaultCountry: country,
		extract: false
	});
	const number = [text, text.replace(/^00/, "+")].map(parse).find((one) => one?.isValid());
	if (number) return number.ext ? "phoneExtension" : { value: number.number };
	return country === void 0 && /^[\d(]/.test(text) && !text.startsWith("00") ? "phoneNeedsCode" : "notPhone";
}
const markup = leftToRight({
	type: "tel",
	autocomplete: "tel"
});
function phone(country) {
	return {
		name: "phone",
		variant: country,
		required: "required",
		...markup,
		parse: (question) => ({ value: tidy(question.values[0] ?? "") }),
		async resolve(text, question) {
			const read = readPhone(text, country, await loadPhoneLibrary());
			return typeof read === "string" ? question.refuse(read) : read;
		},
		read([typed = ""]) {
			const library = installedPhoneLibrary();
			if (!library) return tidy(typed).replace(/[ ().-]/g, "") || void 0;
			const read = readPhone(tidy(typed), country, library);
			return typeof read === "string" ? void 0 : read.value;
		},
		display(text, question) {
			const number = loadedPhoneLibrary()?.parsePhoneNumberFromString(text, country);
			if (!number?.isValid()) return markup.display(text, question);
			return markup.display(number.country === country ? number.formatNational() : number.formatInternational(), question);
		}
	};
}
//#endregion
//#region packages/questions/src/kinds/read-time.ts
const LONGEST$1 = 60;
const HOURS = Array.from({ length: 24 }, (_, hour) => hour);
const UNITS = "h hr hrs hs hours heures horas m min uhr u uur kl klo godz ore oclock ч 時 时 点 點 分 시 분 น";
const NAMED = new Map([
	["noon", "12:00"],
	["midday", "12:00"],
	["midnight", "00:00"]
]);
const TIME = /^(\D*)(\d\d?)(?:([^\d\-–/]{0,8})(\d\d)(?:[:.]00)?|([時时点點시]\s?)(\d))?(\D*)$/;
const timeWordsOf = perLocale(({ lang }) => {
	const units = new Set(UNITS.split(" ").map(toLetters));
	const periods = new Map([["a", new Set(HOURS.slice(0, 12))], ["p", new Set(HOURS.slice(12))]]);
	const twelve = {
		hour: "numeric",
		minute: "numeric",
		hour12: true
	};
	const styles = [
		twelve,
		{
			...twelve,
			dayPeriod: "long"
		},
		{ timeStyle: "short" }
	];
	for (const format of [lang, "en"].flatMap((tag) => styles.map((style) => dateFormat(tag, style)))) for (const hour of HOURS) for (const { type, value } of format.formatToParts(Date.UTC(2001, 0, 1, hour, 30))) {
		const word = toLetters(value);
		if (type === "literal") units.add(word);
		if (type === "dayPeriod") periods.set(word, (periods.get(word) ?? /* @__PURE__ */ new Set()).add(hour));
	}
	periods.set("noon", new Set([12])).set("midnight", new Set([0]));
	return {
		units: [...units],
		periods
	};
});
function readTime(typed, locale) {
	if (/^([01]\d|2[0-3]):[0-5]\d$/.test(typed)) return typed;
	const trimmed = trim(typed);
	if (trimmed.length > LONGEST$1) return void 0;
	const text = toPlain(trimmed).replace(/(?<=[時时点點시])\s?[半반]/, "30");
	const match = TIME.exec(text);
	if (!match || /^[-.,:]/.test(text)) return NAMED.get(text.toLowerCase());
	const [, before = "", hourText = "", mark = match[5] ?? "", minuteText = match[6] ?? "0", , , after = ""] = match;
	const [hour, minute] = [Number(hourText), Number(minuteText)];
	if (hour > 23 || minute > 59) return void 0;
	const words = [
		before,
		mark,
		after
	].map(toLetters).filter(Boolean);
	const hours = words.length > 0 ? hoursMeant(hour, words, timeWordsOf(locale)) : [hour];
	return hours.length === 1 ? `${twoDigits(Number(hours[0]))}:${twoDigits(minute)}` : void 0;
}
function hoursMeant(hour, words, { units, periods }) {
	const [word, ...more] = words.filter((one) => !units.includes(one));
	if (word === void 0) return [hour];
	const period = [word, ...units.flatMap((unit) => [word.startsWith(unit) ? word.slice(unit.length) : "", word.endsWith(unit) ? word.slice(0, word.length - unit.length) : ""])].map((one) => periods.get(one)).find(Boolean);
	if (!period || more.length > 0) return [];
	if (hour > 12) return period.has(hour) ? [hour] : [];
	const both = [hour % 12, hour % 12 + 12];
	const within = both.filter((one) => period.has(one));
	return within.length > 0 ? within : both.filter((one) => [
		22,
		23,
		1,
		2
	].some((by) => period.has((one + by) % 24)));
}
//#endregion
//#region packages/questions/src/kinds/time.ts
const formatOf = perLocale(({ dateLang }) => new Intl.DateTimeFormat(dateLang, {
	timeStyle: "short",
	timeZone: "UTC"
}));
const write = (value, locale) => formatOf(locale).format(/* @__PURE__ */ new Date(`2001-01-01T${value}Z`));
const time = {
	name: "time",
	required: "required",
	control: (_, [value], attributes) => ({
		type: "input",
		attributes: {
			type: "text",
			class: "number",
			spellcheck: false,
			...attributes,
			value
		}
	}),
	parse(question) {
		const value = readTime(question.values[0] ?? "", question.typedIn);
		if (value !== void 0) return withinPeriod(value, question, write);
		const { min, max } = question.field.options;
		return question.refuse("notTime", { example: write(min ?? max ?? "14:30", question.sheet.locale) });
	},
	read: ([typed = ""], locale) => readTime(typed, locale),
	format: (value) => [value],
	display: (value, { sheet }) => ({
		type: "text",
		content: write(value, sheet.locale)
	})
};
//#endregion
//#region packages/questions/src/kinds/url.ts
const LONGEST = 2048;
function readUrl(typed) {
	const trimmed = trim(typed);
	if (trimmed.length > LONGEST || /[\s\p{Cc}\\]/u.test(trimmed)) return void 0;
	const text = /^[\uFF01-\uFF5E]/.test(trimmed) ? toAscii(trimmed) : trimmed;
	const [, scheme, rest = ""] = /^(?:(https?:)\/\/|\/\/)?(.*)$/i.exec(text) ?? [];
	const parsed = URL.parse(`${scheme ?? "https:"}//${rest}`);
	if (/^\/|^[^/?#]*@/.test(rest) || !parsed) return void 0;
	const { href, hostname } = parsed;
	const isAddress = hostname.startsWith("[") || /^[\d.]+$/.test(hostname) && rest.startsWith(hostname);
	const isLocalName = scheme !== void 0 && /^[a-z][a-z\d-]*$/.test(hostname) && !/^https?$/.test(hostname);
	return isDomain(hostname.replace(/\.$/, "").replaceAll("_", "a")) || isAddress || isLocalName ? href : void 0;
}
const url = {
	name: "url",
	required: "required",
	...leftToRight({
		type: "text",
		inputmode: "url",
		autocapitalize: "none"
	}),
	read: ([typed = ""]) => readUrl(typed),
	parse(question) {
		const typed = question.values[0] ?? "";
		const value = readUrl(typed);
		if ((value ?? trim(typed)).length > LONGEST) return question.refuse("tooLong", { max: LONGEST });
		return value === void 0 ? question.refuse("notUrl") : { value };
	}
};
//#endregion
//#region packages/questions/src/catalogue.ts
const maker = (kind) => (label, options) => makeField(kind, label, options);
const periodMaker = (name, kind) => (label, options) => {
	checkPeriodOptions(name, label, options);
	return makeField(kind, label, options);
};
const choiceMaker = (kindFor) => (label, offered, options) => makeField(kindFor(offered), label, options);
const field = {
	text: maker(text),
	textarea: maker(textarea),
	email: maker(email),
	password: (label, options) => makeField(password, label, Object.assign({}, options, { private: true })),
	url: maker(url),
	phone: (label, options) => makeField(phone(options?.country), label, options),
	number: maker(number),
	money(label, options) {
		checkMoneyOptions(label, options);
		return makeField(money(options.currency), label, options);
	},
	date: periodMaker("date", date),
	month: periodMaker("month", month),
	time: periodMaker("time", time),
	checkbox: ((label, options) => makeField(options?.reveal ? revealingCheckbox(options.reveal) : checkbox, label, options)),
	file: maker(file),
	files(label, options) {
		checkFilesOptions(label, options);
		return makeField(files, label, options);
	},
	select: choiceMaker(select),
	radios: choiceMaker(radios),
	checkboxes: choiceMaker(checkboxes),
	multiSelect: choiceMaker(multiSelect),
	list: (label, item, options) => makeField(list(item), label, options),
	define: (definition) => maker(custom(definition))
};
//#endregion
//#region packages/questions/src/describe.ts
function idOf(name) {
	if (/^[\w.-]*$/.test(name)) return name.includes(".") ? name.split(".").join("_2e_") : name;
	return name.replace(/[^\w-]/g, (character) => `_${character.charCodeAt(0).toString(16)}_`);
}
function describeField(question, placing) {
	const { name, field } = question;
	const { kind, label, options } = field;
	const { id } = placing;
	const layout = kind.layout ?? "label";
	const intro = placing.heading?.intro;
	const content = intro && options.hint ? [
		intro,
		" ",
		options.hint
	] : intro || options.hint;
	const hint = content ? {
		id: `${id}--hint`,
		content
	} : void 0;
	const kept = describeKept(question, placing);
	const text = placing.error ?? (takesFiles(question) ? uploadError(question) : void 0);
	const error = text === void 0 ? void 0 : {
		id: `${id}--error`,
		prefix: question.say("errorPrefix"),
		text
	};
	const describedBy = hint || kept || error ? [
		hint?.id,
		kept?.id,
		error?.id
	].filter(Boolean).join(" ") : void 0;
	const attributes = {
		"aria-describedby": layout === "fieldset" ? void 0 : describedBy,
		"aria-invalid": error ? true : void 0,
		...options.attributes,
		id,
		name
	};
	const control = kind.control(question, valuesToShow(question), attributes, placing.listButtons);
	return {
		name,
		kind: kind.name,
		id,
		layout,
		label,
		optional: options.optional ? question.say("optional") : void 0,
		isHeading: Boolean(options.heading || placing.heading),
		caption: placing.heading?.caption,
		hint,
		kept,
		error,
		describedBy,
		control: withBeneath(control, question, placing)
	};
}
function valuesToShow(question) {
	const { kind, options } = question.field;
	if (options.private) return [];
	if (options.default !== void 0 && !question.wasAsked) return kind.format(options.default, question);
	if (!kind.read || question.typedIn.lang === question.sheet.locale.lang || question.isBlank) return question.values;
	const value = kind.read(question.values, question.typedIn);
	return value === void 0 ? question.values : kind.format(value, question);
}
function withBeneath(control, { revealed }, { place }) {
	if (!revealed || control.type !== "boxes") return control;
	const boxes = control.boxes.map((box, index) => {
		const reveal = revealed[index]?.map((question) => describeField(question, place(question)));
		return reveal?.length ? {
			...box,
			reveal
		} : box;
	});
	return {
		...control,
		boxes
	};
}
function describeKept(question, { id, error, removeName }) {
	const { sheet, name, field } = question;
	const uploads = takesFiles(question) ? uploadsOf(question) : [];
	if (uploads.length === 0 && (!field.options.private || error !== void 0 || question.isBlank)) return void 0;
	const box = (value, label, index = 0) => ({
		attributes: {
			type: "checkbox",
			id: `${id}--remove${index ? `-${index + 1}` : ""}`,
			name: removeName,
			value
		},
		label
	});
	if (uploads.length === 0) {
		const remove = field.options.optional ? [box(name, question.say("privateRemove"))] : [];
		return {
			id: `${id}--kept`,
			text: question.say("privateKept"),
			remove
		};
	}
	const facts = uploads.map(([, upload]) => ({
		name: upload.name,
		size: sheet.locale.bytes(upload.size)
	}));
	const names = facts.map((file) => `${file.name} (${file.size})`).join(", ");
	return {
		id: `${id}--kept`,
		text: field.kind.name === "files" ? question.say("filesKept", {
			count: uploads.length,
			names
		}) : question.say("fileKept", facts[0]),
		remove: uploads.map(([slot], index) => box(slot, question.say("fileRemove", facts[index]), index))
	};
}
//#endregion
//#region packages/questions/src/flows/outline.ts
function outline(run) {
	const groups = [];
	let open;
	for (const step of run.steps) if (step.kind === "tasks") {
		groups.push(...step.tasks.flatMap(outline));
		open = void 0;
	} else if (step.kind === "page" && step.title !== void 0 && run.title === void 0) {
		groups.push({
			title: step.title,
			rows: rowsOf(step)
		});
		open = void 0;
	} else if (step.kind === "page") {
		open ??= {
			title: run.title,
			rows: []
		};
		if (groups.at(-1) !== open) groups.push(open);
		open.rows.push(...rowsOf(step));
	}
	return groups.filter(({ rows }) => rows.length > 0);
}
function rowsOf({ name: place, questions, lists }) {
	return withRevealed(questions).flatMap((question) => {
		const list = lists.find(({ name }) => name === question.name);
		const { label } = question.field;
		return list?.items.size ? rowsOfList(list, question, place) : {
			label,
			answer: displayAnswer(question),
			place
		};
	});
}
function rowsOfList({ label, items }, { sheet }, place) {
	return [{
		label,
		answer: {
			type: "text",
			content: sheet.locale.number(items.size)
		},
		place
	}, ...[...items.values()].map((item) => ({
		label: item.title ?? label,
		answer: inLines(item),
		place: item.name
	}))];
}
function inLines(item) {
	return {
		type: "items",
		items: outline(item).flatMap(({ rows }) => rows.map(({ label, answer }) => {
			const lead = /[\p{L}\p{N})]$/u.test(label) ? `${label}: ` : `${label} `;
			if (answer.type === "items") return [{
				type: "items",
				items: [[{
					type: "text",
					content: lead
				}], ...answer.items]
			}];
			return [{
				type: answer.type === "lines" ? "lines" : "text",
				content: [lead, answer.content]
			}];
		}))
	};
}
//#endregion
//#region packages/questions/src/flows/pending.ts
var Pending = class {
	#start;
	#promise;
	constructor(start) {
		this.#start = start;
	}
	get [Symbol.toStringTag]() {
		return "Promise";
	}
	then(onValue, onError) {
		this.#promise ??= this.#start();
		return this.#promise.then(onValue, onError);
	}
	catch(onError) {
		return this.then(void 0, onError);
	}
	finally(onEnd) {
		return this.then().finally(onEnd);
	}
};
function never() {
	return new Promise(() => {});
}
//#endregion
//#region packages/questions/src/flows/asker.ts
const STOPPED = /* @__PURE__ */ new Error("The flow has stopped at an exit page.");
async function runFlow(flow, prefix, stepper) {
	let open;
	const guard = (work) => {
		try {
			if (!stepper.isOver) work();
		} catch (error) {
			stepper.fail(error);
		}
	};
	const checkAwaited = (what) => {
		if (open !== void 0) throw new TypeError(`${what} before the step "${open}" had ended. Await each step: a flow asks one thing at a time.`);
	};
	const step = (given, work) => {
		const name = prefix + given;
		guard(() => {
			if (typeof given !== "string" || given === "") throw new TypeError(`A step needs a name first${prefix && `, in "${prefix.slice(0, -1)}"`}.`);
			checkAwaited(`The step "${name}" began`);
			stepper.claim(name);
			open = name;
		});
		return new Pending(async () => {
			if (stepper.isOver) return never();
			try {
				return await work(name);
			} finally {
				open = void 0;
			}
		});
	};
	const answer = (asking) => asking.then((answered) => {
		if (answered) return answered.value;
		stepper.halt();
		return never();
	}, (error) => {
		stepper.fail(error);
		return never();
	});
	const ask = (given, what, page = {}) => step(given, (name) => what instanceof Flow ? runFlow(what, `${name}.`, stepper) : answer(askPage(stepper, name, prefix, what, page)));
	const tasks = (given, title, parts) => step(given, (name) => answer(stepper.tasks(name, title, parts)));
	const once = (given, input, work) => step(given, (name) => stepper.lookUp(name, input, () => work(input)));
	const stop = (title, content) => {
		guard(() => {
			checkAwaited(`The exit "${title}" was reached`);
			stepper.exit(prefix, title, content);
			stepper.halt();
		});
		throw STOPPED;
	};
	Object.assign(ask, {
		tasks,
		once,
		stop
	});
	stepper.enter(flow, prefix);
	let value;
	try {
		value = await Flow.run(flow, ask);
	} catch (error) {
		if (!stepper.isOver) throw error;
	}
	guard(() => checkAwaited("The flow returned"));
	return stepper.isOver ? never() : value;
}
async function askPage(stepper, name, prefix, what, page) {
	if (typeof what !== "object" || what === null || what instanceof Promise) throw new TypeError(`The step "${name}" takes a field, a record of fields or a flow.${what instanceof Promise ? " Is an await missing?" : ""}`);
	if (!isField(what)) return stepper.page(name, what, `${name}.`, page);
	if (what.kind.reveal) throw new TypeError(`The step "${name}" reveals further fields, so it has several answers. Ask it in a record: ask("${name}", { answer: field }).`);
	const own = name.slice(prefix.length);
	const answered = await stepper.page(name, { [own]: what }, prefix, page);
	return answered && { value: answered.value[own] };
}
function isField(what) {
	return typeof what.label === "string";
}
//#endregion
//#region packages/questions/src/flows/list.ts
function listInFlow(field, { items }) {
	const kind = listKind({
		describe: (_, id) => describe(items.get(id)),
		answer: async (_, id) => items.get(id)?.result
	});
	return {
		...field,
		kind
	};
}
function describe(run) {
	const answers = (run?.steps ?? []).flatMap((step) => {
		if (step.kind === "page") return step.isAnswered ? displayItem(step.questions) : [];
		return step.kind === "tasks" ? step.tasks.flatMap(describe) : [];
	});
	return answers.length > 0 || run?.owner?.kind !== "page" ? answers : [{
		type: "text",
		content: run.title
	}];
}
//#endregion
//#region packages/questions/src/flows/steps.ts
function isUnder(name, outer) {
	return name.startsWith(outer) && (name.length === outer.length || name[outer.length] === ".");
}
function loosely(name) {
	return name.toLowerCase().replaceAll("/", ".").replaceAll("-", "");
}
function partsOf(step) {
	if (step.kind === "exit") return [];
	return step.kind === "tasks" ? step.tasks : step.lists.flatMap(({ items }) => [...items.values()]);
}
//#endregion
//#region packages/questions/src/flows/replay.ts
const MOST_STEPS = 2e3;
const NO_ERRORS = /* @__PURE__ */ new Map();
async function replay(flow, sheet, trail) {
	const path = new Replay(sheet, trail);
	await path.walk(path.root, (stepper) => runFlow(flow, "", stepper));
	return path;
}
var Replay = class {
	root = {
		name: "",
		title: void 0,
		owner: void 0,
		steps: [],
		result: void 0,
		isNew: false
	};
	steps = /* @__PURE__ */ new Map();
	runs = /* @__PURE__ */ new Map();
	#sheet;
	#trail;
	#names = /* @__PURE__ */ new Set();
	#params = /* @__PURE__ */ new Set();
	constructor(sheet, trail) {
		this.#sheet = sheet;
		this.#trail = trail;
	}
	walk(run, body) {
		return new Promise((resolve, reject) => {
			const stepper = {
				isOver: false,
				claim: (name) => this.#claim(name),
				page: (name, fields, prefix, page) => this.#page(run, name, fields, prefix, page),
				tasks: (name, title, tasks) => this.#tasks(run, name, title, tasks),
				lookUp: (name, input, work) => this.#trail.lookUp(name, input, work),
				exit: (prefix, title, content) => {
					let name = `${prefix}exit`;
					while (this.#names.has(name)) name += "_";
					this.#add({
						kind: "exit",
						name,
						run,
						title,
						content,
						isAnswered: false,
						errors: NO_ERRORS
					});
				},
				enter: (flow, prefix) => {
					const { renamed } = Flow.optionsOf(flow);
					for (const from in renamed) this.#trail.rename(prefix + from, prefix + renamed[from]);
				},
				halt() {
					stepper.isOver = true;
					resolve();
				},
				fail(error) {
					stepper.isOver = true;
					reject(error);
				}
			};
			body(stepper).then((value) => {
				if (!stepper.isOver) run.result = { value };
				stepper.halt();
			}, stepper.fail);
		});
	}
	#claim(name) {
		if (this.#names.has(name)) throw new TypeError(`The step "${name}" is asked twice in one run of its flow. Each step needs a name of its own, in a loop too.`);
		if (this.#names.size >= 2e3) throw new RangeError(`The step "${name}" passes the limit of ${MOST_STEPS} steps in a flow. Is a loop endless?`);
		this.#names.add(name);
	}
	#add(step) {
		step.run.steps.push(step);
		this.steps.set(step.name, step);
	}
	#isContinuing(name) {
		return this.#trail.isContinuing && this.#trail.place === name;
	}
	async #page(run, name, fields, prefix, { title, intro }) {
		const trail = this.#trail;
		let questions = toQuestions(this.#sheet, fields, prefix);
		const step = {
			kind: "page",
			name,
			run,
			title,
			intro,
			questions,
			lists: [],
			isAnswered: false,
			errors: NO_ERRORS
		};
		this.#add(step);
		for (const question of questions) {
			if (this.#params.has(question.name)) throw new TypeError(`The step "${name}" asks for "${question.name}", as an earlier step does.`);
			this.#params.add(question.name);
		}
		if (questions.some(isList)) {
			const settled = {};
			for (const question of questions) settled[question.name.slice(prefix.length)] = isList(question) ? await this.#list(step, question) : question.field;
			questions = toQuestions(this.#sheet, settled, prefix);
			step.questions = questions;
		}
		const isContinuing = this.#isContinuing(name);
		step.isAnswered = questions.every(({ wasAsked }) => wasAsked) && (trail.isAnswered(name) || questions.length > 0 && questions.every((question) => trail.isAnswered(question.name)));
		if (!step.isAnswered && !isContinuing) return void 0;
		const { answers, errors } = await validate(questions, prefix);
		step.errors = errors;
		if (errors.size > 0) return void 0;
		if (isContinuing) trail.confirm(name, withRevealed(questions));
		step.isAnswered = true;
		return { value: answers };
	}
	async #list(owner, question) {
		const { name, field } = question;
		const { place = "", isContinuing } = this.#trail;
		const ids = idsOf(question);
		const opensItself = ids.length === 0 && !field.options.optional && owner.questions.length === 1;
		const list = {
			name,
			label: field.label,
			items: /* @__PURE__ */ new Map(),
			adding: void 0,
			opensItself
		};
		owner.lists.push(list);
		const walkItem = async (id, isNew) => {
			const title = question.say("item", { number: list.items.size + 1 });
			const { item } = field.kind;
			const run = this.#open({
				name: `${name}.${id}`,
				title,
				owner,
				steps: [],
				result: void 0,
				isNew
			});
			await this.walk(run, async (stepper) => {
				if (item instanceof Flow) return runFlow(item, `${run.name}.`, stepper);
				const answered = await stepper.page(run.name, item, `${run.name}.`, {});
				return answered ? answered.value : stepper.halt();
			});
			return run;
		};
		for (const id of ids.slice(0, 100)) list.items.set(id, await walkItem(id, false));
		const within = loosely(place).startsWith(`${loosely(name)}.`) ? loosely(place).slice(loosely(name).length + 1) : "";
		const id = /^\d{1,6}(?=\.|$)/.exec(within)?.[0] ?? (opensItself ? "1" : void 0);
		if (id !== void 0 && !list.items.has(id) && ids.length < Number(field.options.max ?? 100)) {
			const run = await walkItem(id, true);
			if (run.result && isContinuing && isUnder(place, run.name)) {
				this.#trail.addItem(name, [...ids, id]);
				list.items.set(id, run);
				list.opensItself = false;
			} else list.adding = run;
		}
		return listInFlow(field, list);
	}
	async #tasks(run, name, title, tasks) {
		const step = {
			kind: "tasks",
			name,
			run,
			title,
			tasks: [],
			isAnswered: this.#trail.isAnswered(name),
			errors: NO_ERRORS
		};
		this.#add(step);
		const results = [];
		for (const [key, task] of Object.entries(tasks)) {
			if (!task) continue;
			if (!(task.flow instanceof Flow) || typeof task.title !== "string") throw new TypeError(`The task "${name}.${key}" needs a title and a flow.`);
			const part = this.#open({
				name: `${name}.${key}`,
				title: task.title,
				owner: step,
				steps: [],
				result: void 0,
				isNew: false
			});
			await this.walk(part, (stepper) => runFlow(task.flow, `${part.name}.`, stepper));
			step.tasks.push(part);
			results.push([key, part.result?.value]);
		}
		const left = step.tasks.find(({ result }) => !result);
		if (this.#isContinuing(name)) {
			if (left) step.errors = new Map([[name, this.#sheet.locale.say("tasksLeft", { task: left.title ?? "" })]]);
			else this.#trail.confirm(name, []);
			step.isAnswered ||= !left;
		}
		return step.isAnswered && !left ? { value: Object.fromEntries(results) } : void 0;
	}
	#open(run) {
		this.#claim(run.name);
		this.runs.set(run.name, run);
		return run;
	}
};
//#endregion
//#region packages/questions/src/flows/route.ts
function findStep({ steps, runs }, place) {
	const run = runs.get(place) ?? (steps.has(place) ? void 0 : findLoosely(runs, place));
	if (run) {
		const isBegun = !run.result && run.steps[0]?.isAnswered;
		const first = run.steps[0] ?? run.owner;
		return isBegun ? wantingIn(run) : first && entryOf(first);
	}
	const step = steps.get(place) ?? findLoosely(steps, place);
	if (step) return entryOf(step);
	return [...steps.values()].find(({ name }) => isUnder(loosely(name), loosely(place)));
}
function findLoosely(all, place) {
	const wanted = loosely(place);
	for (const [name, value] of all) if (loosely(name) === wanted) return value;
}
function wantingIn(run) {
	const step = run.result ? void 0 : run.steps.at(-1);
	if (!step) return void 0;
	if (step.kind === "tasks" && !step.isAnswered) return step;
	const part = partsOf(step).find(({ result }) => !result) ?? firstItemOf(step);
	return part ? wantingIn(part) ?? part.steps.at(-1) ?? step : step;
}
function entryOf(step) {
	const first = firstItemOf(step)?.steps[0];
	return first ? entryOf(first) : step;
}
function firstItemOf(step) {
	return step.kind === "page" ? step.lists.find(({ opensItself }) => opensItself)?.adding : void 0;
}
function stepAfter(step, pace) {
	const { run } = step;
	const following = run.steps[run.steps.indexOf(step) + 1];
	const next = following ? entryOf(following) : run.owner;
	if (pace === "inOrder" || next && pace.through !== void 0 && isUnder(next.name, pace.through)) return next;
	for (let within = run; within; within = within.owner?.run) {
		if (!within.result) return wantingIn(within);
		if (within.isNew) return within.owner;
	}
}
function stepBefore(step) {
	const { steps, owner } = step.run;
	const previous = steps[steps.indexOf(step) - 1];
	if (previous || !owner) return previous;
	return firstItemOf(owner) === step.run ? stepBefore(owner) : owner;
}
function titlesAbove({ run }) {
	return run.owner ? [...titlesAbove(run.owner), run.title ?? ""] : [];
}
//#endregion
//#region packages/questions/src/messages/en.ts
const required = {
	back: "Back",
	continue: "Continue",
	startAgain: "Start again",
	change: "Change",
	remove: "Remove",
	addFirst: "Add",
	addAnother: "Add another",
	optional: "optional",
	choose: "Choose…",
	yes: "Yes",
	no: "No",
	day: "Day",
	month: "Month",
	year: "Year",
	notProvided: "Not provided",
	concealed: "Provided, and hidden for your safety",
	privateKept: "You have answered this. Leave it blank to keep your answer.",
	privateRemove: "Remove my answer",
	fileKept: "Uploaded: {name} ({size}). Choose another file to replace it.",
	fileRemove: "Remove {name}",
	errorPrefix: "Error: ",
	errorSummary: "There is a problem",
	required: "Enter an answer for “{label}”",
	requiredChoice: "Select an answer for “{label}”",
	requiredTick: "Tick “{label}” to continue",
	requiredFile: "Choose a file for “{label}”",
	requiredItem: "Add at least one entry to “{label}”",
	invalid: "Check your answer for “{label}”",
	invalidItem: "Change or remove entry {number} of “{label}”",
	notOnOffer: "Select one of the options for “{label}”",
	tooShort: "“{label}” must be {min, plural, one {# character} other {# characters}} or more",
	tooLong: "“{label}” must be {max, plural, one {# character} other {# characters}} or fewer",
	notEmail: "“{label}” must be an email address, like name@example.com",
	notNumber: "“{label}” must be a number, like {example}",
	ambiguousNumber: "“{label}” could be read in two ways. Use “{mark}” as the decimal mark, like {example}",
	notWhole: "“{label}” must be a whole number",
	tooManyDecimals: "“{label}” has too many decimal places. It can have {decimals}",
	tooManyDigits: "“{label}” has too many digits",
	tooSmall: "“{label}” must be {min} or more",
	tooLarge: "“{label}” must be {max} or less",
	missingDay: "“{label}” must include a day",
	missingMonth: "“{label}” must include a month",
	missingYear: "“{label}” must include a year",
	shortYear: "The year in “{label}” must have 4 digits, so that the century is clear",
	notDate: "“{label}” must be a real date",
	tooEarly: "“{label}” must be {min} or later",
	tooLate: "“{label}” must be {max} or earlier",
	tooFew: "“{label}” needs at least {min}",
	tooMany: "“{label}” can have no more than {max}",
	fileTooLarge: "The file for “{label}” must be no larger than {max}",
	fileWrongType: "The file for “{label}” must be of this type: {accept}",
	fileEmpty: "The file for “{label}” is empty",
	fileGone: "The file for “{label}” is no longer here. Choose it again",
	logIn: "Log in",
	user: "User name",
	password: "Password",
	loginNeeded: "Log in to continue.",
	loginExpired: "Your session has ended. Log in to continue; your answers are kept.",
	loginBlank: "Enter your user name and password",
	loginWrong: "The user name or password is not right",
	loginLocked: "Too many failed attempts. Try again {when}",
	problem: "Sorry, there is a problem",
	serverError: "Something went wrong on our side. Go back and try again.",
	unavailable: "The service is unavailable at the moment. Go back and try again in a little while.",
	bodyTooLarge: "The form is larger than the limit of {limit} bytes (limits.bodyBytes).",
	tooManyParams: "The form has more than the limit of {limit} params (limits.params).",
	tooManyFiles: "The form has more than the limit of {limit} files (limits.files).",
	uploadsTooLarge: "The upload is far larger than the limit of {limit} bytes a file (limits.fileBytes).",
	notAForm: "Send the form as application/x-www-form-urlencoded or multipart/form-data.",
	unreadable: "The form arrived incomplete or damaged. Go back and send it again.",
	stalled: "The form took too long to arrive. Go back and send it again.",
	methodNotAllowed: "This address takes only GET, HEAD and POST.",
	postOnly: "This step can only be taken with its button. Go back and press it.",
	crossSite: "The form was sent from another site, so it was refused.",
	addressRefused: "This service is not open to your network address.",
	sealBroken: "Some of your answers have expired or could not be read. You can go on, and may be asked for them again.",
	linkExpired: "This link has expired, and the answers in it are gone. You can go on, and enter them again.",
	pageTooOld: "This page was opened too long ago, so nothing was done. You can go on, and send it again.",
	draftExpired: "There are no saved answers at this link. They have expired, or have already been sent.",
	draftOfAnother: "These saved answers belong to another user.",
	outcomeUnknown: "We could not finish your request, and do not know whether it went through. It has not been tried again. Check before you start over.",
	stillRunning: "Your request is still being worked on. Reload this page in a moment; it will not run twice."
};
const further = {
	hasSign: "“{label}” must be a number alone, without “{sign}”",
	notMoney: "“{label}” must be an amount of money, like {example}",
	wrongCurrency: "“{label}” must be an amount in {currency}, without “{sign}”",
	ambiguousDate: "“{label}” could be read in two ways. Enter the day, month and year each in its own box",
	otherCalendar: "“{label}” must be in the Gregorian calendar, with a year like {example}",
	notMonth: "“{label}” must be a real month and year",
	notTime: "“{label}” must be a time of day, like {example}",
	notBefore: "“{label}” must be {min} or later",
	notAfter: "“{label}” must be {max} or earlier",
	notUrl: "“{label}” must be a web address, like www.example.org",
	notPhone: "“{label}” must be a phone number, with its area code. For another country, start with + and its code",
	phoneNeedsCode: "“{label}” must start with + and the country’s code",
	phoneExtension: "“{label}” must be a phone number without an extension",
	fileSeveral: "Choose only one file for “{label}”",
	fileRefused: "Not every file was added. {reason}",
	filesGone: "{name} is no longer here. Remove it from “{label}”, and choose it again",
	filesKept: "{count, plural, one {# file} other {# files}} uploaded: {names}.",
	skip: "Skip to main content",
	service: "Service information",
	menu: "Menu",
	language: "Language",
	notice: "Important",
	alreadySentTitle: "This was already sent",
	alreadySent: "The same answers have been sent before, so nothing was done this time. If you mean to send them once more, you can.",
	sendAsNew: "Send as new",
	alreadyFinal: "This was already sent, and can be sent only once. Your later changes were not included.",
	earlierUnknown: "We could not finish an earlier request, and do not know whether it went through. Nothing was done this time. Check before you send it again.",
	actionRanTitle: "Your request went through",
	actionRan: "Your request was carried out, but something went wrong afterwards. Do not send it again.",
	pageTooLarge: "The page would be larger than the limit of {limit} bytes (limits.pageBytes).",
	tooMuchToPark: "The links of this page would need more storage than the limit of {limit} bytes (limits.parkedBytes).",
	workingPercent: "{percent}% done. This page will update by itself.",
	working: "This may take a while. This page will update by itself.",
	checkAgain: "Check again",
	workFailed: "The work could not be finished. You can go back to your answers and try again.",
	linkOfAnotherBrowser: "This link was made in another browser, so the answers in it were left out.",
	draftOfAnotherBrowser: "These saved answers open only in the browser that saved them, with its cookies.",
	item: "{label} (entry {number})",
	notStarted: "Not started",
	inProgress: "In progress",
	completed: "Completed",
	tasksLeft: "Complete “{task}” before you continue"
};
const en = {
	...required,
	...further
};
//#endregion
//#region packages/questions/src/messages/template.ts
const PLACEHOLDER = /\{(\w+)(?:,\s*plural,((?:\s*=?\w+\s*\{[^{}]*\})+)\s*)?\}/g;
const FORM = /(=?\w+)\s*\{([^{}]*)\}/g;
const rulesByLanguage = /* @__PURE__ */ new Map();
function fillIn(template, values, language, write) {
	return template.replace(PLACEHOLDER, (whole, name, forms) => {
		const value = Object.hasOwn(values, name) ? values[name] : void 0;
		if (value === void 0) return whole;
		const text = typeof value === "number" ? write(value) : value;
		if (forms === void 0) return text;
		const byCategory = new Map([...forms.matchAll(FORM)].map(([, category, form]) => [category, form]));
		return (byCategory.get(`=${value}`) ?? byCategory.get(categoryOf(Number(value), language)) ?? byCategory.get("other"))?.replaceAll("#", () => text) ?? whole;
	});
}
function categoryOf(count, language) {
	let rules = rulesByLanguage.get(language);
	if (!rules) {
		rules = new Intl.PluralRules(language);
		if (rules.resolvedOptions().locale === language) rulesByLanguage.set(language, rules);
	}
	return rules.select(count);
}
//#endregion
//#region packages/questions/src/messages/de.ts
const de = {
	back: "Zurück",
	continue: "Weiter",
	startAgain: "Neu beginnen",
	skip: "Zum Hauptinhalt springen",
	service: "Über diesen Dienst",
	menu: "Menü",
	language: "Sprache",
	notice: "Wichtig",
	change: "Ändern",
	remove: "Entfernen",
	addFirst: "Hinzufügen",
	addAnother: "Weiteren Eintrag hinzufügen",
	optional: "freiwillig",
	choose: "Bitte wählen …",
	yes: "Ja",
	no: "Nein",
	day: "Tag",
	month: "Monat",
	year: "Jahr",
	notProvided: "Nicht angegeben",
	concealed: "Angegeben und zu Ihrer Sicherheit verborgen",
	privateKept: "Sie haben dies schon beantwortet. Lassen Sie das Feld leer, um die Antwort zu behalten.",
	privateRemove: "Meine Antwort entfernen",
	fileKept: "Hochgeladen: {name} ({size}). Wählen Sie eine andere Datei, um sie zu ersetzen.",
	fileRemove: "{name} entfernen",
	errorPrefix: "Fehler: ",
	errorSummary: "Bitte prüfen Sie Ihre Angaben",
	required: "Füllen Sie „{label}“ aus",
	requiredChoice: "Wählen Sie eine Antwort für „{label}“",
	requiredTick: "Kreuzen Sie „{label}“ an, um fortzufahren",
	requiredFile: "Wählen Sie eine Datei für „{label}“",
	requiredItem: "Fügen Sie bei „{label}“ mindestens einen Eintrag hinzu",
	invalid: "Prüfen Sie Ihre Antwort für „{label}“",
	invalidItem: "Ändern oder entfernen Sie Eintrag {number} bei „{label}“",
	notOnOffer: "Wählen Sie für „{label}“ eine der angebotenen Antworten",
	tooShort: "„{label}“ muss mindestens {min} Zeichen haben",
	tooLong: "„{label}“ darf höchstens {max} Zeichen haben",
	notEmail: "„{label}“ muss eine E-Mail-Adresse sein, etwa name@example.com",
	notNumber: "„{label}“ muss eine Zahl sein, etwa {example}",
	ambiguousNumber: "„{label}“ ist nicht eindeutig. Verwenden Sie „{mark}“ als Dezimalzeichen, etwa {example}",
	notWhole: "„{label}“ muss eine ganze Zahl sein",
	tooManyDecimals: "„{label}“ hat zu viele Nachkommastellen. Erlaubt: {decimals}",
	tooManyDigits: "„{label}“ hat zu viele Ziffern",
	tooSmall: "„{label}“ muss mindestens {min} sein",
	tooLarge: "„{label}“ darf höchstens {max} sein",
	missingDay: "Bei „{label}“ fehlt der Tag",
	missingMonth: "Bei „{label}“ fehlt der Monat",
	missingYear: "Bei „{label}“ fehlt das Jahr",
	shortYear: "Das Jahr bei „{label}“ muss 4 Ziffern haben, damit das Jahrhundert klar ist",
	notDate: "„{label}“ muss ein gültiges Datum sein",
	tooEarly: "„{label}“ darf nicht vor dem {min} liegen",
	tooLate: "„{label}“ darf nicht nach dem {max} liegen",
	tooFew: "„{label}“ braucht mindestens {min}",
	tooMany: "„{label}“ erlaubt höchstens {max}",
	fileTooLarge: "Die Datei für „{label}“ darf höchstens {max} groß sein",
	fileWrongType: "Die Datei für „{label}“ muss diesen Typ haben: {accept}",
	fileEmpty: "Die Datei für „{label}“ ist leer",
	fileGone: "Die Datei für „{label}“ ist nicht mehr vorhanden. Wählen Sie sie erneut",
	hasSign: "„{label}“ muss eine reine Zahl sein, ohne „{sign}“",
	notMoney: "„{label}“ muss ein Geldbetrag sein, etwa {example}",
	wrongCurrency: "„{label}“ muss ein Betrag in {currency} sein, ohne „{sign}“",
	ambiguousDate: "„{label}“ ist nicht eindeutig. Geben Sie Tag, Monat und Jahr jeweils in das eigene Feld ein",
	otherCalendar: "„{label}“ muss dem gregorianischen Kalender folgen, mit einem Jahr wie {example}",
	notMonth: "„{label}“ muss ein gültiger Monat mit Jahr sein",
	notTime: "„{label}“ muss eine Uhrzeit sein, etwa {example}",
	notBefore: "„{label}“ darf nicht vor {min} liegen",
	notAfter: "„{label}“ darf nicht nach {max} liegen",
	notUrl: "„{label}“ muss eine Webadresse sein, etwa www.example.org",
	notPhone: "„{label}“ muss eine Telefonnummer mit Vorwahl sein. Beginnen Sie für ein anderes Land mit + und der Ländervorwahl",
	phoneNeedsCode: "„{label}“ muss mit + und der Ländervorwahl beginnen",
	phoneExtension: "„{label}“ muss eine Telefonnummer ohne gesonderte Durchwahl sein",
	fileSeveral: "Wählen Sie nur eine Datei für „{label}“",
	fileRefused: "Nicht jede Datei wurde hinzugefügt. {reason}",
	filesGone: "{name} ist nicht mehr vorhanden. Entfernen Sie die Datei bei „{label}“ und wählen Sie sie erneut",
	filesKept: "{count, plural, one {# Datei} other {# Dateien}} hochgeladen: {names}.",
	logIn: "Anmelden",
	user: "Benutzername",
	password: "Passwort",
	loginNeeded: "Melden Sie sich an, um fortzufahren.",
	loginExpired: "Ihre Sitzung ist beendet. Melden Sie sich an, um fortzufahren; Ihre Angaben bleiben erhalten.",
	loginBlank: "Geben Sie Benutzername und Passwort ein",
	loginWrong: "Benutzername oder Passwort ist falsch",
	loginLocked: "Zu viele Fehlversuche. Versuchen Sie es {when} erneut",
	problem: "Leider gibt es ein Problem",
	serverError: "Bei uns ist etwas schiefgegangen. Gehen Sie zurück und versuchen Sie es erneut.",
	unavailable: "Der Dienst ist gerade nicht erreichbar. Gehen Sie zurück und versuchen Sie es gleich noch einmal.",
	bodyTooLarge: "Das Formular überschreitet die Grenze von {limit} Bytes (limits.bodyBytes).",
	tooManyParams: "Das Formular überschreitet die Grenze von {limit} Parametern (limits.params).",
	tooManyFiles: "Das Formular überschreitet die Grenze von {limit} Dateien (limits.files).",
	uploadsTooLarge: "Der Upload überschreitet die Grenze von {limit} Bytes je Datei bei Weitem (limits.fileBytes).",
	notAForm: "Senden Sie das Formular als application/x-www-form-urlencoded oder multipart/form-data.",
	unreadable: "Das Formular kam unvollständig oder beschädigt an. Gehen Sie zurück und senden Sie es erneut.",
	stalled: "Die Übertragung hat zu lange gedauert. Gehen Sie zurück und senden Sie das Formular erneut.",
	methodNotAllowed: "Diese Adresse nimmt nur GET, HEAD und POST an.",
	postOnly: "Dieser Schritt ist nur über seine Schaltfläche möglich. Gehen Sie zurück und betätigen Sie sie.",
	crossSite: "Das Formular wurde von einer anderen Website gesendet und deshalb abgelehnt.",
	addressRefused: "Dieser Dienst steht Ihrer Netzwerkadresse nicht offen.",
	sealBroken: "Einige Ihrer Angaben sind abgelaufen oder nicht lesbar. Sie können fortfahren und werden bei Bedarf erneut gefragt.",
	linkExpired: "Dieser Link ist abgelaufen, und die Angaben darin sind verloren. Sie können fortfahren und sie erneut eingeben.",
	pageTooOld: "Diese Seite wurde vor zu langer Zeit geöffnet, deshalb wurde nichts ausgeführt. Sie können fortfahren und sie erneut senden.",
	draftExpired: "Unter diesem Link sind keine Angaben gespeichert. Sie sind abgelaufen oder wurden schon gesendet.",
	draftOfAnother: "Diese gespeicherten Angaben gehören zu einem anderen Konto.",
	outcomeUnknown: "Wir konnten Ihre Anfrage nicht abschließen und wissen nicht, ob sie ausgeführt wurde. Sie wurde nicht wiederholt. Prüfen Sie dies, bevor Sie neu beginnen.",
	stillRunning: "Ihre Anfrage wird noch bearbeitet. Laden Sie diese Seite gleich neu; sie wird nicht doppelt ausgeführt.",
	alreadySentTitle: "Das wurde bereits gesendet",
	alreadySent: "Dieselben Angaben wurden schon einmal gesendet, deshalb wurde diesmal nichts ausgeführt. Wenn Sie sie noch einmal senden möchten, können Sie das tun.",
	sendAsNew: "Erneut senden",
	alreadyFinal: "Das wurde bereits gesendet und ist nur einmal möglich. Ihre späteren Änderungen sind nicht enthalten.",
	earlierUnknown: "Wir konnten eine frühere Anfrage nicht abschließen und wissen nicht, ob sie ausgeführt wurde. Diesmal wurde nichts ausgeführt. Prüfen Sie dies, bevor Sie erneut senden.",
	actionRanTitle: "Ihre Anfrage wurde ausgeführt",
	actionRan: "Ihre Anfrage wurde ausgeführt, aber danach ist etwas schiefgegangen. Senden Sie sie nicht erneut.",
	pageTooLarge: "Die Seite würde die Grenze von {limit} Bytes überschreiten (limits.pageBytes).",
	tooMuchToPark: "Die Links dieser Seite bräuchten mehr Speicher als die Grenze von {limit} Bytes (limits.parkedBytes).",
	item: "{label} (Eintrag {number})",
	workingPercent: "{percent} % erledigt. Diese Seite aktualisiert sich von selbst.",
	working: "Das kann eine Weile dauern. Diese Seite aktualisiert sich von selbst.",
	checkAgain: "Erneut nachsehen",
	workFailed: "Die Arbeit konnte nicht abgeschlossen werden. Sie können zu Ihren Angaben zurückkehren und es erneut versuchen.",
	linkOfAnotherBrowser: "Dieser Link wurde in einem anderen Browser erstellt. Die Angaben darin wurden daher weggelassen.",
	draftOfAnotherBrowser: "Diese gespeicherten Angaben öffnen sich nur in dem Browser, der sie gespeichert hat, und nur mit dessen Cookies.",
	notStarted: "Nicht begonnen",
	inProgress: "In Bearbeitung",
	completed: "Abgeschlossen",
	tasksLeft: "Schließen Sie „{task}“ ab, bevor Sie fortfahren"
};
//#endregion
//#region packages/questions/src/messages/translations.ts
const ON_DEMAND = new Map([
	["ar", async () => (await import("./ar-BsqHwirI.js")).ar],
	["es", async () => (await import("./es-D1mBF-6S.js")).es],
	["fr", async () => (await import("./fr-CsenUfX2.js")).fr],
	["ja", async () => (await import("./ja-DTATQtdJ.js")).ja],
	["pl", async () => (await import("./pl-DpTu7fI_.js")).pl],
	["pt", async () => (await import("./pt-DMP03ZCS.js")).pt],
	["zh", async () => (await import("./zh-CST-hWVB.js")).zh]
]);
const loaded = new Map([["en", en], ["de", de]]);
function translation(language) {
	return loaded.get(language);
}
function loadTranslation(language) {
	if (loaded.has(language)) return void 0;
	return ON_DEMAND.get(language)?.().then((messages) => loaded.set(language, messages));
}
//#endregion
//#region packages/questions/src/messages/locale.ts
const RIGHT_TO_LEFT = /^(Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg)$/;
const REMEMBERED_LOCALES = 200;
var Locale = class {
	lang;
	dir;
	dateLang;
	#language;
	#translation;
	#own;
	#numbers;
	#dates;
	constructor(lang, messages) {
		const { language, script = "" } = lang === "en" ? { language: lang } : new Intl.Locale(lang).maximize();
		this.lang = lang;
		this.dir = RIGHT_TO_LEFT.test(script) ? "rtl" : "ltr";
		this.dateLang = lang === "en" ? "en-GB" : lang;
		this.#language = language;
		this.#translation = script === "Hant" ? "en" : language;
		this.#own = typeof messages === "function" ? messages(lang) : messages;
	}
	load() {
		return loadTranslation(this.#translation);
	}
	say(key, values, wording) {
		const template = wording ?? this.#own?.[key] ?? translation(this.#translation)?.[key] ?? en[key];
		if (!values) return template;
		return fillIn(template, values, template === en[key] ? "en" : this.#language, (n) => this.number(n));
	}
	get numbers() {
		this.#numbers ??= new Intl.NumberFormat(this.lang, {
			maximumFractionDigits: 20,
			numberingSystem: "latn"
		});
		return this.#numbers;
	}
	number(value) {
		return this.numbers.format(value);
	}
	date(iso) {
		this.#dates ??= new Intl.DateTimeFormat(this.dateLang, {
			dateStyle: "long",
			timeZone: "UTC"
		});
		return this.#dates.format(new Date(iso));
	}
	bytes(size) {
		const [unit, name] = size >= 2 ** 20 ? [2 ** 20, "MB"] : size >= 2 ** 10 ? [2 ** 10, "KB"] : [1, "B"];
		return `${this.number(Math.floor(size / unit * 10) / 10)} ${name}`;
	}
};
function locales(messages) {
	const known = /* @__PURE__ */ new Map();
	return (lang = "en") => {
		let locale = known.get(lang);
		if (!locale) {
			locale = new Locale(canonical(lang), messages);
			if (known.size >= REMEMBERED_LOCALES) known.clear();
			if (locale.lang !== "en" || lang === "en") known.set(lang, locale);
		}
		return locale;
	};
}
function canonical(lang) {
	if (lang === "en" || lang.length > 35) return "en";
	try {
		return Intl.getCanonicalLocales(lang)[0] ?? "en";
	} catch {
		return "en";
	}
}
//#endregion
//#region packages/questions/src/normal-form.ts
const READERS = new Map([
	["date", () => date],
	["email", () => email],
	["money", (currency) => currency ? money(currency) : number],
	["month", () => month],
	["number", () => number],
	["phone", phone],
	["time", () => time],
	["url", () => url]
]);
function normalForm(kind, values, locale) {
	const tidy = kind === "password" ? [...values] : values.map((value) => compose(trim(value)));
	while (tidy.at(-1) === "") tidy.pop();
	const [name = "", variant] = kind.split(":");
	const read = tidy.length > 0 ? READERS.get(name)?.(variant).read?.(values, locale) : void 0;
	return read === void 0 ? tidy : [read];
}
//#endregion
export { asSent as A, displayAnswer as C, takesFiles as D, permitOf as E, isBlank as M, trim as N, ownerOf as O, isAccepted as P, flow as S, withRevealed as T, idsOf as _, stepAfter as a, toQuestions as b, wantingIn as c, loosely as d, partsOf as f, field as g, idOf as h, findStep as i, compose as j, slotName as k, replay as l, describeField as m, locales as n, stepBefore as o, outline as p, entryOf as r, titlesAbove as s, normalForm as t, isUnder as u, isList as v, fieldNames as w, Flow as x, validate as y };
