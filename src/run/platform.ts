// What differs between Node and a browser. `#platform` resolves to one of the two at build time.

import type { WorkerPoolOptions } from "workerpool";

export interface WorkerScript {
  readonly script: string;
  readonly options: WorkerPoolOptions;
}

export interface TextFile {
  /** Undefined when the file does not exist. */
  read(): Promise<string | undefined>;
  /** Replaces the whole content or none of it. */
  write(text: string): Promise<void>;
  /** As `write`, but leaves a file that exists alone, and then gives false. */
  create(text: string): Promise<boolean>;
  /** Fails if a write would, and changes nothing. */
  probe(): Promise<void>;
}

export interface Platform {
  cores(): number;
  /** Settles once the event loop has run. */
  yield(): Promise<void>;
  worker(): WorkerScript;
  file(path: string): TextFile;
  warn(message: string): void;
}
