import type { Report, Route } from "screenapp/testing";

const LONGEST_LABEL = 28;

/**
 * The routes that are worth drawing, one for each pair of places. Back buttons are left out, and so
 * are a toolbar's links and a summary's Change links, unless one is the first way to its place.
 */
export function flowOf({ routes }: Report): Route[] {
  const drawn: Route[] = [];
  for (const route of routes) {
    const { from, to, via, label } = route;
    const alike = routes.filter((other) => other.label === label && other.via === via);
    const isEverywhere = via !== "redirect" && alike.filter((other) => other.to === to).length > 2;
    const isOneOfMany = via === "link" && alike.filter((other) => other.from === from).length > 1;
    const isKnown = to === routes[0]?.from || drawn.some((other) => other.to === to || other.from === to);
    if (via === "back" || from === to || ((isEverywhere || isOneOfMany) && isKnown && !route.isPrimary))
      continue;
    if (drawn.some((other) => other.from === from && other.to === to)) continue;
    const letters = [...label];
    const short = letters.length > LONGEST_LABEL ? `${letters.slice(0, LONGEST_LABEL - 1).join("")}…` : label;
    drawn.push({ ...route, label: short });
  }
  return drawn;
}
