import { WORKER_SOURCE } from "../../generated/worker-browser.js";
import { type Platform, roundTrip } from "../platform.js";

let script: string | undefined;

/** The magic number and the version: a module with nothing in it. */
const EMPTY_MODULE = [0, 97, 115, 109, 1, 0, 0, 0];

export const platform: Platform = {
  // jsdom has neither workers nor channels.
  cores: () => (typeof Worker === "undefined" ? 0 : navigator.hardwareConcurrency || 1),
  // Not a timer, which is also slowed to once a second in a hidden tab. Compiling takes a turn too.
  async yield() {
    if (typeof MessageChannel !== "undefined") await roundTrip(new MessageChannel());
    else await WebAssembly.compile(Uint8Array.from(EMPTY_MODULE));
  },
  worker() {
    script ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: "text/javascript" }));
    return { script, options: { workerType: "web" } };
  },
  file() {
    throw new RangeError("checkpoint needs a file system, and a browser has none");
  },
};

export function warn(message: string): void {
  console.warn(message);
}
