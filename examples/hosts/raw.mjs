// Both levels of the module, with none of zdim's JavaScript. Runs in Node, Deno and Bun.

import { readFileSync } from "node:fs";

const bytes = readFileSync(new URL(import.meta.resolve("zdim/zdim.wasm")));
const wasm = new WebAssembly.Instance(new WebAssembly.Module(bytes)).exports;
// A call may grow the memory, so views are made afresh.
const view = (Type, address, length) => new Type(wasm.memory.buffer, address, length);

function check(status) {
  if (status !== 0) throw new Error(`zdim.wasm answered status ${status}`);
}

// Level 1: a count as text.
check(wasm.zdim_count(20, 0));
const text = view(Uint8Array, wasm.zdim_text_ptr(), 128);
console.log(new TextDecoder().decode(text.subarray(0, text.indexOf(0))));

// Level 2: your own weights, here w(k) = k·po(k−1), and the sum below the empty prefix.
for (const [i, weight] of [1n, 2n, 9n, 76n, 1095n].entries()) {
  view(BigUint64Array, wasm.zdim_weights_ptr() + 32 * i, 4).set([weight, 0n, 0n, 0n]);
}
check(wasm.zdim_load_weights(5));
check(wasm.zdim_backtrack(5, 0));
const sum = view(BigUint64Array, wasm.zdim_sum_ptr(), 4).reduceRight((hi, lo) => (hi << 64n) | lo);
console.log(`${sum} from ${view(BigUint64Array, wasm.zdim_leaves_ptr(), 1)[0]} partitions`);
