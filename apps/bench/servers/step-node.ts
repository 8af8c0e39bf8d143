import { createServer } from "node:http";
import { announce, LOOPBACK } from "../announce.ts";
import { checkByHand } from "../step/check-by-hand.ts";
import { drawFirst, drawNext } from "../step/draw-by-hand.ts";

const server = createServer((request, response) => {
  const chunks: Buffer[] = [];
  request.on("data", (chunk) => chunks.push(chunk));
  request.on("end", () => {
    const params = new URLSearchParams(Buffer.concat(chunks).toString());
    response.setHeader("content-type", "text/html; charset=utf-8");
    if (request.method !== "POST") return response.end(drawFirst(params, new Map()));
    const errors = checkByHand(params);
    if (errors.size > 0) response.statusCode = 422;
    response.end(errors.size > 0 ? drawFirst(params, errors) : drawNext(params));
  });
});

announce(server.listen(LOOPBACK));
