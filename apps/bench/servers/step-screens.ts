import { serve } from "@hono/node-server";
import { heading, ScreenApp, type ScreenResult } from "screenapp";
import { announce, LOOPBACK } from "../announce.ts";
import { tenQuestions, threeMore } from "../step/questions.ts";

class Booking extends ScreenApp {
  mainFields() {
    return tenQuestions();
  }
  mainScreen(): ScreenResult {
    return [heading("Your booking"), this.ask(this.mainFields()), this.goToScreen("tickets", "Continue")];
  }
  ticketsFields() {
    return threeMore();
  }
  ticketsScreen(): ScreenResult {
    return [heading("Your tickets"), this.ask(this.ticketsFields()), this.goToScreen("done", "Continue")];
  }
  doneScreen(): ScreenResult {
    return heading("Thank you");
  }
}

announce(serve({ fetch: Booking.app().fetch, ...LOOPBACK }));
