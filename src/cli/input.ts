// Files and standard input, with errors that name them.

import { createReadStream } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { MAX_TEXT_BYTES } from "../base/lines.js";
import { isMistake } from "../conditions/mistakes.js";

export function inputName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** Puts an input's name before any error in reading it. A mistake in a condition names its own text. */
export async function withName<T>(name: string, read: () => Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof Error) || isMistake(error)) throw error;
    const { errno } = error as NodeJS.ErrnoException;
    const reason = errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
    if (reason) throw new RangeError(`cannot read ${name}: ${reason}`);
    error.message = `${name}: ${error.message}`;
    throw error;
  }
}

const STANDARD_INPUT = /^(?:-|\/dev\/stdin|\/(?:dev|proc\/self)\/fd\/0)$/;
let hasReadStandardInput = false;

/** Gives `read` the chunks of a file, or of standard input for "-". */
export function withInput<T>(
  path: string,
  read: (chunks: AsyncIterable<Uint8Array>) => Promise<T>,
): Promise<T> {
  if (STANDARD_INPUT.test(path)) {
    if (hasReadStandardInput)
      throw new RangeError("standard input can be read only once; give one of its uses a file");
    hasReadStandardInput = true;
  }
  return withName(inputName(path), () =>
    read(path === "-" ? process.stdin : createReadStream(path)),
  );
}

/** Gives `parse` all the bytes of an input. */
export function readInput<T>(
  path: string,
  parse: (bytes: Uint8Array) => T,
  maxBytes = MAX_TEXT_BYTES,
): Promise<T> {
  return withInput(path, async (chunks) => {
    const all: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of chunks) {
      length += chunk.length;
      if (length > maxBytes) throw new RangeError(`larger than ${maxBytes >> 20} MiB`);
      all.push(chunk);
    }
    return parse(Buffer.concat(all));
  });
}
