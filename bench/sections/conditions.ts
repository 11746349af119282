// Homology beside the census, and labeled counts beside unlabeled ones. All are whole processes.

import { sumOf } from "../../src/base/integers.js";
import { unlabeledTable } from "../../src/count/unlabeled.js";
import { zdimT0Sync } from "../../src/index.js";
import { type Case, measure, ratio, type Section, type Settings } from "../measure.js";
import { runCli, runNode } from "../programs.js";

/** The condition is the last argument. */
function ours(command: string, condition: string, n: number, expected: bigint): Case {
  const run = () => runNode(["dist/cli.cjs", ...command.split(" "), condition]);
  return { name: `zdim ${command} '${condition}'`, n, expected, run };
}

export async function conditions({ tiny }: Settings): Promise<Section> {
  const pairs: [own: Case, peer: Case, atMost: number][] = [];
  const [large, medium] = tiny ? [7, 6] : [12, 11];
  const census = `census ${large} --unlabeled --t0`;
  const total = (text: string) => String(sumOf(JSON.parse(text).counts.map(BigInt)));
  pairs.push([
    ours(`find --t0 --count --points ${large}`, "minimal and torsion", large, 0n),
    {
      name: `zdim ${census}`,
      n: large,
      expected: unlabeledTable(true)[large],
      run: () => runCli(`${census} --json`, "", total),
    },
    1,
  ]);
  // The kernel settles the first by itself. The second is tested in JavaScript, and has the same counts.
  for (const condition of ["dim = 0", "maxima = components"]) {
    const counting = (unlabeled: boolean) =>
      ours(
        `count ${medium} --t0${unlabeled ? " --unlabeled" : ""} --where`,
        condition,
        medium,
        zdimT0Sync(medium, { unlabeled }),
      );
    pairs.push([counting(false), counting(true), 1.3]);
  }
  const rows = await measure(
    pairs.flatMap((pair) => [pair[0], pair[1]]),
    tiny ? 1 : 3,
  );
  const seconds = (wanted: Case) => rows.find(({ name }) => name === wanted.name)?.seconds;
  const ratios = pairs.flatMap(([own, other, atMost]) =>
    ratio(`time of ${own.name} / ${other.name}`, seconds(own), seconds(other), { atMost }),
  );
  return { title: "Conditions", rows, ratios };
}
