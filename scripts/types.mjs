// Writes dist/types/: the declarations that the two entries reach, and no others.

import { readdir, readFile, rm } from "node:fs/promises";
import { dirname, join } from "node:path";
import { runTool } from "./tool.mjs";

const FOLDER = "dist/types";
const ENTRIES = ["index.d.ts", "pictures/index.d.ts"];
const IMPORTED = /"(\.[^"]*)\.js"/g;

export async function writeTypes() {
  await runTool("typescript/bin/tsc", "--project", "scripts/tsconfig.types.json");
  const reached = new Set(ENTRIES.map((entry) => join(FOLDER, entry)));
  for (const path of reached) {
    for (const [, stem] of (await readFile(path, "utf8")).matchAll(IMPORTED))
      reached.add(join(dirname(path), `${stem}.d.ts`));
  }
  await prune(FOLDER, [...reached]);
}

/** @param {string} folder @param {string[]} kept */
async function prune(folder, kept) {
  for (const entry of await readdir(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory() && kept.some((file) => file.startsWith(join(path, "/"))))
      await prune(path, kept);
    else if (!kept.includes(path)) await rm(path, { recursive: true });
  }
}
