import { field, ScreenApp } from "screenapp";
import * as v from "valibot";
import { expectTypeOf } from "vitest";
import { z } from "zod";

export class Targets extends ScreenApp {
  #hidden = 1;
  protected helper() {
    return this.#hidden;
  }
  mainScreen() {
    return [
      this.goToScreen("next"),
      this.goToScreen("picture"),
      this.goToScreen("pay"),
      this.goToScreen(this.helper() ? "next" : "pay"),
      // @ts-expect-error one of the two is mistyped
      this.goToScreen(this.helper() ? "next" : "pya"),
      this.goToScreen(this.lastScreen() ?? "next"),
      this.goToScreen(this.lastScreen(), "Back"),
      this.linkToScreen("picture", "Picture", { id: [1, 2] }),
      this.linkToScreen("login"),
      // @ts-expect-error a mistyped target
      this.goToScreen("nxet"),
      // @ts-expect-error a mistyped target
      this.urlToScreen("nxet"),
      // @ts-expect-error a link cannot run an action
      this.linkToScreen("pay"),
      // @ts-expect-error lastScreen() is API, not a screen
      this.goToScreen("last"),
      // @ts-expect-error an underscored method is not a target
      this.goToScreen("_draft"),
      // @ts-expect-error a name that is not known until run time
      this.goToScreen(String(this.param("to"))),
    ];
  }
  nextScreen() {
    // @ts-expect-error a redirect cannot run an action
    return this.redirectToScreen("pay");
  }
  _draftScreen() {}
  pictureData() {
    return new Response();
  }
  payAction() {
    return this.redirectToScreen("next");
  }
}

const plate = field.define({ name: "plate", parse: ([text]) => ({ value: { text } }) });

export class Questions extends ScreenApp {
  #prices = [1];
  mainFields() {
    return {
      name: field.text("Name", { check: (name, others) => name.length > 1 && name !== others.nick }),
      nick: field.text("Nickname", { optional: true }),
      seats: field.number("Seats", { min: 1, default: this.#prices.length }),
      day: field.date("Day", { min: "2030-01-01" }),
      agree: field.checkbox("Agree", { optional: true }),
      size: field.radios("Size", ["S", { value: "M", label: "Medium" }], { default: "S" }),
      extras: field.checkboxes("Extras", ["a", "b"], { optional: true }),
      length: field.text("Zod", { check: z.string().transform((text) => text.length) }),
      url: field.text("Valibot", {
        optional: true,
        check: v.pipe(
          v.string(),
          v.transform((text) => new URL(text)),
        ),
      }),
      proof: field.file("Proof"),
      cars: field.list("Cars", { plate: plate("Plate") }, { screen: "car" }),
    };
  }
  async laterFields() {
    const { size } = await this.answers("main");
    return { why: size === "M" && field.textarea("Why") };
  }
  async mainScreen() {
    expectTypeOf(await this.answers("main")).toEqualTypeOf<{
      name: string;
      nick: string | undefined;
      seats: number;
      day: string;
      agree: boolean;
      size: "S" | "M";
      extras: ("a" | "b")[];
      length: number;
      url: URL | undefined;
      proof: File;
      cars: { plate: { text: string } }[];
    }>();
    expectTypeOf(await this.answers("later")).toEqualTypeOf<{ why: string | undefined }>();
    // @ts-expect-error no such fields
    await this.answers("mian");
    // @ts-expect-error no such fields
    await this.summary("main", "ltaer");
    // @ts-expect-error a default that is not on offer
    field.select("Size", ["S", "M"], { default: "XL" });
    // @ts-expect-error a mistyped option
    field.text("Name", { hint: "x", optinal: true });
    return this.summary("main", "later");
  }
}

interface Cart {
  items: string[];
}

export class Typed extends ScreenApp<{ services: { db: string }; state: { step: number }; session: Cart }> {
  async mainScreen() {
    expectTypeOf(this.services.db).toEqualTypeOf<string>();
    expectTypeOf(this.state.step).toEqualTypeOf<number | undefined>();
    // @ts-expect-error not in the state
    this.state.other = 1;
    // @ts-expect-error not what the session holds
    (await this.session()).set("items", 1);
    return this.goToScreen("main");
  }
}

Targets.app();
Typed.app({ services: { db: "" } });
// @ts-expect-error the services are missing
Typed.app();
// @ts-expect-error the services are of another type
Typed.app({ services: { db: 1 } });
