// Standard output and standard error.

import { writeSync } from "node:fs";
import { platform } from "#platform";
import { unlessAborted } from "../run/abort.js";

/** The exit status when a check, a write or a worker failed. */
export const FAILED = 1;

const BATCH_LETTERS = 1 << 15;

/** A reader that has had enough, such as `head`, is no failure. */
function stopWriting(error: NodeJS.ErrnoException): never {
  if (error.code === "EPIPE") process.exit(0);
  note(`cannot write the output: ${error.message}`);
  process.exit(FAILED);
}

/** Resolves once the text is handed over, so that a slow reader slows the writer. */
export async function write(text: string | Uint8Array): Promise<void> {
  let rest = typeof text === "string" ? Buffer.from(text) : text;
  // Setting up process.stdout takes a twentieth of `zdim count 20`, so it serves only where a
  // plain write cannot: on Windows, whose console needs its conversion, and on a full pipe.
  try {
    while (rest.length > 0 && process.platform !== "win32")
      rest = rest.subarray(writeSync(1, rest));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EAGAIN") stopWriting(error as Error);
  }
  if (rest.length === 0) return;
  await new Promise<void>((resolve) => {
    process.stdout.write(rest, (error) => (error ? stopWriting(error) : resolve()));
  });
}

/** Prints lines as they are made, in constant memory. If making one fails, the earlier ones stand. */
export async function print(
  lines: Iterable<string>,
  send: (text: string) => Promise<void> = write,
): Promise<void> {
  let batch = "";
  try {
    for (const line of lines) {
      batch += `${line}\n`;
      if (batch.length < BATCH_LETTERS) continue;
      await send(batch);
      batch = "";
    }
  } finally {
    if (batch !== "") await send(batch);
  }
}

/**
 * As `print`, for a run that handles signals itself, and so must never block on a reader that is stuck.
 * `before` is called before each write.
 */
export function printUntil(
  signal: AbortSignal,
  lines: Iterable<string>,
  before: () => void,
): Promise<void> {
  // Setting up the stream makes a pipe refuse what it cannot take at once.
  process.stdout.fd;
  return print(lines, async (text) => {
    await platform.yield();
    signal.throwIfAborted();
    before();
    await unlessAborted(write(text), signal);
  });
}

/** One line on standard error. */
export function note(message: string): void {
  process.stderr.write(`zdim: ${message.trim().replace(/\p{Cc}+/gu, " ")}\n`);
}

/** Reports a failure after which the command goes on. */
export function noteFailure(message: string): void {
  note(message);
  process.exitCode = FAILED;
}

export function warn(message: string): void {
  note(`warning: ${message}`);
}
