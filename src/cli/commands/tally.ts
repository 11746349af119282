import type { Command } from "commander";
import { sumOf } from "../../base/integers.js";
import type { Measures } from "../../search/measures.js";
import { MeasuredStream } from "../../search/stream.js";
import { addSpaceInput } from "../flags.js";
import { withInput } from "../input.js";
import { print } from "../output.js";
import { align } from "../table.js";

interface Row extends Pick<Measures, "dim" | "ind" | "largeInd"> {
  count: bigint;
}

async function rowsOf(path: string, dual: boolean): Promise<Row[]> {
  const rows = new Map<string, Row>();
  // Within a chunk, a small integer counts the spaces that share an object of measures.
  const recent = new Map<Measures, { count: number }>();
  const stream = new MeasuredStream(dual, (measures) => {
    const seen = recent.get(measures);
    if (seen) seen.count++;
    else recent.set(measures, { count: 1 });
    return false;
  });
  function add(chunk?: Uint8Array): void {
    stream.push(chunk);
    for (const [{ dim, ind, largeInd }, { count }] of recent) {
      const key = `${dim} ${ind} ${largeInd}`;
      rows.set(key, { dim, ind, largeInd, count: (rows.get(key)?.count ?? 0n) + BigInt(count) });
    }
    recent.clear();
  }
  await withInput(path, async (chunks) => {
    for await (const chunk of chunks) add(chunk);
    add();
  });
  return [...rows.values()].sort(
    (a, b) => a.dim - b.dim || a.ind - b.ind || a.largeInd - b.largeInd,
  );
}

async function tally(path: string, flags: { dual?: boolean; json?: boolean }): Promise<void> {
  const rows = await rowsOf(path, flags.dual ?? false);
  const spaces = sumOf(rows.map(({ count }) => count));
  if (flags.json) {
    // By hand, since JSON.stringify has no number for a bigint.
    const counts = rows.map(
      ({ dim, ind, largeInd, count }) =>
        `{"dim":${dim},"ind":${ind},"largeInd":${largeInd},"count":${count}}`,
    );
    return print([`{"spaces":${spaces},"counts":[${counts.join(",")}]}`]);
  }
  const cells = rows.map(({ dim, ind, largeInd, count }) =>
    [dim, ind, largeInd, count].map(String),
  );
  await print(align([["dim", "ind", "Ind", "spaces"], ...cells, ["all", "", "", String(spaces)]]));
}

export function tallyCommand(program: Command): void {
  addSpaceInput(program.command("tally"))
    .description("count the spaces of a digraph6 or JSON-lines stream by their three dimensions")
    .option("--json", "print the counts as JSON")
    .action(tally);
}
