// The one place where wrappers are taken off: LaTeX, Markdown, prompts, colours and a word processor's quotes.
// A wrapper gives way to as many spaces, so that every column stays where the user sees it.

import { withoutMarkup } from "./markup.js";
import { blanked, replaced } from "./patterns.js";
import { GREATER, HAS_SIGN, LESS } from "./symbols.js";

const SIGNS = {
  "∅": "emptyset varnothing empty O",
  "≤": "le leq leqq leqslant preceq preccurlyeq sqsubseteq lesssim unlhd trianglelefteq",
  "≥": "ge geq geqq geqslant succeq succcurlyeq sqsupseteq supseteq gtrsim unrhd trianglerighteq",
  "≺": "lt prec lessdot sqsubset lhd triangleleft vartriangleleft",
  "≻": "gt succ gtrdot sqsupset supset supsetneq rhd triangleright vartriangleright",
  "⊆": "subseteq",
  "⊂": "subset subsetneq",
  "∖": "setminus smallsetminus backslash",
  "{": "lbrace",
  "}": "rbrace",
  "⟨": "langle",
  "⟩": "rangle",
  "=": "coloneqq",
  "": "left right big Big bigl bigr Bigl Bigr bigg Bigg quad qquad displaystyle hline toprule midrule bottomrule centering item nonumber notag noindent allowbreak",
};

const COMMANDS = new Map<string, string>(
  Object.entries(SIGNS).flatMap(([sign, names]) =>
    names.split(" ").map((name) => [`\\${name}`, sign]),
  ),
);

/** Kept as they are: strings with JSON's escapes, with CSV's, and with Python's quotes. */
const STRING = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|"[^"\n]*"|(?<=^|[\s,:([{])'[^'\n]*'/;
const MATHS =
  /(?<![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{N}\\])(?:\$\$?[^$]+\$\$?|``?[^`\n]+``?)(?![\p{sc=Latin}\p{sc=Greek}\p{sc=Cyrillic}\p{N}])/u;
const DROPPED = [
  /(?<=\s)#[^\n]*/,
  /^(?:sep=.$|sage:|>>>|(?:gap|julia)> (?=.*[[({])|(?:In|Out) ?\[\d+\](?::=|[:=]))/,
  /\\left ?[([|](?=(?:\s|\\[,;:!]){0,99}\\begin)|(?<=\\end\{\w+\}(?:\s|\\[,;:!]){0,9})\\right ?[)\]|]/,
  /\\(?:[sS]et|braces)\*?(?= ?\{)|\\(?:label|tag)\{[^{}\n]*\}|&(?= ?(?::?=|\\coloneqq)(?! ?&))|(?<== ?)&(?= ?\\[{els])/,
  /\\begin\{(?:array|tabular)\}\{[^{}\n]*\}|\\(?:begin|end)\{[\w*]+\}/,
  /\\[,;:! [\]()]|[\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff]/,
];
/** \hat 0 gets its braces, and takes the column of a space after it. */
const UNBRACED =
  /\\(?:hat|bar|tilde|math(?:bb|cal|frak))(?: ?\d| [A-Za-z]| ?\\[a-z]+)(?: (?=[ <≤]))?/;
/** In X\{c} no backslash closes the brace, so the one before it is a difference. */
const DIFFERENCE = /(?<=\p{Lu} ?)\\(?=\{[^{}\\\n]*\})/u;
const LETTERS: Readonly<Record<string, string>> = {
  "\u3008": "⟨",
  "\u3009": "⟩",
  "，": ",",
  "；": ";",
};
const WRAPPER = new RegExp(
  `(${STRING.source}|\\\\\\\\)|(${DROPPED.map(({ source }) => source).join("|")})|` +
    `(${MATHS.source})|(${UNBRACED.source})|(${DIFFERENCE.source})|\\\\[a-zA-Z]+|\\\\[{}]|[“„][^“”\\n]*[“”]|‘[^‘’\\n]*’|[${Object.keys(LETTERS).join("")}]`,
  "gmu",
);
const MAY_BE_WRAPPED =
  /[\\$`#&\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff“„‘\u3008\u3009，；]|^(?:sep=|sage:|>>>|gap>|julia>|In|Out)/m;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes start with one
const COLOUR = /\x1b\[[\d;]*m/g;

const RELATION = new RegExp(`^[^=]*[${LESS}${GREATER}]`);

/** A formula or a stretch of emphasis that holds a relation is a relation of its own. */
function closed(inner: string): string {
  return RELATION.test(inner) && !/[,;]/.test(inner.trimEnd().slice(-1))
    ? `${inner.slice(0, -1)};`
    : inner;
}

function bare([wrapper, kept, dropped, maths, unbraced, difference]: RegExpMatchArray): string {
  if (kept) return kept;
  if (dropped) return blanked(wrapper);
  if (maths) return closed(withoutWrappers(maths.replaceAll(maths[0], " ")));
  if (difference) return "∖";
  if (unbraced) return unbraced.replace(/^(\\[a-z]+) ?(\S+) ?/, "$1{$2}");
  if (wrapper in LETTERS) return LETTERS[wrapper];
  if (wrapper[0] === "‘") return `'${wrapper.slice(1, -1)}'`;
  if (wrapper[0] !== "\\") return `"${wrapper.slice(1, -1)}"`;
  if (wrapper === "\\{" || wrapper === "\\}") return ` ${wrapper[1]}`;
  return COMMANDS.get(wrapper)?.padEnd(wrapper.length) ?? wrapper;
}

function withoutWrappers(text: string): string {
  return MAY_BE_WRAPPED.test(text) ? replaced(text, WRAPPER, bare) : text;
}

/** The innermost pair, with an index that stands behind the six spaces that \rangle left; or one bracket. */
const ANGLES = /⟨[^⟨⟩\n]{0,400}⟩(?: {6}[_^'](?:\{\w*\}|\w)?)?|[⟨⟩]/g;
const IN_RELATION = new RegExp(`⟩ {0,40}[${LESS}${GREATER}]|[${LESS}${GREATER}]=? {0,40}⟨`);

/**
 * Angle brackets make a name, as that of the subgroup ⟨u⟩. Those with a comma do so only in relations:
 * elsewhere ⟨a, b⟩ is a pair.
 */
function withAnglesRead(text: string): string {
  if (!/[⟨⟩]/.test(text)) return text;
  const isName = (group: string) => !/[,([{]/.test(group.replace(/[_^]\{\w*\}/g, ""));
  const areNames = IN_RELATION.test(text);
  return replaced(text, ANGLES, ([group]) =>
    areNames || (group.length > 1 && isName(group))
      ? group.replace(/ +(?![A-Za-z])|(?<!\\[A-Za-z]+ *) +/g, "").padEnd(group.length)
      : group.replace("⟨", "(").replace("⟩", ")"),
  );
}

/** "Points: a, b, c" says what X = {a, b, c} does. */
const POINTS_LINE =
  /^([^\S\n]*(?:points|elements|vertices|nodes)) ?:[^\S\n]*([^\s[;](?:[^;\n]*[^\s;.])?)\.?/gim;

function declaration([line, head, list]: RegExpMatchArray): string {
  // Names with only spaces between them are no list of ours.
  if (HAS_SIGN.test(list) || /^(?=.* )[^,"]*$/.test(list)) return line;
  return /^\{[^}]*\}$/.test(list) ? `${head}= ${list}` : `${head}={${list}}`;
}

export function unwrap(text: string): string {
  const plain = replaced(text, COLOUR, () => "");
  const inner = withoutWrappers(withoutMarkup(plain, closed));
  return replaced(withAnglesRead(inner), POINTS_LINE, declaration);
}
