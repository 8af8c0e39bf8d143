import { Hono } from "hono";
import { type Page, visit } from "screenapp/testing";

/** A visitor whose requests go over a socket to a running server. `onPost` hears each form that it sends. */
export function visitRemote(url: string, onPost?: (body: string) => void): Promise<Page> {
  const relay = new Hono().all("*", async ({ req }) => {
    const body = req.method === "POST" ? Buffer.from(await req.arrayBuffer()) : undefined;
    if (body) onPost?.(body.toString());
    return fetch(req.url, { method: req.method, headers: req.raw.headers, body, redirect: "manual" });
  });
  return visit(relay, { url });
}

/** Answers the ten questions of the mixed server's first screen. */
export function fillStep(page: Page, notes = "A seat by the window, please."): void {
  const texts = {
    Name: "Zoë O'Neil",
    Street: "1 Rue de l'Église",
    Town: "Besançon",
    Email: "zoe@example.org",
    Seats: "2",
    Date: "2030-04-01",
    Notes: notes,
  };
  for (const [label, text] of Object.entries(texts)) page.fill(label, text);
  for (const label of ["M", "Map", "Lunch", "Agree"]) page.tick(label);
}
