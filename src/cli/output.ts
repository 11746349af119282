// Standard output and standard error.

const BATCH_LETTERS = 1 << 15;

/** Resolves once the text is handed over, so that a slow reader slows the writer. */
export function write(text: string): Promise<void> {
  return new Promise((resolve) => {
    // After a failure the stream's error handler ends the process.
    process.stdout.write(text, (error) => error || resolve());
  });
}

/** Prints lines as they are made, in constant memory. If making one fails, the earlier ones stand. */
export async function print(lines: Iterable<string>): Promise<void> {
  let batch = "";
  try {
    for (const line of lines) {
      batch += `${line}\n`;
      if (batch.length < BATCH_LETTERS) continue;
      await write(batch);
      batch = "";
    }
  } finally {
    if (batch !== "") await write(batch);
  }
}

/** One line on standard error. */
export function note(message: string): void {
  process.stderr.write(`zdim: ${message.trim().replace(/\p{Cc}+/gu, " ")}\n`);
}

export function warn(message: string): void {
  note(`warning: ${message}`);
}
