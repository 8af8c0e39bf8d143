import { a as cannotShow, c as render, d as isForeignNode, f as Raw, i as Element, l as ForeignMarkup, n as tooManyChildren, r as Deferred, s as refill, t as h, u as isForeign } from "./h-CkDblJe7.js";
import hyperscriptHelpers from "hyperscript-helpers";
//#region packages/html/src/settle.ts
async function settle(content) {
	return step(content);
}
function step(content) {
	if (typeof content !== "object" || content === null || content instanceof Raw) return content;
	if (Array.isArray(content)) {
		let children;
		for (let index = 0; index < content.length; index++) {
			const child = step(content[index]);
			if (!(child instanceof Promise)) continue;
			children ??= [...content];
			children[index] = child;
		}
		return children ? Promise.all(children) : content;
	}
	if (content instanceof Element) {
		const children = step(content.children);
		return children instanceof Promise ? children.then((settled) => refill(content, settled)) : content;
	}
	return resolve(content);
}
async function resolve(content) {
	if (content instanceof Promise) return step(await content);
	if (content instanceof Deferred) return step(content.make());
	if (isForeign(content)) return print(content);
	throw cannotShow(content);
}
async function print(content) {
	hear(content);
	const { HtmlEscapedCallbackPhase, raw, resolveCallback } = await import("hono/utils/html");
	const { jsx } = await import("hono/jsx");
	const asComponent = (own) => jsx(async () => raw(render(await settle(own))), null);
	const html = await resolveCallback(wrapUnsettled(content, asComponent), HtmlEscapedCallbackPhase.Stringify, false, {});
	return new ForeignMarkup(String(html));
}
function wrapUnsettled(value, wrap) {
	if (Array.isArray(value)) return value.map((child) => wrapUnsettled(child, wrap));
	if (isForeignNode(value)) {
		const children = wrapUnsettled(value.children, wrap);
		return Object.assign(Object.create(Object.getPrototypeOf(value)), value, { children });
	}
	return (value instanceof Element || value instanceof Deferred || value instanceof Promise) && !isSettled(value) ? wrap(value) : value;
}
function isSettled(content) {
	if (typeof content !== "object" || content === null || content instanceof Raw) return true;
	if (Array.isArray(content)) return content.every(isSettled);
	return content instanceof Element && isSettled(content.children);
}
function hear(value) {
	if (typeof value !== "object") return;
	if (value instanceof Promise) value.catch(() => {});
	else if (Array.isArray(value)) value.forEach(hear);
	else if (value instanceof Element || isForeignNode(value)) hear(value.children);
}
//#endregion
//#region packages/html/src/helper.ts
const { createTag, isSelector } = hyperscriptHelpers(h);
function helper(name) {
	const withSelector = createTag(name);
	return (...args) => {
		if (args.length > 3) throw tooManyChildren(name);
		if (args.length > 1 && isSelector(args[0])) return withSelector(args[0], args[1], args[2]);
		if (args.length < 3) return h(name, args[0], args[1]);
		if (args[0] === void 0 || args[0] === null) return h(name, args[1], args[2]);
		throw tooManyChildren(name);
	};
}
//#endregion
//#region packages/html/src/tags.ts
const a = helper("a");
const abbr = helper("abbr");
const address = helper("address");
const article = helper("article");
const aside = helper("aside");
const audio = helper("audio");
const b = helper("b");
const bdi = helper("bdi");
const bdo = helper("bdo");
const blockquote = helper("blockquote");
const body = helper("body");
const button = helper("button");
const canvas = helper("canvas");
const caption = helper("caption");
const cite = helper("cite");
const code = helper("code");
const colgroup = helper("colgroup");
const data = helper("data");
const datalist = helper("datalist");
const dd = helper("dd");
const del = helper("del");
const details = helper("details");
const dfn = helper("dfn");
const dialog = helper("dialog");
const div = helper("div");
const dl = helper("dl");
const dt = helper("dt");
const em = helper("em");
const fieldset = helper("fieldset");
const figcaption = helper("figcaption");
const figure = helper("figure");
const footer = helper("footer");
const form = helper("form");
const h1 = helper("h1");
const h2 = helper("h2");
const h3 = helper("h3");
const h4 = helper("h4");
const h5 = helper("h5");
const h6 = helper("h6");
const head = helper("head");
const header = helper("header");
const hgroup = helper("hgroup");
const html = helper("html");
const i = helper("i");
const iframe = helper("iframe");
const ins = helper("ins");
const kbd = helper("kbd");
const label = helper("label");
const legend = helper("legend");
const li = helper("li");
const main = helper("main");
const map = helper("map");
const mark = helper("mark");
const menu = helper("menu");
const meter = helper("meter");
const nav = helper("nav");
const noscript = helper("noscript");
const object = helper("object");
const ol = helper("ol");
const optgroup = helper("optgroup");
const option = helper("option");
const output = helper("output");
const p = helper("p");
const picture = helper("picture");
const pre = helper("pre");
const progress = helper("progress");
const q = helper("q");
const rp = helper("rp");
const rt = helper("rt");
const ruby = helper("ruby");
const s = helper("s");
const samp = helper("samp");
const script = helper("script");
const search = helper("search");
const section = helper("section");
const select = helper("select");
const slot = helper("slot");
const small = helper("small");
const span = helper("span");
const strong = helper("strong");
const style = helper("style");
const sub = helper("sub");
const summary = helper("summary");
const sup = helper("sup");
const svg = helper("svg");
const table = helper("table");
const tbody = helper("tbody");
const td = helper("td");
const template = helper("template");
const textarea = helper("textarea");
const tfoot = helper("tfoot");
const th = helper("th");
const thead = helper("thead");
const time = helper("time");
const title = helper("title");
const tr = helper("tr");
const u = helper("u");
const ul = helper("ul");
const video = helper("video");
const area = helper("area");
const base = helper("base");
const br = helper("br");
const col = helper("col");
const embed = helper("embed");
const hr = helper("hr");
const img = helper("img");
const input = helper("input");
const link = helper("link");
const meta = helper("meta");
const source = helper("source");
const track = helper("track");
const wbr = helper("wbr");
//#endregion
export { input as $, tr as $t, dl as A, search as At, h2 as B, summary as Bt, datalist as C, q as Ct, dfn as D, s as Dt, details as E, ruby as Et, figcaption as F, source as Ft, head as G, td as Gt, h4 as H, svg as Ht, figure as I, span as It, hr as J, tfoot as Jt, header as K, template as Kt, footer as L, strong as Lt, em as M, select as Mt, embed as N, slot as Nt, dialog as O, samp as Ot, fieldset as P, small as Pt, img as Q, title as Qt, form as R, style as Rt, data as S, progress as St, del as T, rt as Tt, h5 as U, table as Ut, h3 as V, sup as Vt, h6 as W, tbody as Wt, i as X, thead as Xt, html as Y, th as Yt, iframe as Z, time as Zt, caption as _, option as _t, article as a, hear as an, link as at, col as b, picture as bt, b as c, mark as ct, bdo as d, meter as dt, track as en, ins as et, blockquote as f, nav as ft, canvas as g, optgroup as gt, button as h, ol as ht, area as i, wbr as in, li as it, dt as j, section as jt, div as k, script as kt, base as l, menu as lt, br as m, object as mt, abbr as n, ul as nn, label as nt, aside as o, settle as on, main as ot, body as p, noscript as pt, hgroup as q, textarea as qt, address as r, video as rn, legend as rt, audio as s, map as st, a as t, u as tn, kbd as tt, bdi as u, meta as ut, cite as v, output as vt, dd as w, rp as wt, colgroup as x, pre as xt, code as y, p as yt, h1 as z, sub as zt };
