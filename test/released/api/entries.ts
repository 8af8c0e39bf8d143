import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

export interface Entry {
  /** What a program imports. */
  name: string;
  file: string;
}

/** Each import path that the package's `exports` open, with a `*` filled in from the build. */
export function entriesOf(root: string): Entry[] {
  const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return Object.entries<string>(manifest.exports).flatMap(([path, target]) => {
    const [name, file] = [manifest.name + path.slice(1), join(root, target)];
    if (!path.includes("*")) return [{ name, file }];
    return readdirSync(dirname(file))
      .filter((built) => built.endsWith(".js"))
      .map((built) => ({
        name: name.replace("*", basename(built, ".js")),
        file: join(dirname(file), built),
      }));
  });
}
