import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

export default class Tickets extends ScreenApp {
  mainFields() {
    return { name: field.text("Your name"), seats: field.number("Seats", { min: 1, max: 6, decimals: 0 }) };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }
  async checkScreen() {
    return [await this.summary("main"), this.goToScreen("book", "Book", { final: true }), this.backButton()];
  }
  async bookAction() {
    const { name, seats } = await this.answers("main"); // { name: string; seats: number }
    console.log(`Booking ${seats} for ${name}`); // once, however often Book is pressed
    return this.redirectToScreen("done", { seats });
  }
  doneScreen() {
    return p(`Seats booked: ${this.param("seats")}`);
  }
}
