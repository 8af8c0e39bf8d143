import { type Helper, helper, type VoidHelper } from "./helper.ts";

/**
 * A link.
 *
 * @example
 * a({ href: "/prices" }, "Prices");
 */
export const a: Helper = helper("a");

/**
 * An abbreviation.
 *
 * @example
 * abbr({ title: "Value added tax" }, "VAT");
 */
export const abbr: Helper = helper("abbr");

/**
 * Contact details.
 *
 * @example
 * address(["1 High Street", br(), "Aber"]);
 */
export const address: Helper = helper("address");

/**
 * A piece that could stand alone.
 *
 * @example
 * article([h2("New hours"), p("We open at nine.")]);
 */
export const article: Helper = helper("article");

/**
 * Content beside the main matter.
 *
 * @example
 * aside(p("Members pay half."));
 */
export const aside: Helper = helper("aside");

/**
 * A sound player.
 *
 * @example
 * audio({ src: "/welcome.mp3", controls: true });
 */
export const audio: Helper = helper("audio");

/**
 * Text that draws the eye.
 *
 * @example
 * b("€40");
 */
export const b: Helper = helper("b");

/**
 * Text whose direction may differ from that round it.
 *
 * @example
 * p(["Sent by ", bdi(name)]);
 */
export const bdi: Helper = helper("bdi");

/**
 * Text in a forced direction.
 *
 * @example
 * bdo({ dir: "ltr" }, "AB12 CDE");
 */
export const bdo: Helper = helper("bdo");

/**
 * A long quotation.
 *
 * @example
 * blockquote(p("A fine hall."));
 */
export const blockquote: Helper = helper("blockquote");

/**
 * What a document shows.
 *
 * @example
 * body(main(h1("Prices")));
 */
export const body: Helper = helper("body");

/**
 * A button. For one that leads to a screen, use `goToScreen()`.
 *
 * @example
 * button({ type: "button", popovertarget: "help" }, "Help");
 */
export const button: Helper = helper("button");

/**
 * A surface for a script to draw on.
 *
 * @example
 * canvas({ width: 300, height: 150 }, "Sales rose in May.");
 */
export const canvas: Helper = helper("canvas");

/**
 * A table's title.
 *
 * @example
 * table([caption("Prices"), tbody(rows)]);
 */
export const caption: Helper = helper("caption");

/**
 * The title of a work.
 *
 * @example
 * cite("Middlemarch");
 */
export const cite: Helper = helper("cite");

/**
 * Computer code.
 *
 * @example
 * code("npm install");
 */
export const code: Helper = helper("code");

/**
 * A group of a table's columns.
 *
 * @example
 * colgroup([col(), col({ class: "price" })]);
 */
export const colgroup: Helper = helper("colgroup");

/**
 * Text with a value for machines.
 *
 * @example
 * data({ value: "SKU-7" }, "Racket");
 */
export const data: Helper = helper("data");

/**
 * Suggestions for an input.
 *
 * @example
 * datalist({ id: "towns" }, option({ value: "Aber" }));
 */
export const datalist: Helper = helper("datalist");

/**
 * A description in a `dl`.
 *
 * @example
 * dl([dt("Size"), dd("M")]);
 */
export const dd: Helper = helper("dd");

/**
 * Text that was removed.
 *
 * @example
 * del("€50");
 */
export const del: Helper = helper("del");

/**
 * Content that folds away.
 *
 * @example
 * details([summary("Why we ask"), p("To check your age.")]);
 */
export const details: Helper = helper("details");

/**
 * A term, where it is defined.
 *
 * @example
 * p(["A ", dfn("resident"), " lives in the zone."]);
 */
export const dfn: Helper = helper("dfn");

/**
 * A dialog box.
 *
 * @example
 * dialog({ open: true }, p("Saved."));
 */
export const dialog: Helper = helper("dialog");

/**
 * A block with no meaning of its own.
 *
 * @example
 * div(".card", [h2("Great hall"), p("200 seats")]);
 */
export const div: Helper = helper("div");

/**
 * A list of terms and descriptions.
 *
 * @example
 * dl([dt("Size"), dd("M")]);
 */
export const dl: Helper = helper("dl");

/**
 * A term in a `dl`.
 *
 * @example
 * dl([dt("Size"), dd("M")]);
 */
export const dt: Helper = helper("dt");

/**
 * Stressed text.
 *
 * @example
 * p(["Bring ", em("both"), " letters."]);
 */
export const em: Helper = helper("em");

/**
 * A group of controls.
 *
 * @example
 * fieldset([legend("Address"), controls]);
 */
export const fieldset: Helper = helper("fieldset");

/**
 * A figure's caption.
 *
 * @example
 * figure([photo, figcaption("The great hall")]);
 */
export const figcaption: Helper = helper("figcaption");

/**
 * An illustration.
 *
 * @example
 * figure([img({ src: "/hall.jpg", alt: "" }), figcaption("The great hall")]);
 */
export const figure: Helper = helper("figure");

/**
 * The foot of a page or a section.
 *
 * @example
 * footer(p("Open all week"));
 */
export const footer: Helper = helper("footer");

/**
 * A form. A screen is in one already, and starts another with `newForm()`.
 *
 * @example
 * form({ action: "/search" }, input({ name: "q", "aria-label": "Search" }));
 */
export const form: Helper = helper("form");

/**
 * A top heading. In a screen, use `heading()`, which also sets the title.
 *
 * @example
 * h1("Prices");
 */
export const h1: Helper = helper("h1");

/**
 * A heading of level 2.
 *
 * @example
 * h2("Halls");
 */
export const h2: Helper = helper("h2");

/**
 * A heading of level 3.
 *
 * @example
 * h3("Great hall");
 */
export const h3: Helper = helper("h3");

/**
 * A heading of level 4.
 *
 * @example
 * h4("Seating");
 */
export const h4: Helper = helper("h4");

/**
 * A heading of level 5.
 *
 * @example
 * h5("Balcony");
 */
export const h5: Helper = helper("h5");

/**
 * A heading of level 6.
 *
 * @example
 * h6("Front row");
 */
export const h6: Helper = helper("h6");

/**
 * What describes a document.
 *
 * @example
 * head([meta({ charset: "utf-8" }), title("Prices")]);
 */
export const head: Helper = helper("head");

/**
 * The top of a page or a section.
 *
 * @example
 * header(a({ href: "/" }, "Aber Halls"));
 */
export const header: Helper = helper("header");

/**
 * A heading with its subtitle.
 *
 * @example
 * hgroup([h2("Great hall"), p("For up to 200")]);
 */
export const hgroup: Helper = helper("hgroup");

/**
 * A document's root.
 *
 * @example
 * html({ lang: "en" }, [head(title("Prices")), body(content)]);
 */
export const html: Helper = helper("html");

/**
 * Text in another voice or language.
 *
 * @example
 * i({ lang: "la" }, "Quercus robur");
 */
export const i: Helper = helper("i");

/**
 * Another page within this one.
 *
 * @example
 * iframe({ src: "/map", title: "Map of the zones" });
 */
export const iframe: Helper = helper("iframe");

/**
 * Text that was added.
 *
 * @example
 * ins("€40");
 */
export const ins: Helper = helper("ins");

/**
 * A key to press.
 *
 * @example
 * p(["Press ", kbd("Enter")]);
 */
export const kbd: Helper = helper("kbd");

/**
 * A control's name.
 *
 * @example
 * label({ for: "town" }, "Town");
 */
export const label: Helper = helper("label");

/**
 * A fieldset's title.
 *
 * @example
 * fieldset([legend("Address"), controls]);
 */
export const legend: Helper = helper("legend");

/**
 * An item of a list.
 *
 * @example
 * ul([li("One"), li("Two")]);
 */
export const li: Helper = helper("li");

/**
 * A page's main content.
 *
 * @example
 * main({ id: "main" }, content);
 */
export const main: Helper = helper("main");

/**
 * The links on an image.
 *
 * @example
 * map({ name: "zones" }, area({ shape: "default", href: "/zones", alt: "Zones" }));
 */
export const map: Helper = helper("map");

/**
 * Highlighted text.
 *
 * @example
 * p(["Great ", mark("hall")]);
 */
export const mark: Helper = helper("mark");

/**
 * A list of commands.
 *
 * @example
 * menu([li(save), li(cancel)]);
 */
export const menu: Helper = helper("menu");

/**
 * A gauge.
 *
 * @example
 * meter({ value: 150, max: 200 }, "150 of 200 seats");
 */
export const meter: Helper = helper("meter");

/**
 * A group of links to move by.
 *
 * @example
 * nav({ "aria-label": "Pages" }, a({ href: "?page=2" }, "Next"));
 */
export const nav: Helper = helper("nav");

/**
 * What shows when scripts are off.
 *
 * @example
 * noscript(p("The map needs JavaScript."));
 */
export const noscript: Helper = helper("noscript");

/**
 * An embedded file, with a fallback.
 *
 * @example
 * object({ data: "/plan.pdf" }, a({ href: "/plan.pdf" }, "Floor plan"));
 */
export const object: Helper = helper("object");

/**
 * A numbered list.
 *
 * @example
 * ol([li("Apply"), li("Pay")]);
 */
export const ol: Helper = helper("ol");

/**
 * A group of options.
 *
 * @example
 * optgroup({ label: "Wales" }, option("Aber"));
 */
export const optgroup: Helper = helper("optgroup");

/**
 * A choice in a `select` or a `datalist`.
 *
 * @example
 * option({ value: "s", selected: true }, "Small");
 */
export const option: Helper = helper("option");

/**
 * The result of a calculation.
 *
 * @example
 * output("€80");
 */
export const output: Helper = helper("output");

/**
 * A paragraph.
 *
 * @example
 * p("We open at nine.");
 */
export const p: Helper = helper("p");

/**
 * An image with several sources.
 *
 * @example
 * picture([source({ srcset: "/hall.avif" }), img({ src: "/hall.jpg", alt: "The hall" })]);
 */
export const picture: Helper = helper("picture");

/**
 * Text whose spaces and line ends are kept.
 *
 * @example
 * pre(code(log));
 */
export const pre: Helper = helper("pre");

/**
 * A progress bar.
 *
 * @example
 * progress({ value: 1, max: 4, "aria-label": "Steps done" });
 */
export const progress: Helper = helper("progress");

/**
 * A short quotation.
 *
 * @example
 * q("A fine hall");
 */
export const q: Helper = helper("q");

/**
 * A bracket for browsers that cannot show ruby.
 *
 * @example
 * ruby(["東", rp("("), rt("ひがし"), rp(")")]);
 */
export const rp: Helper = helper("rp");

/**
 * The reading in a `ruby`.
 *
 * @example
 * ruby(["東", rt("ひがし")]);
 */
export const rt: Helper = helper("rt");

/**
 * Text with its reading above.
 *
 * @example
 * ruby(["東", rt("ひがし")]);
 */
export const ruby: Helper = helper("ruby");

/**
 * Text that no longer holds.
 *
 * @example
 * s("€50");
 */
export const s: Helper = helper("s");

/**
 * A program's output.
 *
 * @example
 * samp("Card declined");
 */
export const samp: Helper = helper("samp");

/**
 * A script. Code within it goes in `raw()`.
 *
 * @example
 * script({ src: "/map.js", defer: true });
 */
export const script: Helper = helper("script");

/**
 * The part of a page that searches.
 *
 * @example
 * search(controls);
 */
export const search: Helper = helper("search");

/**
 * A part of a page, with a heading.
 *
 * @example
 * section([h2("Prices"), p("From €40")]);
 */
export const section: Helper = helper("section");

/**
 * A list to choose from. For a checked one, use `field.select`.
 *
 * @example
 * select({ name: "size" }, [option("S"), option("M")]);
 */
export const select: Helper = helper("select");

/**
 * A placeholder in a web component.
 *
 * @example
 * slot({ name: "title" });
 */
export const slot: Helper = helper("slot");

/**
 * Small print.
 *
 * @example
 * small("Prices include VAT.");
 */
export const small: Helper = helper("small");

/**
 * Text with no meaning of its own.
 *
 * @example
 * span(".price", "€40");
 */
export const span: Helper = helper("span");

/**
 * Important text.
 *
 * @example
 * strong("Do not send cash.");
 */
export const strong: Helper = helper("strong");

/**
 * CSS, which goes in `raw()`.
 *
 * @example
 * style(raw("main > p { margin: 0 }"));
 */
export const style: Helper = helper("style");

/**
 * A subscript.
 *
 * @example
 * p(["CO", sub("2")]);
 */
export const sub: Helper = helper("sub");

/**
 * The line that unfolds a `details`.
 *
 * @example
 * details([summary("Why we ask"), p("To check your age.")]);
 */
export const summary: Helper = helper("summary");

/**
 * A superscript.
 *
 * @example
 * p(["40 m", sup("2")]);
 */
export const sup: Helper = helper("sup");

/**
 * A drawing. Make its parts with `h()`.
 *
 * @example
 * svg({ viewBox: "0 0 8 8" }, h("circle", { cx: 4, cy: 4, r: 4 }));
 */
export const svg: Helper = helper("svg");

/**
 * A table.
 *
 * @example
 * table(tbody(tr([th({ scope: "row" }, "Hall"), td("€40")])));
 */
export const table: Helper = helper("table");

/**
 * A table's rows of data.
 *
 * @example
 * tbody(halls.map((hall) => tr(td(hall.name))));
 */
export const tbody: Helper = helper("tbody");

/**
 * A cell of data.
 *
 * @example
 * td({ colspan: 2 }, "€40");
 */
export const td: Helper = helper("td");

/**
 * Markup for a script to copy.
 *
 * @example
 * template({ id: "row" }, tr(td()));
 */
export const template: Helper = helper("template");

/**
 * A box for several lines. For a checked one, use `field.textarea`.
 *
 * @example
 * textarea({ name: "note", rows: 4 }, note);
 */
export const textarea: Helper = helper("textarea");

/**
 * A table's closing rows.
 *
 * @example
 * tfoot(tr([th({ scope: "row" }, "Total"), td("€80")]));
 */
export const tfoot: Helper = helper("tfoot");

/**
 * A heading cell.
 *
 * @example
 * th({ scope: "col" }, "Price");
 */
export const th: Helper = helper("th");

/**
 * A table's heading rows.
 *
 * @example
 * thead(tr([th("Hall"), th("Price")]));
 */
export const thead: Helper = helper("thead");

/**
 * A date or a time.
 *
 * @example
 * time({ datetime: "2030-03-27" }, "27 March");
 */
export const time: Helper = helper("time");

/**
 * A document's title.
 *
 * @example
 * title("Prices");
 */
export const title: Helper = helper("title");

/**
 * A table's row.
 *
 * @example
 * tr([td("Great hall"), td("€40")]);
 */
export const tr: Helper = helper("tr");

/**
 * Text that is marked, as a misspelling is.
 *
 * @example
 * u("recieve");
 */
export const u: Helper = helper("u");

/**
 * A list with bullets.
 *
 * @example
 * ul([li("One"), li("Two")]);
 */
export const ul: Helper = helper("ul");

/**
 * A video player.
 *
 * @example
 * video({ src: "/tour.mp4", controls: true });
 */
export const video: Helper = helper("video");

/**
 * A link in a `map`.
 *
 * @example
 * area({ shape: "rect", coords: "0,0,50,50", href: "/zones/a", alt: "Zone A" });
 */
export const area: VoidHelper = helper("area");

/**
 * The URL that relative ones start from.
 *
 * @example
 * base({ href: "/halls/" });
 */
export const base: VoidHelper = helper("base");

/**
 * A line break.
 *
 * @example
 * p(["1 High Street", br(), "Aber"]);
 */
export const br: VoidHelper = helper("br");

/**
 * A table's column.
 *
 * @example
 * col({ span: 2, class: "price" });
 */
export const col: VoidHelper = helper("col");

/**
 * An embedded file.
 *
 * @example
 * embed({ src: "/plan.pdf", title: "Floor plan" });
 */
export const embed: VoidHelper = helper("embed");

/**
 * A break between topics.
 *
 * @example
 * hr();
 */
export const hr: VoidHelper = helper("hr");

/**
 * An image.
 *
 * @example
 * img({ src: "/logo.svg", alt: "Aber Council" });
 */
export const img: VoidHelper = helper("img");

/**
 * A control. For a checked one, use a `field`.
 *
 * @example
 * input({ type: "search", name: "q", "aria-label": "Search" });
 */
export const input: VoidHelper = helper("input");

/**
 * A file that the document uses.
 *
 * @example
 * link({ rel: "icon", href: "/icon.svg" });
 */
export const link: VoidHelper = helper("link");

/**
 * A fact about the document.
 *
 * @example
 * meta({ name: "robots", content: "noindex" });
 */
export const meta: VoidHelper = helper("meta");

/**
 * One source of a picture, a sound or a video.
 *
 * @example
 * source({ src: "/tour.webm", type: "video/webm" });
 */
export const source: VoidHelper = helper("source");

/**
 * Captions for a video.
 *
 * @example
 * track({ kind: "captions", src: "/tour.vtt", srclang: "en" });
 */
export const track: VoidHelper = helper("track");

/**
 * A place where a word may break.
 *
 * @example
 * p(["Llanfair", wbr(), "pwllgwyngyll"]);
 */
export const wbr: VoidHelper = helper("wbr");
