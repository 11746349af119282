import { expect, test } from "vitest";
import { output } from "../support/cli.js";
import { PAPER_ZDIM, POSETS, ZDIM } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

test("verify shows the errata", SLOW, async () => {
  const report = (await output("verify")).join("\n");
  expect(report).toMatch(/13 +171850728381587053136 +171850728381587059351 +2, 3, 7, 13\n/);
  expect(report).toMatch(/14 +2486496790249207894159 +2486496790249207981169 +-87010\n/);
  expect(report).toContain("ok: the printed input gives 38 of the paper's 38 results");
  expect(report.match(/ok: \w+ equals recurrence/g)).toHaveLength(3);
});

test("verify and partitions print JSON", SLOW, async () => {
  const { passed, errata, checks } = JSON.parse((await output("verify --json"))[0]);
  expect(passed).toBe(true);
  expect(errata.posets[0]).toMatchObject({
    n: 13,
    correct: String(POSETS[13]),
    brokenFor: [2, 3, 7, 13],
  });
  expect(errata.zdim.at(-1)).toEqual({
    n: 19,
    printed: String(PAPER_ZDIM[19]),
    correct: String(ZDIM[19]),
  });
  expect(checks.filter(({ claim }) => /A00605[67]/.test(claim))).toHaveLength(2);
  expect((await output("partitions 3 --json"))[2]).toBe(
    '{"codeword":[1,2,1],"blocks":[[1,3],[2]],"sizes":[2,1]}',
  );
});
