import { expect, test } from "vitest";
import { parsePosets } from "../../src/index.js";
import { POSETS } from "../support/reference.js";
import { SAVED_AS } from "../support/saved.js";

const lines = POSETS.map((count, k) => `${k} ${count}\n`);

test.each(SAVED_AS)("a b-file reads the same as %s", (_, save) => {
  expect(parsePosets(save(lines.join("")))).toEqual(POSETS);
});

test("a b-file may start at 1, and use tabs and trailing comments", () => {
  expect(parsePosets(lines.slice(1).join(""))).toEqual(POSETS);
  expect(parsePosets("  0\t1\n1 \t 1 # one\n")).toEqual([1n, 1n]);
});

test.each([
  ["0 1\n1 1\n\n3 19", "line 4: a gap: po(2) is missing"],
  ["1 1\n2 3\n2 3", "line 3: po(2) is repeated"],
  ["# big\n0 1\n1 1.7e20", 'line 3: "1.7e20" is not a whole number'],
  ["0 1\n1 -1", 'line 2: "-1"'],
  ["0 1\n1 4 231", "line 2: expected k and po(k)"],
  ["2 3", "line 1: the table must start at k = 0 or 1"],
  ["0 3", "line 1: po(0) must be 1"],
  ["0 1\n1 \0", "line 2: a zero byte"],
  ["# nothing", "no entries"],
])("%j is refused", (text, cause) => {
  expect(() => parsePosets(text)).toThrow(cause);
});
