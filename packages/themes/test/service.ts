import { dataTable, field, flow, heading, ScreenApp } from "screenapp";

const SCHOOLS = Array.from({ length: 300 }, (_, n) => ({
  value: String(n),
  label: `Aber School ${n + 1}`,
  hint: n < 2 ? "Primary" : undefined,
}));

const PUPILS = Array.from({ length: 200 }, (_, id) => ({
  id,
  name: id % 4 === 1 ? `ليلى ${id}` : `Pupil ${id}`,
  card: `1234 5678 ${9000 + id}`,
  email: `pupil${id}@a-rather-long-domain.example`,
}));

/** An app with the kinds that are made of several controls, a flow in sections, and a data table. */
export class Service extends ScreenApp {
  mainFields() {
    return {
      card: field.text("Card number", { summaryLabel: "Card" }),
      lunch: field.yesNo("Do you want lunch?", { before: "Lunch is free in the first year." }),
      needs: field.checkboxes("Needs", [
        "Bus",
        "Locker",
        { value: "none", label: "None of these", exclusive: true },
      ]),
      home: field.address("Your address", { country: "US" }),
      photo: field.file("Photo", { optional: true }),
      school: field.search("School", {
        find: (text) => SCHOOLS.filter(({ label }) => label.includes(text)),
        get: (value) => SCHOOLS[value],
      }),
    };
  }

  mainScreen() {
    return [heading("Apply for a place"), this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }

  async checkScreen() {
    const { photo } = await this.answers("main");
    return [heading(`Check ${photo?.name ?? "your answers"}`), await this.summary("main")];
  }

  moveFields() {
    const names = {
      you: "About you",
      home: "Your new home",
      pets: "Pets and other animals",
      end: "Declaration",
    };
    return flow(
      async (ask) => {
        const home = flow((ask) => ask("address", field.address("Where will you live?", { country: "GB" })));
        await ask.show("you", "Before you start", "It takes five minutes.");
        await ask("home", home, { title: "Your new home" });
        await ask(
          "pets",
          field.list("Pets", { name: field.text("Name") }, { itemLabel: ({ name }) => name }),
        );
        ask.row("Fee", "£12.00");
        await ask("end", field.yesNo("Is this true?"));
      },
      { progress: names },
    );
  }

  moveScreen() {
    return [this.ask(this.moveFields()), this.goToScreen("moved", "Continue")];
  }

  async movedScreen() {
    return [heading("Check your answers"), await this.summary("move")];
  }

  async pupilsScreen() {
    const table = await dataTable(this, {
      load({ search, descending, offset, limit }) {
        const rows = (descending ? PUPILS.toReversed() : PUPILS).filter(({ name }) => name.includes(search));
        return { rows: rows.slice(offset, offset + limit), total: rows.length };
      },
      columns: {
        name: { label: "Name", sortable: true },
        card: { label: "Card", sortable: true },
        email: { label: "Email" },
      },
      tick: ({ id }) => id,
      pageSize: 5,
    });
    return [heading("Pupils"), table, this.goToScreen("ticked", "Archive")];
  }

  tickedScreen() {
    return heading(`Ticked: ${this.params("ticked")}`);
  }
}
