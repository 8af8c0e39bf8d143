import { field, flow, ScreenApp } from "screenapp";
import { type Content, p } from "screenapp/html";
import type { Dice } from "./dice.ts";

/** What sets one small app apart from the others. */
export interface Shape {
  urls: "query" | "paths";
  /** Screens of fields, one flow for all, or a flow and then another for the card. */
  questions: "fields" | "one flow" | "two flows";
  button: "plain" | "final" | "repeatable";
  /** Without it, Back shows the newest copy of a URL, and puts what was typed into that. */
  hasBackForwardCache: boolean;
  hasList: boolean;
  /** The card's screen has a button that pays, as the summary has. */
  paysFromCard: boolean;
  login: "optional" | "needed to pay" | "made by paying";
  /** What the redirect to the receipt takes along. */
  carry: "nothing" | "answers" | "everything";
  usesSession: boolean;
  hasBefore: boolean;
}

export interface Answers {
  name: string;
  pin: string;
  guests: readonly string[];
  card: string;
}

/** What the payment provider was asked. */
export interface Charge {
  ref: string;
  key: string;
  answers: Answers;
}

export interface World {
  shape: Shape;
  charges: Charge[];
  isProviderDown: boolean;
}

export const DECLINED = "card*declined";

export function shapeOf(dice: Dice): Shape {
  const questions = dice.pick<Shape["questions"]>(["fields", "fields", "one flow", "two flows"]);
  return {
    questions,
    urls: dice.pick(["query", "paths"]),
    button: dice.pick(["plain", "plain", "plain", "final", "final", "repeatable"]),
    hasBackForwardCache: dice.oneIn(2),
    hasList: dice.oneIn(3),
    paysFromCard: questions !== "one flow" && dice.oneIn(2),
    login: dice.pick(["optional", "optional", "needed to pay", "made by paying"]),
    carry: dice.pick(["nothing", "answers", "everything"]),
    usesSession: dice.oneIn(2),
    hasBefore: dice.oneIn(4),
  };
}

abstract class Booking extends ScreenApp<{ services: World }> {
  checkAuthUser() {
    return true;
  }
  isPublic(name: string) {
    return name !== "account" && !(name === "pay" && this.services.shape.login === "needed to pay");
  }
  trailer() {
    return p(`User: ${this.user ?? "none"}`);
  }
  whoData() {
    return new Response(this.user ?? "");
  }

  abstract given(): Promise<Answers>;
  /** The screen that asks for the card. */
  abstract readonly cardPlace: "main" | "card";
  abstract readonly answerNames: string[];

  checkPage(summary: Content) {
    return [summary, this.payButton(), this.linkToScreen("account", "Account"), this.waysOut()];
  }

  async payAction() {
    const { shape, charges, isProviderDown } = this.services;
    const answers = await this.given();
    const session = shape.usesSession ? await this.session() : undefined;
    if (isProviderDown) throw new Error("The provider is down.");

    const ref = `ref-${charges.length}-`;
    charges.push({ ref, key: this.actionKey, answers });
    if (answers.card === DECLINED)
      return this.redirectToScreen(this.cardPlace, {}, { errors: { card: `Declined ${ref}` } });

    session?.set("last", ref);
    if (shape.login === "made by paying" && this.user === undefined) await this.login("buyer");
    this.flash(`Paid ${ref}`);
    const carry = { nothing: false, answers: this.answerNames, everything: true };
    return this.redirectToScreen("receipt", { ref }, { carry: carry[shape.carry] });
  }
  receiptScreen() {
    return [p(`Receipt: ${this.param("ref") ?? ""}`), this.linkToScreen("check", "Buy again")];
  }

  helpScreen() {
    return this.backButton();
  }
  accountScreen() {
    return [this.goToScreen("leave", "Log out", { carry: false }), this.backButton()];
  }
  async leaveAction() {
    await this.logout();
    return this.redirectToScreen("main");
  }

  payButton() {
    const { button } = this.services.shape;
    return this.goToScreen("pay", "Pay", { final: button === "final", repeatable: button === "repeatable" });
  }
  waysOut() {
    const topic = this.history.at(-1)?.name;
    return [this.linkToScreen("help", "Help", { topic }), this.backButton()];
  }
}

class FieldsBooking extends Booking {
  readonly cardPlace = "card";
  readonly answerNames = ["name", "pin", "guests", "card"];

  mainFields() {
    return { name: field.text("Name"), pin: field.text("PIN", { private: true, optional: true }) };
  }
  mainScreen() {
    const next = this.services.shape.hasList ? "guests" : "card";
    return [this.ask(this.mainFields()), this.goToScreen(next, "Continue"), this.waysOut()];
  }

  // An item's answer has the name of one of the visitor's own.
  guestFields() {
    return { name: field.text("Guest") };
  }
  guestScreen() {
    return [this.ask(this.guestFields()), this.goToScreen("guests", "Continue"), this.waysOut()];
  }
  guestsFields() {
    return { guests: field.list("Guests", this.guestFields(), { screen: "guest", optional: true, max: 3 }) };
  }
  guestsScreen() {
    return [this.ask(this.guestsFields()), this.goToScreen("card", "Continue"), this.waysOut()];
  }

  cardFields() {
    return { card: field.text("Card") };
  }
  cardScreen() {
    const pay = this.services.shape.paysFromCard ? this.payButton() : undefined;
    return [this.ask(this.cardFields()), this.goToScreen("check", "Continue"), pay, this.waysOut()];
  }
  async checkScreen() {
    const list = this.services.shape.hasList ? ["guests" as const] : [];
    return this.checkPage(await this.summary("main", ...list, "card"));
  }

  async given() {
    const { name, pin = "" } = await this.answers("main");
    const { guests = [] } = this.services.shape.hasList ? await this.answers("guests") : {};
    const { card } = await this.answers("card");
    return { name, pin, guests: guests.map((guest) => guest.name), card };
  }
}

class FlowBooking extends Booking {
  readonly answerNames = ["you", "guests", "card"];

  get cardPlace() {
    return this.services.shape.questions === "one flow" ? "main" : "card";
  }

  mainFields() {
    return flow(async (ask) => {
      const you = { name: field.text("Name"), pin: field.text("PIN", { private: true, optional: true }) };
      const { name, pin = "" } = await ask("you", you, { title: "About you" });
      const list = field.list("Guests", { name: field.text("Guest") }, { optional: true, max: 3 });
      const guests = this.services.shape.hasList ? await ask("guests", list) : [];
      const card = this.cardPlace === "main" ? await ask("card", field.text("Card")) : undefined;
      return { name, pin, guests: guests.map((guest) => guest.name), card };
    });
  }
  mainScreen() {
    const next = this.cardPlace === "main" ? "check" : "card";
    return [this.ask(this.mainFields()), this.goToScreen(next, "Continue"), this.waysOut()];
  }
  cardFields() {
    return flow(async (ask) => await ask("card", field.text("Card")));
  }
  cardScreen() {
    const pay = this.services.shape.paysFromCard ? this.payButton() : undefined;
    return [this.ask(this.cardFields()), this.goToScreen("check", "Continue"), pay, this.waysOut()];
  }
  async checkScreen() {
    return this.checkPage(
      await this.summary("main", ...(this.cardPlace === "card" ? ["card" as const] : [])),
    );
  }

  async given() {
    const answers = await this.answers("main");
    return { ...answers, card: answers.card ?? (await this.answers("card")) };
  }
}

class GuardedFieldsBooking extends FieldsBooking {
  before() {}
}

class GuardedFlowBooking extends FlowBooking {
  before() {}
}

export function classOf({ questions, hasBefore }: Shape) {
  if (questions === "fields") return hasBefore ? GuardedFieldsBooking : FieldsBooking;
  return hasBefore ? GuardedFlowBooking : FlowBooking;
}
