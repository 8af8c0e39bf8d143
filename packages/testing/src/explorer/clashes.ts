import type { InspectedField } from "screenapp";
import type { Place } from "./report.ts";

/** Finds screens that ask for one name under different labels, and so share an answer by mistake. */
export class Clashes {
  /** By app and name, and then by screen. A screen has several labels if it has several languages. */
  readonly #asked = new Map<string, { name: string; screens: Map<string, Set<string>> }>();
  /** An item's answers are kept apart from all others. */
  readonly #itemScreens = new Set<string>();

  note({ id, path, name: screen, step }: Place, fields: readonly InspectedField[]): void {
    const screenId = step === undefined ? id : id.slice(0, -step.length - 1);
    for (const { name, label, screen: itemScreen } of fields) {
      if (itemScreen) this.#itemScreens.add(screenId.slice(0, -screen.length) + itemScreen);
      const key = `${path} ${name}`;
      const { screens } = this.#asked.get(key) ?? { screens: new Map<string, Set<string>>() };
      this.#asked.set(key, {
        name,
        screens: screens.set(screenId, (screens.get(screenId) ?? new Set()).add(label)),
      });
    }
  }

  warnings(): string[] {
    return [...this.#asked.values()].flatMap(({ name, screens }) => {
      const [first, ...others] = [...screens].filter(([screen]) => !this.#itemScreens.has(screen));
      const other = others.find(([, labels]) => ![...labels].some((label) => first?.[1].has(label)));
      if (!first || !other) return [];
      const both = [first, other].map(([screen, [label]]) => `“${label}” on ${screen}`).join(" and ");
      return `"${name}" is ${both}, so the two share one answer. Rename one if they should not.`;
    });
  }
}
