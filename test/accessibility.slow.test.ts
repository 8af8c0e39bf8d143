import { field, ScreenApp } from "screenapp";
import { expect, it, onTestFinished } from "vitest";
import { expectAccessible } from "./accessibility.ts";
import { describeBrowser, launchChromium, listen } from "./browser.ts";

class Flawed extends ScreenApp {
  static stylesheet = `${ScreenApp.stylesheet}
    @media (prefers-color-scheme: dark) { [data-screen=dim] label { color: #444 } }
    [data-screen=wide] form { min-width: 500px }`;

  mainScreen() {
    return this.ask({ name: field.text("Name") });
  }
  dimScreen() {
    return this.mainScreen();
  }
  wideScreen() {
    return this.mainScreen();
  }
}

describeBrowser("the accessibility check", () => {
  it("finds a fault on any page of a series", async () => {
    const [browser, server] = await Promise.all([launchChromium(), listen(Flawed.app())]);
    onTestFinished(() => browser.close().then(server.close));
    const page = await browser.newPage({ javaScriptEnabled: false });
    const check = (name) =>
      page.goto(`${server.url}/?screen_function${name}=`).then(() => expectAccessible(page));

    await check("main");
    await expect(check("dim")).rejects.toMatchObject({ actual: [expect.stringContaining("color-contrast")] });
    await expect(check("wide")).rejects.toThrow("at 320 px");
    await check("main");
  });
});
