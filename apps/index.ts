import { Hono } from "hono";
import { ScreenApp, type ScreenResult } from "screenapp";
import { a, h2, p } from "screenapp/html";
import permit from "./permit/index.ts";
import shop from "./shop/index.ts";
import tour from "./tour/index.ts";

const APPS = [
  {
    path: "tour",
    name: "Tour",
    app: tour,
    about: "Every kind of field and every way to move, in one short class.",
  },
  {
    path: "shop",
    name: "Shop",
    app: shop,
    about: "A sports shop with a cart, a checkout, members and an admin area.",
  },
  {
    path: "permit",
    name: "Parking permit",
    app: permit,
    about: "A public service in English, Welsh and German, with an office for caseworkers and an API.",
  },
];

class Index extends ScreenApp {
  application(): string {
    return "ScreenApp examples";
  }

  mainScreen(): ScreenResult {
    return APPS.map(({ path, name, about }) => [h2(a({ href: path }, name)), p(about)]);
  }
}

const site = new Hono({ strict: false }).route("/", Index.app());
for (const { path, app } of APPS) site.route(`/${path}`, app);

export default site;
