// Files and standard input, with errors that name them.

import { createReadStream } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { MAX_TEXT_BYTES } from "../base/lines.js";

export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Puts an input's name before any error in reading it. */
export async function withName<T>(name: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    const { errno } = error as NodeJS.ErrnoException;
    const reason = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
    if (reason) throw new RangeError(`cannot read ${name}: ${reason}`);
    error.message = `${name}: ${error.message}`;
    throw error;
  }
}

/** Gives `read` the chunks of a file, or of standard input for "-". */
export function withInput<T>(
  path: string,
  read: (chunks: AsyncIterable<Uint8Array>) => Promise<T>,
): Promise<T> {
  return withName(inputName(path), () =>
    read(path === "-" ? process.stdin : createReadStream(path)),
  );
}

/** Gives `parse` all the bytes of an input. */
export function readInput<T>(path: string, parse: (bytes: Uint8Array) => T): Promise<T> {
  return withInput(path, async (chunks) => {
    const all: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of chunks) {
      length += chunk.length;
      if (length > MAX_TEXT_BYTES) throw new RangeError(`larger than ${MAX_TEXT_BYTES >> 20} MiB`);
      all.push(chunk);
    }
    return parse(Buffer.concat(all));
  });
}
