import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { h } from "screenapp/html";
import type { Theme } from "screenapp/themes";
import { govuk } from "screenapp/themes/govuk";

const path = createRequire(import.meta.url).resolve("govuk-frontend/dist/govuk/all.bundle.js");
const body = `${readFileSync(path, "utf8")}
document.body.classList.add("js-enabled", "govuk-frontend-supported");
GOVUKFrontend.initAll();`;

const plain = govuk({ organisation: "Aber Council" });

export const scripted: Theme = {
  ...plain,
  assets: { ...plain.assets, "govuk.js": { type: "text/javascript", body } },
  page(view, theme) {
    const script = h("script", { type: "module", src: view.assets["govuk.js"] });
    return plain.page({ ...view, head: [view.head, script] }, theme);
  },
};
