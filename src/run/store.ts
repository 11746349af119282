// The files that a run keeps: its checkpoint, and a shard's result. Neither replaces another job's.

import { platform } from "#platform";
import { zeros } from "../base/integers.js";
import type { Job, Range, Shard } from "./job.js";
import {
  decodeRecord,
  encodeRecord,
  type Format,
  type JobRecord,
  jobDifference,
  shardName,
  sumsFor,
} from "./record.js";

/** The finished ranges of a run, and the sums over them. */
export interface Ledger {
  readonly done: readonly Range[];
  readonly sums: readonly bigint[];
}

export interface Checkpoint {
  /** What the file holds at the start. */
  readonly resumed: Ledger;
  save(ledger: Ledger): Promise<void>;
}

async function textAt(path: string, source: string): Promise<string | undefined> {
  const file = platform.file(path);
  try {
    return await file.read();
  } catch (cause) {
    throw new RangeError(`cannot read ${source}: ${(cause as Error).message}`, { cause });
  }
}

function ownRecord(
  format: Format,
  text: string,
  source: string,
  job: Job,
  shard: Shard,
): JobRecord {
  const record = decodeRecord(format, text, source);
  const [theirs, ours] = [shardName(record.shard), shardName(shard)];
  const difference =
    jobDifference(record.job, job.spec) ??
    (theirs === ours ? undefined : `its shard is ${theirs}, not ${ours}`);
  if (difference) throw new RangeError(`${source} belongs to another job: ${difference}`);
  return { ...record, sums: sumsFor(job, record, source) };
}

function failedWrite(what: string): (cause: Error) => never {
  return (cause) => {
    throw new Error(`cannot write ${what}: ${cause.message}`, { cause });
  };
}

/** Undefined if there is no such file yet. */
export async function checkpointVersion(path: string): Promise<number | undefined> {
  const source = `checkpoint ${path}`;
  const text = await textAt(path, source);
  return text === undefined ? undefined : decodeRecord("checkpoint", text, source).version;
}

/** Ranges and their sums are written together or not at all, so no unit is ever counted twice. */
export async function openCheckpoint(path: string, job: Job, shard: Shard): Promise<Checkpoint> {
  const source = `checkpoint ${path}`;
  const file = platform.file(path);
  const encode = (ledger: Ledger) => encodeRecord("checkpoint", job, { shard, ...ledger });
  const failed = failedWrite(`${source} (any earlier save is kept)`);
  const save = (ledger: Ledger) => file.write(encode(ledger)).catch(failed);

  let text = await textAt(path, source);
  if (text === undefined) {
    if (await file.isStream()) {
      throw new RangeError(
        `${source} must be a regular file: a device or a pipe keeps nothing to resume from`,
      );
    }
    // Claimed before any work: a bad path fails now, and of two jobs that race, one is refused.
    const empty = { done: [], sums: zeros(job.width) };
    if (await file.create(encode(empty)).catch(failed)) return { resumed: empty, save };
    text = (await textAt(path, source)) ?? "";
  }
  const { done = [], sums } = ownRecord("checkpoint", text, source, job, shard);
  return { resumed: { done, sums }, save };
}

/**
 * Puts a shard's result into a file, unless it is there already. Gives whether `compute` ran.
 * If storing fails after that, `rescue` gets the result.
 */
export async function storeShard(
  path: string,
  job: Job,
  shard: Shard,
  compute: () => Promise<readonly bigint[]>,
  rescue: (text: string, error: Error) => Promise<void>,
): Promise<boolean> {
  const source = `output ${path}`;
  const file = platform.file(path);
  // An empty file is what a shell's redirection leaves, and holds nothing to lose.
  async function isFinished(): Promise<boolean> {
    const text = (await textAt(path, source))?.trim();
    return Boolean(text && ownRecord("shard", text, source, job, shard));
  }
  if (await isFinished()) return false;
  await file.probe().catch(failedWrite(source));
  const text = encodeRecord("shard", job, { shard, sums: await compute() });
  try {
    const created = await file.create(text).catch(failedWrite(source));
    if (!created && !(await isFinished())) await file.write(text).catch(failedWrite(source));
  } catch (error) {
    await rescue(text, error as Error);
  }
  return true;
}
