import { field } from "screenapp";
import { ageOf, today } from "./dates.ts";
import { Layout } from "./layout.ts";
import { plateField } from "./plate.ts";
import { typeOf } from "./proof.ts";

/** What the service asks, and what it accepts. The answers' types are inferred from here. */
export class Questions extends Layout {
  async zoneFields() {
    const { titles, zone: t } = this.text;
    const zones = await this.services.db.selectFrom("permit_zones").selectAll().orderBy("id").execute();
    const choices = [
      ...zones.map(({ id, name }) => ({ value: id, label: t.choice(id, name) })),
      { value: "elsewhere", label: t.elsewhere },
    ];
    return {
      zone: field.radios(titles.zone, choices, { heading: true, hint: t.hint, messages: t.messages }),
    };
  }

  nameFields() {
    const { titles, name: t } = this.text;
    const attributes = { autocomplete: "name", spellcheck: false };
    return { name: field.text(titles.name, { ...t, heading: true, max: 100, attributes }) };
  }

  bornFields() {
    const { titles, born: t } = this.text;
    return {
      born: field.date(titles.born, {
        heading: true,
        hint: t.hint,
        messages: t.messages,
        min: "1900-01-01",
        check: (born) => ageOf(born) >= 17 || t.tooYoung,
        attributes: { autocomplete: "bday" },
      }),
    };
  }

  addressFields() {
    const t = this.text.address;
    return {
      street: field.text(t.street, {
        max: 100,
        messages: { required: t.noStreet },
        attributes: { autocomplete: "address-line1" },
      }),
      postcode: field.text(t.postcode, {
        max: 10,
        messages: { required: t.noPostcode },
        attributes: { autocomplete: "postal-code", size: 10 },
      }),
    };
  }

  emailFields() {
    const { titles, email: t } = this.text;
    return {
      email: field.email(titles.email, { ...t, heading: true, attributes: { autocomplete: "email" } }),
    };
  }

  vehicleFields() {
    const t = this.text.vehicle;
    return {
      plate: plateField(t.plate, {
        hint: t.plateHint,
        messages: { required: t.noPlate },
        example: "AB12CDE",
        attributes: { autocapitalize: "characters", spellcheck: false, size: 12 },
      }),
      model: field.text(t.model, { hint: t.modelHint, messages: { required: t.noModel }, max: 60 }),
    };
  }

  vehiclesFields() {
    const { titles, vehicles: t } = this.text;
    return {
      vehicles: field.list(titles.vehicles, this.vehicleFields(), {
        heading: true,
        hint: t.hint,
        messages: t.messages,
        screen: "vehicle",
        max: 3,
        check: (vehicles) => new Set(vehicles.map(({ plate }) => plate)).size === vehicles.length || t.twice,
      }),
    };
  }

  startsFields() {
    const { titles, starts: t } = this.text;
    const hint = t.hint(today(7).split("-").reverse().map(Number).join(" "));
    return {
      starts: field.date(titles.starts, {
        heading: true,
        hint,
        messages: t.messages,
        min: today(),
        max: today(60),
      }),
    };
  }

  proofFields() {
    const { titles, proof: t } = this.text;
    return {
      proof: field.file(titles.proof, {
        heading: true,
        hint: t.hint,
        messages: { requiredFile: t.missing, fileWrongType: t.wrongType },
        accept: [".pdf", ".jpg", ".jpeg", ".png"],
        max: 5 * 2 ** 20,
        check: async (file) => (await typeOf(file)) !== undefined || t.wrongType,
      }),
    };
  }
}
