import { availableParallelism } from "node:os";
import { WORKER_SOURCE } from "../../generated/worker-node.js";
import type { Platform } from "../platform.js";
import { atomicFile } from "./atomic-file.js";

/** Kept from the start, so that a test's fake timers do not stop a count. */
const later = setImmediate;

/** By default each thread reserves 128 MB or more for its code, which counts under `ulimit -v`. */
const LIMITS = { codeRangeSizeMb: 16 };

export const platform: Platform = {
  cores: availableParallelism,
  yield: () => new Promise((resolve) => later(resolve)),
  // The script travels as text, so it is found wherever a bundler puts the package.
  // The parent's flags are not passed on: --input-type would change how that text is read.
  worker: () => ({
    script: WORKER_SOURCE,
    options: {
      workerType: "thread",
      workerThreadOpts: { eval: true, execArgv: [], resourceLimits: LIMITS },
    },
  }),
  file: atomicFile,
  warn: (message) => process.emitWarning(message, "ZdimWarning"),
};
