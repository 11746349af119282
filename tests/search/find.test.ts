import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test, vi } from "vitest";
import { Condition } from "../../src/conditions/program.js";
import { findSpaces, parseSpaces } from "../../src/index.js";
import { findings, searchFor } from "../../src/search/find.js";
import { CLI, expectQuietEnd, expectRefusal, output, startNode, zdimCli } from "../support/cli.js";
import { UNLABELED_BY_PROPERTY, UNLABELED_T0_BY_PROPERTY, upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import { spaceOf } from "../support/spaces.js";
import { topologies } from "../support/topology.js";

const ANY = "points >= 0";

async function found(condition, options?) {
  const spaces = [];
  for await (const space of findSpaces(condition, options)) spaces.push(space);
  return spaces;
}

async function counted(condition, options) {
  let total = 0n;
  for await (const { count } of findings(
    searchFor(new Condition(condition), options),
    options,
    true,
  ))
    total += count;
  return String(total);
}

const permutations = (items) =>
  items.length === 0
    ? [[]]
    : items.flatMap((x) => permutations(items.filter((y) => y !== x)).map((rest) => [x, ...rest]));

/** The least of a space's matrices, over all orders of its points. */
function canonical(space) {
  const below = new Map(space.points.map((y) => [y, space.neighbourhood(y)]));
  const matrices = permutations(space.points).map((order) =>
    order.flatMap((x) => order.map((y) => +below.get(y).includes(x))).join(""),
  );
  return matrices.sort()[0];
}

test.each(upTo(4))("the spaces on %i points are all topologies, each once", async (n) => {
  const all = new Set(topologies(n).map((opens) => canonical(spaceOf(n, opens))));
  expect((await found(ANY, { points: n })).map(canonical).sort()).toEqual([...all].sort());
});

test.each([
  [true, UNLABELED_T0_BY_PROPERTY],
  [false, UNLABELED_BY_PROPERTY],
])(
  "with t0 %s, the matches on 7 points are the reference's for every property",
  async (t0, rows) => {
    const spaces = await found(ANY, { t0, points: 7 });
    const measures = {
      dim: "dim",
      ind: "ind",
      Ind: "largeInd",
      dimq: "dimq",
      components: "componentCount",
    };
    for (const [name, row] of Object.entries(rows[7])) {
      const term = name === "core" ? "core.points" : name;
      const values = spaces.map((space) =>
        name === "core" ? space.core().pointCount : space[measures[name]],
      );
      expect(row.map((_, k) => String(values.filter((value) => value === k).length))).toEqual(row);
      expect(
        await Promise.all(row.map((_, k) => counted(`${term} = ${k}`, { t0, points: 7 }))),
      ).toEqual(row);
    }
  },
);

test("it stops at the first size, or after the first few", async () => {
  const spaces = await found("dim != ind and ind != Ind and Ind != dim");
  expect(spaces.map(({ pointCount }) => pointCount)).toEqual([6, 6, 6, 6, 6]);
  expect(
    (await found("not t0", { points: [1, 9], first: 3 })).map(({ pointCount }) => pointCount),
  ).toEqual([2, 3, 3]);
  expect(await found("Ind > dim", { upTo: 8 })).toEqual([]);
});

test("full batches lose nothing, and the order does not depend on the threads", SLOW, async () => {
  const [one, two] = [
    await output("find dim>0 --points 9 --format digraph6 --threads 1"),
    await output("find dim>0 --points 9 --format digraph6 --threads 2"),
  ];
  expect([new Set(one).size, one.join() === two.join()]).toEqual([363_083 - 52_776, true]);
});

test("progress counts the spaces, and a signal stops the search", async () => {
  const onProgress = vi.fn();
  await found("dim > 9", { upTo: 5, onProgress });
  expect(onProgress.mock.lastCall[0]).toEqual({ done: 185n, total: 185n });
  const search = found("core.points > 12", {
    t0: true,
    points: 12,
    signal: AbortSignal.timeout(100),
  });
  await expect(search).rejects.toMatchObject({ name: "TimeoutError" });
});

test.each([
  ["leaving the loop", "for await (const space of all) break;"],
  ["dropping the iterator", "await all.next();"],
])("the process exits after %s", SLOW, async (_, code) => {
  const program = `import("./dist/index.js").then(async ({ findSpaces }) => { const all = findSpaces("dimq > 1", { points: 11 }); ${code} console.log("done"); })`;
  expect(await startNode(["-e", program]).result).toEqual({
    status: 0,
    stdout: "done\n",
    stderr: "",
  });
});

test.each([
  ["dim >", {}, "column 6"],
  [ANY, { points: 12 }, "past the limit"],
  [ANY, { upTo: 13, t0: true }, "past the limit"],
  [ANY, { points: [5, 4] }, "5 or more"],
  [ANY, { points: "5" }, "must be a number"],
  [ANY, { checkpoint: "x" }, "unknown option"],
])("%s with %j is refused at once", (condition, options, cause) => {
  expect(() => findSpaces(condition, options)).toThrow(cause);
});

test("the command prints lines that read back, and says how far it looked", SLOW, async () => {
  const lines = await output(["find", "connected and not contractible and dim = 1"]);
  expect(lines).toEqual([
    "X = {a, b, c, d}; a < c, d; b < c, d  # dim 1, ind 1, Ind 1",
    "# 1 space on 4 points, up to homeomorphism; there is none smaller",
  ]);
  expect(parseSpaces(lines.join("\n"))[0].hasse()).toHaveLength(4);
  expect(await output("find Ind>dim --t0")).toEqual([
    "# no T0 space on 1 to 10 points meets the condition",
  ]);
  expect(await output("find connected --points 2..3 --count")).toEqual(["8"]);
  expect(await zdimCli("find dim=1 --svg")).toMatchObject({
    stdout: expect.stringMatching(/^<svg/),
    stderr: expect.stringContaining("none smaller"),
  });
  await expectRefusal("find dim=1 --points 3-5", "N or A..B");
  await expectQuietEnd("find dim=1 --points 11 --json");
});

test("a signal stops the command even if its reader is stuck", SLOW, async () => {
  const child = spawn(process.execPath, [CLI, "find", "t0", "--points", "11"]);
  await once(child.stdout, "readable");
  await new Promise((resolve) => setTimeout(resolve, 300));
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
});

test("the default reach counts what is asked of each subspace", () => {
  const reach = (name) => searchFor(new Condition(`some set A: A.${name}`), {}).range.at(-1);
  expect(reach("acyclic")).toBeLessThan(reach("t0"));
});
