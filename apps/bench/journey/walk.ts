import { equal, ok } from "node:assert/strict";
import type { Page } from "screenapp/testing";
import { type Sent, visitRemote } from "../tools/remote.ts";
import { type Application, file } from "./file.ts";

/** What one journey took, and the reference that it ended in. */
export interface Walked {
  sent: Sent[];
  bytes: number;
  reference: string;
}

interface Step {
  title: string;
  answer(page: Page): void;
  /** Enters something that must be refused. */
  spoil(page: Page): void;
}

const choice = (title: string, label: string): Step => ({
  title,
  answer: (page) => page.tick(label),
  spoil() {},
});
const text = (title: string, good: string, bad: string): Step => ({
  title,
  answer: (page) => page.fill(title, good),
  spoil: (page) => page.fill(title, bad),
});

/** Odd and even numbers take different branches. */
function applicationOf(id: number): Application {
  const branch =
    id % 2 ? { kind: "Resident", plate: `AB${id}` } : { kind: "Business", company: `Søn & Co ${id}` };
  return {
    zone: "North",
    name: `Zoë O'Neil ${id}`,
    born: "1990-03-27",
    email: `zoe${id}@example.org`,
    ...branch,
  };
}

function stepsOf({ zone, name, email, kind, plate, company = "" }: Application): Step[] {
  const you = (day: string) => (page: Page) => {
    for (const [label, value] of Object.entries({ "Full name": name, Day: day, Month: "3", Year: "1990" }))
      page.fill(label, value);
  };
  return [
    choice("Where do you live?", zone),
    { title: "About you", answer: you("27"), spoil: you("32") },
    text("Email address", email, "zoe"),
    choice("Which permit?", kind),
    plate ? text("Number plate", plate, "") : text("Company name", company, ""),
  ];
}

function expectPage(page: Page, title: string, ...texts: string[]): void {
  ok(page.title.includes(title), `Expected "${title}" at ${page.url}, but got:\n${page.text}`);
  for (const text of texts) ok(page.text.includes(text), `No "${text}" in:\n${page.text}`);
}

/** A new visitor goes through the seven pages, and gets the reference that their answers must give. */
export async function walk(url: string, id: number): Promise<Walked> {
  const application = applicationOf(id);
  const walked: Walked = { sent: [], bytes: 0, reference: file(application) };
  const page = await visitRemote(url, (sent) => walked.sent.push(sent));
  const see = (title: string, ...texts: string[]): void => {
    expectPage(page, title, ...texts);
    walked.bytes += page.bytes.length;
  };
  for (const { title, answer } of stepsOf(application)) {
    see(title);
    answer(page);
    await page.press("Continue");
  }
  see("Check your answers", ...Object.values({ ...application, born: "27 March 1990" }));
  await page.press("Send");
  see("Application sent", `Your reference is ${walked.reference}`);
  return walked;
}

/** What the timed walk does not meet: the exit page, a wrong answer on each page, and a Change link. */
export async function checkRules(url: string): Promise<void> {
  const outsider = await visitRemote(url);
  outsider.tick("Elsewhere");
  await outsider.press("Continue");
  expectPage(outsider, "You cannot apply");

  for (const application of [applicationOf(0), applicationOf(1)]) {
    const page = await visitRemote(url);
    for (const { title, answer, spoil } of stepsOf(application)) {
      spoil(page);
      await page.press("Continue");
      expectPage(page, title);
      equal(page.errors.length, 1, page.text);
      answer(page);
      await page.press("Continue");
    }
    await page.follow("Change Email address");
    page.fill("Email address", "new@example.org");
    await page.enter("Email address");
    await page.press("Send");
    expectPage(page, "Application sent", file({ ...application, email: "new@example.org" }));
  }
}
