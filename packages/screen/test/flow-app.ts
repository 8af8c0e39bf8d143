import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { flow, ScreenApp } from "screenapp";
import { visit } from "screenapp/testing";
import { onTestFinished } from "vitest";

export const SECRET = "a secret that only the tests of flows use";

/** An app that asks one flow, shows its summary, and notes what reaches its action. */
export function appFor(run, flowOptions = undefined) {
  return class Asking extends ScreenApp {
    mainFields() {
      return flow(run, flowOptions);
    }
    mainScreen() {
      return [this.ask(this.mainFields()), this.goToScreen("check", "Continue"), this.backButton()];
    }
    async checkScreen() {
      return [await this.summary("main"), this.goToScreen("send", "Send"), this.backButton()];
    }
    async sendAction() {
      this.services.sent.push(await this.answers("main"));
      return this.redirectToScreen("done");
    }
    doneScreen() {
      return "Sent";
    }
  };
}

export async function start(App, options = {}) {
  const uploads = mkdtempSync(join(tmpdir(), "screenapp-flows-"));
  onTestFinished(() => rmSync(uploads, { recursive: true, force: true }));
  const sent = [];
  const settings = { secret: SECRET, store: "memory:", uploads, services: { sent }, ...options };
  const site = { app: App.app(settings) };
  const fetcher = { fetch: (request, env) => site.app.fetch(request, env) };
  const page = await visit(fetcher);
  /** Puts another class, or a fresh copy of this one, behind the open pages. */
  const deploy = (Next = App, changes = {}) => {
    site.app = Next.app({ ...settings, ...changes });
  };
  return { page, sent, deploy, fetcher };
}

/** Answers by label, presses Continue, and gives the step or the screen that shows then. */
export async function next(page, answers = {}) {
  for (const [label, answer] of Object.entries(answers)) {
    if (answer === true) page.tick(label);
    else if (answer instanceof File) page.attach(label, answer);
    else page.fill(label, answer);
  }
  await page.press("Continue");
  return where(page);
}

export const where = (page) => page.step ?? page.screen;

export async function press(page, button, options = undefined) {
  await page.press(button, options);
  return where(page);
}

export async function follow(page, link, options = undefined) {
  await page.follow(link, options);
  return where(page);
}
