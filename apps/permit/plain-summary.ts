import type { Address, AnswerData, SummarySection } from "screenapp";
import type { Zone } from "./database/zones.ts";
import { inWords } from "./dates.ts";
import type { Text } from "./text/index.ts";

interface Tasks {
  you: { name: string; born: string; address: Address; email: string; texts: { phone?: string } };
  other: { shared: "no" } | { shared: "yes"; name: string; address: Address };
  permit: { vehicles: { plate: string; model: string }[]; starts: string };
  proof: { files: File[] };
}

/**
 * A summary of the answers that every release has asked for, for a case that today's flow cannot run to its end.
 * The rows have the flow's names, so that a caseworker can comment on them.
 */
export function plainSummary(data: AnswerData, zones: Zone[], t: Text, since?: AnswerData): SummarySection[] {
  const { you, other, permit, proof } = data.tasks as Tasks;
  const zone = zones.find(({ id }) => id === data.where);
  const lines = ({ line1, line2, town, postcode }: Address): string =>
    [line1, line2, town, postcode].filter(Boolean).join("\n");
  const before = since && plainSummary(since, zones, t)[0]?.rows;
  const row = (name: string, label: string, text: string) => {
    const was = before ? (before.find((one) => one.name === name)?.text ?? "–") : text;
    return { name, label, text, ...(was !== text && { was }) };
  };
  const rows = [
    row("where", t.zone.summaryLabel, zone ? t.zone.choice(zone.id, zone.name) : String(data.where)),
    row("tasks.you.name", t.titles.name, you.name),
    row("tasks.you.born", t.titles.born, inWords(you.born, t.locale)),
    row("tasks.you.address", t.titles.address, lines(you.address)),
    row("tasks.you.email", t.titles.email, you.email),
    row("tasks.you.texts.wanted", t.titles.texts, you.texts.phone ?? t.no.label),
    row(
      "tasks.other.shared",
      t.titles.shared,
      other.shared === "yes" ? `${other.name}\n${lines(other.address)}` : t.no.label,
    ),
    ...permit.vehicles.map(({ plate, model }, index) =>
      row(`tasks.permit.vehicles.${index + 1}`, plate, model),
    ),
    row("tasks.permit.starts", t.titles.starts, inWords(permit.starts, t.locale)),
    row("tasks.proof.files", t.titles.proof, proof.files.map(({ name }) => name).join("\n")),
  ];
  return [{ title: undefined, rows }];
}
