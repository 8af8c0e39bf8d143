import { ScreenApp, withProgress } from "screenapp";
import { expect, it } from "vitest";
import { explore } from "./explore.ts";

class Mailer extends ScreenApp {
  mainScreen() {
    return this.goToScreen("send", "Send");
  }
  sendAction() {
    return withProgress("Sending", async () => {
      await new Promise((resolve) => setTimeout(resolve, 20));
      if (this.services.isDown) throw new Error("The mail server is down");
      return this.redirectToScreen("done");
    });
  }
  doneScreen() {
    return "Sent";
  }
}

const exploreMailer = (isDown) =>
  explore(Mailer.app({ services: { isDown }, onEvent() {} }), { actions: true });

it("waits for long work, and goes on from its redirect", async () => {
  const { places, faults } = await exploreMailer(false);
  expect(places.filter(({ reached }) => reached).map(({ name }) => name)).toContain("done");
  expect(faults).toEqual([]);
});

it("reports long work that fails", async () => {
  const { faults } = await exploreMailer(true);
  expect(faults).toMatchObject([{ kind: "broken", message: "It answers 500." }]);
});
