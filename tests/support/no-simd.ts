// Makes this thread an engine without SIMD: it neither validates nor compiles those builds.

import { readFileSync } from "node:fs";

const builds = ["dist/zdim.wasm", "build/census.wasm", "build/tables.wasm"].map((path) =>
  readFileSync(path),
);
const isSimd = (bytes) => builds.some((build) => build.equals(bytes));
const { validate, Module } = WebAssembly;

WebAssembly.validate = (bytes) => !isSimd(bytes) && validate(bytes);
WebAssembly.Module = new Proxy(Module, {
  construct(target, [bytes]) {
    if (isSimd(bytes)) throw new WebAssembly.CompileError("SIMD is not supported");
    return new target(bytes);
  },
});
