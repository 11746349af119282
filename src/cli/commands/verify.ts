import type { Command } from "commander";
import { type CountOptions, METHODS, type Method, t0Counts } from "../../api/count.js";
import { align } from "../../formats/table.js";
import { brokenCongruences } from "../../math/congruences.js";
import { span } from "../../math/integers.js";
import { PRINTED_POSETS, PRINTED_ZDIM, PRINTED_ZDIM_T0 } from "../../math/paper.js";
import { CORRECTED_POSETS } from "../../math/posets.js";
import { stirlingTransform } from "../../math/stirling.js";
import { type RunFlags, threadsOption } from "../flags.js";
import { print } from "../output.js";

const LAST_PRINTED = PRINTED_ZDIM.length - 1;

/** How far each method goes in about a second. */
const REACH: Record<Method, number> = { merged: 20, backtrack: 16, iterative: 12, recurrence: 20 };

interface Section {
  readonly lines: readonly string[];
  readonly passed: boolean;
}

function verdict(passed: boolean, claim: string): string {
  return `${passed ? "ok" : "FAILED"}: ${claim}`;
}

function posetSection(): Section {
  const broken = brokenCongruences(PRINTED_POSETS);
  const rows = span(1, PRINTED_POSETS.length - 1)
    .filter((k) => PRINTED_POSETS[k] !== CORRECTED_POSETS[k])
    .map((k) => {
      const primes = broken.filter((claim) => claim.k === k).map((claim) => claim.prime);
      return [k, PRINTED_POSETS[k], CORRECTED_POSETS[k], primes.join(", ")].map(String);
    });
  const passed = brokenCongruences(CORRECTED_POSETS).length === 0;
  const lines = [
    "Figure 1, and the congruence po(n+p) ≡ po(n+1) (mod p) for every prime p",
    ...align([["k", "printed po(k)", "corrected po(k)", "broken for p"], ...rows]),
    verdict(passed, "the corrected table keeps every congruence"),
  ];
  return { lines, passed };
}

function differences(name: string, printed: readonly bigint[], right: readonly bigint[]): string[] {
  const rows = span(1, LAST_PRINTED)
    .filter((n) => printed[n] !== right[n])
    .map((n) => [n, printed[n], right[n], printed[n] - right[n]].map(String));
  const heading = ["n", "from the printed input", "from the corrected input", "difference"];
  return [`${name}(n), where the two inputs disagree`, ...align([heading, ...rows]), ""];
}

async function bothColumns(options: CountOptions): Promise<(readonly bigint[])[]> {
  const { counts } = await t0Counts(LAST_PRINTED, false, options);
  return [counts, counts.map((_, n) => stirlingTransform(counts, n))];
}

async function resultSection(): Promise<Section> {
  const [t0, all] = await bothColumns({ posets: "paper", onWarning() {} });
  const [rightT0, rightAll] = await bothColumns({});
  const matches = span(1, LAST_PRINTED)
    .flatMap((n) => [t0[n] === PRINTED_ZDIM_T0[n], all[n] === PRINTED_ZDIM[n]])
    .filter(Boolean).length;
  const printed = 2 * LAST_PRINTED;
  const passed = matches === printed;
  const lines = [
    ...differences("zdimT0", t0, rightT0),
    ...differences("zdim", all, rightAll),
    verdict(passed, `the printed input gives ${matches} of the paper's ${printed} results`),
  ];
  return { lines, passed };
}

async function methodSection({ threads }: RunFlags): Promise<Section> {
  const { counts: expected } = await t0Counts(REACH.recurrence, false, { method: "recurrence" });
  const lines = ["The methods against each other"];
  let passed = true;
  for (const method of METHODS.filter((name) => name !== "recurrence")) {
    const { counts, partitions } = await t0Counts(REACH[method], false, { method, threads });
    const agrees = counts.every((count, n) => count === expected[n]);
    const claim = `${method} equals recurrence for n = 0 to ${REACH[method]}`;
    lines.push(verdict(agrees, `${claim} (${partitions} partitions visited)`));
    passed &&= agrees;
  }
  return { lines, passed };
}

async function verify(flags: RunFlags): Promise<void> {
  const sections = [posetSection(), await resultSection(), await methodSection(flags)];
  await print([sections.map((section) => section.lines.join("\n")).join("\n\n")]);
  if (!sections.every((section) => section.passed)) throw new Error("a check failed");
}

export function verifyCommand(program: Command): void {
  program
    .command("verify")
    .description("reproduce the paper's tables, show its errata, and compare the methods")
    .addOption(threadsOption())
    .action(verify);
}
