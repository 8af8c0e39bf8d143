import { escaped } from "../by-hand.ts";

const CARRIED = ["name", "street", "town", "email", "seats", "day", "size", "extras", "notes", "agree"];

function page(title: string, above: string, form: string): string {
  return `<!doctype html><html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1"><title>${title}</title><link rel="stylesheet" href="/style.css"></head><body><main>${above}<form method="post" novalidate><h1>${title}</h1>${form}<button>Continue</button></form></main></body></html>`;
}

function input(params: URLSearchParams, name: string, label: string): string {
  return `<div class="field"><label for="${name}">${label}</label><input type="text" id="${name}" name="${name}" value="${escaped(params.get(name) ?? "")}"></div>`;
}

function boxes(
  params: URLSearchParams,
  type: string,
  name: string,
  label: string,
  choices: string[],
): string {
  const chosen = params.getAll(name);
  let html = `<fieldset class="field"><legend>${label}</legend>`;
  for (const choice of choices) {
    html += `<div class="choice"><input type="${type}" id="${name}-${choice}" name="${name}" value="${choice}"${chosen.includes(choice) ? " checked" : ""}><label for="${name}-${choice}">${choice}</label></div>`;
  }
  return `${html}</fieldset>`;
}

/** The ten questions, with what is wrong. */
export function drawFirst(params: URLSearchParams, errors: ReadonlyMap<string, string>): string {
  const items = [...errors].map(([name, text]) => `<li><a href="#${name}">${text}</a></li>`).join("");
  const date = ["Day", "Month", "Year"].map(
    (part, index) =>
      `<label>${part}<input type="text" name="day" value="${escaped(params.getAll("day")[index] ?? "")}"></label>`,
  );
  const form = [
    input(params, "name", "Name"),
    input(params, "street", "Street"),
    input(params, "town", "Town"),
    input(params, "email", "Email"),
    input(params, "seats", "Seats"),
    `<fieldset class="field"><legend>Date</legend>${date.join("")}</fieldset>`,
    boxes(params, "radio", "size", "Size", ["S", "M", "L"]),
    boxes(params, "checkbox", "extras", "Extras", ["Map", "Lunch"]),
    `<label for="notes">Notes</label><textarea id="notes" name="notes">${escaped(params.get("notes") ?? "")}</textarea>`,
    `<label><input type="checkbox" name="agree"${params.has("agree") ? " checked" : ""}>Agree</label>`,
  ];
  return page("Your booking", items && `<div role="alert"><ul>${items}</ul></div>`, form.join(""));
}

/** Three more questions, and the ten answers as hidden fields. */
export function drawNext(params: URLSearchParams): string {
  let form = "";
  for (const name of CARRIED) {
    for (const value of params.getAll(name))
      form += `<input type="hidden" name="${name}" value="${escaped(value)}">`;
  }
  form += input(params, "holder", "Name on the ticket");
  form += input(params, "copies", "Copies");
  form += boxes(params, "radio", "delivery", "Delivery", ["Post", "Collect"]);
  return page("Your tickets", "", form);
}
