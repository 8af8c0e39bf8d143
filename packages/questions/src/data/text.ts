import { type Content, render, settle } from "screenapp/html";
import type { AnswerView } from "../view.ts";

const LINE_END = /<br>|<\/(?:p|div|li|dd|dt|tr|h[1-6]|summary|blockquote)>/g;
const LINK = /<a\b[^>]* href="((?:https?|mailto|tel):[^"]*)"[^>]*>(.*?)<\/a>/gs;
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', nbsp: " " }));

/** Content as plain text, with a line for each paragraph, and a link's address after its words. */
export async function textOf(content: Content): Promise<string> {
  if (typeof content === "string") return content;
  return render(await settle(content))
    .replace(LINK, (_, href, words) => (href.endsWith(words) ? words : `${words} (${href})`))
    .replace(LINE_END, "\n")
    .replace(/<[^>]*>/g, "")
    .replace(/&(?:(\w+)|#(\d{1,5}));/g, (all, name, code) =>
      code ? String.fromCharCode(Number(code)) : (ENTITIES.get(name) ?? all),
    )
    .replace(/\n+$/, "");
}

/** An answer as plain text. The answers of a list's item each get a line. */
export async function answerText(answer: AnswerView): Promise<string> {
  if (answer.type !== "items") return textOf(answer.content);
  const lines: string[] = [];
  for (const item of answer.items) lines.push((await Promise.all(item.map(answerText))).join(", "));
  return lines.join("\n");
}
