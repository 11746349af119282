import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, inject, test } from "vitest";
import { stirling2 } from "../../src/index.js";
import { scratch } from "../support/cli.js";
import { BELL, upTo, ZDIM, ZDIM_T0 } from "../support/reference.js";
import { shellIn } from "./shell.js";

const fresh = scratch();
const sh = shellIn(inject("project"));
const API_OUTPUT = `${ZDIM[20]}\nTimeoutError\n${ZDIM_T0[15]}`;

describe.each(["node", "deno run --allow-read --allow-sys", "bun"])("%s", (runtime) => {
  test("runs the raw module", () => {
    expect(sh(`${runtime} hosts/raw.mjs`)).toBe(
      `${ZDIM[20]}\n${ZDIM_T0[5]} from ${BELL[5]} partitions`,
    );
  });

  test("places an error in the input, and reads Windows-1252", () => {
    const program = `import { parseSpaces } from "zdim";
      try { parseSpaces("\\n {∅,{a},{b},{c},X}"); } catch (e) { console.log([e.line, e.column, e.message].join()); }
      console.log(parseSpaces(Uint8Array.of(0x8a, 0x3c, 0x80), { onWarning() {} })[0].points.join());`;
    writeFileSync(join(inject("project"), "read.mjs"), program);
    expect(sh(`${runtime} read.mjs`)).toMatch(/^2,2,line 2, column 2: not a topology.*\nŠ,€$/);
  });

  test("runs the API on threads", () => {
    expect(sh(`${runtime} hosts/api.mjs`)).toBe(API_OUTPUT);
  });
});

test.runIf(process.arch === "x64")("an engine without SIMD falls back to the scalar build", () => {
  const node = "node --no-enable-sse4-1";
  expect(() => sh(`${node} hosts/raw.mjs`)).toThrow(/SIMD/i);
  expect(sh(`${node} hosts/api.mjs`)).toBe(API_OUTPUT);
});

test("C uses both levels through wasm2c", () => {
  sh("c/build.sh node_modules/zdim/dist/zdim-scalar.wasm c/out");
  // Ten points that stay together act as one, and a partition with k blocks weighs 2^k.
  const sum = upTo(11).reduce((total, k) => total + (stirling2(11, k) << BigInt(k)), 0n);
  expect(sh("c/out/host")).toBe(`${ZDIM[20]}\n${sum} from ${BELL[11]} partitions`);
});

test.each([
  ["esm", "app.mjs"],
  ["cjs", "app.cjs"],
])("an esbuild bundle as %s counts on threads in another folder", (format, name) => {
  sh(
    `esbuild hosts/api.mjs --bundle --minify --platform=node --format=${format} --outfile=${name}`,
  );
  const elsewhere = fresh();
  mkdirSync(elsewhere);
  copyFileSync(join(inject("project"), name), join(elsewhere, name));
  expect(shellIn(elsewhere)(`node ${name}`)).toBe(API_OUTPUT);
});
