import { field, flow, heading, ScreenApp, withProgress } from "screenapp";

const guest = flow(async (ask) => ({
  name: await ask("name", field.text("Who is coming?"), { intro: "One name is enough." }),
  meal: await ask("meal", field.radios("Which meal?", ["Fish", "Beans"], { hint: "Both are warm" })),
}));

const event = flow((ask) =>
  ask(
    "when",
    { day: field.date("Day of the event"), deposit: field.money("Deposit", { currency: "GBP" }) },
    { title: "When is it?", intro: "We hold the hall for a week." },
  ),
);

const guests = flow((ask) => ask("all", field.list("Guest list", guest)));

/** An app with each page that a flow or an action draws. Its long work waits for the promise in `services`. */
export class Journey extends ScreenApp {
  application() {
    return "Hire a hall";
  }

  mainFields() {
    return flow(async (ask) => {
      const town = await ask("town", field.radios("Where do you live?", ["Aber", "Elsewhere"]));
      if (town === "Elsewhere") return ask.stop("You cannot book", "The hall is for residents.");
      return ask.tasks("parts", "Your booking", {
        event: { title: "Your event", flow: event },
        guests: { title: "Your guests", flow: guests },
      });
    });
  }

  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue"), this.backButton()];
  }

  checkScreen() {
    return [heading("Check your answers"), this.summary("main"), this.goToScreen("send", "Send")];
  }

  async sendAction() {
    await this.answers("main");
    return withProgress("Booking the hall", async (report) => {
      report(1, 4);
      await this.services;
      return this.redirectToScreen("done");
    });
  }

  doneScreen() {
    return heading("It is booked");
  }
}
