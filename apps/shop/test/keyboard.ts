/** Works a Playwright page by keys alone. Whatever Tab cannot reach fails the test. */
export function keyboardUser(page) {
  async function pressUntilFocused(key, target) {
    const focused = target.and(page.locator(":focus"));
    for (let presses = 0; (await focused.count()) === 0; presses++) {
      if (presses === 80) throw new Error(`${key} does not reach ${target} on ${await page.title()}.`);
      await page.keyboard.press(key);
    }
  }

  async function enter() {
    await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
  }

  return {
    enter,
    /** Follows a link, or presses a button, which wins if both have the name. */
    async go(name) {
      const [button, link] = ["button", "link"].map((role) => page.getByRole(role, { name, exact: true }));
      await pressUntilFocused("Tab", (await button.count()) > 0 ? button : link);
      await enter();
    },
    async type(answers) {
      for (const [name, text] of Object.entries(answers)) {
        await pressUntilFocused("Tab", page.getByLabel(name));
        await page.keyboard.press("ControlOrMeta+a");
        await page.keyboard.insertText(text);
      }
    },
    /** Tab stops once in a group of radio buttons; the arrow keys move within it. */
    async choose(label) {
      const box = page.getByLabel(label, { exact: true });
      if ((await box.getAttribute("type")) === "radio") {
        await pressUntilFocused("Tab", page.locator(`[name="${await box.getAttribute("name")}"]`));
        await pressUntilFocused("ArrowDown", box);
      } else await pressUntilFocused("Tab", box);
      await page.keyboard.press("Space");
    },
  };
}
