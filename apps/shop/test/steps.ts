export const ADA = {
  "Full name": "Ada Example",
  Email: "ada@example.com",
  "Street and number": "1 Harbour Row",
  Postcode: "01234",
  "Town or city": "Galway",
};

export const PASSWORD = "three plain words";

/** The first colour of the basketball, which has one size. */
export const BALL = "basketball-orange-one-size";

export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

export function fillIn(page, answers) {
  for (const [label, text] of Object.entries(answers)) page.fill(label, text);
}

/** Opens a product as a bookmark would, and ends on the cart. */
export async function addToCart(page, id = "basketball", quantity = 1) {
  await page.open(productUrl(id));
  page.fill("Quantity", String(quantity));
  await page.press("Add to cart");
}

export const productUrl = (id) => `?screen_functionproduct=&id=${id}`;

/** From the cart to the summary. */
export async function checkOut(page, address = {}) {
  await page.press("Check out");
  fillIn(page, { ...ADA, ...address });
  await page.press("Continue");
  await page.press("Continue");
}

export async function buy(page, address = {}) {
  await addToCart(page);
  await checkOut(page, address);
  await page.press("Place order");
  return referenceOn(page);
}

export const referenceOn = (page) => /SW-\w{4}-\w{4}/.exec(page.text)?.[0];

/** On a page that takes answers, an item of the menu is a button. */
export const useMenu = (page, title) =>
  page.html.includes(`>${title}</button>`) ? page.press(title) : page.follow(title);

export async function register(page, email = ADA.Email) {
  await useMenu(page, "Log in");
  await page.follow("Create an account");
  fillIn(page, { "Full name": "Ada Member", Email: email, Password: PASSWORD });
  await page.press("Create account");
}

export async function logIn(page, email = ADA.Email, password = PASSWORD) {
  if (page.screen !== "login") await useMenu(page, "Log in");
  fillIn(page, { Email: email, Password: password });
  await page.press("Log in");
}
