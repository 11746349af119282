import { defineConfig } from "vitest/config";

const shared = {
  testTimeout: 120_000,
  setupFiles: ["tests/support/setup.ts"],
  tags: [{ name: "slow", description: "Among the slowest. `npm run test:slow` runs it, and CI." }],
  // The default spares a core, but most of these tests wait for a process to start.
  maxWorkers: "100%",
  isolate: false,
  restoreMocks: true,
};

/** Files share their modules, for speed. Those that replace a module would pass it on to the next. */
const REPLACE_MODULES = ["tests/census/posets.test.ts"];

export default defineConfig({
  test: {
    projects: [
      {
        test: {
          ...shared,
          name: "default",
          include: ["tests/**/*.test.ts"],
          exclude: ["tests/hosts/**", ...REPLACE_MODULES],
        },
      },
      { test: { ...shared, name: "isolated", isolate: true, include: REPLACE_MODULES } },
      {
        test: {
          ...shared,
          name: "scalar",
          isolate: true,
          include: [
            "tests/count/{abi,methods}.test.ts",
            "tests/census/kernel.test.ts",
            "tests/conditions/ask.test.ts",
          ],
          setupFiles: [...shared.setupFiles, "tests/support/no-simd.ts"],
          env: { ZDIM_TEST_WASM: "dist/zdim-scalar.wasm" },
        },
      },
    ],
  },
});
