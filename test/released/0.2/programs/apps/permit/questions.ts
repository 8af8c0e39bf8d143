import { type Ask, field, flow } from "screenapp";
import { ageOf, today } from "./dates.ts";
import { plateField } from "./plate.ts";
import { typeOf } from "./proof.ts";
import { RENAMED } from "./renamed.ts";
import type { Text } from "./text/index.ts";

/** The whole route, with its one rule of eligibility. The answers' types are inferred from here. */
export function application(t: Text, zones: { id: string; name: string }[]) {
  const choices = zones.map(({ id, name }) => ({ value: id, label: t.zone.choice(id, name) }));
  const where = field.radios(
    t.titles.zone,
    [...choices, { value: "elsewhere", label: t.zone.elsewhere }],
    t.zone,
  );

  return flow(
    async (ask) => {
      const zone = await ask("where", where);
      if (zone === "elsewhere") return ask.stop(t.titles.ineligible, t.ineligible);
      const tasks = await ask.tasks("tasks", t.titles.tasks, {
        you: { title: t.tasks.you, flow: flow((ask) => you(ask, t)) },
        other: { title: t.tasks.other, flow: flow((ask) => coApplicant(ask, t)) },
        permit: { title: t.tasks.permit, flow: flow((ask) => permit(ask, t)) },
        proof: { title: t.tasks.proof, flow: flow((ask) => proof(ask, t)) },
      });
      return { zone, ...tasks.you, coApplicant: tasks.other, ...tasks.permit, proofs: tasks.proof };
    },
    { renamed: RENAMED },
  );
}

function address({ address: t }: Text, title: string) {
  const street = field.text(t.street, {
    ...t.forStreet,
    max: 100,
    attributes: { autocomplete: "address-line1" },
  });
  const postcode = field.text(t.postcode, {
    ...t.forPostcode,
    max: 10,
    attributes: { autocomplete: "postal-code", size: 10 },
  });
  return flow((ask) => ask("address", { street, postcode }, { title }));
}

async function you(ask: Ask, t: Text) {
  const name = await ask(
    "name",
    field.text(t.titles.name, {
      ...t.name,
      max: 100,
      attributes: { autocomplete: "name", spellcheck: false },
    }),
  );
  const born = await ask(
    "born",
    field.date(t.titles.born, {
      ...t.born,
      min: "1900-01-01",
      check: (born) => ageOf(born) >= 17 || t.born.tooYoung,
      attributes: { autocomplete: "bday" },
    }),
  );
  const home = await ask("home", address(t, t.titles.address));
  const email = await ask(
    "email",
    field.email(t.titles.email, { ...t.email, attributes: { autocomplete: "email" } }),
  );
  const reveal = {
    phone: field.phone(t.texts.phone, { country: "GB", attributes: { autocomplete: "tel" } }),
  };
  const wanted = field.radios(t.titles.texts, [{ ...t.yes, reveal }, t.no], t.texts);
  const { phone } = await ask("texts", { wanted });
  return { name, born, ...home, email, phone };
}

async function coApplicant(ask: Ask, t: Text) {
  if ((await ask("shared", field.radios(t.titles.shared, [t.yes, t.no], t.shared))) === "no") return;
  const name = await ask("name", field.text(t.titles.otherName, { ...t.otherName, max: 100 }));
  return { name, ...(await ask("home", address(t, t.titles.otherAddress(name)))) };
}

async function permit(ask: Ask, t: Text) {
  const attributes = { autocapitalize: "characters", spellcheck: false, size: 12 };
  const vehicle = {
    plate: plateField(t.vehicle.plate, { ...t.vehicle.forPlate, example: "AB12CDE", attributes }),
    model: field.text(t.vehicle.model, { ...t.vehicle.forModel, max: 60 }),
  };
  const vehicles = await ask(
    "vehicles",
    field.list(t.titles.vehicles, vehicle, {
      ...t.vehicles,
      max: 3,
      check: (all) => new Set(all.map(({ plate }) => plate)).size === all.length || t.vehicles.twice,
    }),
  );
  const hint = t.starts.hint(today(7).split("-").reverse().map(Number).join(" "));
  const starts = field.date(t.titles.starts, { ...t.starts, hint, min: today(), max: today(60) });
  return { vehicles, starts: await ask("starts", starts) };
}

function proof(ask: Ask, t: Text) {
  return ask(
    "files",
    field.files(t.titles.proof, {
      ...t.proof,
      accept: [".pdf", ".jpg", ".jpeg", ".png"],
      max: 3,
      maxBytes: 5 * 2 ** 20,
      check: async (files) =>
        (await Promise.all(files.map(typeOf))).every(Boolean) || t.proof.messages.fileWrongType,
    }),
  );
}
