import { WORKER_SOURCE } from "../../generated/worker-browser.js";
import type { Platform } from "../platform.js";

let script: string | undefined;

export const platform: Platform = {
  cores: () => navigator.hardwareConcurrency || 1,
  // A timer would be slowed to once a second in a hidden tab.
  yield: () =>
    new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => {
        port1.close();
        resolve();
      };
      port2.postMessage(0);
    }),
  worker() {
    script ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    return { script, options: { workerType: "web" } };
  },
  file() {
    throw new RangeError("checkpoint needs a file system, and a browser has none");
  },
  warn: (message) => console.warn(message),
};
