import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve, sep } from "node:path";
import { type Manifest, type Package, readJson } from "../manifest.ts";

interface Lock {
  packages?: Record<string, { resolved?: string }>;
}

const REMOTE = /^(git[+:@]|https?:|github:|gitlab:|bitbucket:|[\w-][\w.-]*\/[\w.-]+(#|$))/;

/** The full path, if a dependency's spec names a file or a folder. */
export function localPath(spec: string, base: string): string | undefined {
  if (!/^(file:|link:|\.{1,2}[\\/]|[\\/]|~\/|[a-z]:[\\/])/i.test(spec) && !/^[^:]*\.t(ar\.)?gz$/.test(spec)) {
    return undefined;
  }
  return resolve(base, spec.replace(/^(file|link):/, "").replace(/^~(?=\/)/, homedir()));
}

/**
 * The tarball, git URL or version from which this copy was installed, as the project around it
 * records it; npx makes such a project too. Undefined for a checkout or a global install.
 */
export function originOf({ folder, manifest }: Package): string | undefined {
  const end = folder.indexOf(`${sep}node_modules${sep}`);
  if (end < 0) return undefined;
  const host = folder.slice(0, end);
  const { dependencies, devDependencies } = readJson<Manifest>(join(host, "package.json")) ?? {};
  const lock = readJson<Lock>(join(host, "node_modules/.package-lock.json"));
  const resolved = lock?.packages?.["node_modules/screenapp"]?.resolved;

  // The lock's git URL names the very commit.
  const asked = dependencies?.screenapp ?? devDependencies?.screenapp ?? resolved;
  const spec = resolved?.startsWith("git+") ? resolved : asked;
  if (spec === undefined) return undefined;
  const path = localPath(spec, host);
  if (path) return /gz$/.test(path) && existsSync(path) ? `file:${path}` : undefined;
  const isRegistry = spec.endsWith(`/screenapp/-/screenapp-${manifest.version}.tgz`) || !REMOTE.test(spec);
  return isRegistry ? `^${manifest.version}` : spec;
}
