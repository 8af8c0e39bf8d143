import { field, heading, ScreenApp } from "screenapp";
import { govuk } from "screenapp/themes/govuk";

class Hall extends ScreenApp {
  application() {
    return "Hire a hall";
  }

  mainFields() {
    return { name: field.text("Your name"), day: field.date("Day of the event") };
  }

  mainScreen() {
    return [heading("Your event"), this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }

  checkScreen() {
    return [heading("Check your answers"), this.summary("main")];
  }
}

export default Hall.app({ urls: "paths", theme: govuk({ organisation: "Aber Council" }) });
