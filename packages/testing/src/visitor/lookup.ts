import { children, type Element, lineage } from "./dom.ts";
import { squeeze, textOf } from "./text.ts";

/**
 * Picks one of several things that have the same name.
 *
 * @example
 * await page.press("Remove", { within: "Blue socks" });
 */
export interface Within {
  /** The legend of the fieldset around it, or some text in the same row, list item or section. */
  within?: string;
}

/** Something on a page that a person would call by name. */
export interface Named {
  element: Element;
  /** The fullest first. */
  names: string[];
  /** Two that have the same name and the same effect are as good as one. */
  effect?: string;
}

export const quoteAll = (names: readonly string[]): string =>
  [...new Set(names)].map((name) => JSON.stringify(name)).join(", ");

const isRow = (element: Element): boolean =>
  /^(tr|li|fieldset|article|section|form)$/.test(element.tagName) ||
  (element.tagName === "div" && element.parentNode?.nodeName === "dl");

/** Those nearest to the text, looking no further out than its row. Whole texts come before parts. */
function nearest<T extends Named>(candidates: T[], elements: Element[], text: string): T[] {
  const holders = new Set(elements.filter((element) => textOf(element).includes(text)));
  const innermost = [...holders].filter((element) => !children(element).some((child) => holders.has(child)));
  const around = (start: Element): T[] => {
    for (const scope of lineage(start)) {
      const inside = candidates.filter(({ element }) => lineage(element).includes(scope));
      if (inside.length > 0 || isRow(scope)) return inside;
    }
    return [];
  };
  const whole = innermost.filter((element) => textOf(element) === text);
  for (const starts of [whole, innermost]) {
    const groups = starts.map(around).filter((group) => group.length > 0);
    const fewest = Math.min(...groups.map((group) => group.length));
    if (groups.length > 0) return [...new Set(groups.filter((group) => group.length === fewest).flat())];
  }
  return [];
}

/** Finds the one thing of this name, or says what there is instead. */
export function pick<T extends Named>(
  candidates: T[],
  { noun, name, within, elements }: Within & { noun: string; name: string; elements: Element[] },
): T {
  const wanted = squeeze(name);
  const named = candidates.filter(({ names }) => names.includes(wanted));
  const near = within === undefined ? named : nearest(named, elements, squeeze(within));
  const exact = near.filter(({ names }) => names[0] === wanted);
  const [first, ...others] = exact.length > 0 ? exact : near;
  const sought = `${noun} ${JSON.stringify(name)}${within === undefined ? "" : ` within ${JSON.stringify(within)}`}`;

  if (!first) {
    const there = quoteAll(candidates.flatMap(({ names }) => names.slice(0, 1)));
    throw new Error(`No ${sought}. ${there ? `The page has: ${there}.` : "The page has none."}`);
  }
  if (others.some(({ effect }) => effect === undefined || effect !== first.effect)) {
    throw new Error(`More than one ${sought}. Say which with { within: "a legend, or text in its row" }.`);
  }
  return first;
}
