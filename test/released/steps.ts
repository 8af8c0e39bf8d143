// The ways through the frozen programs `census.ts` and `club.ts`, for recording their data and for testing it.

const textFile = (name, text) => new File([text], name, { type: "text/plain" });

/** A good answer to each step of the census. A step that is not here needs only Continue. */
const CENSUS = {
  zone: (page) => page.choose("Zone", "North"),
  you(page) {
    page.fill("Name", "Zoë");
    page.fill("Pin", "1234");
  },
  "parts.home.postcode": (page) => page.fill("Postcode", "ZZ1"),
  "parts.home.street": (page) => page.choose("Street", "Quay Side"),
  "parts.people.people.1.name": (page) => page.fill("Their name", "Ada"),
  "parts.people.people.1.code": (page) => page.fill("Their code", "code-Ada"),
  "parts.people.people.1.pets.1": (page) => page.fill("Kind", "cat"),
  "parts.people.people.1.pets.2": (page) => page.fill("Kind", "dog"),
  "parts.people.people.2.name": (page) => page.fill("Their name", "Bo"),
  "parts.people.people.2.code": (page) => page.fill("Their code", "code-Bo"),
  "parts.papers.files"(page) {
    if (!page.text.includes("a.txt")) page.attach("Papers", [textFile("a.txt", "A"), textFile("b.txt", "B")]);
  },
};

/** What the census's action is given after those answers. */
export const CENSUS_ANSWERS =
  "Zoë (1234) of Quay Side, ZZ1, North; Ada (code-Ada) keeps [cat dog]; Bo (code-Bo) keeps []; " +
  "a.txt says A; b.txt says B";

export const findStreets = () => ["Mill Lane", "Quay Side"];

/** Takes one step of the census: opens the next task, adds the next item, or answers and continues. */
export async function takeCensusStep(page) {
  const { step, text } = page;
  const [, task] = (step === "parts" && /^(.+?)\s*(?:Not started|In progress)$/m.exec(text)) || [];
  if (task) await page.follow(task);
  else if (step === "parts.people.people" && !text.includes("Bo")) await page.press("Add another");
  else if (step === "parts.people.people.1.pets" && !text.includes("dog"))
    await page.press(text.includes("cat") ? "Add another" : "Add");
  else {
    CENSUS[step]?.(page);
    await page.press("Continue");
  }
  if (page.status !== 200) throw new Error(`Status ${page.status} after ${step}: ${page.text}`);
}

/** Goes on until a step or a screen shows, and gives the steps that were passed. */
export async function takeCensusTo(page, place) {
  const passed = [];
  while ((page.step ?? page.screen) !== place) {
    if (passed.push(page.step) > 40) throw new Error(`${place} never showed: ${passed}`);
    await takeCensusStep(page);
  }
  return passed;
}

export function enterGuest(page, name) {
  page.fill("Guest's name", name);
  page.fill("Guest's pin", `pin-${name}`);
  page.attach("Photo", textFile(`${name}.txt`, `photo-${name}`));
}

const CLUB = {
  main(page) {
    page.fill("Your name", "Zoë");
    page.fill("Your pin", "1234");
  },
  guest: (page) => enterGuest(page, "Ada"),
  boat: (page) => page.fill("Boat", "Swift"),
};

/** Goes on through the club, with the guest Ada and the boat Swift where it asks for one, until a screen shows. */
export async function joinClubTo(page, screen) {
  for (let presses = 0; page.screen !== screen; presses++) {
    if (presses > 10 || page.status !== 200) throw new Error(`${screen} never showed: ${page.text}`);
    CLUB[page.screen]?.(page);
    await page.press("Continue");
  }
}
