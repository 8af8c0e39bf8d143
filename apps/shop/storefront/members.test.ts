import { describe, expect, it } from "vitest";
import { openShop } from "../test/open-shop.ts";
import { ADA, addToCart, buy, logIn, PASSWORD, productUrl, register } from "../test/steps.ts";

async function withMember() {
  const shop = await openShop();
  const page = await shop.visit();
  await register(page);
  return { shop, page };
}

describe("members", () => {
  it("register, keep their cart, and log out", async () => {
    const shop = await openShop();
    const page = await shop.visit();
    await addToCart(page);
    await register(page);
    expect(page.text).toMatch(/Cart \(1\).*logged in as ada@example.com/s);
    const [member] = await shop.db.selectFrom("shopMembers").selectAll().execute();
    expect(member.passwordHash).toMatch(/^scrypt\$/);
    await page.press("Log out");
    await page.open("?screen_functionaccount=");
    expect(page.screen).toBe("login");
  });

  it("keep their cart when they log out, and are told so", async () => {
    const { page } = await withMember();
    await buy(page);
    await addToCart(page, "cap", 2);
    await page.follow("Your account");
    await page.press("Log out");
    expect(page.notices).toEqual(["You have logged out. Your cart is still here."]);
    await page.follow("Cart (2)");
    await page.press("Check out");
    expect(page.value("Street and number")).toBe("");
  });

  it("cannot register an address twice", async () => {
    const other = await (await withMember()).shop.visit();
    await register(other, "ADA@example.com");
    expect(other.errors).toEqual(["This address has an account already. Log in instead"]);
    expect(other.value("Full name")).toBe("Ada Member");
  });

  it("return to the page that they asked for, or were on", async () => {
    const { shop } = await withMember();
    const asking = await shop.visit({ url: "?screen_functionaccount=" });
    await logIn(asking, " Ada@Example.com");
    expect(asking.screen).toBe("account");
    const browsing = await shop.visit({ url: productUrl("mat") });
    await logIn(browsing);
    expect(browsing.title).toBe("Yoga mat – Second Wind");
  });

  it("get one message for a wrong address or password, and are locked out after three", async () => {
    const page = await (await withMember()).shop.visit();
    for (const email of ["nobody@example.com", ADA.Email, ADA.Email, ADA.Email]) {
      await logIn(page, email, "not the password");
      expect(page.errors).toEqual(["“Email” or the password is not right"]);
    }
    await logIn(page, ADA.Email, PASSWORD);
    expect(page.errors[0]).toContain("Too many failed attempts");
  });

  it("find their own orders and address on another device, and no guest's", async () => {
    const { shop, page } = await withMember();
    const own = await buy(page);
    const guests = await buy(await shop.visit(), { "Town or city": "Cork" });

    const phone = await shop.visit({ url: "?screen_functionaccount=" });
    await logIn(phone);
    expect(phone.text).not.toContain(guests);
    await phone.follow(own);
    expect(phone.screen).toBe("receipt");
    await addToCart(phone);
    await phone.press("Check out");
    expect(phone.value("Town or city")).toBe("Galway");
  });

  it("see their other sessions, and end one or all", async () => {
    const { shop, page } = await withMember();
    const others = [];
    for (const address of ["192.0.2.1", "192.0.2.2", "192.0.2.3"]) {
      others.push(await shop.visit({ url: "?screen_functionaccount=", address }));
      await logIn(others.at(-1));
    }
    const screens = () => Promise.all([page, ...others].map((each) => each.reload().then(() => each.screen)));
    await page.reload();
    await page.press("End", { within: "192.0.2.2" });
    expect(await screens()).toEqual(["account", "account", "login", "account"]);
    await page.press("End them all");
    expect(await screens()).toEqual(["account", "login", "login", "login"]);
  });

  it("need no login to log out of a session that has ended", async () => {
    const { page } = await withMember();
    await (await page.newTab("?screen_functionaccount=")).press("Log out");
    await page.press("Log out");
    expect([page.screen, page.notices]).toEqual(["main", ["You have logged out."]]);
  });

  it("are nobody in the admin area, and the admin is nobody in the shop", async () => {
    const { shop, page } = await withMember();
    await page.follow("Staff");
    expect(page.screen).toBe("login");
    const admin = await shop.visitAdmin();
    await admin.open("/?screen_functionaccount=");
    expect(admin.screen).toBe("login");
  });
});
