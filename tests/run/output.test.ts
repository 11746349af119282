import { readFileSync, writeFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { storeShard } from "../../src/run/store.js";
import { expectRefusal, output, scratch, zdimCli } from "../support/cli.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const stored = (name) =>
  readFileSync(`tests/fixtures/v1/${name}.shards.jsonl`, "utf8").trim().split("\n");
const PARTS = stored("count-14");

test("--output keeps a finished result, whoever comes next", SLOW, async () => {
  const path = file("");
  const command = ["count 14 --method backtrack --shard 1/3 --output", path];
  expect(await output(command)).toEqual([]);
  expect(await zdimCli(command)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("already holds"),
  });
  await expectRefusal(["count 20 --method backtrack --shard 1/3 --output", path], "its n is 14");
  await expectRefusal(["census 9 --shard 1/3 --output", path], "its kind is");
  await expectRefusal(
    ["count 14 --method backtrack --shard 0/3 --output", path],
    "its shard is 1/3",
  );
  expect(readFileSync(path, "utf8")).toBe(`${PARTS[1]}\n`);
  await expectRefusal(["count 5 --shard 0/2 --output", file("my thesis")], "no shard file");
  await expectRefusal(["count 5 --output", file()], "needs --shard");
  await expectRefusal(["count 5 --shard 0/2 --output", path, "--checkpoint", path], "of its own");
  expect(
    (await zdimCli(["count 20 --method backtrack --shard 0/2 --output", `${file()}/x`])).status,
  ).toBe(1);
});

test("a result that appears during a run is not replaced", async () => {
  const path = file();
  const compute = async () => {
    writeFileSync(path, PARTS[0]);
    return [1n];
  };
  const rescue = vi.fn();
  await storeShard(path, { spec: { kind: "other" } }, { index: 0, count: 3 }, compute, rescue);
  const [text, error] = rescue.mock.calls[0];
  expect([JSON.parse(text).sums, error.message]).toEqual([
    ["1"],
    expect.stringContaining("another job"),
  ]);
  expect(readFileSync(path, "utf8")).toBe(PARTS[0]);
});
