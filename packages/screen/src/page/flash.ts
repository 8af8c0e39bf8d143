import type { Theme } from "@screenapp/themes";
import { type Content, h } from "screenapp/html";
import type { Flash, Offer } from "../wire/notices.ts";
import { MAIN_ID } from "./ids.ts";

/** Draws a page's flash messages. `title` is the word "Important" in the page's language. */
export function drawFlash(flash: readonly Flash[], title: string, theme: Theme): Content {
  return flash.map((one, index) => {
    const id = `${MAIN_ID}--notice-${index + 1}`;
    if (typeof one === "string") return theme.notice({ id, title, text: one }, theme);
    return [theme.notice({ id, title, text: one.text }, theme), drawOffer(one, theme)];
  });
}

/** It follows its notice as an ordinary button or link, which every theme can draw. */
function drawOffer({ title, url, fields }: Offer, theme: Theme): Content {
  if (!fields) return h("p.notice-offer", theme.link({ attributes: { href: url }, title }, theme));
  return h("form.notice-offer", { method: "post", action: url }, [
    fields.map(([name, value]) => h("input", { type: "hidden", name, value })),
    h("p", theme.button({ attributes: {}, title, about: undefined, look: "secondary" }, theme)),
  ]);
}
