import { WORKER_SOURCE } from "../generated/worker-browser.js";
import type { Platform } from "./platform.js";

let script: string | undefined;

export const platform: Platform = {
  cores: () => navigator.hardwareConcurrency || 1,
  worker() {
    script ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    return { script, options: { workerType: "web" } };
  },
  file() {
    throw new RangeError("checkpoint needs a file system, and a browser has none");
  },
  warn: (message) => console.warn(message),
};
