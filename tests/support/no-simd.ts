// Makes this thread an engine without SIMD: it neither validates nor compiles that build.

import { readFileSync } from "node:fs";

const simd = readFileSync("dist/zdim.wasm");
const { validate, Module } = WebAssembly;

WebAssembly.validate = (bytes) => !simd.equals(bytes) && validate(bytes);
WebAssembly.Module = new Proxy(Module, {
  construct(target, [bytes]) {
    if (simd.equals(bytes)) throw new WebAssembly.CompileError("SIMD is not supported");
    return new target(bytes);
  },
});
