import { field, heading, ScreenApp } from "screenapp";
import { a, h2, input, li, p, table, tbody, td, th, tr, ul } from "screenapp/html";
import { defaultTheme } from "screenapp/themes";
import { bootstrap } from "screenapp/themes/bootstrap";
import { govuk } from "screenapp/themes/govuk";

export const THEMES = {
  default: defaultTheme,
  govuk: govuk({ organisation: "Aber Council" }),
  bootstrap: bootstrap(),
};

const code = field.define({
  name: "code",
  parse: ([value]) => ({ value }),
  control: ([value], attributes) => input({ ...attributes, value }),
});

const task = (title, value, text) => ({ title, href: "?", status: { id: value, value, text } });

/** An app with all that the framework draws. */
export class Specimen extends ScreenApp {
  application() {
    return "Hire a hall";
  }

  frame(name, title, page) {
    const navigation = ["main", "kinds"].map((to) => ({
      title: to === "main" ? "Book" : "Every kind",
      href: this.urlToScreen(to),
      isCurrent: name === to,
    }));
    const languages = { en: "English", de: "Deutsch" };
    const footer = ["Open all week. ", a({ href: "?" }, "Contact us")];
    return super.frame(name, title, { ...page, navigation, languages, back: this.backButton(), footer });
  }

  mainFields() {
    return {
      name: field.text("Your name", { hint: "As it should stand on the door" }),
      day: field.date("Day of the event"),
      hall: field.radios("Hall", [
        { value: "s", label: "Small hall", hint: "Up to 40 people" },
        "Great hall",
      ]),
      note: field.text("Note", { optional: true }),
    };
  }

  mainScreen() {
    return [heading("Your event"), this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }

  checkScreen() {
    return [heading("Check your answers"), this.summary("main"), this.goToScreen("send", "Send")];
  }

  async sendAction() {
    this.flash(`Thank you, ${(await this.answers("main")).name}.`);
    return this.redirectToScreen("main");
  }

  kindsFields() {
    const hint = "A hint";
    return {
      text: field.text("Text", { hint }),
      textarea: field.textarea("Text area", { hint }),
      email: field.email("Email"),
      password: field.password("Password"),
      number: field.number("Number"),
      date: field.date("Date", { hint }),
      month: field.month("Month of birth"),
      time: field.time("Time"),
      money: field.money("Money", { currency: "GBP" }),
      phone: field.phone("Phone", { country: "GB" }),
      url: field.url("Website"),
      files: field.files("Files"),
      contact: field.radios("Reply", [
        { value: "post", label: "By post", reveal: { street: field.text("Street") } },
        "Never",
      ]),
      select: field.select("Select", ["One", "Two"]),
      multiSelect: field.multiSelect("Select several", ["One", "Two"]),
      radios: field.radios("Radios", ["One", { value: "2", label: "Two", hint }], { hint }),
      checkboxes: field.checkboxes("Check boxes", ["Red", "Blue"]),
      checkbox: field.checkbox("Check box", { hint }),
      file: field.file("File"),
      list: field.list("List", this.guestFields(), { screen: "guest" }),
      code: code("A kind of our own"),
    };
  }

  kindsScreen() {
    return [
      heading("Every kind"),
      this.ask(this.kindsFields()),
      this.goToScreen("parts", "Continue"),
      this.goToScreen("main", "Cancel", { validate: false }),
    ];
  }

  guestFields() {
    return { guest: field.text("Who is coming?", { heading: true }) };
  }

  guestScreen() {
    return [this.ask(this.guestFields()), this.goToScreen("kinds", "Save")];
  }

  /** What only some journeys come to, from its views. */
  partsScreen() {
    const theme = this.services;
    const row = (label, answer) => ({ label, answer, change: { href: "?", title: "Change" } });
    const text = (content) => ({ type: "text", content });
    const groups = [
      {
        title: "About you",
        rows: [row("Name", text("A".repeat(60))), row("Note", { type: "muted", content: "Not given" })],
      },
      {
        title: "Guests",
        rows: [
          row("Address", { type: "lines", content: "1 High Street\nAber" }),
          row("Guests", { type: "items", items: [[text("Ada"), text("36")], [text("Bo")]] }),
        ],
      },
    ];
    const tasks = [
      task("Your event", "completed", "Completed"),
      task("Guests", "inProgress", "In progress"),
      task("Payment", "notStarted", "Not started"),
    ];
    const error = this.param("wrong") && {
      id: "tasks--error",
      prefix: "Error: ",
      text: "Complete “Guests” first",
    };
    this.flash("Your answers are saved.");
    return [
      heading("The other parts", { caption: "Booking 7" }),
      theme.taskList({ id: "tasks", error, tasks }, theme),
      theme.summary({ groups }, theme),
      h2("Plain elements"),
      p(["A paragraph with ", this.linkToScreen("main", "a link"), "."]),
      ul([li("One"), li("Two")]),
      table(tbody(tr([th({ scope: "row" }, "Hall"), td("€40")]))),
    ];
  }
}

export const specimenOf = (theme, options = {}) =>
  Specimen.app({ theme, services: theme, lang: (_, param) => param("lang"), ...options });
