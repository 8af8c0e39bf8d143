import type { Receipt } from "./database/applications.ts";
import { inWords } from "./dates.ts";
import type { Text } from "./text/index.ts";

/** The receipt as a text file to download. */
export function receiptFile(receipt: Receipt, t: Text): Response {
  const { phone, coApplicant: other } = receipt;
  const rows = [
    [t.receipt.reference, receipt.reference],
    [t.receipt.received, inWords(new Date(receipt.received_at), t.locale)],
    [t.receipt.zone, t.zone.choice(receipt.zone, receipt.zoneName)],
    [t.titles.name, receipt.name],
    [t.titles.address, `${receipt.street}, ${receipt.postcode}`],
    [t.titles.email, receipt.email],
    ...(phone ? [[t.texts.phone, phone]] : []),
    ...(other ? [[t.tasks.other, `${other.name}, ${other.street}, ${other.postcode}`]] : []),
    ...receipt.vehicles.map(({ plate, model }) => [t.receipt.vehicle, `${plate}, ${model}`]),
    [t.titles.starts, inWords(receipt.starts, t.locale)],
    ...receipt.proofNames.map((name) => [t.titles.proof, name]),
  ];
  const lines = [
    t.council,
    t.receipt.title,
    "",
    ...rows.map((row) => row.join(": ")),
    "",
    t.done.notYet,
    t.fictional,
  ];
  // The byte order mark tells an editor that the file is UTF-8.
  return new Response(`\ufeff${lines.join("\r\n")}\r\n`, {
    headers: {
      "Content-Type": "text/plain; charset=utf-8",
      "Content-Disposition": `attachment; filename="${receipt.reference}.txt"`,
      "Cache-Control": "no-store",
    },
  });
}
