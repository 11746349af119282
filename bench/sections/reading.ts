// Reading at the limits: the largest input that is accepted, and one as long that has too many points.

import { spawnSync } from "node:child_process";
import { closeSync, openSync, rmSync, writeSync } from "node:fs";
import { MAX_ENTRIES, MAX_POINTS } from "../../src/spaces/limits.js";
import { type Row, ratio, type Section, type Settings } from "../measure.js";
import { OUTPUT, PEAK_PROBE, peakIn } from "../programs.js";

interface Notation {
  readonly start: string;
  pair(low: number, high: number): string;
  readonly separator: string;
  readonly end: string;
  /** Of the limit on pairs, the part that fits into the limit on text. */
  readonly share?: number;
}

const NOTATIONS: Record<string, Notation> = {
  "relations on one line": { start: "", pair: (x, y) => `${x}<${y}`, separator: ", ", end: "" },
  edges: { start: "source,target\n", pair: (x, y) => `${x},${y}`, separator: "\n", end: "" },
  pairs: { start: "[", pair: (x, y) => `(${x},${y})`, separator: ",", end: "]" },
  JSON: { start: '{"order":[', pair: (x, y) => `[${x},${y}]`, separator: ",", end: "]}" },
  "JSON records": {
    start: "[",
    pair: (x, y) => `{"from":${x},"to":${y}}`,
    separator: ",",
    end: "]",
    share: 0.8,
  },
  DOT: { start: "digraph {", pair: (x, y) => `${x}->${y}`, separator: ";", end: "}" },
};

const PATH = `${OUTPUT}/reading.txt`;
const PAIRS_PER_POINT = MAX_ENTRIES / MAX_POINTS;

/** A chain with many implied pairs; or, if it is to be refused, disjoint pairs after the start of one. */
function writeInput(
  { start, pair, separator, end }: Notation,
  pairs: number,
  refused: boolean,
): void {
  const file = openSync(PATH, "w");
  let text = start;
  for (let i = 0; i < pairs; i++) {
    const low = Math.floor(i / PAIRS_PER_POINT);
    const high = Math.min(MAX_POINTS - 1, low + 1 + (i % PAIRS_PER_POINT));
    text +=
      (i > 0 ? separator : "") +
      (refused && i >= PAIRS_PER_POINT ? pair(2 * i, 2 * i + 1) : pair(low, high));
    if (text.length < 1 << 20) continue;
    writeSync(file, text);
    text = "";
  }
  writeSync(file, text + end);
  closeSync(file);
}

/** Each takes long, so it is run once. */
function timed(name: string, refused: boolean): Row {
  const start = performance.now();
  const args = ["--require", PEAK_PROBE, "dist/cli.cjs", "dim", PATH];
  const { stdout, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (!(refused ? /at most \d+ points/.test(stderr) : /^dim +\d/m.test(stdout)))
    throw new Error(`${name} gave ${stderr}`);
  return {
    name: `${name}, ${refused ? "refused" : "read"}`,
    seconds: (performance.now() - start) / 1000,
    peakMegabytes: peakIn(stderr),
  };
}

export async function reading({ tiny }: Settings): Promise<Section> {
  const pairs = Object.entries(NOTATIONS).map(([name, notation]) =>
    [false, true].map((refused) => {
      writeInput(notation, tiny ? 0.6 * MAX_POINTS : MAX_ENTRIES * (notation.share ?? 1), refused);
      return timed(name, refused);
    }),
  );
  rmSync(PATH);
  const ratios = pairs.flatMap(([read, refused]) =>
    ratio(`time of ${refused.name} / read`, refused.seconds, read.seconds, { atMost: 1.2 }),
  );
  return { title: "zdim dim at the limits", rows: pairs.flat(), ratios };
}
