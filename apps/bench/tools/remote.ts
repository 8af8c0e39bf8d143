import { Hono } from "hono";
import { type Page, visit } from "screenapp/testing";

/** One request, with its form if it has one. */
export interface Sent {
  url: string;
  method: string;
  headers: Headers;
  body: string | undefined;
}

type Send = (url: string, init: RequestInit) => Response | Promise<Response>;

/** A visitor whose requests go to `send`. `onSend` hears each of them. */
export function visitThrough(send: Send, url: string, onSend?: (sent: Sent) => void): Promise<Page> {
  const relay = new Hono().all("*", async ({ req }) => {
    const { method, headers } = req.raw;
    const body = method === "POST" ? Buffer.from(await req.arrayBuffer()) : undefined;
    onSend?.({ url: req.url, method, headers, body: body?.toString() });
    return send(req.url, { method, headers, body, redirect: "manual" });
  });
  return visit(relay, { url });
}

/** A visitor whose requests go over a socket to a running server. */
export function visitRemote(url: string, onSend?: (sent: Sent) => void): Promise<Page> {
  return visitThrough(fetch, url, onSend);
}

/** Answers the ten questions of step/questions.ts. */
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
