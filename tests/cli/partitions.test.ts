import { expect, test } from "vitest";
import { expectQuietEnd, output } from "../support/cli.js";
import { SLOW } from "../support/slow.js";

test("partitions streams, and ends quietly", SLOW, async () => {
  expect(await output("partitions 2")).toEqual(["1 1", "1 2"]);
  expect((await output("partitions 4 --blocks --sizes"))[2]).toBe("1 1 2 1\t{1,2,4} {3}\t3 1");
  await expectQuietEnd("partitions 30");
});
