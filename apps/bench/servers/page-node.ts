import { createServer } from "node:http";
import { announce, LOOPBACK } from "../announce.ts";
import { renderByHand } from "../by-hand.ts";

const server = createServer((request, response) => {
  const chunks: Buffer[] = [];
  request.on("data", (chunk) => chunks.push(chunk));
  request.on("end", () => {
    const params = new URLSearchParams(Buffer.concat(chunks).toString());
    response.setHeader("content-type", "text/html; charset=utf-8");
    response.end(renderByHand(params, (name) => params.get(name) ?? ""));
  });
});

announce(server.listen(LOOPBACK));
