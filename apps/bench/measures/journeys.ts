import { equal } from "node:assert/strict";
import { serverFile, startNode } from "../tools/processes.ts";
import { fillStep, visitRemote } from "../tools/remote.ts";
import { figure } from "../tools/report.ts";
import { race } from "../tools/wrk.ts";

export async function measureStep(): Promise<void> {
  const server = await startNode([serverFile("mixed")]);
  let body = "";
  const page = await visitRemote(server.url, (sent) => {
    body = sent;
  });
  fillStep(page);
  await page.press("Continue");
  equal(page.text.includes("1250 each"), true);

  const [speed = 0] = await race([{ url: server.url, body }]);
  console.log(
    `\nA validated step of ten fields, which opens a seal and makes one: ${figure(speed)} requests a second`,
  );
  await server.stop();
}
