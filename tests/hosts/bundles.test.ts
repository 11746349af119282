// What a user's bundler keeps of the installed package.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { build as esbuild } from "esbuild";
import { build as vite } from "vite";
import { describe, expect, inject, test } from "vitest";

const withEsbuild = (platform) => async (entry) => {
  const options = { bundle: true, minify: true, format: "esm", write: false };
  return (await esbuild({ entryPoints: [entry], platform, ...options })).outputFiles[0].text;
};

async function withVite(input) {
  const build = { write: false, rollupOptions: { input } };
  const { output } = await vite({ configFile: false, logLevel: "error", build });
  expect(output).toHaveLength(1);
  return output[0].code;
}

/** Text that stands in one part of the package alone. */
const MARKS = { reader: "no notation fits", wasm: "AGFzbQ", layout: "passes a layer" };

describe.each([
  ["esbuild for Node", withEsbuild("node")],
  ["esbuild for browsers", withEsbuild("browser")],
  ["Vite", withVite],
])("%s", (_, bundle) => {
  test.each([
    ["FiniteSpace", [], 25_000],
    ["zdim", ["wasm"], Infinity],
    ["parseSpaces", ["reader"], Infinity],
  ])("%s alone holds %j", async (name, parts, bytes) => {
    const entry = join(inject("project"), `only-${name}.js`);
    writeFileSync(entry, `import { ${name} } from "zdim"; console.log(${name});`);
    const code = await bundle(entry);
    expect(Object.keys(MARKS).filter((part) => code.includes(MARKS[part]))).toEqual(parts);
    expect(Buffer.byteLength(code)).toBeLessThan(bytes);
  });
});
