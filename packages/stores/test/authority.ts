import { execFileSync } from "node:child_process";
import { chownSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";
import { account, serverFolder } from "./daemon.ts";

/**
 * A private certificate authority, for as long as the suite runs. It signs `server` for 127.0.0.1,
 * `named` for localhost, and `client`; `stranger` is another authority. Gives the path of a file's name.
 */
export function useAuthority() {
  let folder: string;
  function issue(name: string, ...more: string[]) {
    const key = `-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -keyout ${name}.key`;
    const args = `req -x509 ${key} -out ${name}.pem -days 2 -subj /CN=${name}`.split(" ");
    execFileSync("openssl", [...args, ...more], { cwd: folder, stdio: "pipe" });
    if (account) chownSync(join(folder, `${name}.key`), account.uid, account.gid);
  }
  beforeAll(() => {
    folder = serverFolder();
    const signed = ["-CA", "ca.pem", "-CAkey", "ca.key", "-addext", "basicConstraints=CA:FALSE"];
    issue("ca");
    issue("stranger");
    issue("server", ...signed, "-addext", "subjectAltName=IP:127.0.0.1");
    issue("named", ...signed, "-addext", "subjectAltName=DNS:localhost");
    issue("client", ...signed);
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (name: string) => join(folder, name);
}
