// The paper's experiments: time against n, against threads and peers, and against depth.

import { span } from "../../src/base/integers.js";
import {
  CEILINGS,
  GMP,
  gmp,
  INT128,
  NATIVE,
  NATIVE_128,
  ours,
  plainBigInt,
  prefixPeer,
} from "../counters.js";
import {
  type Case,
  measure,
  type Row,
  rateOf,
  ratio,
  type Section,
  type Settings,
} from "../measure.js";

export async function bySize({ tiny, cores }: Settings): Promise<Section> {
  const upTo = (last: number, make: (n: number) => Case | undefined) =>
    (tiny ? span(8, 9) : span(10, last)).map(make);
  const cases = [
    ...upTo(20, (n) => ours("recurrence", n)),
    ...upTo(20, (n) => ours("merged", n)),
    ...upTo(17, (n) => ours("backtrack", n, cores)),
    ...upTo(12, (n) => ours("iterative", n, 1)),
    ...upTo(13, (n) => gmp(n, cores)),
    ...upTo(14, (n) => prefixPeer(INT128, n, cores)),
    ...upTo(16, (n) => prefixPeer(NATIVE, n, cores)),
    ...upTo(12, plainBigInt),
  ];
  // One at a time: taking turns would leave the smallest cases with cold caches.
  const rows: Row[] = [];
  for (const subject of cases) {
    const instant = subject?.items === undefined;
    rows.push(...(await measure([subject], tiny ? 1 : instant ? 101 : 3)));
  }
  return { title: "zdimT0(n) by n", rows, ratios: [] };
}

export async function byThreads({ tiny, threads }: Settings): Promise<Section> {
  const [n, int128Size, gmpSize] = tiny ? [11, 10, 9] : [17, 14, 12];
  const cases = threads.flatMap((count) => [
    ours("backtrack", n, count),
    ...CEILINGS.map((name) => prefixPeer(name, n, count)),
    prefixPeer(INT128, int128Size, count),
    gmp(gmpSize, count),
  ]);
  const rows = await measure(cases, tiny ? 1 : 5);
  const rate = (count: number) => rateOf(rows, "backtrack", count);
  const against = (peer: string, atLeast?: number) =>
    threads.flatMap((count) =>
      ratio(`backtrack / ${peer}; threads: ${count}`, rate(count), rateOf(rows, peer, count), {
        atLeast,
      }),
    );
  const ratios = [
    ...against(GMP, 250),
    ...against(INT128, 10),
    ...CEILINGS.flatMap((name) => against(name, name === NATIVE_128 ? 1 : undefined)),
    ...ratio("backtrack, two threads / one", rate(2), rate(1), { atLeast: 1.9 }),
  ];
  return { title: "By threads, against the peers", rows, ratios };
}

export async function byDepth({ tiny, cores }: Settings): Promise<Section> {
  const [n, gmpSize] = tiny ? [11, 9] : [15, 12];
  const cases = [
    ...[0, 3, 6, 9, 11, n].map((depth) => ours("backtrack", n, cores, depth)),
    ...[0, 3, 6, 9, 11].map((depth) => gmp(gmpSize, cores, depth)),
    ...[14, 16, 18, 20].map((depth) => ours("merged", 20, undefined, depth)),
  ];
  return { title: "By depth", rows: await measure(cases, tiny ? 1 : 3), ratios: [] };
}
