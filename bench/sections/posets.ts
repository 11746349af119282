// Beside nauty: dimensions of given spaces, and the sweeps over all posets. All are whole processes.

import { writeFileSync } from "node:fs";
import { span, sumOf } from "../../src/base/integers.js";
import { CORRECTED_POSETS } from "../../src/count/posets.js";
import { stirlingTransform } from "../../src/count/stirling.js";
import { posetCount, zdimT0Sync } from "../../src/index.js";
import { type Case, measure, ratio, type Section, type Settings } from "../measure.js";
import { attempt, execute, OUTPUT, runCli } from "../programs.js";

export const GENPOSETG = "nauty-genposetg";

/** OEIS A000112. */
const UNLABELED: Record<number, bigint> = { 6: 318n, 9: 183_231n, 10: 2_567_284n, 11: 46_749_427n };

export function hasNauty(): boolean {
  return attempt(GENPOSETG, "Debian's nauty", () => execute(GENPOSETG, [3, "q"]));
}

function nautyCount(n: number): string {
  return /(\d+) posets/.exec(execute(GENPOSETG, [n, "q"]).stderr)?.[1] ?? "";
}

export async function spaces({ tiny }: Settings): Promise<Section> {
  const n = tiny ? 100 : 10_000;
  const half = n / 2;
  const order = (name: string, below: (x: number) => number[], dim: number, ind: number): Case => {
    const text = span(1, n - 1)
      .map((x) => `${below(x).join(", ")} < ${x}`)
      .join("\n");
    const read = (line: string) => `${JSON.parse(line).dim} ${JSON.parse(line).ind}`;
    const run = () => runCli("dim --json", text, read);
    return { name: `zdim dim, ${name}`, n, expected: `${dim} ${ind}`, run };
  };
  const cases = [
    order("a chain", (x) => [x - 1], 0, n - 1),
    order("a chain below a fan", (x) => [Math.min(x, half) - 1], half - 1, half),
    order("a binary tree", (x) => [(x - 1) >> 1], half - 1, Math.floor(Math.log2(n))),
  ];
  if (hasNauty()) {
    const points = tiny ? 6 : 9;
    const stream = execute(GENPOSETG, [points, "o"]).stdout;
    const run = () => runCli("dim --json", stream, (text) => String(text.split("\n").length));
    const items = UNLABELED[points];
    cases.push({ name: "zdim dim, nauty's posets", n: points, items, expected: items, run });
  }
  return { title: "Dimensions of spaces", rows: await measure(cases, tiny ? 1 : 3), ratios: [] };
}

export async function filters({ tiny }: Settings): Promise<Section> {
  const title = "Filters on a file of nauty's posets";
  if (!hasNauty()) return { title, rows: [], ratios: [] };
  const n = tiny ? 6 : 10;
  const items = UNLABELED[n];
  const path = `${OUTPUT}/posets-${n}.d6`;
  writeFileSync(path, `${execute(GENPOSETG, [n, "o"]).stdout}\n`);
  const countg = () => execute("nauty-countg", ["-q", "--e", path]).stdout;
  const tally = (flags: string): Case => ({
    name: `zdim tally${flags}`,
    n,
    items,
    expected: items,
    run: () =>
      runCli(`tally --json${flags} ${path}`, "", (text) => String(JSON.parse(text).spaces)),
  });
  const cases: Case[] = [
    {
      name: "nauty-countg -q --e",
      n,
      items,
      expected: items,
      run: () => ({ result: /(\d+) graphs altogether/.exec(countg())?.[1] ?? "" }),
    },
    tally(""),
    tally(" --dual"),
    {
      name: "zdim pick Ind=0",
      n,
      items,
      expected: zdimT0Sync(n, { unlabeled: true }),
      run: () => runCli(`pick Ind=0 ${path}`, "", (text) => String(text.split("\n").length)),
    },
  ];
  const rows = await measure(cases, tiny ? 1 : 3);
  const ratios = rows
    .slice(1)
    .flatMap(({ name, seconds }) =>
      ratio(`time of ${name} / countg's`, seconds, rows[0].seconds, { atMost: 1 }),
    );
  return { title, rows, ratios };
}

export async function search({ tiny }: Settings): Promise<Section> {
  const n = tiny ? 6 : 11;
  const items = UNLABELED[n];
  const timed = (name: string, expected: bigint | string, run: Case["run"]): Case => ({
    name,
    n,
    items,
    expected,
    run,
  });
  const piped = (command: string) =>
    execute("sh", [
      "-c",
      `${GENPOSETG} ${n} o 2>/dev/null | "$0" dist/cli.cjs ${command}`,
      process.execPath,
    ]).stdout;
  const total = (text: string) => String(sumOf(JSON.parse(text).counts.map(BigInt)));
  const ours = [
    timed("zdim find 'Ind > dim' --t0", 0n, () =>
      runCli(`find Ind>dim --t0 --points ${n} --count`),
    ),
    timed("zdim census --unlabeled --t0 --by Ind", items, () =>
      runCli(`census ${n} --unlabeled --t0 --by Ind --json`, "", total),
    ),
  ];
  const peers = [
    timed(`${GENPOSETG} | zdim pick 'Ind > dim'`, "", () => ({
      result: piped("pick 'Ind > dim'"),
    })),
    timed(`${GENPOSETG} | zdim tally`, items, () => ({
      result: String(JSON.parse(piped("tally --json")).spaces),
    })),
    timed(`${GENPOSETG} q`, items, () => ({ result: nautyCount(n) })),
  ];
  const rows = await measure([...ours, ...(hasNauty() ? peers : [])], tiny ? 1 : 3);
  const speedUp = (own: number, peer: number, atLeast: number) =>
    ratio(
      `${rows[own].name} / ${peers[peer - ours.length].name}`,
      rows[own].perSecond,
      rows[peer]?.perSecond,
      { atLeast },
    );
  return {
    title: "All posets up to isomorphism",
    rows,
    ratios: [...speedUp(0, 2, 4), ...speedUp(1, 3, 2), ...speedUp(1, 4, 1)],
  };
}

export async function sweeps({ tiny }: Settings): Promise<Section> {
  const base = tiny ? 6 : 11;
  const derive = (n: number): Case => ({
    name: `zdim posets ${n} --compute`,
    threads: 2,
    expected: posetCount(n),
    run: () => runCli(`posets ${n} --compute --threads 2`),
  });
  const census: Case = {
    name: `zdim census ${base} --method direct`,
    threads: 2,
    expected: stirlingTransform(CORRECTED_POSETS, base),
    run: () =>
      runCli(`census ${base} --method direct --json --threads 2`, "", (text) =>
        String(sumOf(JSON.parse(text).counts.map(BigInt))),
      ),
  };
  const nauty: Case = {
    name: `${GENPOSETG} ${base} q`,
    threads: 1,
    expected: UNLABELED[base],
    run: () => ({ result: nautyCount(base) }),
  };
  const cases = [derive(base + 2), derive(base + 3), census, hasNauty() ? nauty : undefined];
  const rows = await measure(cases, tiny ? 1 : 3);
  const ratios = [2, 15, 15].flatMap((atMost, i) =>
    ratio(`time of ${rows[i].name} / nauty's`, rows[i].seconds, rows[3]?.seconds, { atMost }),
  );
  return { title: "Sweeps over posets", rows, ratios };
}
