// Rebuilds a job from its spec.

import { type CountSpec, countJob } from "../count/job.js";
import type { Job } from "../run/job.js";
import type { CensusSpec } from "../sweep/census.js";
import { directCensusJob } from "../sweep/census-direct.js";
import { reducedCensusJob } from "../sweep/census-reduction.js";
import { type PosetsSpec, posetsJob } from "../sweep/posets.js";

export type AnySpec = CountSpec | PosetsSpec | CensusSpec;

export function censusJob(spec: CensusSpec): Job<bigint[]> {
  return spec.method === "reduction" ? reducedCensusJob(spec) : directCensusJob(spec);
}

export function jobFor(spec: AnySpec): Job {
  if (spec.kind === "count") return countJob(spec);
  if (spec.kind === "posets") return posetsJob(spec);
  if (spec.kind === "census") return censusJob(spec);
  throw new RangeError("these parts are of a job that this zdim lacks");
}
