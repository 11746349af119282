// Other processes: the C peers, nauty and our own command line.

import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import type { Outcome } from "./measure.js";

export const OUTPUT = "build/bench";

/** What could not be run, and why. */
export const skipped = new Map<string, string>();

export function execute(command: string, args: readonly unknown[], input: string | Buffer = "") {
  const options = { input, encoding: "utf8", maxBuffer: 2 ** 29 } as const;
  const { error, status, stdout, stderr } = spawnSync(command, args.map(String), options);
  if (status !== 0) throw error ?? new Error(`${command} failed: ${stderr.trim()}`);
  return { stdout: stdout.trim(), stderr };
}

/** Whether a step works. If not, the rows called `name` are noted as skipped. */
export function attempt(name: string, needs: string, step: () => unknown): boolean {
  try {
    step();
    return true;
  } catch {
    skipped.set(name, `needs ${needs}`);
    return false;
  }
}

const compiled = new Map<string, string | undefined>();

/** The path of a compiled peer, or undefined when it cannot be built here. */
export function compile(name: string, source: string, ...flags: string[]): string | undefined {
  if (!compiled.has(name)) {
    const path = `${OUTPUT}/${name.replace(/\W+/g, "-")}`;
    const args = ["-O3", "-march=native", "-fopenmp", `bench/c/${source}`, "-o", path, ...flags];
    const needs = `a C compiler with OpenMP${flags.includes("-lgmp") ? " and GMP" : ""}`;
    const built = attempt(name, needs, () => execute(process.env.CC ?? "cc", args));
    compiled.set(name, built ? path : undefined);
  }
  return compiled.get(name);
}

/** A peer prints its sum and its own time. */
export function runPeer(path: string, args: readonly unknown[], input?: string): Outcome {
  const [result, seconds] = execute(path, args, input).stdout.split(" ");
  return { result, seconds: Number(seconds) };
}

export const PEAK_PROBE = `./${OUTPUT}/peak.cjs`;

export function prepareRuns(): void {
  // Node would read this file at every start, which flatters any ratio to `node -e 0`.
  delete process.env.NODE_EXTRA_CA_CERTS;
  // Unbound, two spinning OpenMP threads can share a core for milliseconds.
  process.env.OMP_PROC_BIND ??= "true";
  mkdirSync(OUTPUT, { recursive: true });
  // On Linux, maxRSS would include what the benchmark itself held before the fork.
  const probe = `process.on("exit", () => {
    const { existsSync, readFileSync, writeSync } = require("node:fs");
    const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
    writeSync(2, "\\npeak " + (/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS));
  });`;
  writeFileSync(PEAK_PROBE, probe);
}

/** In megabytes, from what the probe wrote. */
export function peakIn(stderr: string): number {
  return (Number(/peak (\d+)$/.exec(stderr)?.[1]) * 1024) / 1e6;
}

/** A whole run of Node, with its peak memory. `read` picks the result from its output. */
export function runNode(
  args: readonly string[],
  input?: string,
  read = (text: string) => text,
): Outcome {
  const start = performance.now();
  const { stdout, stderr } = execute(process.execPath, ["--require", PEAK_PROBE, ...args], input);
  const seconds = (performance.now() - start) / 1000;
  return { result: read(stdout), seconds, peakMegabytes: peakIn(stderr) };
}

export function runCli(command: string, input?: string, read?: (text: string) => string): Outcome {
  return runNode(["dist/cli.cjs", ...command.split(" ")], input, read);
}

/** A line of the shell with its arguments, in the processor time of all its processes. */
export function runTimed(line: string, args: readonly string[] = []): Outcome {
  const { stdout, stderr } = execute("sh", ["-c", `${line} && times`, "sh", ...args]);
  const lines = stdout.split("\n");
  const times = [...lines[lines.length - 1].matchAll(/(\d+)m([\d.]+)s/g)];
  return {
    result: lines.slice(0, -2).join("\n"),
    seconds: times.reduce((sum, [, minutes, rest]) => sum + 60 * Number(minutes) + Number(rest), 0),
    peakMegabytes: peakIn(stderr) || undefined,
  };
}
