// The script of a worker thread.

import { worker } from "workerpool";
import type { Job, Range } from "../run/job.js";
import { jobFor } from "./specs.js";

/** Concurrent runs take turns on a thread, so it keeps the jobs of the latest ones. */
const KEPT_JOBS = 16;
const jobs = new Map<string, Job>();

worker({
  sum(specText: string, range: Range): bigint[] {
    const job = jobs.get(specText) ?? jobFor(JSON.parse(specText));
    if (jobs.size >= KEPT_JOBS) jobs.clear();
    jobs.set(specText, job);
    return job.sum(range);
  },
});
