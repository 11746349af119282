import { expect, test } from "vitest";
import { answerLines, membersText } from "../../src/conditions/answer-text.js";
import { ask, compare, parseSpaces } from "../../src/index.js";
import { DEFINITIONS, randomFrom, randomText } from "../support/conditions.js";
import { NOTIONS, upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import { found } from "../support/spaces.js";

const { about: _, ...COMPARISONS } = NOTIONS.compare;
const spaceOf = (example) => parseSpaces(JSON.stringify(example))[0];

test.each(Object.entries(COMPARISONS))(
  "the %s compare as another program says",
  async (_, { notions, upTo, fails }) => {
    const result = await compare(notions, { upTo });
    const least = (a, b) =>
      result.fails.find(({ from, to }) => from === a && to === b)?.points ?? 0;
    expect(notions.map((a) => notions.map((b) => least(a, b)))).toEqual(fails);
    const pairs = notions.flatMap((a, i) =>
      notions.filter((_, j) => i !== j && !fails[i][j]).map((b) => [a, b]),
    );
    expect(result.holds).toEqual(pairs);
    expect(result.note).toContain(`of up to ${upTo} points`);
  },
);

const KINDS = {
  test: (a, b) => `(${a}) and not (${b})`,
  number: (a, b) => `(${a}) > (${b})`,
  family: (a, b, set = "A") => `${set} in (${a}) and not ${set} in (${b})`,
};

test.each(Object.entries(KINDS))(
  "for random notions of the sort %s, ask confirms each example, and find its size",
  SLOW,
  async (sort, failing) => {
    const random = randomFrom(33);
    const options = { define: DEFINITIONS, upTo: 4 };
    for (let run = 0; run < 8; run++) {
      const notions = [...new Set(upTo(3).map(() => randomText(random, sort, { sets: 1 })))];
      const { fails, holds, examples } = await compare(notions, options);
      const smallest = async (a, b) =>
        (
          await found(`${sort === "family" ? "some set A: " : ""}${failing(a, b)}`, {
            ...options,
            first: 1,
          })
        )[0]?.pointCount;
      for (const { from, to, points, example, witnesses } of fails) {
        const space = spaceOf(examples[example]);
        const text = failing(from, to, sort === "family" ? membersText(witnesses.A) : undefined);
        expect(answerLines(ask(text, space, { define: DEFINITIONS }))[0], text).toBe("true");
        expect([space.pointCount, await smallest(from, to)]).toEqual([points, points]);
      }
      for (const [from, to] of holds) expect(await smallest(from, to)).toBeUndefined();
    }
  },
);

test("the result does not depend on the threads, where examples are large too", SLOW, async () => {
  const notions = ["opens = 100", "width = 7", "euler < -4", "connected", "t0"];
  const [one, several] = await Promise.all(
    [1, 3].map((threads) => compare(notions, { upTo: 8, threads })),
  );
  expect(several).toEqual(one);
  expect(Math.max(...one.fails.map(({ points }) => points))).toBeGreaterThan(6);
});

test("64 notions keep their bits apart, in both engines", SLOW, async () => {
  const notions = upTo(63).map((k) => `A.points + 8 * cl(A).points >= ${k}`);
  const { fails } = await compare(notions, { upTo: 7, t0: true });
  const least = (a, b) =>
    fails.find(({ from, to }) => from === notions[a] && to === notions[b])?.points;
  expect([least(0, 1), least(62, 63), least(63, 62), least(57, 58), least(1, 9)]).toEqual([
    1,
    7,
    undefined,
    7,
    undefined,
  ]);
});

test("it keeps to a condition, and stops on a signal", async () => {
  const { holds } = await compare("door, t_half", { where: "points <= 3", t0: true, upTo: 5 });
  expect(holds).toHaveLength(2);
  const controller = new AbortController();
  const onProgress = ({ done }) => done > 1000n && controller.abort();
  const stopped = compare("open, closed", { upTo: 11, onProgress, signal: controller.signal });
  await expect(stopped).rejects.toMatchObject({ name: "AbortError" });
});

test.each([
  ["open", /2 to 64 notions, got 1/],
  [upTo(64).map(String), /got 65/],
  ["dim, open, closed", /dim is a number, and open is a test of one set/],
  ["open, open", /listed twice/],
  ["X, open", /X is not a test/],
  [[1, 2], /strings/],
])("%.20s is refused", (notions, cause) => expect(compare(notions)).rejects.toThrow(cause));
