import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import type { Dice } from "./dice.ts";

/** What sets one small app apart from the others. */
export interface Shape {
  urls: "query" | "paths";
  isFinal: boolean;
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
  return {
    urls: dice.pick(["query", "paths"]),
    isFinal: dice.oneIn(3),
    hasList: dice.oneIn(3),
    paysFromCard: dice.oneIn(2),
    login: dice.pick(["optional", "optional", "needed to pay", "made by paying"]),
    carry: dice.pick(["nothing", "answers", "everything"]),
    usesSession: dice.oneIn(2),
    hasBefore: dice.oneIn(4),
  };
}

class Booking extends ScreenApp<{ services: World }> {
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

  mainFields() {
    return { name: field.text("Name"), pin: field.text("PIN", { private: true, optional: true }) };
  }
  mainScreen() {
    const next = this.services.shape.hasList ? "guests" : "card";
    return [this.ask(this.mainFields()), this.goToScreen(next, "Continue"), this.#waysOut()];
  }

  // An item's answer has the name of one of the visitor's own.
  guestFields() {
    return { name: field.text("Guest") };
  }
  guestScreen() {
    return [this.ask(this.guestFields()), this.goToScreen("guests", "Continue"), this.#waysOut()];
  }
  guestsFields() {
    return { guests: field.list("Guests", this.guestFields(), { screen: "guest", optional: true, max: 3 }) };
  }
  guestsScreen() {
    return [this.ask(this.guestsFields()), this.goToScreen("card", "Continue"), this.#waysOut()];
  }

  cardFields() {
    return { card: field.text("Card") };
  }
  cardScreen() {
    const pay = this.services.shape.paysFromCard ? this.#payButton() : undefined;
    return [this.ask(this.cardFields()), this.goToScreen("check", "Continue"), pay, this.#waysOut()];
  }
  async checkScreen() {
    const list = this.services.shape.hasList ? ["guests" as const] : [];
    const account = this.linkToScreen("account", "Account");
    return [await this.summary("main", ...list, "card"), this.#payButton(), account, this.#waysOut()];
  }

  async payAction() {
    const { shape, charges, isProviderDown } = this.services;
    const { name, pin = "" } = await this.answers("main");
    const { guests = [] } = shape.hasList ? await this.answers("guests") : {};
    const { card } = await this.answers("card");
    const session = shape.usesSession ? await this.session() : undefined;
    if (isProviderDown) throw new Error("The provider is down.");

    const ref = `ref-${charges.length}-`;
    const answers = { name, pin, guests: guests.map((guest) => guest.name), card };
    charges.push({ ref, key: this.actionKey, answers });
    if (card === DECLINED) return this.redirectToScreen("card", {}, { errors: { card: `Declined ${ref}` } });

    session?.set("last", ref);
    if (shape.login === "made by paying" && this.user === undefined) await this.login("buyer");
    this.flash(`Paid ${ref}`);
    const carry = { nothing: false, answers: ["name", "pin", "guests", "card"], everything: true };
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

  #payButton() {
    return this.goToScreen("pay", "Pay", { final: this.services.shape.isFinal });
  }
  #waysOut() {
    const topic = this.history.at(-1)?.name;
    return [this.linkToScreen("help", "Help", { topic }), this.backButton()];
  }
}

class GuardedBooking extends Booking {
  before() {}
}

export const classOf = (shape: Shape) => (shape.hasBefore ? GuardedBooking : Booking);
