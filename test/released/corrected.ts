import { beforeEach } from "vitest";

/**
 * Frozen tests that pin a result which has since been corrected, by their file and title. Each still runs,
 * and must now fail. docs/compatibility.md names the corrections.
 */
const CORRECTED: Readonly<Record<string, readonly string[]>> = {
  "0.2/programs/apps/permit/permit.test.ts": [
    // It takes the file's name anywhere on the page to mean that the file was kept. The error now names it.
    "refuses a file over 5 MB, and loses no other answer",
    // These two expect a new vehicle to get the id of one that was removed.
    "files nothing for a forged request that has no vehicle",
    "refuses the same vehicle twice, however it is written, and asks for one when none is left",
  ],
  // It expects "user name" in the error of a login by email.
  "0.2/programs/apps/shop/storefront/members.test.ts": [
    "get one message for a wrong address or password, and are locked out after three",
  ],
};

beforeEach(({ task }) => {
  const [, file = ""] = task.file.filepath.replaceAll("\\", "/").split("/test/released/");
  if (CORRECTED[file]?.includes(task.name)) task.fails = true;
});
