import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { installed, startRedis } from "../../../stores/test/servers.ts";
import { project, root, start } from "../../test/run-cli.ts";

const sample = (file, heading = "") =>
  new RegExp(`${heading}.*?\`\`\`ts\\n(.*?)\`\`\``, "s").exec(readFileSync(join(root, file), "utf8"))[1];

needs(
  installed.redis,
  "the health check in docs/reference/deployment.md",
  "redis-server",
)(() => {
  it("is not ready while the store is down, but stays alive and recovers", async () => {
    const redis = await startRedis();
    onTestFinished(() => redis.stop());
    const folder = project({
      "tickets.ts": sample("README.md"),
      "app.ts": sample("docs/reference/deployment.md", "## A health check"),
    });
    const server = start(folder, ["serve", "app.ts", "--port", "0"], { SCREENAPP_STORE: redis.url });
    const url = await server.printed(/at (http:\S+)/);
    const statuses = () =>
      Promise.all(["", "healthz", "readyz"].map(async (path) => (await fetch(url + path)).status));

    await expect.poll(statuses, { timeout: 20_000 }).toEqual([200, 200, 200]);
    await redis.kill();
    expect(await statuses()).toEqual([200, 200, 503]);
    await redis.restart();
    await expect.poll(statuses, { timeout: 20_000 }).toEqual([200, 200, 200]);
  });
});
