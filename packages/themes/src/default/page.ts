import { a, type Content, div, footer, h, header, li, nav, span, ul } from "screenapp/html";
import type { PageView } from "../theme.ts";

export function page(view: PageView): Content {
  const { lang, dir, navigation, languages, back } = view;
  const top = (navigation || languages || back) && header(".page-top", topOf(view));
  const bottom = view.footer ? footer(".page-footer", view.footer) : undefined;
  return h("html", { lang, dir }, [h("head", view.head), h("body", [top || undefined, view.body, bottom])]);
}

function topOf({ navigation, languages, back }: PageView): Content {
  const links = navigation?.items.map(({ href, title, isCurrent }) =>
    li(a({ href, "aria-current": isCurrent ? "page" : undefined }, title)),
  );
  const buttons = languages?.items.map(({ lang, title, button }) =>
    li(button ?? span({ lang, "aria-current": true }, title)),
  );
  return [
    navigation && nav({ "aria-label": navigation.label }, ul(links)),
    languages && nav({ "aria-label": languages.label }, ul(buttons)),
    back && div(".back", back),
  ];
}
