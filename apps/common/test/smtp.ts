import { once } from "node:events";
import { text } from "node:stream/consumers";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";

/** A real SMTP server on loopback, until the test ends. `refuse` may give the error that answers a recipient. */
export async function startSmtp({ port = 0, refuse = () => undefined } = {}) {
  const received = [];
  const server = new SMTPServer({
    disabledCommands: ["AUTH", "STARTTLS"],
    disableReverseLookup: true,
    onRcptTo: (_address, _session, done) => done(refuse()),
    async onData(stream, { envelope }, done) {
      received.push({ to: envelope.rcptTo.map(({ address }) => address), message: await text(stream) });
      done();
    },
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  const stop = () => new Promise((resolve) => server.close(resolve));
  onTestFinished(stop);
  const actual = server.server.address().port;
  return { received, stop, port: actual, smtpUrl: `smtp://127.0.0.1:${actual}` };
}
