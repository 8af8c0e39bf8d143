import { createRequire } from "node:module";
import { resolve } from "node:path";

/** A path in apps/bench, found from the running file in dist/servers. */
export const inBench = (path: string): string => resolve(process.argv[1] ?? "", "../../..", path);

/** Loads a package that the benchmark installed. The compiler cannot see those, so they have no types. */
export const peer = createRequire(inBench(".peers/package.json"));
