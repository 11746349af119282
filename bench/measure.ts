// Times cases against each other, and checks every result.

/** One thing to time. */
export interface Case {
  readonly name: string;
  readonly n?: number;
  readonly threads?: number;
  readonly depth?: number;
  /** The partitions, or the spaces, that one run goes through. */
  readonly items?: bigint;
  readonly expected: bigint | string;
  /** A program that times itself gives its own seconds. */
  run(): Promise<Outcome> | Outcome;
}

export interface Outcome {
  readonly result: bigint | string;
  readonly seconds?: number;
  readonly peakMegabytes?: number;
}

export interface Row extends Pick<Case, "name" | "n" | "threads" | "depth"> {
  /** The median. */
  readonly seconds: number;
  readonly perSecond?: number;
  readonly peakMegabytes?: number;
}

export interface Ratio {
  readonly name: string;
  readonly value: number;
  readonly atLeast?: number;
  readonly atMost?: number;
}

export interface Section {
  readonly title: string;
  readonly rows: readonly Row[];
  readonly ratios: readonly Ratio[];
}

export interface Settings {
  /** Sizes that only show that everything runs and is right. */
  readonly tiny: boolean;
  /** The thread counts to compare. */
  readonly threads: readonly number[];
  readonly cores: number;
}

async function once(subject: Case): Promise<Outcome & { seconds: number }> {
  const start = performance.now();
  const outcome = await subject.run();
  const seconds = outcome.seconds ?? (performance.now() - start) / 1000;
  if (String(outcome.result) !== String(subject.expected)) {
    throw new Error(`${subject.name} gave ${outcome.result}, not ${subject.expected}`);
  }
  return { ...outcome, seconds };
}

/** A warm-up, then rounds in which the cases take turns, so that drift hits them all alike. */
export async function measure(
  cases: readonly (Case | undefined)[],
  rounds: number,
): Promise<Row[]> {
  const present = cases.filter((subject) => subject !== undefined);
  const samples = present.map((): Awaited<ReturnType<typeof once>>[] => []);
  for (let round = 0; round <= rounds; round++) {
    for (const [i, subject] of present.entries()) samples[i].push(await once(subject));
  }
  return present.map(({ name, n, threads, depth, items }, i) => {
    const timed = samples[i].slice(1).sort((a, b) => a.seconds - b.seconds);
    const { seconds } = timed[timed.length >> 1];
    const peaks = timed.flatMap((sample) => sample.peakMegabytes ?? []);
    const peakMegabytes = peaks.length > 0 ? Math.max(...peaks) : undefined;
    const perSecond = items === undefined ? undefined : Number(items) / seconds;
    return { name, n, threads, depth, seconds, perSecond, peakMegabytes };
  });
}

/** The quotient of two figures, or nothing when one of them was skipped. */
export function ratio(
  name: string,
  top: number | undefined,
  bottom: number | undefined,
  target: Pick<Ratio, "atLeast" | "atMost"> = {},
): Ratio[] {
  return top && bottom ? [{ name, value: top / bottom, ...target }] : [];
}

export function rateOf(rows: readonly Row[], name: string, threads: number): number | undefined {
  return rows.find((row) => row.name === name && row.threads === threads)?.perSecond;
}
