// Tables of po(k), the number of partial orders on k labeled points, and the weights they give.

import { checkChoice, checkInteger, show, wrongType } from "../base/check.js";
import { POSETS } from "../generated/posets.js";
import { PRINTED_POSETS } from "./paper.js";

/** The corrected table, the paper's Figure 1 as printed, or your own po(0), po(1), … */
export type Posets = "corrected" | "paper" | readonly bigint[];

export const CORRECTED_POSETS: readonly bigint[] = POSETS.map(BigInt);

/** The stored number of partial orders on n labeled points. */
export function posetCount(n: number): bigint {
  checkInteger("n", n, 0);
  const last = CORRECTED_POSETS.length - 1;
  if (n > last) throw new RangeError(`po(${n}) is not known: the table ends at po(${last})`);
  return CORRECTED_POSETS[n];
}

export function posetTable(posets: Posets): readonly bigint[] {
  if (typeof posets === "string") {
    checkChoice("a named poset table", posets, ["corrected", "paper"]);
    return posets === "paper" ? PRINTED_POSETS : CORRECTED_POSETS;
  }
  if (!Array.isArray(posets)) {
    throw wrongType(`posets must be a name or an array of bigints, got ${show(posets)}`);
  }
  for (const [k, value] of posets.entries()) {
    if (typeof value !== "bigint") {
      throw wrongType(`po(${k}) must be a bigint, got ${show(value)}`);
    }
    if (value < 0n) throw new RangeError(`po(${k}) must not be negative, got ${value}`);
  }
  if (posets[0] !== 1n) {
    throw new RangeError(`a poset table starts with po(0) = 1, got ${posets[0] ?? "no entry"}`);
  }
  return posets;
}

/** w(1) to w(n), where w(k) = k·po(k−1) counts the orders on k points with a greatest one. */
export function blockWeights(table: readonly bigint[], n: number): bigint[] {
  if (n > table.length) {
    const next = `po(${table.length})`;
    const cause = table === CORRECTED_POSETS ? "is not known" : "is not in this poset table";
    throw new RangeError(
      `n = ${n} is out of reach: ${next} ${cause}, so n ends at ${table.length}`,
    );
  }
  return table.slice(0, n).map((count, k) => BigInt(k + 1) * count);
}
