import { execFileSync, spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync, mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { Agent, request } from "node:https";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { fileURLToPath } from "node:url";
import { onTestFailed, onTestFinished } from "vitest";
import { freePort, serverFolder, startDaemon } from "../../../packages/stores/test/daemon.ts";
import { startS3 } from "../../../packages/stores/test/s3.ts";
import { startPostgres, startRedis } from "../../../packages/stores/test/servers.ts";
import { findProgram } from "../../../test/needs.ts";

const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

async function untilTestEnds(starting) {
  const server = await starting;
  onTestFinished(() => server.stop());
  return server;
}

/** The built command, serving the shop. No other server knows its folder, which is its temporary one too. */
function shopServer(parent, port, shared) {
  const cwd = mkdtempSync(join(parent, "server-"));
  // The name shows in PostgreSQL's list of connections.
  const env = { ...shared, PGAPPNAME: `shop ${port}`, TMPDIR: cwd };
  let child;
  const server = {
    port,
    output: "",
    start: () =>
      new Promise((resolve, reject) => {
        const args = [fromRoot("dist/cli.js"), "serve", fromRoot("apps/shop/index.ts"), "--port", `${port}`];
        child = spawn(process.execPath, args, { cwd, env });
        child.on("close", () => reject(new Error(`The shop did not start:\n${server.output}`)));
        for (const stream of [child.stdout, child.stderr]) {
          stream.on("data", (text) => {
            server.output += text;
            if (String(text).includes("Serving")) resolve();
          });
        }
      }),
    async kill() {
      if (child?.kill("SIGKILL")) await once(child, "exit");
    },
  };
  onTestFinished(server.kill);
  onTestFailed(() => console.error(`The server on port ${port} printed:\n${server.output.slice(0, 5000)}`));
  return server;
}

/** The configuration in docs/reference/deployment.md, with only its ports and paths changed. */
function nginxConfig(folder, port, ports) {
  const [, documented] = /```nginx\n(.*?)```/s.exec(
    readFileSync(fromRoot("docs/reference/deployment.md"), "utf8"),
  );
  if (!documented.includes("listen 443 ")) throw new Error("The test must move nginx to a loopback port.");
  const site = documented
    .replace(/:300([12])\b/g, (_, n) => `:${ports[n - 1]}`)
    .replace("listen 443 ", `listen 127.0.0.1:${port} `)
    .replace(/\/etc\/shop|\/var\/log\/nginx/g, folder);
  const kinds = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  const temporary = kinds.map((kind) => `${kind}_temp_path ${folder}/${kind};`).join(" ");
  return `daemon off; pid ${folder}/pid; error_log stderr notice; events { worker_connections 1000; }
    http { access_log off; ${temporary} ${site} }`;
}

function certificate(cwd) {
  const key = "-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout key.pem";
  const args = `req -x509 ${key} -out cert.pem -days 2 -subj /CN=shop -addext subjectAltName=IP:127.0.0.1`;
  execFileSync("openssl", args.split(" "), { cwd, stdio: "pipe" });
  // Under root, nginx runs as another user.
  for (const file of ["key.pem", "cert.pem"]) chmodSync(join(cwd, file), 0o644);
  return readFileSync(join(cwd, "cert.pem"));
}

/** What the visitor takes for an app: it sends each request over https, from that address. */
function overHttps(agent, localAddress, onResponse) {
  return {
    async fetch(sent) {
      const outgoing = request(sent.url, {
        agent,
        localAddress,
        method: sent.method,
        headers: Object.fromEntries(sent.headers),
      });
      outgoing.end(Buffer.from(await sent.arrayBuffer()));
      const [incoming] = await once(outgoing, "response");
      const headers = Object.entries(incoming.headersDistinct).flatMap(([name, values]) =>
        values.map((value) => [name, value]),
      );
      const response = new Response(await buffer(incoming), { status: incoming.statusCode, headers });
      onResponse(response);
      return response;
    },
  };
}

/** Two shop servers behind nginx, on PostgreSQL, Redis and S3, until the test ends. */
export async function startCluster(onResponse = () => {}) {
  const [postgres, redis, s3] = await Promise.all([
    untilTestEnds(startPostgres()),
    untilTestEnds(startRedis()),
    untilTestEnds(startS3()),
  ]);
  const folder = serverFolder();
  const ca = certificate(folder);
  const env = {
    NODE_ENV: "production",
    SCREENAPP_SECRET: randomBytes(32).toString("base64url"),
    SCREENAPP_STORE: redis.url,
    SCREENAPP_UPLOADS: "s3://uploads/shop",
    ...s3.env,
    DATABASE_URL: postgres.url,
    TRUST_PROXY: "1",
  };
  const ports = [await freePort(), await freePort()];
  const nginx = await untilTestEnds(
    startDaemon({
      program: findProgram("nginx"),
      folder,
      args(port) {
        writeFileSync(join(folder, "nginx.conf"), nginxConfig(folder, port, ports), { mode: 0o644 });
        return ["-e", "stderr", "-p", folder, "-c", "nginx.conf"];
      },
      ready: /start worker process/,
      killSignal: "SIGTERM",
    }),
  );
  const servers = ports.map((port) => shopServer(folder, port, env));
  await Promise.all(servers.map((server) => server.start()));

  const agent = new Agent({ ca, keepAlive: true, maxSockets: 200 });
  onTestFinished(() => agent.destroy());
  return {
    servers,
    url: `https://127.0.0.1:${nginx.port}/`,
    databaseUrl: postgres.url,
    s3,
    /** The site as the nth visitor reaches it. Each has an address of their own, for nginx's rate limit. */
    siteFor: (n) => overHttps(agent, `127.0.1.${n + 1}`, onResponse),
    /** The server that gave the last response of this status, by nginx's log. */
    lastToAnswer(status) {
      const lines = readFileSync(join(folder, "shop.log"), "utf8").split("\n");
      const line = lines.findLast((one) => one.includes(` ${status} 127.0.0.1:`));
      return servers.find(({ port }) => line?.endsWith(`:${port}`));
    },
    /** How many requests a server has answered well, by nginx's log. */
    answeredBy: ({ port }) =>
      readFileSync(join(folder, "shop.log"), "utf8").split(` 200 127.0.0.1:${port}\n`).length - 1,
  };
}
