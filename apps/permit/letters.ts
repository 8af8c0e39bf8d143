import type { SummarySection } from "screenapp";
import type { Mail } from "../common/mail/queue.ts";
import type { Case, CaseRow } from "./database/cases.ts";
import { inWords } from "./dates.ts";
import { type Text, textFor } from "./text/index.ts";

type Addressee = Pick<CaseRow, "reference" | "receipt_key" | "name" | "email" | "lang" | "status">;

/** A paragraph of plain text for each section. */
export function paragraphsOf(summary: SummarySection[]): string[] {
  return summary.map(({ title, rows }) => {
    const lines = rows.map(
      ({ label, text }) => `${label}${label.endsWith("?") ? "" : ":"} ${text.replaceAll("\n", ", ")}`,
    );
    return [...(title ? [title.toUpperCase()] : []), ...lines].join("\n");
  });
}

export const caseUrl = (publicUrl: string, to: Pick<Addressee, "receipt_key" | "lang">): string =>
  `${publicUrl}/case?key=${to.receipt_key}&lang=${to.lang}`;

/** The mail that tells a resident, in their language, of the event with this number. */
export function mailTo(to: Addressee, number: number, details: string[], publicUrl: string): Mail {
  const t = textFor(to.lang);
  const link = `${t.case.link}\n${caseUrl(publicUrl, to)}`;
  return {
    reference: `${to.reference}-${number}`,
    to: { name: to.name, address: to.email },
    subject: `${t.service} ${to.reference}: ${t.status[to.status]}`,
    text: [t.case.greeting(to.name), t.news[to.status], ...details, link, t.council, t.fictional].join(
      "\n\n",
    ),
  };
}

/** The receipt as a text file to download. */
export function receiptFile({ reference, received_at }: Case, summary: SummarySection[], t: Text): Response {
  const text = [
    `${t.council}\n${t.receipt.title}`,
    `${t.receipt.reference}: ${reference}\n${t.receipt.received}: ${inWords(new Date(received_at), t.locale)}`,
    ...paragraphsOf(summary),
    `${t.done.notYet}\n${t.fictional}\n`,
  ].join("\n\n");
  // The byte order mark tells an editor that the file is UTF-8.
  return new Response(`\ufeff${text.replaceAll("\n", "\r\n")}`, {
    headers: {
      "Content-Type": "text/plain; charset=utf-8",
      "Content-Disposition": `attachment; filename="${reference}.txt"`,
      "Cache-Control": "no-store",
    },
  });
}
