/** The visitor's methods, carried out by a real browser, so that one journey can be played through both. */
export function chromiumPage(tab) {
  const name = (text) => new RegExp(`^\\s*${text}( \\(optional\\))?\\s*$`);
  const control = (label) => tab.getByLabel(name(label));
  const group = (legend) => tab.getByRole("group", { name: name(legend) });
  const navigate = (act) => Promise.all([tab.waitForEvent("load"), act()]);
  return {
    async fill(label, text) {
      if ((await group(label).count()) === 0) return control(label).fill(text);
      for (const [index, part] of text.split(" ").entries())
        await group(label).locator("input").nth(index).fill(part);
    },
    async choose(label, ...options) {
      if ((await group(label).count()) === 0)
        return control(label).selectOption(options.map((label) => ({ label })));
      for (const option of options) await group(label).getByLabel(option).check();
    },
    tick: (label) => control(label).check(),
    untick: (label) => control(label).uncheck(),
    attach: async (label, file) =>
      control(label).setInputFiles({
        name: file.name,
        mimeType: file.type,
        buffer: Buffer.from(await file.arrayBuffer()),
      }),
    press: (text) => navigate(() => tab.getByRole("button", { name: name(text) }).click()),
    follow: (text) => navigate(() => tab.getByRole("link", { name: name(text) }).click()),
    enter: (label) => navigate(() => control(label).press("Enter")),
    back: () => tab.goBack(),
    reload: () => tab.reload(),
  };
}
