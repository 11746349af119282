// The wasm file as another host sees it: none of the package's TypeScript is used here.

import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { BELL, upTo, WEIGHTS, ZDIM, ZDIM_T0 } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const [OK, BAD_ARGUMENT, BAD_PREFIX, TOO_WIDE, NO_WEIGHTS] = upTo(4);
const WALKS = ["zdim_backtrack", "zdim_iterate"];
const module = new WebAssembly.Module(readFileSync(process.env.ZDIM_TEST_WASM ?? "dist/zdim.wasm"));

function host(weights) {
  const wasm = new WebAssembly.Instance(module).exports;
  const bytes = (at, length) => Buffer.from(wasm.memory.buffer, at, length);
  const number = (at, length) =>
    BigInt(`0x${Buffer.from(bytes(at, length)).reverse().toString("hex")}`);
  const calls = {
    wasm,
    count(n, t0) {
      const status = wasm.zdim_count(n, t0);
      return { status, text: bytes(wasm.zdim_text_ptr(), 128).toString().split("\0")[0] };
    },
    load(values) {
      const hex = values.map((value) => value.toString(16).padStart(64, "0"));
      bytes(wasm.zdim_weights_ptr(), 800).set(Buffer.from(hex.reverse().join(""), "hex").reverse());
      return wasm.zdim_load_weights(values.length);
    },
    sum(walk, n, prefix, depth = prefix.length) {
      bytes(wasm.zdim_prefix_ptr(), 25).set(prefix);
      const status = wasm[walk](n, depth);
      return {
        status,
        sum: number(wasm.zdim_sum_ptr(), 32),
        leaves: number(wasm.zdim_leaves_ptr(), 8),
      };
    },
  };
  if (weights) expect(calls.load(weights)).toBe(OK);
  return calls;
}

/** The sum below a prefix, by the plain recursion in BigInt. */
function naive(weights, n, prefix) {
  const result = { status: OK, sum: 0n, leaves: 0n };
  const sizes = [];
  for (const letter of prefix) sizes[letter - 1] = (sizes[letter - 1] ?? 0) + 1;
  (function place(blocks, left) {
    if (left === 0) {
      result.sum += blocks.reduce((term, size) => term * weights[size - 1], 1n);
      result.leaves++;
      return;
    }
    for (const [i, size] of blocks.entries()) place(blocks.with(i, size + 1), left - 1);
    place([...blocks, 1], left - 1);
  })(sizes, n - prefix.length);
  return result;
}

const prefixes = (minLength, maxLength) =>
  fc.array(fc.nat(24), { minLength, maxLength }).map((choices) => {
    const prefix = [];
    for (const choice of choices) prefix.push(1 + (choice % (Math.max(0, ...prefix) + 1)));
    return prefix;
  });

const failure = (status) => ({ status, sum: 0n, leaves: 0n });

test("the module has no imports, and the exports of ABI version 1", () => {
  expect(WebAssembly.Module.imports(module)).toEqual([]);
  const { wasm } = host();
  expect(Object.keys(wasm).sort()).toEqual(
    `memory zdim_abi_version zdim_backtrack zdim_count zdim_iterate zdim_leaves_ptr
     zdim_load_weights zdim_max_n zdim_prefix_ptr zdim_sum_ptr zdim_text_ptr zdim_weights_ptr`.split(
      /\s+/,
    ),
  );
  expect([wasm.zdim_abi_version(), wasm.zdim_max_n()]).toEqual([1, 20]);
});

test("one call gives every count as text", () => {
  const { count } = host();
  for (const n of upTo(20).reverse()) {
    expect(count(n, 0)).toEqual({ status: OK, text: String(ZDIM[n]) });
    expect(count(n, 1)).toEqual({ status: OK, text: String(ZDIM_T0[n]) });
  }
  for (const [n, t0] of [
    [21, 0],
    [-1, 0],
    [2 ** 31 - 1, 1],
    [5, 2],
    [5, -1],
  ]) {
    expect(count(n, t0)).toEqual({ status: BAD_ARGUMENT, text: "" });
  }
});

test.each(WALKS)("%s is exact below prefixes of n = 20", (walk) => {
  const { sum } = host(WEIGHTS);
  const oneBlock = Array(12).fill(1);
  expect(sum(walk, 20, oneBlock).sum).toBeGreaterThan(2n ** 133n);
  const examples = [[oneBlock], [upTo(16).slice(1)]];
  fc.assert(
    fc.property(prefixes(16, 20), (prefix) => {
      expect(sum(walk, 20, prefix)).toEqual(naive(WEIGHTS, 20, prefix));
    }),
    { examples },
  );
});

test.each(WALKS)("%s carries through every limb with huge weights", (walk) => {
  const { load, sum } = host();
  const weight = (size) =>
    fc.oneof(fc.bigInt(0n, 2n ** BigInt(30 * size)), fc.constant(2n ** BigInt(30 * size) - 1n));
  const weights = fc.tuple(...upTo(7).map((i) => weight(i + 1)));
  fc.assert(
    fc.property(weights, prefixes(0, 8), (values, prefix) => {
      expect(load(values)).toBe(OK);
      expect(sum(walk, 8, prefix)).toEqual(naive(values, 8, prefix));
    }),
  );
});

test("the longest rows, full of the largest digit, overflow no lane", () => {
  // Below one block of five and 17 singletons, each of some 7,000 leaves has the term 2^24 − 1.
  const flat = [1n, 1n, 1n, 1n, ...Array(21).fill(2n ** 24n - 1n)];
  const big = [1, 1, 1, 1, 1, ...upTo(18).slice(2)];
  expect(host(flat).sum("zdim_backtrack", 25, big)).toEqual(naive(flat, 25, big));
});

test.each(WALKS)("%s answers bad calls with a status and zeros", (walk) => {
  const { wasm, load, sum } = host();
  expect(sum(walk, 3, [])).toEqual(failure(NO_WEIGHTS));
  load(WEIGHTS.slice(0, 10));
  expect(sum(walk, 11, [])).toEqual(failure(NO_WEIGHTS));
  for (const [n, depth] of [
    [26, 0],
    [-1, 0],
    [5, 6],
    [5, -1],
    [2 ** 31 - 1, 2 ** 31 - 1],
  ]) {
    expect(sum(walk, n, [], depth)).toEqual(failure(BAD_ARGUMENT));
  }
  for (const prefix of [[0], [2], [1, 3], [1, 2, 0], [1, 255]]) {
    expect(sum(walk, 5, prefix)).toEqual(failure(BAD_PREFIX));
  }
  expect([-1, 26].map(wasm.zdim_load_weights)).toEqual([BAD_ARGUMENT, BAD_ARGUMENT]);
  expect(sum(walk, 10, [])).toEqual({ status: OK, sum: ZDIM_T0[10], leaves: BELL[10] });
});

test.each(WALKS)("%s refuses a term or a total of more than 256 bits", (walk) => {
  const { load, sum } = host();
  expect(load([1n, 2n ** 128n, 1n, 1n])).toBe(TOO_WIDE);
  expect(sum(walk, 1, [])).toEqual(failure(NO_WEIGHTS));
  expect(load([1n, 0n, 2n ** 256n - 2n])).toBe(OK);
  expect(sum(walk, 3, [])).toEqual({ status: OK, sum: 2n ** 256n - 1n, leaves: 5n });
  load([1n, 0n, 2n ** 256n - 1n]);
  expect(sum(walk, 3, [])).toEqual(failure(TOO_WIDE));
  expect(sum(walk, 3, [1])).toEqual(failure(TOO_WIDE));
  expect(sum(walk, 2, [])).toEqual({ status: OK, sum: 1n, leaves: 2n });
});

test("the two levels can be mixed, and memory stays flat over 100,000 calls", SLOW, () => {
  const { wasm, count, sum } = host(WEIGHTS);
  function round(i) {
    return (
      wasm.zdim_count(i % 21, i % 2) |
      wasm.zdim_load_weights(5 + (i % 6)) |
      wasm.zdim_backtrack(i % 6, 0) |
      wasm.zdim_backtrack(5 + (i % 6), i % 4)
    );
  }
  sum("zdim_backtrack", 5, [1, 2, 1]);
  for (const i of upTo(100)) round(i);
  const before = wasm.memory.buffer.byteLength;
  expect(upTo(25_000).filter(round)).toEqual([]);
  expect(wasm.memory.buffer.byteLength).toBe(before);

  wasm.zdim_load_weights(12);
  sum("zdim_backtrack", 12, []);
  expect(count(20, 0).text).toBe(String(ZDIM[20]));
  expect(sum("zdim_backtrack", 12, []).sum).toBe(ZDIM_T0[12]);
});
