// The words and signs of a condition.

/** In letters, far above what people write. Cutting a text into tokens takes some hundred times its size. */
export const MAX_CONDITION_LENGTH = 2 << 20;

export interface Text {
  /** Such as a file's name, for errors. */
  readonly name: string;
  readonly text: string;
}

export interface Token {
  /** In the one spelling that the grammar knows. Empty at the end. */
  readonly word: string;
  readonly raw: string;
  readonly at: number;
  readonly source: Text;
}

const SPELLINGS = new Map(
  Object.entries({
    "=": "==",
    "!=": "<> ≠",
    "<=": "≤ ⊆",
    ">=": "≥ ⊇",
    "<": "⊊",
    ">": "⊋",
    and: "&& AND ∧",
    or: "|| OR ∨",
    not: "! NOT ¬",
    implies: "=> ⇒ ⟹",
    iff: "<=> ⇔ ⟺",
    some: "exists ∃",
    all: "forall ∀",
    in: "∈",
    "->": "→ ↦ ⟶",
    "-": "−",
    "\\": "∖",
    "|": "∪",
    "&": "∩",
    "*": "× ·",
    t0: "T0 T₀ t₀",
    t1: "T1 T₁ t₁",
  }).flatMap(([word, others]) => others.split(" ").map((other) => [other, word])),
);

export const WORD = "[\\p{L}_][\\p{L}\\p{N}\\p{M}_'′’]*";
const QUOTED = `"(?:[^"\\\\\\n]|\\\\.)*"|'[^'\\n]*'`;
const TOKEN = new RegExp(
  `#.*|\\d+(?:\\.\\d+)?|${WORD}|${QUOTED}|<=>|->|⁻¹|[<>=!]=|=>|<>|&&|\\|\\||\\S`,
  "gu",
);

/** These cannot be defined, nor be variables. */
const KEYWORDS =
  /^(?:let|some|all|not|and|or|implies|iff|in|true|false|X|point|set|count|max|min)$/;

export const isWord = ({ word }: Token) => /^[\p{L}_]/u.test(word);
export const isFreeName = (token: Token) => isWord(token) && !KEYWORDS.test(token.word);

/** With an empty one at the end. */
export function tokensOf(source: Text): Token[] {
  if (source.text.length > MAX_CONDITION_LENGTH)
    throw new RangeError(`${source.name} is longer than ${MAX_CONDITION_LENGTH} letters`);
  const tokens: Token[] = [];
  for (const { 0: raw, index: at } of source.text.matchAll(TOKEN)) {
    if (raw[0] !== "#")
      tokens.push({ word: SPELLINGS.get(raw) ?? raw.normalize(), raw, at, source });
  }
  tokens.push({ word: "", raw: "", at: source.text.trimEnd().length, source });
  return tokens;
}

/** The same for any spacing, comments and spelling. Stored jobs hold it. */
export const normalText = (tokens: readonly Token[]) => tokens.map(({ word }) => word).join(" ");

export const definitionText = (tokens: readonly Token[]) => normalText(tokens).replace(/ ;$/, "");

/** The text of some tokens as it was typed, but on one line. */
export function typedText(tokens: readonly Token[]): string {
  const touches = (i: number) =>
    i === 0 || tokens[i - 1].at + tokens[i - 1].raw.length === tokens[i].at;
  return tokens.map(({ raw }, i) => (touches(i) ? raw : ` ${raw}`)).join("");
}

const IN_ASCII = new Map([
  ["∅", "{}"],
  ["∉", "not in"],
]);
const OPERATOR_WORD = /^(?:let|some|all|not|and|or|implies|iff|in)$/;

/** A text in one spelling, and spaced as the manual does it. */
export function tidyText(text: string): string {
  const words = tokensOf({ name: "the condition", text }).map(({ word }) => word);
  const endsValue = (word = "") =>
    /[\p{L}\p{N}\p{M}_'′’")\]}∅]$/u.test(word) && !OPERATOR_WORD.test(word);
  const touches = (i: number) =>
    /^(?:[)\]},:;.]|⁻¹)?$/.test(words[i]) ||
    /^[([{.]?$/.test(words[i - 1] ?? "") ||
    (words[i] === "(" && endsValue(words[i - 1])) ||
    (words[i - 1] === "-" && !endsValue(words[i - 2]));
  return words.map((word, i) => (touches(i) ? "" : " ") + (IN_ASCII.get(word) ?? word)).join("");
}
