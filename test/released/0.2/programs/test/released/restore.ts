import { restore as restoreFrom } from "../../../../restore.ts";

export { DAY } from "../../../../restore.ts";
export const restore = (name, after) => restoreFrom(name, after, "0.1/data");
