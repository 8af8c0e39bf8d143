import { type Address, type Ask, type Flow, field, flow } from "screenapp";
import { fold } from "./database/search-text.ts";
import type { Zone } from "./database/zones.ts";
import { addDays, ageOn, today } from "./dates.ts";
import { plateField } from "./plate.ts";
import { typeOf } from "./proof.ts";
import { RENAMED } from "./renamed.ts";
import type { Text } from "./text/index.ts";

/** For each vehicle, in pence. */
const FEES = { electric: 3000, other: 9000 };

interface Circumstances {
  /** The day by which dates are judged. A case file gives the day on which it was sent. */
  day?: string | undefined;
  /** What the boxes of an address start with. */
  addresses?: { you?: Address | undefined; other?: Address | undefined };
}

/** The checked answers. Their types are inferred from the flow. */
export type Application = ReturnType<typeof application> extends Flow<infer Value> ? Value : never;

/** The one flow of the website, an amendment, a renewal, the case file and the API. */
export function application(t: Text, zones: Zone[], { day = today(), addresses }: Circumstances = {}) {
  const choices = zones.map(({ id, name }) => ({ value: id, label: t.zone.choice(id, name) }));
  const where = field.radios(
    t.titles.zone,
    [...choices, { value: "elsewhere", label: t.zone.elsewhere }],
    t.zone,
  );

  return flow(
    async (ask) => {
      const chosen = await ask("where", where);
      const zone = zones.find(({ id }) => id === chosen);
      if (!zone) return ask.stop(t.titles.ineligible, t.ineligible);
      const tasks = await ask.tasks("tasks", t.titles.tasks, {
        you: { title: t.tasks.you, flow: flow((ask) => you(ask, t, day, addresses?.you)) },
        other: { title: t.tasks.other, flow: flow((ask) => coApplicant(ask, t, addresses?.other)) },
        permit: { title: t.tasks.permit, flow: flow((ask) => permit(ask, t, day, zone)) },
        proof: { title: t.tasks.proof, flow: flow((ask) => proof(ask, t)) },
      });
      const { label, ...wording } = t.declaration;
      await ask("declaration", field.checkbox(label, wording), {
        title: t.titles.declaration,
        dependsOn: [tasks.you.address, tasks.permit.vehicles],
      });
      return { day, zone: zone.id, ...tasks.you, ...tasks.permit, proofs: tasks.proof };
    },
    { renamed: RENAMED },
  );
}

async function you(ask: Ask, t: Text, day: string, known?: Address) {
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
      check: (born) => (born > day ? t.born.inFuture : ageOn(day, born) >= 17 || t.born.tooYoung),
      attributes: { autocomplete: "bday" },
    }),
  );
  const address = await ask("address", field.address(t.titles.address, { country: "GB", default: known }));
  const email = await ask(
    "email",
    field.email(t.titles.email, { ...t.email, attributes: { autocomplete: "email" } }),
  );
  const reveal = {
    phone: field.phone(t.texts.phone, { country: "GB", attributes: { autocomplete: "tel" } }),
  };
  const wanted = field.radios(t.titles.texts, [{ ...t.yes, reveal }, t.no], t.texts);
  const { phone } = await ask("texts", { wanted });
  return { name, born, address, email, phone };
}

async function coApplicant(ask: Ask, t: Text, known?: Address) {
  if ((await ask("shared", field.radios(t.titles.shared, [t.yes, t.no], t.shared))) === "no") return;
  const name = await ask("name", field.text(t.titles.otherName, { ...t.otherName, max: 100 }));
  const options = { country: "GB", default: known, attributes: { autocomplete: "off" } };
  await ask("address", field.address(t.titles.otherAddress(name), options));
}

async function permit(ask: Ask, t: Text, day: string, { streets }: Zone) {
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
  const fees = await ask.each("engines", vehicles, async (ask, { plate }) => {
    const question = field.yesNo(t.titles.electric(plate), t.electric);
    return (await ask("electric", question, { dependsOn: plate })) ? FEES.electric : FEES.other;
  });
  const street = field.search(t.titles.street, {
    ...t.street,
    example: streets[0],
    find: (text) => streets.filter((name) => fold(name).includes(fold(text))),
    get: (value) => streets.find((name) => name === value),
  });
  if (streets.length > 0) await ask("street", street);

  const hint = t.starts.hint(addDays(day, 7).split("-").reverse().map(Number).join(" "));
  const starts = await ask(
    "starts",
    field.date(t.titles.starts, { ...t.starts, hint, min: day, max: addDays(day, 60) }),
  );
  const fee = fees.reduce((sum, one) => sum + one, 0);
  ask.row(t.fee, (fee / 100).toLocaleString(t.locale, { style: "currency", currency: "GBP" }));
  return { vehicles, starts, fee };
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
