import { existsSync, mkdtempSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { visit } from "screenapp/testing";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { listen } from "../../../../test/browser.ts";
import { hiddenFields, post, screenOf } from "../../test/requests.ts";
import { UploadDirectory } from "./directory.ts";

let uploads;
let sent;
beforeEach(() => {
  uploads = mkdtempSync(join(tmpdir(), "screenapp-uploads-"));
  sent = [];
});
afterEach(() => rmSync(uploads, { recursive: true, force: true }));

class Post extends ScreenApp {
  mainFields() {
    return {
      proof: field.file("Proof", { accept: [".pdf", "image/*"], max: 3 * 2 ** 20 }),
      name: field.text("Name"),
    };
  }
  mainScreen() {
    return [
      this.ask(this.mainFields()),
      this.goToScreen("check", "Continue"),
      this.goToScreen("send", "Send now"),
    ];
  }
  async checkScreen() {
    return [await this.summary("main"), this.goToScreen("send", "Send"), this.backButton()];
  }
  async sendAction() {
    const { proof } = await this.answers("main");
    sent.push([proof instanceof File, proof.name, proof.type, await proof.text()]);
    return this.redirectToScreen("done");
  }
  doneScreen() {
    return p("Done");
  }
}

const pdf = (name = "bill.pdf", content = "%PDF") => new File([content], name, { type: "application/pdf" });
const stored = () => readdirSync(uploads);

async function submit(file, name = "Ada", options = {}) {
  const page = await visit(Post, { uploads, ...options });
  page.attach("Proof", file);
  page.fill("Name", name);
  await page.press("Continue");
  return page;
}

describe("an upload", () => {
  it("is kept when the visitor returns and continues without choosing again", async () => {
    const page = await submit(pdf('Grüße "1".PDF', "x".repeat(2 ** 21)));
    await page.press("Back");
    expect(page.text).toContain('Uploaded: Grüße "1".PDF (2 MB)');
    await page.press("Continue");
    await page.press("Send");
    expect(sent).toEqual([[true, 'Grüße "1".PDF', "application/pdf", "x".repeat(2 ** 21)]]);
  });

  it("is kept beside a bad answer", async () => {
    const page = await submit(pdf(), "");
    expect(page.errors).toEqual(["Enter an answer for “Name”"]);
    page.fill("Name", "Ada");
    await page.press("Send now");
    expect(sent).toHaveLength(1);
  });

  it.each([
    [pdf("big.pdf", "x".repeat(4 * 2 ** 20)), "no larger than 3 MB"],
    [new File(["x"], "run.exe"), "of this type: PDF or image"],
    [pdf("empty.pdf", ""), "is empty"],
  ])("that is refused keeps the other answers and leaves nothing behind (%#)", async (file, message) => {
    const page = await submit(file);
    expect([page.status, page.errors, page.value("Name"), stored()]).toEqual([
      422,
      [expect.stringContaining(message)],
      "Ada",
      [],
    ]);
  });

  it("can be replaced, survives a bad replacement, and can be removed", async () => {
    const page = await submit(pdf());
    await page.press("Back");
    page.attach("Proof", pdf("new.pdf"));
    await page.press("Continue");
    await page.press("Back");
    page.attach("Proof", new File(["x"], "run.exe"));
    await page.press("Continue");
    await page.press("Continue");
    expect([page.screen, page.text]).toEqual(["check", expect.stringContaining("new.pdf")]);
    await page.press("Back");
    page.tick("Remove new.pdf");
    await page.press("Continue");
    expect(page.errors).toEqual(["Choose a file for “Proof”"]);
  });

  it("counts as the same in a form that is sent twice", async () => {
    const page = await visit(Post, { uploads });
    page.attach("Proof", pdf());
    page.fill("Name", "Ada");
    await page.press("Send now");
    await page.back();
    await page.press("Send now");
    expect([page.screen, sent.length]).toEqual(["done", 1]);
  });

  it.each(["../../etc/x.pdf", "C:\\Users\\x.pdf", "\u202ex.pdf"])(
    "has a name that is never a path: %j",
    async (name) => {
      await (await submit(pdf(name))).press("Send");
      expect([sent[0][1], stored()]).toEqual(["x.pdf", [expect.stringMatching(/^[\da-f]{32}$/)]]);
      expect(statSync(join(uploads, stored()[0])).mode & 0o777).toBe(0o600);
    },
  );

  it("is asked for again once it is gone", async () => {
    const page = await submit(pdf());
    rmSync(join(uploads, stored()[0]));
    await page.press("Send");
    expect([page.screen, page.errors, sent]).toEqual([
      "main",
      [expect.stringContaining("no longer here")],
      [],
    ]);
  });

  it("cannot be made up, or stored by a form that asked for none", async () => {
    await submit(pdf());
    const forged = JSON.stringify({ id: stored()[0], name: "a.pdf", type: "application/pdf", size: 4 });
    const response = await post(Post.app({ uploads }), {
      name: "Eve",
      proof: forged,
      screen_private: "proof",
      screen_functionsend: "",
    });
    expect([screenOf(await response.text()), sent]).toEqual(["main", []]);

    const body = new FormData();
    body.append("proof", pdf());
    await Post.app({ uploads }).request("/", { method: "POST", body });
    expect(stored()).toHaveLength(1);
  });

  async function formWith(app, files) {
    const body = new FormData();
    for (const pair of hiddenFields(await (await app.request("/")).text())) body.append(...pair);
    for (const file of files) body.append("proof", file);
    return new Request("http://localhost/", { method: "POST", body });
  }

  it.each([
    [{ files: 2 }, [pdf(), pdf(), pdf()], "limit of 2 files"],
    [{ files: 1, fileBytes: 3 * 2 ** 20 }, [pdf("a.pdf", Buffer.alloc(65 * 2 ** 20))], "limits.fileBytes"],
  ])("past the limits %j refuses the request and leaves nothing behind", async (limits, files, message) => {
    const app = Post.app({ uploads, limits });
    const response = await app.request(await formWith(app, files));
    expect([response.status, await response.text(), stored()]).toEqual([
      413,
      expect.stringContaining(message),
      [],
    ]);
  });

  it.each(["hangs up", "stalls"])("leaves nothing behind when the client %s half-way", async (fault) => {
    const app = Post.app({ uploads });
    const request = await formWith(app, [pdf("a.pdf", "x".repeat(2 ** 21))]);
    const bytes = Buffer.from(await request.arrayBuffer());
    const real = setTimeout;
    if (fault === "stalls")
      vi.spyOn(globalThis, "setTimeout").mockImplementation((run, ms) =>
        real(run, ms === 30_000 ? 1500 : ms),
      );

    const server = await listen(app);
    const socket = connect(new URL(server.url).port, "127.0.0.1").on("error", () => {});
    let reply = "";
    socket.on("data", (data) => {
      reply += data;
    });
    socket.write(
      `POST / HTTP/1.1\r\nHost: localhost\r\nContent-Type: ${request.headers.get("content-type")}\r\nContent-Length: ${bytes.length}\r\n\r\n`,
    );
    socket.write(bytes.subarray(0, 2 ** 20));
    await expect.poll(stored, { timeout: 20_000 }).toHaveLength(1);
    if (fault === "hangs up") socket.destroy();
    else await expect.poll(() => reply, { timeout: 20_000 }).toContain("HTTP/1.1 408");
    await expect.poll(stored, { timeout: 20_000 }).toEqual([]);
    await server.close();
  });
});

describe("the upload directory", () => {
  it("sweeps what was abandoned, but not what a draft keeps or what is not its own", async () => {
    const directory = new UploadDirectory(uploads);
    const [abandoned, kept] = ["a".repeat(32), "b".repeat(32)];
    for (const id of [abandoned, kept]) await directory.put(id, new Blob(["x"]).stream());
    writeFileSync(join(uploads, "notes.txt"), "");
    await directory.keep(kept, new Date(Date.now() + 5 * 86_400_000));

    vi.spyOn(Date, "now").mockReturnValue(Date.now() + 2 * 86_400_000);
    expect(await directory.get(abandoned)).toBeUndefined();
    await directory.sweep();
    expect(await (await directory.get(kept)).text()).toBe("x");
    expect([existsSync(join(uploads, abandoned)), existsSync(join(uploads, "notes.txt"))]).toEqual([
      false,
      true,
    ]);
  });
});
