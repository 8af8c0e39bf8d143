import { Depot } from "../0.1/programs/depot.ts";
import { save } from "./recorder.ts";

const depot = (send) => (options) => Depot.app({ ...options, services: { send } });
const plainDepot = depot(() => "the first run");

async function fillIn(page, notes = "") {
  page.fill("Name", "Zoë");
  page.fill("Pin", "1234");
  page.attach("Proof", new File(["paid"], "bill.txt", { type: "text/plain" }));
  page.fill("Notes", notes);
  await page.press("Continue");
  for (const [button, plate] of [
    ["Add", "AB1"],
    ["Add another", "CD2"],
  ]) {
    await page.press(button);
    page.fill("Plate", plate);
    page.fill("Code", `code-${plate}`);
    await page.press("Continue");
  }
  await page.press("Continue");
}

async function changeFirstCar(page) {
  await fillIn(page);
  await page.press("Back");
  await page.press("Change AB1");
}

async function logIn(page, password = "ada's password") {
  await page.open("/?screen_functionaccount=Account&locker=7");
  page.fill("User name", "ada");
  page.fill("Password", password);
  await page.press("Log in");
}

export async function recordDepot(record) {
  await record("page", plainDepot, fillIn);
  await record("list-item", plainDepot, changeFirstCar);
  await record("parked-link", plainDepot, (page) => fillIn(page, "n".repeat(9000)));
  await record("draft", plainDepot, (page) => fillIn(page).then(() => save(page)));
  await record("draft-list-item", plainDepot, async (page) => {
    await changeFirstCar(page);
    page.fill("Plate", "EF3");
    return save(page);
  });
  await record("session", plainDepot, logIn);
  await record("lock-out", plainDepot, async (page) => {
    for (const guess of ["one", "two"]) await logIn(page, guess);
  });

  for (const who of ["guest", "user"]) {
    async function sendAndGoBack(page) {
      if (who === "user") await logIn(page).then(() => page.open("/"));
      await fillIn(page);
      await page.press("Send");
      const { url } = page;
      await page.back();
      return url;
    }
    await record(`action-finished-${who}`, plainDepot, async (page) => ({
      redirect: await sendAndGoBack(page),
    }));

    let actionKey;
    const failing = depot(({ key }) => {
      actionKey = key;
      throw new Error("This try is meant to fail.");
    });
    await record(`action-threw-${who}`, failing, (page) => sendAndGoBack(page).then(() => ({ actionKey })));
  }
}
