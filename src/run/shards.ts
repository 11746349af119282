// Adds up the results of a job's shards, each exactly once.

import { addSums, type Job, type Spec } from "./job.js";
import { type JobRecord, jobDifference, shardName, sumsFor } from "./record.js";

export const MAX_SHARDS = 1_000_000;

const LISTED = 20;

export interface Part extends JobRecord {
  /** Where the record was read. */
  readonly source: string;
}

function listed(items: readonly string[], separator: string): string {
  const more = items.length > LISTED ? [`and ${items.length - LISTED} more`] : [];
  return [...items.slice(0, LISTED), ...more].join(separator);
}

/** A part of the job that most parts belong to, so that the stray ones get the blame. */
function commonest(parts: readonly Part[]): Part {
  const groups: Part[][] = [];
  for (const part of parts) {
    const group = groups.find(([first]) => difference(part, first) === undefined);
    if (group) group.push(part);
    else groups.push([part]);
  }
  return groups.reduce((best, group) => (group.length > best.length ? group : best))[0];
}

function difference(part: Part, model: Part): string | undefined {
  const [theirs, ours] = [part.shard.count, model.shard.count];
  const split = theirs === ours ? undefined : `it is one of ${theirs} parts, not of ${ours}`;
  return jobDifference(part.job, model.job) ?? split;
}

export function mergeShards(
  parts: readonly Part[],
  jobFor: (spec: Spec) => Job,
): { spec: Spec; sums: readonly bigint[] } {
  if (parts.length === 0) throw new RangeError("cannot merge: there are no shard results");
  const model = commonest(parts);
  const { count } = model.shard;
  const found = new Map<number, Part>();
  const faults: string[] = [];
  for (const part of parts) {
    const stray = difference(part, model);
    const earlier = found.get(part.shard.index);
    if (stray) {
      faults.push(`${part.source} is from another job (${stray})`);
    } else if (earlier) {
      faults.push(`part ${shardName(part.shard)} is repeated (${earlier.source}, ${part.source})`);
    } else {
      found.set(part.shard.index, part);
    }
  }
  const missing: string[] = [];
  for (let index = 0; index < count; index++) {
    if (!found.has(index)) missing.push(shardName({ index, count }));
  }
  if (missing.length === 1) faults.unshift(`part ${missing[0]} is missing`);
  if (missing.length > 1) faults.unshift(`parts ${listed(missing, ", ")} are missing`);
  if (faults.length > 0) throw new RangeError(`cannot merge: ${listed(faults, "; ")}`);
  const job = jobFor(model.job);
  return {
    spec: model.job,
    sums: parts.map((part) => sumsFor(job, part, part.source)).reduce(job.add ?? addSums),
  };
}
