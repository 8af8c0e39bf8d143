// An app that uses each part of Node that the framework stands on, for check.mjs to run elsewhere.
import { Hono } from "hono";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";
import { sessions } from "screenapp/session";
import { cookieStore } from "screenapp/stores/cookie";
import Tickets from "./tickets.ts";

const secret = "a secret of thirty-two characters";

class PostRoom extends ScreenApp {
  checkAuthUser(user, password) {
    return user === "zoë" && password === "hunter2";
  }
  mainFields() {
    return { pin: field.text("PIN", { private: true }), parcel: field.file("Parcel") };
  }
  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }
  checkScreen() {
    return [this.goToScreen("send", "Send"), this.goToScreen("fail", "Fail")];
  }
  async sendAction() {
    const { pin, parcel } = await this.answers("main");
    const { url } = await this.saveDraft("check");
    return this.redirectToScreen("done", {
      note: `${this.user} ${pin} ${(await parcel.text()).length} ${url}`,
    });
  }
  failScreen() {
    throw new Error("Out of stamps");
  }
  doneScreen() {
    return p(this.param("note"));
  }
}

const kept = new Map();
const uploadsInMemory = {
  async put(id, bytes) {
    const chunks = [];
    for await (const chunk of bytes) chunks.push(chunk);
    kept.set(id, new Blob(chunks));
  },
  get: async (id) => kept.get(id),
  async keep() {},
  delete: async (id) => void kept.delete(id),
};

async function count(c) {
  const session = await c.var.session();
  session.update("visits", (n = 0) => n + 1);
  return c.html(`<p>Visit ${session.get("visits")}</p>`);
}

const { TEST_STORE: store = "memory:", TEST_UPLOADS: uploads = uploadsInMemory } = process.env;

export default new Hono()
  .route("/tickets", Tickets.app())
  .route("/post", PostRoom.app({ secret, store, uploads, debug: true }))
  .get("/cookie", sessions({ store: cookieStore({ secret }) }), count)
  .get("/counter", sessions({ store, secret, id: "counter" }), count)
  .get("/sql", sessions({ store: "sqlite::memory:" }), count)
  .onError((error, c) => c.html(`<p>${error.message}</p>`, 500));
