// The census by covering dimension, from the posets on up to n − 3 points.
//
// For m points and each r from 1 to n − 1, the sums are the kept G_r(m,k), then bad_r(m − 2, s) for
// s from 3 up. No poset is bad for the last r, so its G is that of all posets.

import { span, zeros } from "../base/integers.js";
import { addSums, type Job } from "../run/job.js";
import { type CensusSpec, checkedCensus, sizesOf, valuesOf } from "./census.js";
import { badSums, goodPosets } from "./good-posets.js";
import { sweepDownSets } from "./kernel.js";
import { byPower, degreeFor, keptMoments, levelsJob } from "./levels.js";
import { checkedPosets } from "./posets.js";

const MAX_POINTS = 17;

export function reducedCensusJob(spec: CensusSpec): Job<bigint[]> {
  const { n } = spec;
  if (n > MAX_POINTS) {
    const reason = "each further point takes about 30 times as long";
    throw new RangeError(`a census of ${n} points is past the limit of ${MAX_POINTS}: ${reason}`);
  }
  const caps = valuesOf(spec).map((dim) => dim + 1);
  const widthPerCap = (m: number) => 2 * degreeFor(n, m) - 3;

  function sum(m: number, from: number, to: number): bigint[] {
    const degree = degreeFor(n, m);
    const { portions, covers, childCovers } = sweepDownSets(m, from, to, degree, true);
    const moments = portions.map((portion) => keptMoments(portion, degree));
    const bad = badSums(covers, childCovers, degree, caps);
    return caps.flatMap((r, i) => {
      const counts = (k: number) =>
        portions[k].capped ? portions[k].minima === r : portions[k].minima <= r;
      return [...moments.filter((_, k) => counts(k)).reduce(addSums, zeros(degree - 1)), ...bad[i]];
    });
  }

  function finish(levels: bigint[][]): bigint[] {
    const sumsFor = (r: number) => {
      const own = levels.map((sums, m) => sums.slice((r - 1) * widthPerCap(m), r * widthPerCap(m)));
      return {
        g: own.map((sums, m) => byPower(sums.slice(0, degreeFor(n, m) - 1))),
        bad: own.map((sums, m) => [0n, 0n, 0n, ...sums.slice(degreeFor(n, m) - 1)]).slice(2),
      };
    };
    const all = sumsFor(caps.length).g;
    const posets = checkedPosets(all, n);
    const good = caps.map((r) => {
      const sums = { all, posets, ...sumsFor(r) };
      return sizesOf(spec).map((size) => goodPosets(size, r, sums));
    });
    const rows = sizesOf(spec).map((_, i) =>
      caps.map((_, dim) => good[dim][i] - (good[dim - 1]?.[i] ?? 0n)),
    );
    return checkedCensus(spec, rows);
  }

  return levelsJob({
    spec,
    version: 2,
    sizes: span(0, Math.max(0, n - 3)),
    grain: n <= 16 ? 128n : 16n,
    isBrief: n <= 11,
    width: (m) => caps.length * widthPerCap(m),
    sum,
    finish,
  });
}
