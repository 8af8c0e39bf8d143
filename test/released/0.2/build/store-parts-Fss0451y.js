//#region packages/stores/src/driver.ts
function notLoaded(name, more = "") {
	return (cause) => {
		const { code, message } = cause;
		const problem = code?.endsWith("MODULE_NOT_FOUND") && message.includes(`'${name}'`) ? "is not installed" : `does not load (${message.split("\n")[0]})`;
		throw new Error(`This store needs the package "${name}", which ${problem}. Run: npm install ${name}${more}`, { cause });
	};
}
function serverUrl(url, ...schemes) {
	const parsed = URL.parse(url);
	if (!parsed || !schemes.includes(parsed.protocol) || parsed.hash || !decodes(parsed.username + parsed.password)) throw new TypeError(`Expected a URL like ${schemes[0]}//host:port. In a password, percent-encode each of / ? # and %.`);
	return parsed;
}
function decodes(text) {
	try {
		return true;
	} catch {
		return false;
	}
}
//#endregion
//#region packages/stores/src/store.ts
var StoreUnavailableError = class extends Error {
	name = "StoreUnavailableError";
};
var ValueTooLargeError = class extends Error {
	name = "ValueTooLargeError";
};
//#endregion
//#region packages/stores/src/warnings.ts
const HEARERS = Symbol.for("screenapp.hearers");
const shared = globalThis;
const forgotten = new FinalizationRegistry((hearer) => shared[HEARERS]?.delete(hearer));
function hearWarnings(hearer) {
	const held = new WeakRef(hearer);
	shared[HEARERS] ??= /* @__PURE__ */ new Set();
	shared[HEARERS].add(held);
	forgotten.register(hearer, held);
}
function warn(message, print = () => process.emitWarning(message)) {
	const hearers = [...shared[HEARERS] ?? []].flatMap((held) => held.deref() ?? []);
	if (hearers.length === 0) print();
	for (const hearer of hearers) hearer(message);
}
function checkKey(key) {
	if (typeof key !== "string" || key.length > 200 || !/^[!-~]+$/.test(key)) throw new TypeError(`A store key is 1 to 200 printable ASCII characters without spaces.`);
}
const KINDS = [
	"session",
	"user",
	"action",
	"parked",
	"notice",
	"draft",
	"login",
	"other"
];
const kindPattern = new RegExp(`(?<![A-Za-z])(${KINDS.join("|")}):`);
function kindOf(key) {
	return kindPattern.exec(key)?.[1] ?? "other";
}
const mustSync = (key) => key.includes("action:");
//#endregion
//#region packages/stores/src/record.ts
function live(record) {
	return record && record.expiresAt > Date.now() ? record : void 0;
}
const entryOf = (record) => record && {
	value: record.value,
	version: record.version
};
const statOf = (record) => record && {
	version: record.version,
	expiresAt: record.expiresAt
};
const NEVER = Number.MAX_SAFE_INTEGER;
function encodeExpiry(expiresAt) {
	if (typeof expiresAt !== "number" || Number.isNaN(expiresAt)) throw new TypeError(`expiresAt must be a time in milliseconds or Infinity, not ${expiresAt}.`);
	return Math.max(0, Math.min(Math.ceil(expiresAt), NEVER));
}
function decodeExpiry(stored) {
	const time = Number(stored);
	return time >= NEVER ? Infinity : time;
}
//#endregion
//#region packages/stores/src/sweeper.ts
const FIRST_SWEEP_MS = 3e4;
const SWEEP_EVERY_MS = 6e5;
function startSweeper(sweep) {
	return repeat(new WeakRef(sweep));
}
function repeat(sweep) {
	let stopped = false;
	let running;
	let timer;
	const schedule = (delay) => {
		timer = setTimeout(() => {
			running = run();
		}, delay).unref();
	};
	const run = async () => {
		try {
			await sweep.deref()?.();
		} catch (error) {
			warn(`Expired records could not be removed, and will be tried again: ${error}`);
		}
		if (!stopped && sweep.deref()) schedule(SWEEP_EVERY_MS);
	};
	schedule(FIRST_SWEEP_MS);
	return async () => {
		stopped = true;
		clearTimeout(timer);
		await running;
	};
}
//#endregion
//#region packages/stores/src/limit.ts
function checkLimit(name, limit) {
	if (!(limit >= 1 && (Number.isInteger(limit) || limit === Infinity))) throw new RangeError(`${name} must be a whole number of at least 1, not ${limit}.`);
}
//#endregion
//#region packages/stores/src/deadline.ts
const TIMEOUT_MS = 4e3;
const GRACE_MS = 2e3;
function inTime(backEnd, work) {
	const controller = new AbortController();
	return new Promise((resolve, reject) => {
		const timer = setTimeout(() => {
			const error = new StoreUnavailableError(`${backEnd} did not answer within ${TIMEOUT_MS} ms.`);
			reject(error);
			controller.abort(error);
		}, TIMEOUT_MS);
		work(controller).finally(() => clearTimeout(timer)).then(resolve, reject);
	});
}
var Gate = class {
	#free;
	#waiting = /* @__PURE__ */ new Set();
	constructor(width) {
		this.#free = width;
	}
	async run(signal, task) {
		signal.throwIfAborted();
		if (this.#free > 0) this.#free -= 1;
		else await this.#turn(signal);
		try {
			return await task();
		} finally {
			const [next] = this.#waiting;
			if (next) next();
			else this.#free += 1;
		}
	}
	#turn(signal) {
		return new Promise((resolve, reject) => {
			const enter = () => {
				this.#waiting.delete(enter);
				resolve();
			};
			this.#waiting.add(enter);
			signal.addEventListener("abort", () => this.#waiting.delete(enter) && reject(signal.reason));
		});
	}
};
//#endregion
export { warn as _, checkLimit as a, notLoaded as b, encodeExpiry as c, statOf as d, KINDS as f, hearWarnings as g, mustSync as h, inTime as i, entryOf as l, kindOf as m, Gate as n, startSweeper as o, checkKey as p, TIMEOUT_MS as r, decodeExpiry as s, GRACE_MS as t, live as u, StoreUnavailableError as v, serverUrl as x, ValueTooLargeError as y };
