// Rebuilds a job from its spec.

import type { CensusSpec } from "../census/census.js";
import { censusJob } from "../census/job.js";
import { type PosetsSpec, posetsJob } from "../census/posets.js";
import { type CountSpec, countJob } from "../count/job.js";
import type { Job } from "../run/job.js";
import { type ByValueSpec, byValueJob } from "../search/by-value.js";
import { type WhereSpec, whereJob } from "../search/where.js";

export type AnySpec = CountSpec | PosetsSpec | CensusSpec | WhereSpec | ByValueSpec;

export function jobFor(spec: AnySpec): Job {
  if (spec.kind === "count") return countJob(spec);
  if (spec.kind === "posets") return posetsJob(spec);
  if (spec.kind === "census") return censusJob(spec);
  if (spec.kind === "where") return whereJob(spec);
  if (spec.kind === "values") return byValueJob(spec);
  throw new RangeError("these parts are of a job that this zdim lacks");
}
