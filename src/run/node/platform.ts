import { availableParallelism } from "node:os";
import { MessageChannel } from "node:worker_threads";
import { WORKER_SOURCE } from "../../generated/worker-node.js";
import { type Platform, roundTrip } from "../platform.js";
import { atomicFile } from "./atomic-file.js";
import { cpuQuota } from "./cgroup.js";

/** By default each thread reserves 128 MB or more for its code, which counts under `ulimit -v`. */
const LIMITS = { codeRangeSizeMb: 16 };

let cores: number | undefined;

export const platform: Platform = {
  cores() {
    cores ??= Math.min(availableParallelism(), cpuQuota());
    return cores;
  },
  yield: () => roundTrip(new MessageChannel() as unknown as globalThis.MessageChannel),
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
};

/** Apart from `platform`, so that a bundle which only warns holds no worker. */
export function warn(message: string): void {
  process.emitWarning(message, "ZdimWarning");
}
