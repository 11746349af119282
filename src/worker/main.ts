// The script of a worker thread.

import { worker } from "workerpool";
import { type CompareSpec, compareSource } from "../compare/source.js";
import type { Range } from "../run/job.js";
import { type FindSpec, findSource } from "../search/source.js";
import { type AnySpec, jobFor } from "./specs.js";

type Work = (range: Range) => unknown;

/** Concurrent runs take turns on a thread, so it keeps the jobs of the latest ones. */
const KEPT_JOBS = 16;
const jobs = new Map<string, Work>();

function workFor(spec: AnySpec | FindSpec | CompareSpec): Work {
  if (spec.kind === "compare") return compareSource(spec).take;
  return spec.kind === "find" ? findSource(spec).take : jobFor(spec).sum;
}

worker({
  run(specText: string, range: Range): unknown {
    const work = jobs.get(specText) ?? workFor(JSON.parse(specText));
    if (jobs.size >= KEPT_JOBS) jobs.clear();
    jobs.set(specText, work);
    return work(range);
  },
});
