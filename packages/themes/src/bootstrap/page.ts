import { a, type Content, div, footer, h, header, li, nav, span, ul } from "screenapp/html";
import type { PageView } from "../theme.ts";

export function page(view: PageView): Content {
  const { lang, dir, skip, back } = view;
  return h("html", { lang, dir }, [
    h("head", view.head),
    h("body.d-flex.flex-column.min-vh-100", [
      a(".visually-hidden-focusable.p-2", { href: skip.href }, skip.title),
      navbar(view),
      div(".container.flex-grow-1", [back && div(".pt-3", back), view.body]),
      view.footer && footer(".border-top.py-3.text-body-secondary", div(".container", view.footer)),
    ]),
  ]);
}

/** Folding a menu away takes a script, so on a narrow screen it wraps. */
function navbar({ application, navigation, languages }: PageView): Content {
  if (!application && !navigation && !languages) return undefined;
  const links = navigation?.items.map(({ href, title, isCurrent }) =>
    li(
      ".nav-item",
      a(
        ".nav-link",
        { href, class: isCurrent && "active", "aria-current": isCurrent ? "page" : undefined },
        title,
      ),
    ),
  );
  const buttons = languages?.items.map(({ lang, title, button }) =>
    li(button ?? span({ lang, "aria-current": true }, title)),
  );
  return header(
    ".navbar.navbar-expand.bg-dark.text-body",
    { "data-bs-theme": "dark" },
    div(".container.flex-wrap", [
      application && a(".navbar-brand.text-wrap", { href: application.href }, application.title),
      navigation && nav(".me-auto", { "aria-label": navigation.label }, ul(".navbar-nav.flex-wrap", links)),
      languages &&
        nav({ "aria-label": languages.label }, ul(".list-unstyled.d-flex.flex-wrap.gap-3.mb-0", buttons)),
    ]),
  );
}
