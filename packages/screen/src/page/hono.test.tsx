/** @jsxImportSource hono/jsx */
import { css, Style } from "hono/css";
import { html } from "hono/html";
import { createContext, useContext } from "hono/jsx";
import { field, heading, ScreenApp } from "screenapp";
import { b, div, p, render } from "screenapp/html";
import { jsx } from "screenapp/jsx-runtime";
import { visit } from "screenapp/testing";
import { describe, expect, it } from "vitest";
import { captureErrors } from "../../test/requests.ts";

const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));

// As a site that was written for Hono has them.
const Tenant = createContext("nobody");
const Greeting = async () => (
  <i>
    {await later("Hello")}, {useContext(Tenant)}
  </i>
);
const Layout = ({ head, children }) => (
  <Tenant.Provider value="Ada & Co">
    {html`<!DOCTYPE html>`}
    <html lang="en">
      <head>
        {head}
        <Style />
      </head>
      <body class={css`color: red;`}>
        <header>
          <Greeting />
        </header>
        {children}
      </body>
    </html>
  </Tenant.Provider>
);

function pageOf(screen) {
  class App extends ScreenApp {
    mainScreen() {
      return screen.call(this);
    }
  }
  return visit(App);
}

describe("hono/jsx and hono/html", () => {
  class Site extends ScreenApp {
    frame(_name, _title, { head, body }) {
      return <Layout head={head}>{body}</Layout>;
    }
    mainFields() {
      return { city: field.text("City") };
    }
    mainScreen() {
      return (
        <section>
          {heading("Where?")}
          {this.ask(this.mainFields())}
          {this.goToScreen("check", "Go")}
        </section>
      );
    }
    checkScreen() {
      return (
        <>
          {this.summary("main")}
          {html`<nav>${this.backButton()}</nav>`}
        </>
      );
    }
  }

  it("frame an app, with context, an async component and hono/css", async () => {
    const { html: page } = await visit(Site);
    expect(page).toMatch(/^<!DOCTYPE html><html lang="en"><head><meta charset/);
    expect(page).toContain('<header><i>Hello, Ada &amp; Co</i></header><main id="main"');
    expect(page).toMatch(/<style id="hono-css">\.css-\d+\{color:red\}<\/style>/);
  });

  it("hold a screen's heading, fields, buttons and promises", async () => {
    const page = await visit(Site);
    expect(page.title).toBe("Where? – Site");
    for (const city of ["Leeds", "<York>"]) {
      page.fill("City", city);
      await page.press("Go");
      expect(page.text).toContain(`City\n${city}\n`);
      await page.press("Back");
    }
  });

  it("give their context to what stands within our elements and components", async () => {
    const inner = [div(<Greeting />), jsx(Greeting, {})];
    const page = await pageOf(() => jsx(Layout, { children: inner }));
    expect(page.html).toContain("<div><i>Hello, Ada &amp; Co</i></div><i>Hello, Ada &amp; Co</i>");
  });

  it("print with render(), and print our elements", () => {
    expect(render(p([<i>{"<"}</i>, html`<u>${"<"}</u>`]))).toBe("<p><i>&lt;</i><u>&lt;</u></p>");
    expect(String(<i title={b("x")}>{b("<")}</i>)).toBe('<i title="&lt;b&gt;x&lt;/b&gt;"><b>&lt;</b></i>');
    expect(String(html`<i>${b("<")}</i>`)).toBe("<i><b>&lt;</b></i>");
    expect(() => render(<Greeting />)).toThrow(/await settle/);
  });

  it.each([
    [() => <form />, /forms do not nest/],
    [
      function () {
        return (
          <div>
            {heading("A")}
            {this.newForm()}
          </div>
        );
      },
      /newForm\(\) cannot stand within/,
    ],
    [
      () => (
        <div>
          {later("a")}
          {Promise.reject(new Error("no stock"))}
        </div>
      ),
      /no stock/,
    ],
  ])("fail with the cause (%#)", async (screen, message) => {
    const logged = captureErrors();
    expect((await pageOf(screen)).status).toBe(500);
    expect(logged()).toMatch(message);
  });
});
