import { field, ScreenApp } from "screenapp";
import { li, p, ul } from "screenapp/html";

const BOOKS = ["Emma", "Middlemarch", "Persuasion"];

class Library extends ScreenApp {
  mainScreen() {
    const found = BOOKS.filter((title) => title.includes(this.param("q") ?? ""));
    return [
      this.ask({ q: field.text("Part of the title") }),
      this.goToScreen("main", "Search", { carry: ["q"] }),
      ul(found.map((title) => li(this.linkToScreen("aboutBook", title, { title }, { carry: false })))),
    ];
  }

  aboutBookScreen() {
    return p(`All about ${this.param("title")}`);
  }
}

export default Library.app({ urls: "paths" });
