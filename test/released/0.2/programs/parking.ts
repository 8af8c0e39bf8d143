import { field, flow, ScreenApp } from "screenapp";

/** The README's flow, with the screens that it needs round it. */
export default class Parking extends ScreenApp {
  mainFields() {
    return flow(async (ask) => {
      const zone = await ask("zone", field.radios("Where do you live?", ["A", "B", "Elsewhere"]));
      if (zone === "Elsewhere") return ask.stop("You cannot apply", "Permits are for residents.");
      const cars = await ask("cars", field.list("Your cars", { plate: field.text("Plate") }, { max: 3 }));
      return { zone, cars }; // zone is "A" | "B"
    });
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue"), this.backButton()];
  }
  async checkScreen() {
    const { zone, cars } = await this.answers("main");
    const narrowed: "A" | "B" = zone;
    return [`Zone ${narrowed}: ${cars.map(({ plate }) => plate).join(", ")}`, await this.summary("main")];
  }
}
