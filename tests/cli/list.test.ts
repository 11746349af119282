import { expect, test } from "vitest";
import { expectQuietEnd, output, scratch } from "../support/cli.js";
import { ZDIM, ZDIM_T0 } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const reports = async (flags, input) =>
  (await output(`dim --json${flags}`, input)).map((line) => JSON.parse(line));

test.each([
  ["list 6", ZDIM[6]],
  ["list 5 --t0", ZDIM_T0[5]],
  ["list 5 --format json", ZDIM[5]],
])("dim reads back what %s prints", SLOW, async (command, count) => {
  const lines = await output(command);
  expect([lines.length, new Set(lines).size]).toEqual([Number(count), Number(count)]);
  expect((await reports("", lines.join("\n"))).filter(({ dim }) => dim === 0)).toHaveLength(
    Number(count),
  );
});

test("streams start at once and end quietly", SLOW, async () => {
  await expectQuietEnd("list 30");
  await expectQuietEnd("list 30 --t0 --json");
  await expectQuietEnd(["dim", file("&AO\n".repeat(100_000))]);
});
