import type { Page } from "screenapp/testing";
import { today } from "../dates.ts";

/** Every byte value follows the signature, so a database that treats the file as text would spoil it. */
export const BILL = Buffer.concat([Buffer.from("%PDF-1.4\n"), Uint8Array.from({ length: 256 }, (_, n) => n)]);

export function enterVehicle(page: Page, plate: string, model: string) {
  page.fill("Registration number", plate);
  page.fill("Make and colour", model);
}

export function enterAddress(page: Page, street: string, postcode: string) {
  page.fill("Address line 1", street);
  page.fill("Town or city", "Exampleton");
  page.fill("Postcode", postcode);
}

export const DECLARATION = "I live at this address, I keep these vehicles there, and my answers are true";

/** A good answer to each step, in English and in order. The task `tasks.you` is `you` here, and so on. */
const ANSWERS: Record<string, (page: Page) => void> = {
  where: (page) => page.choose("Where do you live?", "Zone B, Bridge End"),
  "you.name": (page) => page.fill("Your full name", "Zoë Example"),
  "you.born": (page) => page.fill("Your date of birth", "1985-03-27"),
  "you.address": (page) => enterAddress(page, "12 Mill Lane", "EX1 2AB"),
  "you.email": (page) => page.fill("Your email address", "zoe@example.com"),
  "you.texts"(page) {
    page.tick("Yes");
    page.fill("Mobile number", "020 7946 0000");
  },
  "other.shared": (page) => page.tick("Yes"),
  "other.name": (page) => page.fill("Their full name", "Sam Sample"),
  "other.address": (page) => enterAddress(page, "3 Quay Side", "EX3 4DD"),
  "permit.vehicles.1": (page) => enterVehicle(page, "ab12 cde", "blue Fiat"),
  "permit.vehicles"() {},
  "permit.engines.electric": (page) => page.tick("No"),
  "permit.street": (page) => page.fill("Which street will you usually park in?", "mill lane"),
  "permit.starts": (page) => page.fill("Permit start date", today(7)),
  "proof.files"(page) {
    if (page.text.includes("Remove bill.pdf")) return;
    page.attach("Proof of address", new File([BILL], "bill.pdf", { type: "application/pdf" }));
  },
  declaration: (page) => page.tick(DECLARATION),
};

export const QUESTIONS = Object.keys(ANSWERS);

/** The step that is showing, without `tasks.` before it or the vehicle that it is about, or else the screen. */
export const placeOf = (page: Page) =>
  page.step?.replace(/^tasks\./, "").replace(/engines\..*\./, "engines.") ?? page.screen;

export const answer = (page: Page) => {
  const give = ANSWERS[placeOf(page) ?? ""];
  if (!give) throw new Error(`There is no question on ${placeOf(page)}.`);
  give(page);
};

/** Answers each question from the current page, and takes each task in turn, until `place` shows. */
export async function answerUpTo(page: Page, place: string) {
  if (page.screen === "main") await page.press("Start now");
  for (let left = 60; placeOf(page) !== place; left--) {
    if (left === 0) throw new Error(`The journey goes round in circles on ${placeOf(page)}.`);
    const [, task] =
      (page.step === "tasks" && /^(.+?)\s+(?:Not started|In progress)$/im.exec(page.text)) || [];
    if (task) await page.follow(task);
    else {
      if (page.step !== "tasks") answer(page);
      await page.press("Continue");
    }
    if (page.status !== 200) throw new Error(`Status ${page.status} on ${placeOf(page)}: ${page.errors}`);
  }
  return page;
}

/** Makes the rest of the journey, and gives the reference. */
export async function apply(page: Page) {
  await answerUpTo(page, "check");
  await page.press("Accept and send");
  return referenceIn(page.text);
}

export const referenceIn = (text: string) => {
  const [reference] = text.match(/PP-\w{4}-\w{4}/) ?? [];
  if (!reference) throw new Error(`There is no reference in: ${text}`);
  return reference;
};

/** The same application as answer data, for the API. */
export const asJson = ({ name = "Zoë Example", plate = "ab12 cde" } = {}) => ({
  where: "B",
  tasks: {
    you: {
      name,
      born: "1985-03-27",
      address: { line1: "12 Mill Lane", town: "Exampleton", postcode: "EX1 2AB" },
      email: "zoe@example.com",
      texts: { wanted: "no" },
    },
    other: { shared: "no" },
    permit: {
      vehicles: [{ plate, model: "blue Fiat" }],
      engines: [{ electric: false }],
      street: "Mill Lane",
      starts: today(7),
    },
    proof: { files: [{ name: "bill.pdf", type: "application/pdf", base64: BILL.toString("base64") }] },
  },
  declaration: true,
});
