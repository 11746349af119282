// The envelope of what users store, checkpoints and shard results: one line of JSON with a format,
// a version, the job it belongs to and a checksum. docs/long-runs.md describes it.

import { show } from "../base/check.js";
import type { Job, Shard, Spec } from "./job.js";

export type Format = "checkpoint" | "shard";

const VERSIONS = [1, 2, 3, 4, 5];

/** What a census means by leaving a key out. */
const UNSTATED: Readonly<Record<string, string>> = {
  by: '"dim"',
  method: '"direct"',
  minimal: "false",
  unlabeled: "false",
};

export interface JobRecord {
  readonly version: number;
  readonly job: Spec;
  readonly shard: Shard;
  readonly sums: readonly bigint[];
  /** In a checkpoint, the ranges that the sums cover. */
  readonly done?: readonly (readonly [bigint, bigint])[];
}

/** JSON with sorted keys, so that a tool may reorder or indent a record without harm. */
export function canonical(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    typeof item === "object" && item !== null && !Array.isArray(item)
      ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => (a < b ? -1 : 1)))
      : item,
  );
}

/** 64-bit FNV-1a. It detects damage, not forgery. */
function checksum(value: unknown): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(canonical(value))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(16).padStart(16, "0");
}

export function encodeRecord(
  format: Format,
  job: Job,
  { shard, done, sums }: Omit<JobRecord, "job" | "version">,
): string {
  const body = {
    format: `zdim-${format}`,
    version: job.version ?? 1,
    job: job.spec,
    shard,
    done: done?.map((range) => range.map(String)),
    sums: sums.map(String),
  };
  return `${JSON.stringify({ ...body, checksum: checksum(body) })}\n`;
}

/** `source` names the text in errors. */
export function decodeRecord(format: Format, text: string, source: string): JobRecord {
  let parsed: Record<string, unknown> | null;
  try {
    parsed = JSON.parse(text.trim());
  } catch {
    throw new SyntaxError(`${source} is damaged, or is no ${format} file: it is not whole JSON`);
  }
  const { checksum: stated, ...body } = parsed ?? {};
  if (body.format !== `zdim-${format}`) {
    const found = typeof body.format === "string" ? `, but ${show(body.format)}` : "";
    throw new SyntaxError(`${source} is no zdim ${format} file${found}`);
  }
  if (!VERSIONS.includes(body.version as number)) {
    const found = show(body.version);
    throw new SyntaxError(
      `${source} has format version ${found}; this zdim reads ${VERSIONS.join(", ")}`,
    );
  }
  if (stated !== checksum(body)) {
    throw new SyntaxError(`${source} is damaged: its checksum does not match`);
  }
  return {
    version: body.version as number,
    job: body.job as Spec,
    shard: body.shard as Shard,
    sums: (body.sums as string[]).map(BigInt),
    done: (body.done as string[][] | undefined)?.map(([from, to]) => [BigInt(from), BigInt(to)]),
  };
}

/** The sums of a record of this job, as the job has them today. */
export function sumsFor(job: Job, { version, sums }: JobRecord, source: string): readonly bigint[] {
  const current =
    version === (job.version ?? 1) ? sums : version === 1 ? job.upgrade?.(sums) : undefined;
  if (current && (job.add ? current.length >= job.width : current.length === job.width))
    return current;
  throw new SyntaxError(
    `${source} is damaged: its sums do not fit its job in format version ${version}`,
  );
}

/** How a stored job differs from the expected one, or undefined when it does not. */
export function jobDifference(found: Spec, expected: Spec): string | undefined {
  const theirs: Record<string, unknown> = { ...found };
  const ours: Record<string, unknown> = { ...expected };
  const key = Object.keys({ ...ours, ...theirs }).find(
    (name) => canonical(theirs[name]) !== canonical(ours[name]),
  );
  if (key === undefined) return undefined;
  if (Array.isArray(ours[key])) return `its ${key} differ`;
  const shown = (value: unknown) =>
    value === undefined ? (UNSTATED[key] ?? "missing") : show(value);
  return `its ${key} is ${shown(theirs[key])}, not ${shown(ours[key])}`;
}

export function shardName({ index, count }: Shard): string {
  return `${index}/${count}`;
}
