// What the readers of typed text share: numbered lines, quoting and comments.

export interface Line {
  /** From 1. */
  readonly number: number;
  /** Trimmed, and never empty. */
  readonly text: string;
}

/** Text in double quotes, where a doubled quote stands for one, as in CSV. */
export const QUOTED = '"[^"]*(?:""[^"]*)*"';

/** Names such as (0,1) and {a,b} keep their commas. */
export const BRACKETED = '\\([^()"<>≤≥]*\\)|\\{[^{}"<>≤≥]*\\}';

/** The pattern of a word that ends at any of `stops`, unless that stands inside brackets. */
export function wordUntil(stops: string): string {
  return `(?:[^${stops}"({]+|${BRACKETED}|[({])+`;
}

const QUOTED_OR_COMMENT = new RegExp(`(${QUOTED})|\\s#.*`, "g");

const ALL_QUOTED = new RegExp(QUOTED, "g");

export function outsideQuotes(text: string): string {
  return text.replace(ALL_QUOTED, "");
}

export function unquote(cell: string): string {
  return /^".*"$/s.test(cell) ? cell.slice(1, -1).replaceAll('""', '"') : cell;
}

/** Markdown's fences count as comments, so that pasted text reads the same. */
export function isComment(text: string): boolean {
  return /^(#|%|\/\/|```)/.test(text);
}

export function withoutComment({ number, text }: Line): Line {
  return { number, text: text.includes("#") ? text.replace(QUOTED_OR_COMMENT, "$1").trim() : text };
}

/** Puts the line number before the message of any error. */
export function atLine<T>(number: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Error) error.message = `line ${number}: ${error.message}`;
    throw error;
  }
}
