import { expect, test } from "vitest";
import { expectRefusal, output, zdimCli } from "../support/cli.js";
import { PAPER_POSETS, POSETS } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

test("zdim posets prints the stored value, or derives it and compares", SLOW, async () => {
  expect(await output("posets 19")).toEqual([String(POSETS[19])]);
  const derived = await zdimCli("posets 13 --compute");
  expect(derived).toEqual({
    status: 0,
    stdout: `${POSETS[13]}\n`,
    stderr: expect.stringMatching(
      `equals the stored value; .* misprints it as ${PAPER_POSETS[13]}`,
    ),
  });
  const parts = await Promise.all([0, 1].map((i) => output(`posets 13 --compute --shard ${i}/2`)));
  expect(await zdimCli("merge -", parts.join("\n"))).toEqual(derived);
});

test("zdim census prints a table", SLOW, async () => {
  expect(await output("census 4 --t0 --format json")).toEqual([
    '{"n":4,"counts":["137","78","4"]}',
  ]);
  expect(await output("census 3")).toEqual(["dim  spaces", "  0      26", "  1       3"]);
});

test.each([
  ["posets 20", "po(20) is not known"],
  ["posets 18 --compute", /processor time.*--shard/],
  ["posets 20 --compute --shard 0/9", "past the limit of 19"],
  ["posets 5 --threads 2", "--threads needs --compute"],
  ["census 18", "past the limit of 17"],
  ["census 14 --method direct", "past the limit of 13"],
  ["census 14 --by Ind", "past the limit of 13"],
  ["census 5 --by ind --method reduction", "is for dim"],
  ["census 5 --by IND", "did you mean ind or Ind"],
  ["census 2.5", "whole number"],
])("zdim %s is refused", (command, cause) => expectRefusal(command, cause));
