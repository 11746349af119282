import { availableParallelism } from "node:os";
import { WORKER_SOURCE } from "../generated/worker-node.js";
import { atomicFile } from "./atomic-file.js";
import type { Platform } from "./platform.js";

export const platform: Platform = {
  cores: availableParallelism,
  // The script travels as text, so it is found wherever a bundler puts the package.
  // The parent's flags are not passed on: --input-type would change how that text is read.
  worker: () => ({
    script: WORKER_SOURCE,
    options: { workerType: "thread", workerThreadOpts: { eval: true, execArgv: [] } },
  }),
  file: atomicFile,
  warn: (message) => process.emitWarning(message, "ZdimWarning"),
};
