import { expect, it, onTestFinished } from "vitest";
import { expectAccessible } from "../../../test/accessibility.ts";
import { describeBrowser, launchChromium, listen } from "../../../test/browser.ts";
import { PASSWORD, startOffice } from "../test/office.ts";

describeBrowser("a case in Chromium, on a phone", () => {
  it("is returned, amended and approved by people who make mistakes", { timeout: 240_000 }, async () => {
    const { app, file } = await startOffice();
    const { reference, url } = await file();
    await file({ name: "Alexandra Featherstonehaugh-Sample", plate: "XY70 ZZZ" });
    const [server, browser] = [await listen(app), await launchChromium()];
    onTestFinished(() => Promise.all([browser.close(), server.close()]));
    const page = await browser.newPage({ viewport: { width: 360, height: 740 }, locale: "en-GB" });
    const after = (move) => Promise.all([page.waitForEvent("load"), move()]);
    const press = (name) => after(() => page.getByRole("button", { name, exact: true }).click());
    async function see(text) {
      expect(await page.innerText("main")).toMatch(text);
      await expectAccessible(page);
    }

    await page.goto(`${server.url}/office`);
    for (const password of ["wrong", PASSWORD]) {
      await page.getByLabel("User name").fill("first");
      await page.locator("input[type=password]").fill(password);
      await press("Log in");
    }
    await see(/Applications/);
    await after(() => page.getByRole("link", { name: reference }).click());
    const inOffice = page.url();
    await press("Decide");
    await page.getByLabel("Return it with comments").check();
    await press("Continue");
    await press("Continue");
    await see(/There is a problem/);
    await page.getByLabel("Your address").check();
    await press("Continue");
    await page.getByRole("textbox").fill("Your bill says number 21.");
    await press("Continue");
    await see(/Check your decision/);
    await press("Send decision");
    await page.goBack();
    await press("Send decision");
    expect((await page.innerText("main")).match(/Returned for changes \(first\)/g)).toHaveLength(1);

    await page.goto(url.replace("http://localhost", server.url));
    await see(/number 21/);
    await press("Change and send again");
    await see(/There is a problem\s+Your bill says number 21/);
    await page.getByLabel("Address line 1").fill("21 Mill Lane");
    await press("Continue");
    await press("Continue");
    await see(/Tick the box/);
    await page.getByRole("checkbox").check();
    await press("Continue");
    await press("Accept and send");

    await page.goto(inOffice);
    await see(/21 Mill Lane.*Before: 12 Mill Lane/s);
    await press("Decide");
    await page.getByLabel("Approve it").check();
    await press("Continue");
    await press("Send decision");
    expect(await page.innerText("main")).toMatch(/recorded.*Approved/s);
    await press("Log out");
    await page.goto(inOffice);
    expect(await page.innerText("main")).not.toContain("Zoë");
  });
});
