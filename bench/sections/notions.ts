// Conditions on sets and maps beside hand-written C, in processor time, with zdim on one thread. Both sides generate the posets.

import { writeFileSync } from "node:fs";
import { sumOf } from "../../src/base/integers.js";
import { unlabeledTable } from "../../src/count/unlabeled.js";
import { type Case, measure, ratio, type Section, type Settings } from "../measure.js";
import { compile, OUTPUT, PEAK_PROBE, runCli, runTimed } from "../programs.js";
import { GENPOSETG, hasNauty } from "./posets.js";

const G_STAR = `let g(A) = all open U: A <= U implies cl(A) <= U;
  let gstar(A) = all set U: g(X - U) and A <= U implies cl(A) <= U;`;
const SG = `let scl(A) = {point x: all set F: int(cl(F)) <= F and A <= F implies x in F};
  let sg(A) = all semiopen U: A <= U implies scl(A) <= U;`;
const GENERALISED = "let gen(family P, family Q, A) = all P U: A <= U implies hull(Q, A) <= U;";
const OF_MEETS = "int(cl(U & A)) != int(cl(U)) & int(cl(A))";

/** By their names in bench/c/sets.c: the condition, the points, and the T0 spaces that meet it. */
const CONDITIONS: Record<string, readonly [string, number, number]> = {
  idempotent: ["some set A: cl(int(cl(int(A)))) != cl(int(A))", 10, 0],
  by_sizes: ["some set A: cl(int(cl(int(A)))).points != cl(int(A)).points", 10, 0],
  by_points: ["some set A: some point x: x in cl(int(cl(int(A)))) and not x in cl(int(A))", 10, 0],
  open_first: [`some open U: some set A: ${OF_MEETS}`, 9, 0],
  open_last: [`some set A: some open U: ${OF_MEETS}`, 9, 0],
  meets: ["all point x, y: some point z: all point w: w <= z iff w <= x and w <= y", 10, 37_622],
  semiopen: ["count(semiopen A) > 2 * count(preopen A)", 10, 1_686_598],
  gstar: [`${G_STAR} count(gstar A) > count(closed A)`, 9, 181_008],
  sg: [`${SG} count(sg A) > 2 * count(closed A)`, 9, 182_253],
  gsp: ["count(gsp_closed A) > count(gp_closed A)", 9, 163_066],
};
const PASSED = `${GENERALISED} count(set A: gen(open, beta_closed, A)) > count(set A: gen(open, preclosed, A))`;
const CLOSED =
  "closed alpha_closed semiclosed preclosed beta_closed g_closed sg_closed gs_closed ga_closed ag_closed gp_closed gsp_closed".split(
    " ",
  );
/** By their names in bench/c/maps.c: the condition, and the pairs of spaces on 5 points that meet it. */
const OF_MAPS: Record<string, readonly [string, bigint]> = {
  closed_maps: [
    "some continuous f: X -> Y: closed_map(f) and some g_closed A: not g_closed(f(A))",
    0n,
  ],
  semicontinuous: ["some semicontinuous f: X -> Y: not alpha_continuous(f)", 11_502n],
};
const TINY_POINTS = 6;

function oneThread(
  name: string,
  n: number,
  expected: Case["expected"],
  args: readonly string[],
): Case {
  const all = [
    process.execPath,
    "--require",
    PEAK_PROBE,
    "dist/cli.cjs",
    ...args,
    "--threads",
    "1",
  ];
  return { name, n, expected, run: () => runTimed('"$@"', all) };
}

/** Twelve notions at once, beside a search that only counts the sets of each. Every space has some. */
function comparing(n: number): [Case, Case, number] {
  const compared = oneThread("zdim compare, twelve closed classes", n, "47 85", [
    "compare",
    ...CLOSED,
    "--json",
    "--up-to",
    String(n),
  ]);
  async function run() {
    const outcome = await compared.run();
    const { holds, fails } = JSON.parse(String(outcome.result));
    return { ...outcome, result: `${holds.length} ${fails.length}` };
  }
  const counting = `${CLOSED.map((name) => `count(${name} A)`).join(" + ")} >= 24`;
  const spaces = sumOf(unlabeledTable(false).slice(1, n + 1));
  const counted = oneThread("zdim find, counting their sets", n, spaces, [
    "find",
    counting,
    "--count",
    "--points",
    `1..${n}`,
  ]);
  return [{ ...compared, run }, counted, 1];
}

/** The peer gets its 185 spaces from a file, and is not timed for them. */
function mapping(tiny: boolean): [Case, Case | undefined, number][] {
  const [n, peer, path] = [tiny ? 3 : 5, compile("C, maps", "maps.c"), `${OUTPUT}/spaces.d6`];
  if (tiny && !peer) return [];
  writeFileSync(path, `${runCli(`find true --points 1..${n} --format digraph6`).result}\n`);
  return Object.entries(OF_MAPS).map(([name, [condition, count]]) => {
    const run = () => runTimed(`${peer} ${name} ${n} < ${path}`);
    const expected = tiny ? run().result : count;
    const own = oneThread(`zdim, ${name}`, n, expected, [
      "find",
      condition,
      "--count",
      "--points",
      String(n),
    ]);
    return [own, peer ? { name: `C, ${name}`, n, expected, run } : undefined, 1];
  });
}

export async function notions({ tiny }: Settings): Promise<Section> {
  const peer = hasNauty() ? compile("C, conditions", "sets.c") : undefined;
  const pairs: [own: Case, other: Case | undefined, atMost: number][] = [];
  for (const [name, [condition, points, count]] of Object.entries(CONDITIONS)) {
    if (tiny && !peer) break;
    const n = tiny ? TINY_POINTS : points;
    const run = () => runTimed(`${GENPOSETG} ${n} o 2>/dev/null | ${peer} ${name}`);
    const expected = tiny ? run().result : BigInt(count);
    const finding = (label: string, text: string) =>
      oneThread(label, n, expected, ["find", text, "--t0", "--count", "--points", String(n)]);
    const own = finding(`zdim, ${name}`, condition);
    pairs.push([own, peer ? { name: `C, ${name}`, n, expected, run } : undefined, 1]);
    if (name === "gsp")
      pairs.push([finding("zdim, gsp with its notions as arguments", PASSED), own, 1.1]);
  }
  pairs.push(comparing(tiny ? TINY_POINTS : 8), ...mapping(tiny));
  const rows = await measure(
    [...new Set(pairs.flatMap((pair) => [pair[0], pair[1]]))],
    tiny ? 1 : 3,
  );
  const seconds = (wanted?: Case) => rows.find(({ name }) => name === wanted?.name)?.seconds;
  const ratios = pairs.flatMap(([own, other, atMost]) =>
    ratio(`processor time of ${own.name} / ${other?.name}`, seconds(own), seconds(other), {
      atMost,
    }),
  );
  return { title: "Notions, in processor time", rows, ratios };
}
