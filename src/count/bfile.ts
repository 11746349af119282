// OEIS b-files: a line "k value" for each k in turn.

import { show } from "../base/check.js";
import { lineError, linesOf } from "../base/lines.js";

/** Reads a b-file of po(k) that starts at k = 0 or 1, for the `posets` option. */
export function parsePosets(input: string | Uint8Array): bigint[] {
  const table: bigint[] = [];
  for (const [i, text] of linesOf(input).entries()) {
    const entry = text.replace(/#.*/, "").trim();
    if (entry === "") continue;
    const fail = (message: string) => lineError(i + 1, message);
    const fields = entry.split(/\s+/);
    if (fields.length !== 2) throw fail(`expected k and po(k), got ${show(entry)}`);
    const inexact = fields.find((field) => !/^\d+$/.test(field));
    if (inexact) throw fail(`${show(inexact)} is not a whole number written out in digits`);

    const [k, value] = fields.map(BigInt);
    if (table.length === 0) {
      if (k > 1n) throw fail(`the table must start at k = 0 or 1, got ${k}`);
      if (k === 0n && value !== 1n) throw fail(`po(0) must be 1, got ${value}`);
      if (k === 1n) table.push(1n);
    }
    if (k < table.length) throw fail(`po(${k}) is repeated`);
    if (k > table.length) throw fail(`a gap: po(${table.length}) is missing before po(${k})`);
    table.push(value);
  }
  if (table.length === 0) throw new SyntaxError("the b-file has no entries");
  return table;
}
