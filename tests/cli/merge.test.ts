import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { expectRefusal, output, scratch } from "../support/cli.js";
import { upTo, ZDIM, ZDIM_T0 } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const stored = (name) =>
  readFileSync(`tests/fixtures/v1/${name}.shards.jsonl`, "utf8").trim().split("\n");
const PARTS = stored("count-14");

test("version 1 results merge, and are what this version computes", SLOW, async () => {
  expect(await output(["merge", ...PARTS.map(file)])).toEqual([String(ZDIM[14])]);
  for (const flags of ["--threads 1", "--threads 3 --depth 4"]) {
    expect(await output(`count 14 --method backtrack --shard 1/3 ${flags}`)).toEqual([PARTS[1]]);
  }
  const [first, second] = stored("merged-20");
  expect(await output("count 20 --t0 --shard 1/2")).toEqual([second]);
  expect(await output("merge -", `${second}\n${first}\n`)).toEqual([String(ZDIM_T0[20])]);
});

test("results merge after a shell or a formatter has rewritten them", async () => {
  const reordered = Object.fromEntries(Object.entries(JSON.parse(PARTS[0])).reverse());
  const files = [
    file(JSON.stringify(reordered, null, 2)),
    file(Buffer.from(`\ufeff${PARTS[1]}\r\n\r\n${PARTS[2]}\r\n`, "utf16le")),
  ];
  const [line] = await output(["merge --json", ...files]);
  expect(JSON.parse(line)).toMatchObject({ n: 14, count: String(ZDIM[14]) });
});

test("more shards than partitions still merge", SLOW, async () => {
  const parts = await Promise.all(
    upTo(3).map((i) => output(`count 2 --t0 --method iterative --shard ${i}/4`)),
  );
  expect(await output("merge -", parts.join("\n"))).toEqual(["3"]);
});

test("merge names every part that is missing, repeated or foreign", SLOW, async () => {
  const [a, b, c] = PARTS.map(file);
  const foreign = file(stored("merged-20")[0]);
  await expectRefusal(["merge", a, c], "part 1/3 is missing");
  await expectRefusal(["merge", b], "parts 0/3, 2/3 are missing");
  await expectRefusal(["merge", a, b, c, b], `part 1/3 is repeated (${b}, ${b})`);
  await expectRefusal(["merge", foreign, a, b, c], `${foreign} is from another job (its n is 20`);
  await expectRefusal(["merge", a, b, file("")], "is empty");
  await expectRefusal(
    ["merge", a, b, file(PARTS[2].replace('"sums":["', '"sums":["9'))],
    "damaged",
  );
  await expectRefusal("merge tests/fixtures/v1/count-14.checkpoint.json", "no zdim shard file");
});

test("merge reads an array of results, and indented ones in a row", SLOW, async () => {
  const values = PARTS.map((part) => JSON.parse(part));
  const indented = values.map((value) => JSON.stringify(value, null, 2)).join("\n");
  for (const text of [JSON.stringify(values), JSON.stringify(values, null, 2), indented]) {
    expect(await output("merge -", text)).toEqual([String(ZDIM[14])]);
    await expectRefusal("merge -", "damaged", text.slice(0, -1));
    await expectRefusal(
      "merge -",
      "damaged",
      text.replace('"n": 14', '"n": 13').replace('"n":14', '"n":13'),
    );
  }
});
