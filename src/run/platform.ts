// What differs between Node and a browser. `#platform` resolves to one of the two at build time.

import type { WorkerPoolOptions } from "workerpool";

export interface WorkerScript {
  readonly script: string;
  readonly options: WorkerPoolOptions;
}

export interface TextFile {
  /** Undefined when the file does not exist. */
  read(): string | undefined;
  /** Replaces the whole content or none of it. */
  write(text: string): void;
}

export interface Platform {
  cores(): number;
  worker(): WorkerScript;
  file(path: string): TextFile;
  warn(message: string): void;
}
