import { a, type Content, div, footer, h, header, li, nav, section, span, strong, ul } from "screenapp/html";
import type { NavigationItem, PageView } from "../theme.ts";

/** What says whose site this is. */
export interface Brand {
  head(view: PageView): Content;
  banner(view: PageView): Content;
  footer(content: Content): Content;
}

export function page(view: PageView, brand: Brand): Content {
  const { lang, dir, skip } = view;
  const top = [brand.banner(view), serviceNavigation(view)];
  const bottom = brand.footer(view.footer);
  return h("html.govuk-template", { lang, dir }, [
    h("head", [view.head, brand.head(view)]),
    h("body.govuk-template__body", [
      a(".govuk-skip-link", { href: skip.href, "data-module": "govuk-skip-link" }, skip.title),
      top.some(Boolean) && header(".govuk-template__header", top),
      div(".govuk-width-container", [view.back, view.body]),
      bottom && footer(".govuk-template__footer", bottom),
    ]),
  ]);
}

/** For a site that is not GOV.UK. */
export function ownBrand(organisation: (lang: string) => string | undefined): Brand {
  return {
    head: () => undefined,
    banner({ lang, application }) {
      const name = organisation(lang);
      if (!name) return undefined;
      const link = h(
        `${application ? "a" : "span"}.govuk-generic-header__homepage-link`,
        { href: application?.href },
        name,
      );
      return div(
        ".govuk-generic-header",
        div(
          ".govuk-generic-header__container.govuk-width-container",
          div(".govuk-generic-header__logo", link),
        ),
      );
    },
    footer: (content) => content && div(".govuk-footer", div(".govuk-width-container", content)),
  };
}

function serviceNavigation({ application, navigation, languages }: PageView): Content {
  if (!application && !navigation && !languages) return undefined;
  const name =
    application &&
    span(
      ".govuk-service-navigation__service-name",
      a(".govuk-service-navigation__link", { href: application.href }, application.title),
    );
  const menu =
    navigation &&
    nav(
      ".govuk-service-navigation__wrapper",
      { "aria-label": navigation.label },
      ul(".govuk-service-navigation__list", navigation.items.map(menuItem)),
    );
  const content = div(
    ".govuk-width-container",
    { class: languages && "govuk-service-navigation__inlining-container" },
    [div(".govuk-service-navigation__container", [name, menu]), languages && languageNavigation(languages)],
  );
  const attributes = { class: "govuk-service-navigation", "data-module": "govuk-service-navigation" };
  return application
    ? section({ ...attributes, "aria-label": application.label }, content)
    : div(attributes, content);
}

function menuItem({ href, title, isCurrent }: NavigationItem): Content {
  return li(
    ".govuk-service-navigation__item",
    { class: isCurrent && "govuk-service-navigation__item--active" },
    a(
      ".govuk-service-navigation__link",
      { href, "aria-current": isCurrent ? "page" : undefined },
      isCurrent ? strong(".govuk-service-navigation__active-fallback", title) : title,
    ),
  );
}

function languageNavigation({ label, items }: NonNullable<PageView["languages"]>): Content {
  return nav(
    ".govuk-language-navigation",
    { "aria-label": label },
    ul(
      ".govuk-language-navigation__list",
      items.map(({ lang, title, button }) =>
        li(
          ".govuk-language-navigation__list-item",
          button ?? span(".govuk-language-navigation__text", { "aria-current": true, lang }, title),
        ),
      ),
    ),
  );
}

/** govuk-frontend has this component from 6.5. Before that, the languages get a plain row. */
export function withLanguageNavigation(css: string): string {
  if (css.includes(".govuk-language-navigation")) return css;
  return `${css}.govuk-language-navigation__list { display: flex; flex-wrap: wrap; gap: 10px 20px; margin: 0; padding: 10px 0; list-style: none; font-size: 1.1875rem; }\n`;
}
