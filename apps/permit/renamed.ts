import type { Address, ScreenApp } from "screenapp";

/** Release 0.1 asked on these screens. Its open pages and saved drafts still name them. */
export const OLD_SCREENS = "zone ineligible name born address email vehicle vehicles starts proof".split(" ");

/** Where the params of those screens stand in the flow. */
export const RENAMED = {
  zone: "where",
  name: "tasks.you.name",
  born: "tasks.you.born",
  email: "tasks.you.email",
  vehicles: "tasks.permit.vehicles",
  plate: "tasks.permit.vehicles.1.plate",
  model: "tasks.permit.vehicles.1.model",
  starts: "tasks.permit.starts",
  proof: "tasks.proof.files",
};

/** Releases 0.1 and 0.2 asked for an address as two params, with no town. A draft's two fill in today's boxes. */
export function oldAddresses(app: Pick<ScreenApp, "param">) {
  const under = (prefix: string): Address | undefined => {
    const [line1, postcode] = [app.param(`${prefix}street`), app.param(`${prefix}postcode`)];
    return line1 || postcode ? { line1: line1 ?? "", postcode, country: "GB" } : undefined;
  };
  return { you: under("tasks.you.home.address.") ?? under(""), other: under("tasks.other.home.address.") };
}
