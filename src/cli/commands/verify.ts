import type { Command } from "commander";
import { type Erratum, type Verification, verify } from "../../count/verify.js";
import { countTable } from "../../search/api.js";
import { align } from "../../writers/table.js";
import { jsonOf } from "../../writers/values.js";
import { type RunFlags, threadsOption } from "../flags.js";
import { print } from "../output.js";
import { supervise } from "../supervise.js";

function differences(name: string, errata: readonly Erratum[]): string[] {
  const rows = errata.map(({ n, printed, correct }) =>
    [n, printed, correct, printed - correct].map(String),
  );
  const heading = ["n", "from the printed input", "from the corrected input", "difference"];
  return [`${name}(n), where the two inputs disagree`, ...align([heading, ...rows]), ""];
}

function report({ errata, checks }: Verification): string[] {
  const rows = errata.posets.map(({ n, printed, correct, brokenFor }) =>
    [n, printed, correct, brokenFor.join(", ")].map(String),
  );
  return [
    "Figure 1, and the congruence po(n+p) ≡ po(n+1) (mod p) for every prime p",
    ...align([["k", "printed po(k)", "corrected po(k)", "broken for p"], ...rows]),
    "",
    ...differences("zdimT0", errata.zdimT0),
    ...differences("zdim", errata.zdim),
    ...checks.map(({ passed, claim }) => `${passed ? "ok" : "FAILED"}: ${claim}`),
  ];
}

async function printVerification(flags: RunFlags & { readonly json?: boolean }): Promise<void> {
  const result = await supervise(flags, "partitions", (run) => verify(run, countTable));
  await print(flags.json ? [jsonOf(result)] : report(result));
  if (!result.passed) throw new Error("a check failed");
}

export function verifyCommand(program: Command): void {
  program
    .command("verify")
    .description(
      "reproduce the paper's tables, show its errata, and compare with OEIS and among the methods",
    )
    .addOption(threadsOption())
    .option("--json", "print the errata and the checks as JSON")
    .action(printVerification);
}
