import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { countSpaces } from "../../src/index.js";
import { expectRefusal, output, scratch } from "../support/cli.js";
import { NOTIONS } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const rowsOf = async (command, input?) => JSON.parse((await output(command, input))[0]).rows;
const stored = (name) => `tests/fixtures/v5/${name}.json`;

test.each(Object.entries(NOTIONS.census["4 --by opens"]))(
  "the %s topologies by their open sets",
  async (kind, counts) => {
    const rows = await rowsOf(
      `census 4 --by opens --json${kind === "unlabeled" ? " --unlabeled" : ""}`,
    );
    expect(rows).toEqual(
      Object.entries(counts).map(([value, count]) => ({
        value: Number(value),
        count: String(count),
      })),
    );
  },
);

test("a dimension with a condition has the counts of the census's own method", SLOW, async () => {
  const [{ counts }, rows] = [
    JSON.parse((await output("census 8 --by Ind --json"))[0]),
    await rowsOf("census 8 --by Ind --where true --json --threads 2"),
  ];
  expect(rows.map(({ count }) => count)).toEqual(counts.filter((count) => count !== "0"));
});

test("a test has two rows, and a definition may hide dim", SLOW, async () => {
  expect(await output(["census 3 --format csv", "--by=-1 < max(dim, 1) and t0"])).toEqual([
    `"'-1 < max(dim, 1) and t0",spaces`,
    "no,10",
    "yes,19",
  ]);
  expect(await rowsOf(["census 2 --json --define", file("let dim = -7;")])).toEqual([
    { value: -7, count: "4" },
  ]);
});

test("shards of version 5 merge, with one another and with new ones", async () => {
  const [fresh] = await output("census 5 --by opens --where connected --shard 1/2");
  expect(JSON.parse(fresh)).toEqual(JSON.parse(readFileSync(stored("opens-1"), "utf8")));
  const rows = await rowsOf(["merge --json", stored("opens-0"), stored("opens-1")]);
  expect(rows).toEqual(await rowsOf("census 5 --by opens --where connected --json"));
  const { count } = rows.find(({ value }) => value === 9);
  expect(BigInt(count)).toBe(await countSpaces(5, "connected and opens = 9"));
  const [other] = await output("census 5 --by width --where connected --shard 1/2");
  await expectRefusal(["merge", stored("opens-0"), "-"], /another job/, other);
});

test("a checkpoint of version 5 resumes", SLOW, async () => {
  const by = "count(semiopen A) > 2 * count(preopen A)";
  const checkpoint = file(readFileSync(stored("checkpoint")));
  expect(
    await rowsOf(["census 10 --t0 --unlabeled --json --by", by, "--checkpoint", checkpoint]),
  ).toEqual([
    { value: false, count: String(2_567_284 - 1_686_598) },
    { value: true, count: "1686598" },
  ]);
});

test.each([
  ["census 3 --by X", /a test or a number/],
  ["census 12 --by opens", /limit/],
  ["census 3 --by opens --method direct", /--method is for/],
])("zdim %s is refused", (command, cause) => expectRefusal(command, cause));
