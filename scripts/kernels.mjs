// Compiles the wasm modules into build/, unless those there are from the same sources.

import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import { runTool } from "./tool.mjs";

const STAMP = "build/kernels.sha256";

async function sourceHash() {
  const sources = (await readdir("assembly", { recursive: true }))
    .filter((name) => name.endsWith(".ts"))
    .map((name) => `assembly/${name}`);
  const hash = createHash("sha256");
  for (const path of ["asconfig.json", "package-lock.json", ...sources.sort()]) {
    hash.update(path).update(await readFile(path));
  }
  return hash.digest("hex");
}

export async function compileKernels() {
  const { targets } = JSON.parse(await readFile("asconfig.json", "utf8"));
  const hash = await sourceHash();
  const outputs = [STAMP, ...Object.values(targets).map(({ outFile }) => outFile)];
  if (outputs.every(existsSync) && (await readFile(STAMP, "utf8")) === hash) return;
  await rm(STAMP, { force: true });
  await Promise.all(
    Object.keys(targets).map((target) => {
      const entry = `assembly/${/^(?:census|generator|tables)/.exec(target)?.[0] ?? "count"}/index.ts`;
      return runTool("assemblyscript/bin/asc.js", entry, "--target", target);
    }),
  );
  await writeFile(STAMP, hash);
}
