import { isIP } from "node:net";
import { TIMEOUT_MS } from "../deadline.ts";
import { notLoaded, serverUrl } from "../driver.ts";
import { checkedTls, readPem } from "../tls.ts";
import type { RedisClient, RedisCluster } from "./client.ts";

export type OwnClient = (RedisClient | RedisCluster) & {
  connect(): Promise<unknown>;
  destroy(): void;
  on(event: string, listener: () => void): unknown;
};

const TLS_FILES = ["ca", "cert", "key"];

/** Checks a URL, and returns the function that makes a client for it. */
export async function clientFactory(url: string): Promise<() => OwnClient> {
  const parsed = serverUrl(url.replace(/^valkey(s?):/i, "redis$1:"), "redis:", "rediss:");
  const { searchParams: query, protocol } = parsed;
  checkOptions(parsed);
  const seeds = [parsed.host, ...query.getAll("node")].map(
    (host) => serverUrl(`${protocol}//${host}`, protocol).host,
  );
  const files = Object.fromEntries(TLS_FILES.map((name) => [name, readPem(name, query.get(name))]));
  const plain = { connectTimeout: TIMEOUT_MS, reconnectStrategy: false as const };
  const socket =
    protocol === "rediss:" ? { ...plain, ...checkedTls("cert and key", files), tls: true as const } : plain;

  const { createClient, createCluster } = await import("redis").catch(notLoaded("redis"));
  if (query.get("cluster") !== "true") {
    return () => createClient({ url: parsed.href, socket: { ...socket, ...named(parsed.host) }, RESP: 2 });
  }

  const defaults = {
    username: decodeURIComponent(parsed.username) || undefined,
    password: decodeURIComponent(parsed.password) || undefined,
    socket,
  };
  let known: string[] = [];
  return () => {
    const rootNodes = [...new Set([...seeds, ...known])].map((host) => ({
      url: `${protocol}//${host}`,
      socket: named(host),
    }));
    const client = createCluster({
      rootNodes,
      defaults,
      nodeAddressMap: named,
      minimizeConnections: true,
      RESP: 2,
    });
    // Remembered, so that the cluster can be found again when the node in the URL is the one that died.
    return client.on("connect", () => {
      known = client.masters.map(({ address }) => address).filter((host) => URL.parse(`redis://${host}`));
    });
  };
}

function checkOptions({ searchParams: query, protocol, pathname }: URL): void {
  const cluster = query.get("cluster") ?? "false";
  const allowed = [
    "cluster",
    ...(cluster === "true" ? ["node"] : []),
    ...(protocol === "rediss:" ? TLS_FILES : []),
  ];
  if (!/^(true|false)$/.test(cluster) || [...query.keys()].some((name) => !allowed.includes(name))) {
    throw new TypeError(
      "A Redis URL takes the options cluster=true and, with that, node=host:port. " +
        "For TLS it starts with rediss:, and takes the files ca, cert and key.",
    );
  }
  if (query.has("cert") !== query.has("key")) throw new TypeError("Give cert and key together.");
  if (!/^(\/\d*)?$/.test(pathname)) throw new TypeError("A Redis URL's path is a database number.");
}

/** Node names the server in a TLS handshake (SNI) only when told to, and an IP address is no name. */
function named(address: string): { host: string; port: number; servername?: string } {
  const [, name = "", port = "6379"] = /^\[?(.*?)\]?(?::(\d+))?$/.exec(address) ?? [];
  return { host: name, port: Number(port), ...(name && !isIP(name) && { servername: name }) };
}
