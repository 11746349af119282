// Picks the job for a census. A worker calls this, so it must not import what starts workers.

import type { Job } from "../run/job.js";
import type { CensusSpec } from "./census.js";
import { directCensusJob } from "./direct.js";
import { reducedCensusJob } from "./reduction.js";
import { unlabeledCensusJob } from "./unlabeled.js";

export function censusJob(spec: CensusSpec): Job<bigint[]> {
  if (spec.unlabeled) return unlabeledCensusJob(spec);
  return spec.method === "reduction" ? reducedCensusJob(spec) : directCensusJob(spec);
}
