import { type Content, div, li, ol, p, span } from "screenapp/html";
import type { ProgressView } from "./theme.ts";

/**
 * A bar for each part of a flow. A narrow page has no room for every title, so there one line says where the
 * visitor is. Screen readers get the list at any width. `classes` are the theme's for text, and for unseen text.
 */
export function drawProgress(
  { label, position, steps }: ProgressView,
  classes: { text?: string; unseen: string },
): Content {
  const current = steps.find(({ status }) => status === "current");
  return div(".screenapp-progress", { class: classes.text }, [
    p(".screenapp-position", { "aria-hidden": true }, [position, current && ` – ${current.title}`]),
    ol(
      { class: "screenapp-steps", "aria-label": label },
      steps.map(({ title, status, statusText }) =>
        li({ "data-status": status, "aria-current": status === "current" && "step" }, [
          title,
          span({ class: classes.unseen }, ` (${statusText})`),
        ]),
      ),
    ),
  ]);
}

/** The colours are those of the parts that have been reached, and of the others. Those are thinner too. */
export const progressCss = (reached: string, ahead: string): string => `
.screenapp-progress { margin-bottom: 1.5rem; font-size: 1rem; line-height: 1.25; }
.screenapp-position { display: none; margin: 0 0 .5rem; }
.screenapp-steps { display: flex; gap: .375rem; margin: 0; padding: 0; list-style: none; }
.screenapp-steps > li { position: relative; flex: 1 1 0; min-width: 0; padding-top: .5rem; border-top: 6px solid ${reached}; }
.screenapp-steps > [data-status=current] { font-weight: 700; }
.screenapp-steps > [data-status=todo] { margin-block-start: 2px; padding-top: calc(.5rem + 2px); border-top: 2px solid ${ahead}; }
@media (max-width: 40em) {
  .screenapp-position { display: block; }
  .screenapp-steps > li[data-status] { height: 0; padding: 0; overflow: hidden; }
}
`;
