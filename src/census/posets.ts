// po(n) from the antichains of the posets on up to n − 3 points. It reads no table.

import { span, zeros } from "../base/integers.js";
import { expectEqual } from "../run/expect.js";
import { addSums, type Job } from "../run/job.js";
import { posetsFromMoments } from "./erne-stege.js";
import { sweepDownSets } from "./kernel.js";
import { byPower, degreeFor, keptMoments, levelsJob } from "./levels.js";

export interface PosetsSpec {
  readonly kind: "posets";
  readonly n: number;
}

const MAX_POINTS = 19;

/** po(0) to po(n) from G(m,k), after checking that no poset was lost. */
export function checkedPosets(g: readonly (readonly bigint[])[], n: number): bigint[] {
  const posets = posetsFromMoments(g, n);
  for (const [m, [swept]] of g.entries()) {
    expectEqual(`the posets on ${m} points`, swept, "the reduction", posets[m]);
  }
  return posets;
}

export function posetsJob(spec: PosetsSpec): Job<bigint> {
  const { n } = spec;
  if (n > MAX_POINTS) throw new RangeError(`po(${n}) is past the limit of ${MAX_POINTS}`);
  const sizes = span(0, Math.max(0, n - 3));
  const job = levelsJob({
    spec,
    version: 2,
    sizes,
    grain: n <= 16 ? 256n : n === 17 ? 32n : 4n,
    isBrief: n <= 13,
    width: (m) => degreeFor(n, m) - 1,
    sum(m, from, to) {
      const degree = degreeFor(n, m);
      const { portions } = sweepDownSets(m, from, to, degree, false);
      return portions
        .map((portion) => keptMoments(portion, degree))
        .reduce(addSums, zeros(degree - 1));
    },
    finish: (levels) => checkedPosets(levels.map(byPower), n)[n],
  });
  return {
    ...job,
    // Version 1 has the same units, and G(m,0) to G(m,n) for each m. For n < 3, G(0,3) = G(0,0).
    upgrade: (sums) =>
      sizes.flatMap((m) =>
        [0, ...span(3, degreeFor(n, m))].map((k) => sums[m * (n + 1) + Math.min(k, n)]),
      ),
  };
}
