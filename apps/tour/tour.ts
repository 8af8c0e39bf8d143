import { field, heading, ScreenApp, type ScreenResult } from "screenapp";
import { type Content, h, h2, img, li, nav, p, render, ul } from "screenapp/html";

const COLOURS = { Teal: "#0f766e", Plum: "#86198f", Rust: "#b4451a" };
const CITIES = ["Aarhus", "Bergen", "Bologna", "Gdańsk", "Lisbon", "Ljubljana", "Porto", "Zürich"];
const TITLES = {
  main: "Make a badge",
  details: "Every kind of field",
  search: "Find your city",
  badge: "Your badge",
};

/** Without case or accents, so that "zur" finds Zürich. */
const fold = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export default class Tour extends ScreenApp {
  #cameFrom: string | undefined;

  application(): string {
    return "ScreenApp tour";
  }

  trailer(): Content {
    return this.#cameFrom && p(".muted", `You came from “${this.#cameFrom}”.`);
  }

  /** What each screen starts with. Buttons, unlike links, take along what has just been typed into their form. */
  #top(name: keyof typeof TITLES): Content {
    // Each page carries its own name to the next. `lastScreen()` would not do: it is where Back leads.
    const from = this.param("from");
    this.#cameFrom = Object.entries(TITLES).find(([key]) => key === from && key !== name)?.[1];
    this.setParam("from", name);

    const toolbar = [
      this.goToScreen("main", "Name", { validate: false }),
      this.goToScreen("details", "Details", { validate: false }),
      this.goToScreen("search", "City", { validate: false }),
      this.goToScreen("main", "Start over", { carry: false }),
    ];
    return [nav({ "aria-label": "Tour" }, p(toolbar)), heading(TITLES[name])];
  }

  mainFields() {
    return {
      name: field.text("Your name", { max: 24, hint: "As it should stand on the badge" }),
      colour: field.radios("Colour", ["Teal", "Plum", "Rust"], { default: "Teal" }),
    };
  }

  mainScreen(): ScreenResult {
    return [
      this.#top("main"),
      p("Your answers travel with the page. Try Back, a second tab, or a restart of the server."),
      this.ask(this.mainFields()),
      this.goToScreen("badge", "Show my badge", { primary: true }),
    ];
  }

  async badgeScreen(): Promise<Content> {
    const { name } = await this.answers("main");
    const src = this.urlToScreen("picture", "", {}, { carry: ["name", "colour", "city"] });
    return [
      this.#top("badge"),
      p(img({ src, alt: `A badge for ${name}`, width: 420, height: 180 })),
      await this.summary("main", "details"),
      this.backButton(),
    ];
  }

  async pictureData(): Promise<Response> {
    const { name, colour } = await this.answers("main");
    const line = (y: number, size: number, text = ""): Content =>
      h(
        "text",
        { x: 210, y, fill: "#fff", "font-size": size, "font-family": "sans-serif", "text-anchor": "middle" },
        text,
      );
    const svg = h("svg", { xmlns: "http://www.w3.org/2000/svg", viewBox: "0 0 420 180" }, [
      h("rect", { width: 420, height: 180, rx: 18, fill: COLOURS[colour] }),
      line(44, 16, "HELLO, I AM"),
      line(104, Math.min(44, 640 / name.length), name),
      line(148, 18, this.param("city")),
    ]);
    this.expires("+120s");
    return this.context.body(render(svg), 200, { "Content-Type": "image/svg+xml" });
  }

  detailsFields() {
    const optional = true;
    return {
      email: field.email("Email", { optional }),
      password: field.password("Password", {
        optional,
        hint: "It travels sealed, and never shows in a page",
      }),
      guests: field.number("Guests", { optional, min: 0, max: 9, decimals: 0, default: 0 }),
      arrival: field.date("Arrival", { optional, hint: "For example, 27 3 2030" }),
      shirt: field.select("Shirt size", ["S", "M", "L"], { optional }),
      meals: field.checkboxes("Meals", ["Breakfast", "Lunch", "Dinner"], { optional, default: ["Lunch"] }),
      topics: field.multiSelect("Topics", ["Forms", "Sessions", "Testing"], { optional }),
      notes: field.textarea("Notes", { optional, max: 500 }),
      photo: field.file("Photo", { optional, accept: ["image/*"] }),
      news: field.checkbox("Send me the programme", { optional }),
    };
  }

  /** Discard is in a form of its own, which carries the old answers instead of the new ones. */
  detailsScreen(): ScreenResult {
    return [
      this.#top("details"),
      this.ask(this.detailsFields()),
      this.goToScreen("badge", "Save", { primary: true }),
      this.newForm(),
      this.goToScreen("badge", "Discard", { validate: false }),
    ];
  }

  searchScreen(): ScreenResult {
    const query = fold(this.param("q") ?? "").trim();
    const found = CITIES.filter((city) => fold(city).includes(query));
    return [
      this.#top("search"),
      this.ask({ q: field.text("Part of its name") }),
      this.goToScreen("search", "Search", { primary: true }),
      h2(`${found.length} of ${CITIES.length} cities`),
      ul(found.map((city) => li(this.linkToScreen("badge", city, { city })))),
    ];
  }
}
