export default {
  test: {
    include: ["tests/hosts/*.test.ts"],
    globalSetup: "tests/hosts/install.ts",
    testTimeout: 300_000,
    hookTimeout: 300_000,
    fileParallelism: false,
  },
};
