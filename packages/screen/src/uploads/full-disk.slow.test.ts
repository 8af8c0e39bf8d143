import { expect, it } from "vitest";
import { needs } from "../../../../test/needs.ts";
import { canMountDisk, runWithSmallDisk } from "../../../stores/test/full-disk.ts";

needs(
  canMountDisk(),
  "an upload onto a full ext4 disk",
  "e2fsprogs, and the right to mount a file",
)(() => {
  it("is the server's fault, is logged, and leaves the room that there was", async () => {
    expect(await runWithSmallDisk("packages/screen/test/full-disk-upload.ts")).toEqual({
      results: [
        { status: 500, files: 0 },
        { status: 200, files: 1 },
      ],
      logged: ["ENOSPC"],
    });
  });
});
