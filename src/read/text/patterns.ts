/** What a sticky pattern matches at an offset, or "". Unlike `exec`, it makes no array for each token. */
export function matchAt(pattern: RegExp, text: string, at: number): string {
  pattern.lastIndex = at;
  return pattern.test(text) ? text.slice(at, pattern.lastIndex) : "";
}

/** The number of parts that are joined at a time. */
const BATCH = 1 << 14;

/** As `text.replace` with a global pattern, which would first collect all matches: gigabytes, in a long text. */
export function replaced(
  text: string,
  pattern: RegExp,
  by: (match: RegExpMatchArray) => string,
): string {
  const batches: string[] = [];
  let parts: string[] = [];
  let copied = 0;
  for (const match of text.matchAll(pattern)) {
    const replacement = by(match);
    if (replacement === match[0]) continue;
    parts.push(text.slice(copied, match.index), replacement);
    copied = match.index + match[0].length;
    if (parts.length < BATCH) continue;
    batches.push(parts.join(""));
    parts = [];
  }
  return copied === 0 ? text : [...batches, ...parts, text.slice(copied)].join("");
}

/** Spaces in place of a text, whose line breaks stay. */
export function blanked(text: string): string {
  return text.includes("\n") ? text.replace(/[^\n]/g, " ") : " ".repeat(text.length);
}
