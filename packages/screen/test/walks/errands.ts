import { createHash } from "node:crypto";
import { type Answers, DECLINED } from "./apps.ts";
import { type Exit, lastPart } from "./browser.ts";
import type { Dice } from "./dice.ts";
import { type Place, START } from "./model.ts";
import type { Errand, Shown } from "./tabs.ts";

/** Too long for a URL even when it is deflated, so that links are parked. */
const LONG_NAME = `name*${createHash("shake256", { outputLength: 1800 }).update("").digest("base64url")}`;

/** Few enough that people often type the same again. */
const TYPED: Record<string, readonly (readonly [weight: number, text: string])[]> = {
  name: [
    [10, "name*Ann"],
    [3, " name*Ann "],
    [5, "name*Bob"],
    [1, LONG_NAME],
    [1, ""],
  ],
  pin: [
    [2, ""],
    [1, "pin*1"],
    [1, "pin*2"],
  ],
  card: [
    [7, "card*1"],
    [2, "card*1 "],
    [5, "card*2"],
    [5, DECLINED],
    [1, ""],
  ],
  screen_user: [
    [3, "ann"],
    [1, "bob"],
  ],
  screen_passwd: [[1, "password"]],
};

/** Fills in what is blank, and now and then changes what is not. In a hurry, blanks get the commonest answer. */
export function type({ page }: Shown, dice: Dice, isHurried: boolean): string {
  for (const [name, value] of page.controls)
    if (value === "" || (!isHurried && dice.oneIn(2))) {
      // A flow changes an item in place, and the model has no word for one that is left blank.
      const texts = TYPED[lastPart(name)]?.filter(([, text]) => text !== "" || !name.startsWith("guests."));
      page.controls.set(name, isHurried ? (texts?.[0]?.[1] ?? "") : dice.weigh(texts ?? []));
    }
  return [...page.controls.values()].map((value) => JSON.stringify(value.slice(0, 14))).join(" ");
}

/** The request that a link or a button makes, and what it means. */
export function errandOf(shown: Shown, exit: Exit): Errand {
  const { page, place, errand, isBound, waiting, offered } = shown;
  const url = new URL(exit.url ?? page.action ?? "", errand.url).href;
  if (offered && exit.text === "Do it again")
    return { url, body: page.offer?.body, place: offered, action: "pay" };
  if (offered && exit.text === "Use these answers for a new one")
    return { url, isBound: true, place: offered };
  if (!exit.pair) {
    if (exit.text === "Start again") return { url, place: START };
    // The link of a page that could not be shown asks for it again.
    if (page.screen === undefined && errand.body === undefined) return { ...errand, url, isTyped: false };
    if (exit.text === "Change")
      return { url, isBound, place: { ...withRowOpen(shown, exit), change: { before: place.answers } } };
    return { url, isBound, place: exit.text === "Help" ? { ...place, topic: page.screen } : place };
  }

  const body = String(new URLSearchParams([...page.hidden, ...page.controls, exit.pair]));
  const typed = withTyped(shown);
  const isContinued = exit.text === "Continue" && (page.subject !== "main" || typed.answers.name !== "");
  const continued = isContinued ? [...place.continued, page.subject] : place.continued;
  const sent = { url, body, place: { ...typed, continued } };
  if (
    exit.text === "Back" &&
    place.change?.subject === page.subject &&
    page.subject !== "guests" &&
    (page.subject !== "guest" || page.screen === "main")
  )
    return { ...sent, place: { ...sent.place, item: undefined, answers: givenUp(sent.place, page.subject) } };
  if (exit.text === "Pay") return { ...sent, action: "pay" };
  if (exit.text === "Log out") return { ...sent, action: "leave" };
  if (exit.text === "Send as new") return { ...sent, action: waiting };
  if (exit.text === "Log in") return { ...sent, action: waiting, logsIn: page.controls.get("screen_user") };
  if (page.subject !== "guest" && page.subject !== "guests") return sent;
  return { ...sent, place: withList(sent.place, shown, exit), touchesList: true };
}

/** A flow's summary has a row for each guest, after those for the name, the PIN and the list. */
function withRowOpen({ page, place }: Shown, exit: Exit): Place {
  const rows = page.exits.filter(({ text }) => text === "Change");
  const { guests } = place.answers;
  const index = rows.indexOf(exit) - 3;
  const name = rows.length === guests.length + 4 ? guests[index] : undefined;
  return name === undefined ? place : { ...place, item: { index, name } };
}

/** Back on the page that a Change link opened gives up what was typed there. */
function givenUp({ answers, change }: Place, subject: string | undefined): Answers {
  const { name, pin, card } = change?.before ?? answers;
  if (subject === "guest") return answers;
  return subject === "card" ? { ...answers, card } : { ...answers, name, pin };
}

function withTyped({ page, place }: Shown): Place {
  const { answers, item } = place;
  const [name = "", pin, card = ""] = [page.typed("name"), page.typed("pin"), page.typed("card")];
  // A private answer is not shown again, so a blank keeps it.
  if (page.subject === "main") return { ...place, answers: { ...answers, name, pin: pin || answers.pin } };
  if (page.subject === "card") return { ...place, answers: { ...answers, card } };
  return page.subject === "guest" && item ? { ...place, item: { ...item, name } } : place;
}

function withList(place: Place, { page }: Shown, exit: Exit): Place {
  const { answers, item } = place;
  const { guests } = answers;
  const index = page.exits.filter(({ text }) => text === exit.text).indexOf(exit);
  const having = (list: string[]): Place => ({
    ...place,
    item: undefined,
    answers: { ...answers, guests: list },
  });
  if (exit.text.startsWith("Add")) return { ...place, item: { index: undefined, name: "" } };
  if (exit.text === "Change") return { ...place, item: { index, name: guests[index] ?? "" } };
  if (exit.text === "Remove") return having(guests.toSpliced(index, 1));
  // In a flow, Back keeps what was typed for an item that the list has already.
  const isKept = exit.text === "Continue" || (page.screen === "main" && item?.index !== undefined);
  if (!isKept || !item?.name) return place;
  return having(item.index === undefined ? [...guests, item.name] : guests.with(item.index, item.name));
}
