// What differs between Node and a browser. `#platform` resolves to one of the two at build time.

import type { WorkerPoolOptions } from "workerpool";

export interface WorkerScript {
  readonly script: string;
  readonly options: WorkerPoolOptions;
}

export interface TextFile {
  /** Whether this is a device, a pipe or an open descriptor, which takes text but keeps none. */
  isStream(): Promise<boolean>;
  /** Undefined when the file does not exist, or is a stream. */
  read(): Promise<string | undefined>;
  /** Replaces the whole content or none of it. A stream is written through. */
  write(text: string): Promise<void>;
  /** As `write`, but leaves a file that exists alone, and then gives false. */
  create(text: string): Promise<boolean>;
  /** Fails if a write would, and changes nothing. */
  probe(): Promise<void>;
}

/** Test runners replace timers and clocks, so no result and no exit may wait for one. */
export interface Platform {
  /** The threads that can run at once; 0 where there are none to start. */
  cores(): number;
  /** Settles once the event loop has run. */
  yield(): Promise<void>;
  worker(): WorkerScript;
  file(path: string): TextFile;
}

/** Settles when a message has passed through a channel, which takes a turn of the event loop. */
export function roundTrip({ port1, port2 }: MessageChannel): Promise<void> {
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}
