// The script of a worker thread. A pool serves one run, so the job is built once.

import { worker } from "workerpool";
import type { Job, Range } from "../run/job.js";
import { jobFor } from "./specs.js";

let job: Job | undefined;

worker({
  sum(specText: string, range: Range): bigint[] {
    job ??= jobFor(JSON.parse(specText));
    return job.sum(range);
  },
});
