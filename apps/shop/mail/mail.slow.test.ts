import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { mailStatus } from "../../common/mail/queue.ts";
import { startSmtp } from "../../common/test/smtp.ts";
import { MAIL } from "../data/tables.ts";
import { openShop, scratchFolder } from "../test/open-shop.ts";
import { buy } from "../test/steps.ts";

function letPass(minutes) {
  const now = Date.now() + minutes * 60_000;
  vi.useFakeTimers({ toFake: ["Date"] }).setSystemTime(now);
  onTestFinished(() => vi.useRealTimers());
}

describe("the confirmation", () => {
  it("goes to the outbox folder when there is no mail server", async () => {
    const shop = await openShop();
    const reference = await buy(await shop.visit());
    await shop.mail.wake();
    expect(readdirSync(shop.outbox)).toEqual([`${reference}.eml`]);
    expect(readFileSync(join(shop.outbox, `${reference}.eml`), "utf8")).toContain(
      "To: Ada Example <ada@example.com>",
    );
  });

  it("reaches an SMTP server unprompted, and only the customer, whatever their name", async () => {
    const { received, smtpUrl } = await startSmtp();
    const shop = await openShop({ smtpUrl });
    const reference = await buy(await shop.visit(), { "Full name": 'Eve" <eve@example.com>, "A' });
    await vi.waitFor(() => expect(received).toHaveLength(1), 20_000);
    expect(received[0].to).toEqual(["ada@example.com"]);
    expect(received[0].message).toMatch(
      new RegExp(`Subject: Your order ${reference}.*1 x Basketball.*39\\.40`, "s"),
    );

    await shop.mail.wake();
    const again = { toName: "Eve\r\nBcc: eve@example.com", dueAt: "2000" };
    await shop.db.updateTable("shopMail").set(again).execute();
    await shop.mail.wake();
    expect(received[1].to).toEqual(["ada@example.com"]);
    expect(received[1].message).not.toMatch(/^Bcc:/m);
  });

  it("waits, with the order safe, for a mail server that is down", async () => {
    const { smtpUrl, port, stop } = await startSmtp();
    await stop();
    const shop = await openShop({ smtpUrl });
    const reference = await buy(await shop.visit());
    await shop.mail.wake();
    expect(await mailStatus(shop.db, MAIL, reference)).toMatch(/^Will be tried again: .*ECONNREFUSED/);

    const { received } = await startSmtp({ port });
    letPass(61);
    await shop.mail.wake();
    expect([received.length, await mailStatus(shop.db, MAIL, reference)]).toEqual([1, "Sent"]);
  });

  it.each([
    [451, "4.7.1 Come back later", "Will be tried again"],
    [554, "5.7.1 Relay access denied", "Will be tried again"],
    [550, "5.1.1 No such mailbox", "Refused"],
  ])("after %i %s stands as: %s", async (responseCode, message, status) => {
    const { smtpUrl } = await startSmtp({
      refuse: () => Object.assign(new Error(message), { responseCode }),
    });
    const shop = await openShop({ smtpUrl });
    const reference = await buy(await shop.visit());
    await shop.mail.wake();
    expect(await mailStatus(shop.db, MAIL, reference)).toMatch(new RegExp(`^${status}: .*${message}`));
  });

  it("is sent once when two servers share the queue, and taken over from one that died", async () => {
    const { received, smtpUrl } = await startSmtp();
    const databaseUrl = `sqlite:${join(scratchFolder(), "shop.db")}`;
    const dead = await openShop({ databaseUrl });
    await dead.mail.stop();
    const references = [];
    for (let n = 0; n < 6; n++) references.push(await buy(await dead.visit()));
    const claimed = { attempts: 1, dueAt: new Date(Date.now() + 5 * 60_000).toISOString() };
    await dead.db.updateTable("shopMail").set(claimed).where("reference", "=", references[0]).execute();

    const shops = [await openShop({ databaseUrl, smtpUrl }), await openShop({ databaseUrl, smtpUrl })];
    const sent = async () => {
      await Promise.all(shops.map((shop) => shop.mail.wake()));
      return received.map(({ message }) => /Subject: Your order (\S+)/.exec(message)[1]).sort();
    };
    expect(await sent()).toEqual(references.slice(1).sort());
    letPass(6);
    expect(await sent()).toEqual(references.sort());
  });
});
