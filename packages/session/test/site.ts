import { Hono } from "hono";
import { sessions } from "screenapp/session";
import { memoryStore } from "screenapp/stores/memory";
import { afterEach, beforeEach, vi } from "vitest";

export const SECRET = "a secret for tests, and long enough";

/** A store that records its calls. `hooks` run before and after each, to delay or break it. */
export function watchedStore(inner = memoryStore()) {
  const store = { calls: [], hooks: {}, inner, scan: (prefix) => inner.scan(prefix) };
  for (const method of ["read", "write", "delete"]) {
    store[method] = async (...args) => {
      store.calls.push(method);
      await store.hooks.before?.(method, ...args);
      const result = await inner[method](...args);
      await store.hooks.after?.(method, ...args);
      return result;
    };
  }
  return store;
}

/** An app whose one route runs whatever each request brings. */
export function site(options = {}) {
  const store = options.store ?? watchedStore();
  const warnings = [];
  const manager = sessions({ warn: (message) => warnings.push(message), ...options, store });
  const app = new Hono();
  app.onError((error, c) => c.text(error.message, 500));
  app.use(manager);
  app.all("*", async (c) => {
    const result = await c.env.run(await c.var.session(), c);
    c.env.keep(result);
    return result instanceof Response ? result : c.text("ok");
  });

  /** A client that keeps the last cookie that it was sent. */
  function browser(cookie?: string, defaults = {}) {
    const client = {
      cookie,
      async send(run, overrides = {}) {
        const { url = "http://shop.test/", address, headers, method } = { ...defaults, ...overrides };
        let result: unknown;
        const env = {
          run,
          keep: (value) => {
            result = value;
          },
          incoming: { socket: { remoteAddress: address } },
        };
        const all = { ...(client.cookie && { cookie: client.cookie }), ...headers };
        const response = await app.request(url, { method, headers: all }, env);
        const setCookie = response.headers.getSetCookie().at(-1);
        if (setCookie) client.cookie = /Max-Age=0/.test(setCookie) ? undefined : setCookie.split(";")[0];
        return { response, result, setCookie, status: response.status };
      },
      async run(run, overrides = {}) {
        const { response, result } = await client.send(run, overrides);
        if (response.status >= 500) throw new Error(await response.text());
        return result;
      },
      data: () => client.run((session) => session.snapshot()),
      /** Starts a request that has loaded its session and runs `run` when `finish` is called. */
      async begin(run) {
        const [loaded, released] = [gate(), gate()];
        const done = client.send(async (session, c) => {
          loaded.open();
          await released.opened;
          return run(session, c);
        });
        await loaded.opened;
        return {
          finish() {
            released.open();
            return done;
          },
        };
      },
    };
    return client;
  }

  async function visitorWith(values, user?: string) {
    const visitor = browser();
    await visitor.run((session) => {
      for (const [key, value] of Object.entries(values)) session.set(key, value);
      if (user) session.user = user;
    });
    return visitor;
  }

  return { app, store, manager, warnings, browser, visitorWith };
}

export function gate() {
  let open: () => void;
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}

/** Freezes `Date` for each test of the file, and returns a function that moves it on by seconds. */
export function useClock(start = "2027-01-01T00:00:00Z") {
  beforeEach(() => void vi.useFakeTimers({ toFake: ["Date"], now: new Date(start) }));
  afterEach(() => void vi.useRealTimers());
  return (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);
}

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
