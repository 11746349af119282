// Rebuilds a job from its spec.

import type { Job } from "../run/job.js";
import { type CountSpec, countJob } from "./count.js";
import { type CensusSpec, censusJob, type PosetsSpec, posetsJob } from "./sweep.js";

export type AnySpec = CountSpec | PosetsSpec | CensusSpec;

export function jobFor(spec: AnySpec): Job {
  switch (spec.kind) {
    case "count":
      return countJob(spec);
    case "posets":
      return posetsJob(spec);
    case "census":
      return censusJob(spec);
  }
}
