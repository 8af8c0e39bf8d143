import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { project, run } from "../../test/run-cli.ts";

const MODULES = ["CGI", "CGI::Session", "CGI::Session::Serialize::yaml", "FreezeThaw"];
const SERIALIZERS = ["storable", "freezethaw", "yaml"];

const WRITE = String.raw`
use CGI::Session;
my ($serializer, $more) = @ARGV;
my $session = CGI::Session->new("driver:file;serializer:$serializer", undef, { Directory => "perl" })
  or die CGI::Session->errstr;
my $shared = ["x", "y"];
my $loop = { name => "loop" };
$loop->{self} = $loop;
$session->param(login => "ada", visits => 3, price => "59.90", agent => "007", first => $shared, second => $shared);
$session->param(note => "one\ntwo 'three' \\ \$x", bytes => "Zo\xc3\xab", loop => $loop, code => 1234);
$session->param(cart => [{ id => 7, size => undef }], object => bless({ id => 7 }, "Shop::User"));
eval $more; die $@ if $@;
$session->expire("+1h");
$session->expire(code => 600);
$session->flush or die $session->errstr;
print $session->id;`;

const DATA = {
  login: "ada",
  visits: 3,
  price: "59.90",
  agent: "007",
  first: ["x", "y"],
  second: ["x", "y"],
  note: "one\ntwo 'three' \\ $x",
  bytes: "Zoë",
  loop: { name: "loop", self: "[Circular]" },
  code: 1234,
  cart: [{ id: 7, size: null }],
  object: { id: 7 },
};

needs(
  spawnSync("perl", [...MODULES.map((name) => `-M${name}`), "-e1"]).status === 0,
  "import of what CGI::Session writes",
  "libcgi-session-perl, libcgi-pm-perl, libfreezethaw-perl and libcgi-session-serialize-yaml-perl",
)(() => {
  function site(files) {
    const cwd = project(files);
    mkdirSync(join(cwd, "perl"));
    const env = { PATH: process.env.PATH, REMOTE_ADDR: "192.0.2.7" };
    const sessions = async (args, variables) => {
      const command = ["sessions", "--json", "--store", "file:store", ...args];
      return JSON.parse((await run(cwd, command, variables)).stdout);
    };
    return {
      cwd,
      sessions,
      write: (serializer, more = "") =>
        execFileSync("perl", ["-e", WRITE, serializer, more], { cwd, env, encoding: "utf8", stdio: "pipe" }),
      fileOf: (id) => join(cwd, "perl", `cgisess_${id}`),
    };
  }

  it.each(SERIALIZERS)("takes over the values, user, address and expiries from %s", async (serializer) => {
    const { write, sessions } = site();
    const id = write(serializer);
    expect(await sessions(["import", "perl", "--user-key", "login"])).toMatchObject({
      imported: 1,
      skipped: [],
    });
    const shown = await sessions(["show", id]);
    expect(shown.data).toEqual(DATA);
    expect(shown).toMatchObject({ user: "ada", address: "192.0.2.7" });
    const after = (time) => (Date.parse(time) - Date.parse(shown.lastUsedAt)) / 1000;
    expect([after(shown.expiresAt), after(shown.keysExpireAt.code)]).toEqual([3600, 600]);
  });

  it.each(["storable", "yaml"])("keeps characters beyond Latin-1 from %s", async (serializer) => {
    const { write, sessions } = site();
    const id = write(serializer, String.raw`$session->param(wide => "Zo\x{eb} \x{263a}")`);
    await sessions(["import", "perl"]);
    expect((await sessions(["show", id])).data.wide).toBe("Zoë ☺");
  });

  it("names each file that was cut short, and imports the others of a mixed folder", async () => {
    const { write, sessions, fileOf } = site();
    const cut = SERIALIZERS.map((serializer) => write(serializer));
    for (const id of cut) writeFileSync(fileOf(id), readFileSync(fileOf(id)).subarray(0, 30));
    for (const serializer of [...SERIALIZERS, "default"]) write(serializer);
    const { imported, skipped } = await sessions(["import", "perl"]);
    expect(imported).toBe(4);
    expect(skipped.map(({ name }) => name).sort()).toEqual(cut.map((id) => `perl/cgisess_${id}`).sort());
  });

  it("loads no class that a session names", async () => {
    const { write, sessions, cwd } = site({ "lib/Clock.pm": "die 'loaded';" });
    const hook = `sub Clock::STORABLE_freeze { "noon" } $session->param(clock => bless({ at => 12 }, "Clock"))`;
    const id = write("storable", hook);
    expect(await sessions(["import", "perl"], { PERL5LIB: join(cwd, "lib") })).toMatchObject({ imported: 1 });
    expect((await sessions(["show", id])).data).toEqual({ ...DATA, clock: {} });
  });

  it.each([
    ["perl", { PATH: "/nonexistent" }, {}, "needs perl on the PATH"],
    ["the module", { PERL5LIB: "lib" }, { "lib/FreezeThaw.pm": "die;" }, "FreezeThaw is not installed"],
    ["Perl's reply", { PERL5LIB: "lib" }, { "lib/FreezeThaw.pm": "exit 1;" }, "Perl crashed"],
  ])("says so if %s is missing, and imports what it can", async (_, variables, files, reason) => {
    const { write, sessions } = site(files);
    for (const serializer of ["freezethaw", "freezethaw", "default"]) write(serializer);
    const skip = { reason: expect.stringContaining(reason) };
    expect(await sessions(["import", "perl"], variables)).toMatchObject({
      imported: 1,
      skipped: [skip, skip],
    });
  });
});
