import fc from "fast-check";
import { ScreenApp } from "screenapp";
import { describe, expect, it } from "vitest";
import { fromPerlBookmark } from "./perl-bookmark.ts";
import { toUrlencoded } from "./urlencoded.ts";

describe.each(["query", "paths"])("a URL with semicolons, with urls: %s", (urls) => {
  async function open(query) {
    let seen;
    class Old extends ScreenApp {
      #note(screen) {
        seen = {
          screen,
          ...Object.fromEntries(this.paramNames().map((name) => [name, this.params(name).join("|")])),
        };
        return "Here";
      }
      mainScreen() {
        return this.#note("main");
      }
      bScreen() {
        return this.#note("b");
      }
    }
    const app = Old.app({ urls });
    const location = (await app.request(`/?${query}`)).headers.get("location");
    if (location) await app.request(new URL(location, "http://localhost/"));
    return seen;
  }

  it.each([
    ["screen_functionb=Go;name=Ann;town=Ely", { screen: "b", name: "Ann", town: "Ely" }],
    // As CGI.pm 4.55's self_url wrote it.
    [
      "e=;name=Zo%EB%3B%20a%26b%3Dc;screen_functionb=Go%20on;t=a;t=b;u=Zo%C3%AB;.cgifields=x",
      { screen: "b", e: "", name: "Zoë; a&b=c", t: "a|b", u: "Zoë" },
    ],
    [
      "price=%805%20%93net%94;screen_last_name=main;screen_last_title=",
      { screen: "main", price: "€5 “net”" },
    ],
    ["screen_functionb=Go;name=Ann&utm_source=mail", { screen: "b", name: "Ann", utm_source: "mail" }],
  ])("opens whole if CGI::Screen wrote it: %s", async (query, expected) => {
    expect(await open(query)).toEqual(expected);
  });

  it.each([
    ["q=a;b=c", { screen: "main", q: "a;b=c" }],
    ["screen_functionb=Go&style=a;b=c", { screen: "b", style: "a;b=c" }],
    ["style=a;b=c&screen_functionb=Go", { screen: "b", style: "a;b=c" }],
    ["screen_functionb=Stop;go&name=Ann", { screen: "b", name: "Ann" }],
    ["q=see:a;screen_functionb=Go", { screen: "main", q: "see:a;screen_functionb=Go" }],
  ])("keeps them as text otherwise: %s", async (query, expected) => {
    expect(await open(query)).toEqual(expected);
  });
});

it("leaves every query that the framework writes as it is", () => {
  const text = fc.string({ unit: fc.constantFrom(";", "=", "a", "é", "&", "screen_functionb") });
  const property = fc.property(fc.array(fc.tuple(text, text)), (pairs) => {
    const query = toUrlencoded([["screen_functionb", "Go"], ...pairs]);
    expect(fromPerlBookmark(query)).toBe(query);
  });
  fc.assert(property, { seed: 26 });
});
