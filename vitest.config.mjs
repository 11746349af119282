import { defineConfig } from "vitest/config";

const shared = { testTimeout: 120_000, setupFiles: ["tests/support/seed.ts"] };

export default defineConfig({
  test: {
    projects: [
      { test: { ...shared, name: "default", include: ["tests/*.test.ts"] } },
      {
        test: {
          ...shared,
          name: "scalar",
          include: ["tests/{abi,count,sweep-kernel}.test.ts"],
          setupFiles: [...shared.setupFiles, "tests/support/no-simd.ts"],
          env: { ZDIM_TEST_WASM: "dist/zdim-scalar.wasm" },
        },
      },
    ],
  },
});
