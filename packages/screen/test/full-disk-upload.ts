// Uploads a file that is larger than the disk, then one that fits, and prints what happened.
import { readdirSync } from "node:fs";
import { visit } from "screenapp/testing";
import { fileOf, Post } from "./post.ts";

const uploads = `${process.argv[2]}/uploads`;
const logged = [];
console.error = (_, error) => logged.push(error.code);
const app = Post.app({ uploads, secret: "s".repeat(32) });

const results = [];
for (const size of [8 * 2 ** 20, 1000]) {
  const page = await visit(app);
  page.attach("Proof", fileOf(size));
  await page.press("Continue");
  results.push({ status: page.status, files: readdirSync(uploads).length });
}
console.log(JSON.stringify({ results, logged }));
