// Builds dist/: tables → wasm modules → worker scripts → entries, page, types and licences.
// Each stage is embedded in the next as source text, so that no bundler can lose a file.

import { chmod, copyFile, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { bundle, inlined } from "./bundle.mjs";
import { compileKernels } from "./kernels.mjs";
import { writeModules } from "./modules.mjs";
import { writePage } from "./page.mjs";
import { writeTypes } from "./types.mjs";

const BUNDLED = ["as-bigint", "assemblyscript", "commander", "workerpool"];

const LIBRARY_PATH = "src/conditions/library.zdim";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** @param {string} path @param {string} type @param {Record<string, unknown>} constants */
async function generate(path, type, constants) {
  const lines = Object.entries(constants).map(
    ([name, value]) => `export const ${name}: ${type} = ${JSON.stringify(value)};\n`,
  );
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, `// Written by scripts/build.mjs.\n${lines.join("")}`);
}

/** @param {string} name */
async function table(name) {
  const text = await readFile(`data/${name}.txt`, "utf8");
  return [...text.matchAll(/^\d+ (\d+)/gm)].map((match) => match[1]);
}

async function generateTables() {
  const POSETS = await table("posets");
  await generate("src/generated/unlabeled.ts", "readonly string[]", {
    UNLABELED_POSETS: await table("unlabeled-posets"),
    UNLABELED_TOPOLOGIES: await table("unlabeled-topologies"),
  });
  await generate("assembly/count/generated/posets.ts", "StaticArray<string>", { POSETS });
  await generate("src/generated/posets.ts", "readonly string[]", { POSETS });
}

async function embedLibrary() {
  await copyFile(LIBRARY_PATH, "dist/library.zdim");
  await generate("src/generated/library.ts", "string", {
    LIBRARY: await readFile(LIBRARY_PATH, "utf8"),
  });
}

async function embedKernels() {
  await compileKernels();
  for (const name of ["zdim.wasm", "zdim-scalar.wasm"])
    await copyFile(`build/${name}`, `dist/${name}`);
  for (const name of ["census", "tables"]) {
    await generate(`src/generated/${name}-wasm.ts`, "string", {
      SIMD_WASM: await readFile(`build/${name}.wasm`, "base64"),
      SCALAR_WASM: await readFile(`build/${name}-scalar.wasm`, "base64"),
    });
  }
  await generate("src/generated/generator-wasm.ts", "string", {
    WASM: await readFile("build/generator.wasm", "base64"),
  });
  await generate("src/generated/wasm.ts", "string", {
    SIMD_WASM: await readFile("dist/zdim.wasm", "base64"),
    SCALAR_WASM: await readFile("dist/zdim-scalar.wasm", "base64"),
  });
}

async function bundleWorkers() {
  for (const platform of /** @type {const} */ (["node", "browser"])) {
    const WORKER_SOURCE = await inlined("src/worker/main.ts", platform);
    await generate(`src/generated/worker-${platform}.ts`, "string", { WORKER_SOURCE });
  }
}

async function bundleEntries() {
  await writeModules("node", "dist/node");
  await writeModules("browser", "dist/web");
  await writeFile("dist/index.js", 'export * from "./node/index.js";\n');
  await bundle("src/index.ts", { platform: "browser", format: "esm", outfile: "dist/browser.js" });
  await bundle("src/pictures/index.ts", {
    platform: "browser",
    format: "esm",
    outfile: "dist/pictures.js",
  });
  // Small CommonJS files, because Node starts those soonest.
  const quickStart = /** @type {const} */ ({ platform: "node", format: "cjs", minify: true });
  await bundle("src/cli/main.ts", {
    ...quickStart,
    external: ["./cli-all.cjs"],
    outfile: "dist/cli.cjs",
  });
  await bundle("src/cli/all.ts", { ...quickStart, outfile: "dist/cli-all.cjs" });
  await chmod("dist/cli.cjs", 0o755);
}

async function collectLicences() {
  let text = "These files contain the following packages.\n";
  for (const name of BUNDLED) {
    text += `\n===== ${name} =====\n`;
    for (const file of await readdir(`node_modules/${name}`)) {
      if (/^(?:licen[cs]e|notice)/i.test(file))
        text += `\n${await readFile(`node_modules/${name}/${file}`, "utf8")}`;
    }
  }
  await writeFile("dist/THIRD-PARTY-LICENSES.txt", text);
  return text;
}

async function buildPage() {
  const PAGE_WORKER_SOURCE = await inlined("src/page/worker/main.ts");
  await generate("src/generated/page-worker.ts", "string", { PAGE_WORKER_SOURCE });
  await writePage(`${await readFile("LICENSE", "utf8")}\n${await collectLicences()}`);
}

// What an earlier build left would hide a stage that imports a later one.
for (const folder of ["dist", "src/generated"]) await rm(folder, { recursive: true, force: true });
await mkdir("dist");
await generateTables();
await embedLibrary();
await embedKernels();
await bundleWorkers();
await bundleEntries();
await buildPage();
await writeTypes();
