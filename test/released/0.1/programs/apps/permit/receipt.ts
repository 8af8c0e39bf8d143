import type { Receipt } from "./database/applications.ts";
import { inWords } from "./dates.ts";
import type { Text } from "./text/index.ts";

/** The receipt as a text file to download. */
export function receiptFile(receipt: Receipt, t: Text): Response {
  const rows = [
    [t.receipt.reference, receipt.reference],
    [t.receipt.received, inWords(new Date(receipt.received_at), t.locale)],
    [t.receipt.zone, t.zone.choice(receipt.zone, receipt.zoneName)],
    [t.titles.name, receipt.name],
    [t.titles.address, `${receipt.street}, ${receipt.postcode}`],
    [t.titles.email, receipt.email],
    ...receipt.vehicles.map(({ plate, model }) => [t.receipt.vehicle, `${plate}, ${model}`]),
    [t.titles.starts, inWords(receipt.starts, t.locale)],
    [t.titles.proof, receipt.proofName],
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
