import fc from "fast-check";
import { expect, test } from "vitest";
import { shapes } from "../../src/count/shapes.js";
import { cover, EMPTY_PREFIX, nextBoundary } from "../../src/count/tree.js";
import { bell, partitions, stirling2 } from "../../src/index.js";
import { BELL, upTo } from "../support/reference.js";

const words = (n) => [...partitions(n)].map(({ codeword }) => codeword.join(""));

test("Bell and Stirling numbers count partitions", () => {
  expect(upTo(26).map(bell)).toEqual(BELL);
  const all = [...partitions(7)];
  for (const k of upTo(8)) {
    expect(stirling2(7, k)).toBe(BigInt(all.filter(({ blocks }) => blocks.length === k).length));
  }
  expect(() => bell(-1)).toThrow(RangeError);
  expect(() => stirling2(3, "2")).toThrow(TypeError);
});

test("partitions come in the order of the paper's Figure 2", () => {
  expect(words(4).join(" ")).toBe(
    "1111 1112 1121 1122 1123 1211 1212 1213 1221 1222 1223 1231 1232 1233 1234",
  );
  expect([...partitions(4)][7]).toEqual({
    codeword: [1, 2, 1, 3],
    blocks: [[1, 3], [2], [4]],
    sizes: [2, 1, 1],
  });
  expect([words(0), words(1)]).toEqual([[""], ["1"]]);
});

test("partitions are lazy, but their argument is checked at once", () => {
  expect(partitions(1000).next().value.sizes).toEqual([1000]);
  expect(() => partitions(2.5)).toThrow(RangeError);
});

test("a shape's multiplicity is the number of its partitions", () => {
  const counted = new Map();
  for (const { sizes } of partitions(8)) {
    const word = sizes
      .sort((a, b) => b - a)
      .map((size, i) => `${i + 1}`.repeat(size))
      .join("");
    counted.set(word, (counted.get(word) ?? 0n) + 1n);
  }
  expect(new Map(shapes(8).map((s) => [s.prefix.letters.join(""), s.multiplicity]))).toEqual(
    counted,
  );
  expect(shapes(20)).toHaveLength(627);
});

test("the prefixes that cover a range hold exactly its leaves", () => {
  const all = words(7);
  fc.assert(
    fc.property(fc.nat(876), fc.nat(876), (a, b) => {
      const [from, to] = [Math.min(a, b), Math.max(a, b) + 1];
      const covered = [];
      cover(EMPTY_PREFIX, 7, BigInt(from), BigInt(to), ({ letters }) => {
        covered.push(...all.filter((word) => word.startsWith(letters.join(""))));
      });
      expect(covered).toEqual(all.slice(from, to));
    }),
  );
});

test("a boundary is where the prefix of that depth next changes", () => {
  const all = words(7);
  fc.assert(
    fc.property(fc.nat(877), fc.nat(7), (leaf, depth) => {
      let next = leaf;
      while (next > 0 && all[next]?.startsWith(all[next - 1].slice(0, depth))) next++;
      expect(nextBoundary(EMPTY_PREFIX, 7, depth, BigInt(leaf))).toBe(BigInt(next));
    }),
  );
});
