import { deepEqual, equal, ok } from "node:assert/strict";
import { allIn, inputsIn } from "../tools/markup.ts";
import { fillStep, type Sent, visitRemote } from "../tools/remote.ts";
import { FORM, type Load } from "../tools/wrk.ts";

/** For each question, answers that must be refused. */
const WRONG: Record<string, string[][]> = {
  name: [[" "], ["x".repeat(81)]],
  street: [[""], ["x".repeat(81)]],
  town: [[""], ["x".repeat(81)]],
  email: [[""], ["zoe@example"]],
  seats: [["0"], ["7"], ["1.5"], ["two"]],
  day: [
    ["31", "4", "2030"],
    ["1", "4", "30"],
    ["", "4", "2030"],
  ],
  size: [[], ["XL"]],
  extras: [[], ["Map", "Wine"]],
  notes: [[""], ["x".repeat(5001)]],
  agree: [[]],
};

/** Without the name of a flow's step. */
const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);
const answersAmong = (pairs: Iterable<readonly string[]>): string[][] =>
  [...pairs]
    .filter(([name = ""]) => !name.startsWith("screen_"))
    .map(([name = "", value = ""]) => [lastPart(name), value])
    .sort();

/** Gives the request that a browser sends for the step, once the server has shown that it does all the work. */
export async function prepareStep(url: string): Promise<{ load: Load; bytes: number }> {
  const sent: Sent[] = [];
  const page = await visitRemote(url, (request) => sent.push(request));
  fillStep(page);
  await page.press("Continue");
  equal(sent.length, 2, "The step must take one request");
  const load = { url: sent[1]?.url ?? "", body: sent[1]?.body ?? "" };
  const post = (body: string): Promise<Response> => fetch(load.url, { method: "POST", headers: FORM, body });
  const params = new URLSearchParams(load.body);

  // Sent again as wrk will send it, with no cookie.
  const html = await (await post(load.body)).text();
  deepEqual(allIn(html, /<(?:h1|label|legend)[^>]*>([^<]*)/g), [
    ...["Your tickets", "Name on the ticket", "Copies"],
    ...["Delivery", "Post", "Collect"],
  ]);
  const hidden = inputsIn(html).flatMap(([type, ...pair]) => (type === "hidden" ? [pair] : []));
  deepEqual(answersAmong(hidden), answersAmong(params));

  for (const [question, cases] of Object.entries(WRONG)) {
    const name = [...params.keys()].find((key) => lastPart(key) === question);
    ok(name, `The form has no ${question}`);
    for (const values of cases) {
      const changed = new URLSearchParams(params);
      changed.delete(name);
      for (const value of values) changed.append(name, value);
      const response = await post(changed.toString());
      const errors = allIn(await response.text(), /<li><a href="#([^"]*)/g);
      deepEqual([response.status, errors.length], [422, 1], `${question} took ${values.join().slice(0, 20)}`);
    }
  }
  return { load, bytes: Buffer.byteLength(html) };
}
