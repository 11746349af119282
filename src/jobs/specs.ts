// Rebuilds a job from its spec.

import type { Job } from "../run/job.js";
import type { CensusSpec } from "./census.js";
import { directCensusJob } from "./census-direct.js";
import { reducedCensusJob } from "./census-reduction.js";
import { type CountSpec, countJob } from "./count.js";
import { type PosetsSpec, posetsJob } from "./posets.js";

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
