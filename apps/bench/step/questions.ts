import { field } from "screenapp";

/** Ten questions of eight kinds. They are made anew for each request, as in a `*Fields` method. */
export function tenQuestions() {
  return {
    name: field.text("Name", { max: 80 }),
    street: field.text("Street", { max: 80 }),
    town: field.text("Town", { max: 80 }),
    email: field.email("Email"),
    seats: field.number("Seats", { min: 1, max: 6, decimals: 0 }),
    day: field.date("Date"),
    size: field.radios("Size", ["S", "M", "L"]),
    extras: field.checkboxes("Extras", ["Map", "Lunch"]),
    notes: field.textarea("Notes", { max: 5000 }),
    agree: field.checkbox("Agree"),
  };
}

export function threeMore() {
  return {
    holder: field.text("Name on the ticket", { max: 80 }),
    copies: field.number("Copies", { min: 1, decimals: 0 }),
    delivery: field.radios("Delivery", ["Post", "Collect"]),
  };
}
