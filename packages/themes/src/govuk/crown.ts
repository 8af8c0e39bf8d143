import { div, link, raw } from "screenapp/html";
import type { PackageFiles } from "../installed.ts";
import type { Asset } from "../theme.ts";
import type { Brand } from "./page.ts";

const TYPES: Record<string, string> = { woff: "font/woff", woff2: "font/woff2", svg: "image/svg+xml" };
const ICON = "favicon.svg";
const FOOTER_SLOT = /(?<=govuk-footer__meta-item--grow">)/;

/** The header and the footer of GOV.UK. They are the package's own, so no crown is kept here. */
export function crownBrand(read: PackageFiles): Brand {
  const header = raw(defaultMarkup(read, "header"));
  const [before = "", after] = defaultMarkup(read, "footer").split(FOOTER_SLOT);
  if (after === undefined) throw unknownVersion("footer");
  return {
    head: ({ assets }) => link({ rel: "icon", href: assets[ICON], type: TYPES.svg }),
    banner: () => header,
    footer: (content) => [raw(before), content && div(".govuk-footer__meta-custom", content), raw(after)],
  };
}

/** The font, the crest and the icon, and the CSS with its URLs turned into their names. */
export function withCrownAssets(
  css: string,
  read: PackageFiles,
): { css: string; assets: Record<string, Asset> } {
  const assets: Record<string, Asset> = {};
  const add = (folder: string, name: string): string => {
    const type = TYPES[name.slice(name.lastIndexOf(".") + 1)] ?? "application/octet-stream";
    assets[name] ??= { type, body: read(`dist/govuk/assets/${folder}/${name}`) };
    return name;
  };
  add("images", ICON);
  return {
    css: css.replace(/url\(\/assets\/(\w+)\/([\w.-]+)\)/g, (_, folder, name) => `url(${add(folder, name)})`),
    assets,
  };
}

function defaultMarkup(read: PackageFiles, component: string): string {
  const { fixtures } = JSON.parse(read(`dist/govuk/components/${component}/fixtures.json`).toString()) as {
    fixtures: { name: string; html: string }[];
  };
  const found = fixtures.find(({ name }) => name === "default");
  if (!found) throw unknownVersion(component);
  return found.html;
}

function unknownVersion(component: string): Error {
  return new Error(
    `govuk() cannot read the ${component} of this version of govuk-frontend. It needs version 6.`,
  );
}
