// A file that holds its old text or its new one, whenever the process or the machine dies.

import {
  closeSync,
  fsyncSync,
  openSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import type { TextFile } from "./platform.js";

function unlessMissing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}

export function atomicFile(path: string): TextFile {
  return {
    read: () => unlessMissing(() => readFileSync(path, "utf8")),
    write(text) {
      // Renaming onto a symbolic link would replace the link.
      const target = unlessMissing(() => realpathSync(path)) ?? path;
      const draft = `${target}.${process.pid}.tmp`;
      const descriptor = openSync(draft, "w");
      try {
        try {
          writeFileSync(descriptor, text);
          fsyncSync(descriptor);
        } finally {
          closeSync(descriptor);
        }
        renameSync(draft, target);
      } catch (error) {
        rmSync(draft, { force: true });
        throw error;
      }
    },
  };
}
