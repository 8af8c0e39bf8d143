const GENERAL = `Usage: screenapp COMMAND ...

  new DIR         Write a small app with a test
  serve FILE      Serve an app over HTTP
  render FILE     Print one response, with no server
  explore FILE    Walk through an app and report its faults
  sessions ...    Look after the sessions in a store

FILE is TypeScript or JavaScript. Its default export is a ScreenApp class or a Hono app.

  -h, --help      Show this, or a command's options: screenapp serve --help
  -v, --version   Show the version`;

const COMMANDS: Record<string, string> = {
  new: `Usage: screenapp new DIR [--from SPEC]

Writes a small typed app with a test into DIR, which must be new or empty.

  --from SPEC   Where the project gets screenapp: a version, a tarball or a git URL
                (default: where this command came from)`,

  serve: `Usage: screenapp serve FILE [options]

  --port N      Default: PORT, else 3000. 0 takes a free port
  --host HOST   Default: 127.0.0.1. 0.0.0.0 listens on every IPv4 address
  --grace N     Seconds to wait for requests and long work at shutdown. Default: 10
  --watch       Restart when a source file changes, reload open pages, and show errors in them
  --debug       Show the debug panel, and the details of errors

Environment:
  SCREENAPP_SECRET    Comma-separated, newest first. Unless NODE_ENV is production,
                      the default is made once and kept in .screenapp/secret
  SCREENAPP_STORE     A store's URL. Default: file:.screenapp/store
  SCREENAPP_UPLOADS   A folder, or s3://bucket/prefix. Default: .screenapp/uploads`,

  render: `Usage: screenapp render FILE [screen] [name=value ...] [options]

Makes one GET request. The body goes to standard output, the status and the headers to
standard error. Exits with 1 if the status is 400 or above.

  --path PATH   Where the app is mounted (default: /)
  --debug       Show the debug panel, and the details of errors`,

  explore: `Usage: screenapp explore FILE [options]

Fills in every form, and tries each choice, button and link. Exits with 1 if it finds a fault.

  --actions         Run actions too. They do whatever they do for a real visitor
  --user NAME       Log in when asked to. Repeat both for several accounts
  --password TEXT
  --url URL         Start here; may be repeated (default: / and every mounted app)
  --limit N         Stop after this many requests (default: 10000)
  --json            Print the report as JSON instead of a table
  --mermaid         Print the flow as a Mermaid chart instead of a table
  --html FILE       Also write the report, with the flow drawn, as one page
  --review FILE     Also write the wording of every question as one page, for a person to check
  --lang TAG        A language for that page, such as de. Repeat it to have several side by side
  --against FILE    Given an earlier --json report, say what open drafts will be asked anew and
                    which answers they will lose. Exits with 1 if any is lost`,
};

/** Undefined for a command that prints its own help. */
export const helpFor = (command: string | undefined): string | undefined =>
  command === undefined ? GENERAL : COMMANDS[command];
