import { type ChildProcessByStdio, spawn } from "node:child_process";
import { createInterface } from "node:readline";
import type { Readable, Writable } from "node:stream";

const SECONDS_EACH = 60;

/**
 * Reads lines of `FORMAT HEX`, and answers each with `ok HEX` of the same data in Data::Dumper's syntax, or
 * with `no HEX` of the reason. The modules are told to run no code, and to load no class that the data names.
 */
const SCRIPT = String.raw`
use strict;
use Data::Dumper;
no warnings;
$| = 1;
sub need {
  for (@_) { return $_ if eval "require $_; 1" }
  die "the module " . join(" or ", @_) . " is not installed\n";
}
my %thaw = (
  Storable => sub { need("Storable"); local $Storable::flags = 0; Storable::thaw($_[0]) },
  FreezeThaw => sub { need("FreezeThaw"); (FreezeThaw::thaw($_[0]))[0] },
  YAML => sub {
    my $module = need("YAML::Syck", "YAML", "YAML::Tiny");
    local ($YAML::LoadBlessed, $YAML::Syck::LoadBlessed) = (0, 0);
    ($module->can("Load")->($_[0]))[0];
  },
);
while (my $line = <STDIN>) {
  my ($format, $hex) = split " ", $line;
  alarm ${SECONDS_EACH};
  my $text = eval {
    my $data = $thaw{$format}->(pack "H*", $hex) or die "it is damaged\n";
    # Only Storable tells a number from a string. For the others, Useperl writes whole numbers as numbers.
    Data::Dumper->new([$data], ["D"])->Indent(0)->Purity(1)->Useperl($format ne "Storable")->Dump;
  };
  alarm 0;
  my $reply = defined $text ? $text : "$@";
  utf8::downgrade($reply, 1) or utf8::encode($reply);
  print defined $text ? "ok " : "no ", unpack("H*", $reply), "\n";
}`;

const FORMATS: [name: string, start: RegExp][] = [
  // Twice the major version, plus one for network order.
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the format is binary
  ["Storable", /^[\x04\x05]/],
  ["FreezeThaw", /^FrT;/],
  ["YAML", /^(---|%YAML)/],
];

interface Running {
  child: ChildProcessByStdio<Writable, Readable, null>;
  replies: AsyncIterator<string>;
  failure?: NodeJS.ErrnoException;
}

/** The user's own `perl`, for the formats that only Perl's modules read. It is started when first needed. */
export class Perl {
  #running: Running | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  /** A session in Storable, FreezeThaw or YAML, rewritten in Data::Dumper's syntax. Any other is left as it is. */
  async toDumper(stored: Buffer): Promise<Buffer> {
    const [format] = FORMATS.find(([, start]) => start.test(stored.toString("latin1", 0, 8))) ?? [];
    if (!format) return stored;
    // One at a time, so that a session which ends Perl takes no other with it.
    const converted = this.#queue.then(() => this.#convert(format, stored));
    this.#queue = converted.catch(() => {});
    return converted;
  }

  close(): void {
    this.#running?.child.stdin.end();
    this.#running = undefined;
  }

  async #convert(format: string, stored: Buffer): Promise<Buffer> {
    this.#running ??= start();
    const running = this.#running;
    running.child.stdin.write(`${format} ${stored.toString("hex")}\n`);
    const { done, value } = await running.replies.next();
    if (done) {
      this.close();
      if (running.failure) throw new Error(`it is in ${format}, which needs perl on the PATH`);
      throw new Error(`it is in ${format}, and Perl crashed on it or took over ${SECONDS_EACH} seconds`);
    }
    const reply = Buffer.from(value.slice(3), "hex");
    if (value.startsWith("ok")) return reply;
    // What follows may quote the session's data.
    const [reason] = reply
      .toString()
      .trim()
      .split(/\n| at \S+ line \d|[`']/, 1);
    throw new Error(`it is in ${format}, and Perl says: ${reason?.slice(0, 200)}`);
  }
}

function start(): Running {
  const child = spawn("perl", ["-e", SCRIPT], { stdio: ["pipe", "pipe", "ignore"] });
  const running: Running = { child, replies: createInterface(child.stdout)[Symbol.asyncIterator]() };
  child.on("error", (error) => {
    running.failure = error;
  });
  // That Perl has ended shows in its replies, which end too.
  child.stdin.on("error", () => {});
  return running;
}
