import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FiniteSpace } from "../../src/index.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import { isTopology, members } from "../support/topology.js";

const named = (set) => members(set).map(String);
const neighbourhoods = (space) => space.points.map((x) => space.neighbourhood(x));

describe("a family of sets on 4 points", () => {
  const points = upTo(3);
  const families = upTo(2 ** 16 - 1)
    .filter((i) => i % 7 === 3 || i % 997 === 0)
    .map(members);
  const mask = (list) => (list.match(/\d/g) ?? []).reduce((set, x) => set | (1 << x), 0);
  function faultOf(build, sets) {
    try {
      build(points, sets.map(members));
      return undefined;
    } catch (error) {
      return error.message;
    }
  }

  test("is refused exactly when it is no topology, with two sets that prove it", SLOW, () => {
    for (const sets of families) {
      const fault = faultOf(FiniteSpace.fromOpens, sets);
      expect(fault === undefined).toBe(isTopology(sets, 15));
      const [, operation, ...pair] =
        /(union|intersection) of (\{.*\}) and (\{.*\})/.exec(fault) ?? [];
      const closed = sets.every((a) =>
        sets.every((b) => sets.includes(a | b) && sets.includes(a & b)),
      );
      expect(operation === undefined).toBe(closed);
      if (closed) continue;
      const [a, b] = pair.map(mask);
      const result = operation === "union" ? a | b : a & b;
      expect([a, b, result].map((set) => sets.includes(set))).toEqual([true, true, false]);
    }
  });

  test("is a basis exactly when its unions are a topology", SLOW, () => {
    for (const sets of families) {
      const found = new Set([0]);
      for (const union of found) for (const set of sets) found.add(union | set);
      const unions = [...found];
      expect(faultOf(FiniteSpace.fromBasis, sets) === undefined).toBe(isTopology(unions, 15));
    }
  });
});

test("a subbasis generates the intersections of its sets", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(255), { maxLength: 7 }), (sets) => {
      const smallest = upTo(7).map((x) =>
        sets.filter((set) => (set >> x) & 1).reduce((a, b) => a & b, 255),
      );
      expect(neighbourhoods(FiniteSpace.fromSubbasis(upTo(7), sets.map(members)))).toEqual(
        smallest.map(named),
      );
    }),
  );
});
