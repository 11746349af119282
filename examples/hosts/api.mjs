// The package's API, threads included. Runs in Node, Deno and Bun, and from an esbuild bundle.

import { zdim, zdimT0 } from "zdim";

async function main() {
  console.log(String(await zdim(20, { threads: 2 })));

  const signal = AbortSignal.timeout(300);
  await zdimT0(20, { method: "backtrack", signal }).catch((error) => console.log(error.name));

  console.log(String(await zdimT0(15, { method: "backtrack" })));
}

main();
