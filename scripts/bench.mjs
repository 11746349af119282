// Runs bench/main.ts, which Node 20 cannot load as it is.

import { bundle } from "./bundle.mjs";

const outfile = "build/bench.mjs";
await bundle("bench/main.ts", {
  platform: "node",
  format: "esm",
  external: ["commander"],
  outfile,
});
await import(`../${outfile}`);
