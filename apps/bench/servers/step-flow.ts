import { serve } from "@hono/node-server";
import { flow, heading, ScreenApp, type ScreenResult } from "screenapp";
import { announce, LOOPBACK } from "../announce.ts";
import { tenQuestions, threeMore } from "../step/questions.ts";

class Booking extends ScreenApp {
  mainFields() {
    return flow(async (ask) => ({
      booking: await ask("booking", tenQuestions(), { title: "Your booking" }),
      tickets: await ask("tickets", threeMore(), { title: "Your tickets" }),
    }));
  }
  mainScreen(): ScreenResult {
    return [this.ask(this.mainFields()), this.goToScreen("done", "Continue")];
  }
  doneScreen(): ScreenResult {
    return heading("Thank you");
  }
}

announce(serve({ fetch: Booking.app().fetch, ...LOOPBACK }));
