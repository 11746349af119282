/** What a sticky pattern matches at an offset, or "". Unlike `exec`, it makes no array for each token. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : "";
}
