/** Compares a result with an independent value. A mismatch is an error, never an answer. */
export function expectEqual(what: string, found: bigint, source: string, expected: bigint): void {
  if (found === expected) return;
  throw new Error(`check failed: ${what} came to ${found}, but ${source} gives ${expected}`);
}
