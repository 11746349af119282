// The script of a worker thread.

import { worker } from "workerpool";
import type { Job, Range } from "../run/job.js";
import { jobFor } from "./specs.js";

let current: { specText: string; job: Job } | undefined;

worker({
  sum(specText: string, range: Range): bigint[] {
    if (current?.specText !== specText) current = { specText, job: jobFor(JSON.parse(specText)) };
    return current.job.sum(range);
  },
});
