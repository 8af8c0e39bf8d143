/** Release 0.1 asked on these screens. Its open pages and saved drafts still name them. */
export const OLD_SCREENS = "zone ineligible name born address email vehicle vehicles starts proof".split(" ");

/** Where the params of those screens stand in the flow. */
export const RENAMED = {
  zone: "where",
  name: "tasks.you.name",
  born: "tasks.you.born",
  street: "tasks.you.home.address.street",
  postcode: "tasks.you.home.address.postcode",
  email: "tasks.you.email",
  vehicles: "tasks.permit.vehicles",
  plate: "tasks.permit.vehicles.1.plate",
  model: "tasks.permit.vehicles.1.model",
  starts: "tasks.permit.starts",
  proof: "tasks.proof.files",
};
