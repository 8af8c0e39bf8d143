import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { createTransport, type SendMailOptions } from "nodemailer";

/** Hands one message over, or throws. */
export type Send = (reference: string, message: SendMailOptions) => Promise<void>;

export function smtpSender(address: string): Send {
  const url = URL.parse(address);
  if (!url || !/^smtps?:\/\//i.test(address))
    throw new TypeError("SMTP_URL looks like smtp://host:587 or smtps://user:password@host.");
  // By default nodemailer waits ten minutes for a silent server, which is longer than a worker's lease.
  for (const limit of ["connectionTimeout", "greetingTimeout", "socketTimeout"])
    if (!url.searchParams.has(limit)) url.searchParams.set(limit, "20000");
  const transport = createTransport(url.href);
  return async (_, message) => {
    await transport.sendMail(message);
  };
}

/** Writes each message to `<reference>.eml`, which a mail program can open. */
export function outboxSender(folder: string): Send {
  const transport = createTransport({ streamTransport: true, buffer: true, newline: "windows" });
  return async (reference, message) => {
    const written = await transport.sendMail(message);
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await writeFile(join(folder, `${reference}.eml`), written.message, { mode: 0o600 });
  };
}
