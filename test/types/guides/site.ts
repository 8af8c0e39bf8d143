import { type Context, Hono } from "hono";
import { field, ScreenApp } from "screenapp";
import { p } from "screenapp/html";

class Leave extends ScreenApp {
  mainFields() {
    return { days: field.number("Days of leave") };
  }

  mainScreen() {
    return [this.ask(this.mainFields()), this.goToScreen("check", "Continue")];
  }

  async checkScreen() {
    const { days } = await this.answers("main");
    return [p(`${this.user} asks for ${days} days.`), this.backButton()];
  }
}

/** `userOf` is how your site already finds out who is logged in. */
export function makeSite(userOf: (context: Context) => string | undefined) {
  const site = new Hono();
  site.use("/leave/*", async (context, next) => {
    if (userOf(context)) return next();
    const { pathname, search } = new URL(context.req.url);
    return context.redirect(`/login?next=${encodeURIComponent(pathname + search)}`, 303);
  });
  return site.route("/leave", Leave.app({ urls: "paths", user: userOf }));
}
