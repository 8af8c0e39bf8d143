import type { Page } from "screenapp/testing";
import { today } from "../dates.ts";

/** Every byte value follows the signature, so a database that treats the file as text would spoil it. */
export const BILL = Buffer.concat([Buffer.from("%PDF-1.4\n"), Uint8Array.from({ length: 256 }, (_, n) => n)]);

export function enterVehicle(page: Page, plate: string, model: string) {
  page.fill("Registration number", plate);
  page.fill("Make and colour", model);
}

/** A good answer to each question, in English, for the visitor. */
const ANSWERS: Record<string, (page: Page) => void> = {
  zone: (page) => page.choose("Where do you live?", "Zone B, Bridge End"),
  name: (page) => page.fill("Your full name", "Zoë Example"),
  born: (page) => page.fill("Your date of birth", "1985-03-27"),
  address(page) {
    page.fill("House number and street", "12 Mill Lane");
    page.fill("Postcode", "ZZ1 2AB");
  },
  email: (page) => page.fill("Your email address", "zoe@example.com"),
  vehicle: (page) => enterVehicle(page, "ab12 cde", "blue Fiat"),
  vehicles() {},
  starts: (page) => page.fill("Permit start date", today(7)),
  proof: (page) => page.attach("Proof of address", new File([BILL], "bill.pdf", { type: "application/pdf" })),
};

export const QUESTIONS = Object.keys(ANSWERS);

export const answer = (page: Page) => {
  const give = ANSWERS[page.screen ?? ""];
  if (!give) throw new Error(`There is no question on ${page.screen}.`);
  give(page);
};

/** Answers each question from the current screen until `screen` shows. */
export async function answerUpTo(page: Page, screen: string) {
  if (page.screen === "main") await page.press("Start now");
  while (page.screen !== screen) {
    answer(page);
    await page.press("Continue");
    if (page.status !== 200) throw new Error(`Status ${page.status} on ${page.screen}: ${page.errors}`);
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
