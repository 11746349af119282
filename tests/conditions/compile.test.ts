import { expect, test } from "vitest";
import { topologies } from "../../src/conditions/domains.js";
import { typedIn } from "../../src/conditions/given.js";
import { explanation } from "../../src/conditions/plan/explain.js";
import { Program } from "../../src/conditions/program.js";
import { DEFINITIONS, randomFrom, randomSpace, randomText } from "../support/conditions.js";
import { SLOW } from "../support/slow.js";

/** Set these for a longer run. */
const SEED = Number(process.env.ZDIM_SEED ?? 31);
const TIMES = Number(process.env.ZDIM_TIMES ?? 1);

/** Its values in some spaces in turn, or the refusal. */
function valuesOf(text, spaces, engine) {
  const program = new Program(text, "expression", typedIn({ define: DEFINITIONS, engine }));
  const root = program.check(program.phrases[0]);
  const value = program.functionFor(root);
  return spaces.map((space) => {
    const sets = new Set();
    program.evaluator.frame.listener = (set) => sets.add(set);
    program.enter(space.order);
    try {
      return [value(), [...sets].sort()];
    } catch (error) {
      if (error.isRefusal) return "refused";
      throw error;
    }
  });
}

function explained(text, n) {
  const program = new Program(text, "expression", typedIn({ define: DEFINITIONS }));
  return explanation(program.check(program.phrases[0]), n).join("\n");
}

// A path changes at 3 points (vectors), 4 (chunks of a list), 8 (a second vector of masks), 13 (scanning),
// 16 (tables), 20 (a third chunk), 26 (subspaces as masks) and 30.
test.each([
  [0, 40, { families: ["family", "topology", "ideal"] }],
  [1, 40, { families: ["family", "topology", "ideal"] }],
  [2, 120, { families: ["family", "topology", "ideal", "open_cover"] }],
  [3, 200, { sets: 3, families: ["topology", "ideal", "generalised_topology"] }],
  [4, 200, { families: ["ideal"] }],
  [5, 200, {}],
  ...[0, 1, 2, 3].map((n) => [n, 80, { maps: true, sets: 1, families: ["topology"] }]),
  ...[8, 9].map((n) => [n, 60, { sets: 1 }]),
  ...[13, 14].map((n) => [n, 5, { sets: 1 }]),
  ...[16, 17, 20, 21, 26, 27, 30].map((n) => [n, 12, { sets: 0, released: true }]),
])(
  "on %i points, the module and the printed plan agree with the interpreter",
  SLOW,
  (n, runs, limits) => {
    const random = randomFrom(SEED + n);
    for (let run = 0; run < runs * TIMES; run++) {
      const text = randomText(random, ["test", "number", "test", "number", "set"][run % 5], limits);
      const spaces = [randomSpace(random, n), randomSpace(random, n)];
      const expected = valuesOf(text, spaces, "interpreter");
      if (expected.includes("refused")) continue;
      expect(valuesOf(text, spaces, "compiler"), text).toEqual(expected);
      if (run % 3 === 0 && !limits.maps)
        expect(valuesOf(explained(text, n), spaces), text).toEqual(expected);
    }
  },
);

test.each([13, 14, 16, 17])("on %i points, each kind of range has the same values", (n) => {
  const spaces = [randomSpace(randomFrom(SEED), n, 25)];
  for (const text of [
    "{set A: int(A) = A and not closed(A)}",
    "count(closed F: F.points > 3)",
    "let B = {point x: not top(x)}; count(set A: B <= A and A <= cl(B) and small(A - B))",
    "let B = {point x: top(x)}; hull(semiclosed, B) - inner(preopen, X - B)",
    "some set A: A.points = 3 and A.dim = 1",
  ])
    expect(valuesOf(text, spaces, "compiler"), text).toEqual(valuesOf(text, spaces, "interpreter"));
});

test.each([9, 17, 30])("on %i points, maps to a small space and from it are the same", (n) => {
  const spaces = [randomSpace(randomFrom(SEED), n, 400 / n + 20)];
  for (const text of [
    "count(continuous f: Y -> X: not g_closed(f({p})))",
    "count(map f: {p} -> X: f(p) in cl(f(Y)) and f⁻¹(int(f(Y))) = {})",
    "some continuous f: X -> Y: surjective(f) or count(point x: f(x) = q) > 0",
  ])
    expect(valuesOf(text, spaces, "compiler"), text).toEqual(valuesOf(text, spaces, "interpreter"));
});

test("the topologies are as many as OEIS A000798 says, and all different", () => {
  const counts = [0, 1, 2, 3, 4, 5].map((n) => new Set(topologies(n)).size);
  expect(counts).toEqual([1, 1, 4, 29, 355, 6942]);
});
