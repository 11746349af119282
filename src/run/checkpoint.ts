// Keeps a run's progress in a file. Ranges and their sums are written together or not at all, so
// no crash can make a resumed run count a unit twice.

import { platform } from "#platform";
import type { Job, Range, Shard } from "./job.js";
import { decodeRecord, encodeRecord, jobDifference, shardName } from "./record.js";

/** The finished ranges of a run, and the sums over them. */
export interface Ledger {
  readonly done: readonly Range[];
  readonly sums: readonly bigint[];
}

export interface Checkpoint {
  /** What an earlier run left, if there was one. */
  readonly resumed: Ledger | undefined;
  save(ledger: Ledger): void;
}

function readLedger(text: string, source: string, job: Job, shard: Shard): Ledger {
  const record = decodeRecord("checkpoint", text, source);
  const [theirs, ours] = [shardName(record.shard), shardName(shard)];
  const difference =
    jobDifference(record.job, job.spec) ??
    (theirs === ours ? undefined : `its shard is ${theirs}, not ${ours}`);
  if (difference) throw new RangeError(`${source} belongs to another job: ${difference}`);
  return { done: record.done ?? [], sums: record.sums };
}

export function openCheckpoint(path: string, job: Job, shard: Shard): Checkpoint {
  const file = platform.file(path);
  const source = `checkpoint ${path}`;
  let text: string | undefined;
  try {
    text = file.read();
  } catch (cause) {
    throw new RangeError(`cannot read ${source}: ${(cause as Error).message}`, { cause });
  }
  return {
    resumed: text === undefined ? undefined : readLedger(text, source, job, shard),
    save(ledger) {
      try {
        file.write(encodeRecord("checkpoint", { job: job.spec, shard, ...ledger }));
      } catch (cause) {
        const reason = (cause as Error).message;
        throw new Error(`cannot write ${source} (any earlier save is kept): ${reason}`, { cause });
      }
    },
  };
}
