// Rebuilds a job from its spec, in a worker or from a stored result.

import type { Job } from "../run/job.js";
import { type CountSpec, countJob } from "./count.js";

export type AnySpec = CountSpec;

export function jobFor(spec: AnySpec): Job {
  return countJob(spec);
}
