import { afterAll, beforeAll } from "vitest";
import { needs } from "../../../test/needs.ts";

interface BackEnd<T> {
  name: string;
  found: boolean;
  install: string;
  start(): Promise<T>;
}

/** A suite with a server of its own, whose fields are there by the time that its tests run. */
export function describeServer<T extends { stop(): Promise<void> }>(
  backEnd: BackEnd<T>,
  suite: (server: T) => void,
) {
  const declare = needs(backEnd.found, backEnd.name, backEnd.install);
  declare(() => {
    const server = {} as T;
    beforeAll(async () => void Object.assign(server, await backEnd.start()));
    afterAll(() => server.stop?.());
    suite(server);
  });
}
