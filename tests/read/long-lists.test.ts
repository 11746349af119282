// A long list is scanned again for each use, and only its head is kept. Nothing past that may be lost.

import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { CLI, scratch } from "../support/cli.js";
import { read } from "../support/read.js";
import { upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const leaves = (count, item) => upTo(count - 1).map((i) => item(`p${i}`));

/** A fan: the point r below so many others. */
const FANS = Object.entries({
  pairs: (n) => `[${leaves(n, (x) => `(r, ${x})`)}]`,
  "bare pairs": (n) => `${leaves(n, (x) => `(r, ${x})`).join("\n")}.`,
  "points and pairs": (n) =>
    `Let V = [r, ${leaves(n, String)}] and E = [${leaves(n, (x) => `('r', '${x}')`)}]`,
  basis: (n) => `{{r}, ${leaves(n, (x) => `{r, ${x}}`)}}`,
  equations: (n) => `U_r = {r}\n${leaves(n, (x) => `U_{${x}} = {r, ${x}}`).join("\n")}`,
  covers: (n) => `{r: [${leaves(n, String)}]}`,
  lines: (n) => `r: ${leaves(n, String).join(" ")}`,
  json: (n) => `{order: [${leaves(n, (x) => `["r", "${x}"]`)}]}`,
  "node-link": (n) =>
    `{"nodes": [{"id": "r"}, ${leaves(n, (x) => `{"id": "${x}"}`)}], "edges": [${leaves(n, (x) => `{"source": "r", "target": "${x}"}`)}]}`,
  relations: (n) => leaves(n, (x) => `r < ${x}`).join(", "),
  edges: (n) => leaves(n, (x) => `r,${x}`).join("\n"),
  dot: (n) => `digraph { ${leaves(n, (x) => `r -> ${x}`).join("; ")} }`,
});

test.each(FANS)("a long fan as %s is whole", (_, write) => {
  const { space, warnings } = read(write(12_000));
  expect([space.points.length, space.dim, warnings]).toEqual([12_001, 11_999, []]);
});

test("a long matrix is whole, and so is a long topology with ∅ at its end", SLOW, () => {
  const rows = upTo(199).map((i) => upTo(199).map((j) => Number(j >= i)));
  for (const text of [JSON.stringify(rows), `[${rows.map((row) => row.join(" ")).join("; ")}]`]) {
    expect(read(text).space.ind).toBe(199);
  }
  const opens = upTo(299).map((i) => `{${upTo(i)}}`);
  expect(read(`{${opens}, ∅}`).space.readAs).toMatch(/^opens/);
});

test.each([
  ["(r, a, b, c)]", "expected a pair"],
  ["(r, New York)]", "expected a comma"],
  ["(r, a)", "is not closed"],
  ["(r, a]]", "expected a name or a bracket"],
])("%s at the end of a long list is refused", (end, cause) => {
  expect(() => read(`[${leaves(9000, (x) => `(r, ${x})`)}, ${end}`)).toThrow(cause);
});

test.each(FANS)("a million points as %s are refused within a small heap", SLOW, (_, write) => {
  const args = ["--max-old-space-size=300", CLI, "dim", file(write(1_000_000))];
  expect(spawnSync(process.execPath, args, { encoding: "utf8" })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/a space may have at most 100000 points\n$/),
  });
});
