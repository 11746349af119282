// The one place where wrappers are taken off: LaTeX, Markdown, prompts, colours and a word processor's quotes.
// A wrapper gives way to as many spaces, so that every column stays where the user sees it.

import { withoutMarkup } from "./markup.js";
import { blanked, replaced } from "./patterns.js";
import { GREATER, LESS } from "./symbols.js";

const SIGNS = {
  "∅": "emptyset varnothing empty O",
  "≤": "le leq leqq leqslant preceq preccurlyeq sqsubseteq subseteq lesssim unlhd trianglelefteq",
  "≥": "ge geq geqq geqslant succeq succcurlyeq sqsupseteq supseteq gtrsim unrhd trianglerighteq",
  "≺": "lt prec lessdot sqsubset subset subsetneq lhd triangleleft vartriangleleft",
  "≻": "gt succ gtrdot sqsupset supset supsetneq rhd triangleright vartriangleright",
  "{": "lbrace",
  "}": "rbrace",
  "(": "langle",
  ")": "rangle",
  "=": "coloneqq",
  "": "left right big Big bigl bigr Bigl Bigr bigg Bigg quad qquad displaystyle hline toprule midrule bottomrule centering item nonumber notag noindent",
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
const WRAPPER = new RegExp(
  `(${STRING.source}|\\\\\\\\)|(${DROPPED.map(({ source }) => source).join("|")})|` +
    `(${MATHS.source})|\\\\[a-zA-Z]+|\\\\[{}]|[“„][^“”\\n]*[“”]|‘[^‘’\\n]*’|[⟨⟩]`,
  "gmu",
);
const MAY_BE_WRAPPED =
  /[\\$`#&\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff“„‘⟨⟩]|^(?:sep=|sage:|>>>|gap>|julia>|In|Out)/m;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour codes start with one
const COLOUR = /\x1b\[[\d;]*m/g;

const RELATION = new RegExp(`^[^=]*[${LESS}${GREATER}]`);

/** A formula or a stretch of emphasis that holds a relation is a relation of its own. */
function closed(inner: string): string {
  return RELATION.test(inner) && !/[,;]/.test(inner.trimEnd().slice(-1))
    ? `${inner.slice(0, -1)};`
    : inner;
}

function bare([wrapper, kept, dropped, maths]: RegExpMatchArray): string {
  if (kept) return kept;
  if (dropped) return blanked(wrapper);
  if (maths) return closed(withoutWrappers(maths.replaceAll(maths[0], " ")));
  if (wrapper === "⟨" || wrapper === "⟩") return wrapper === "⟨" ? "(" : ")";
  if (wrapper[0] === "‘") return `'${wrapper.slice(1, -1)}'`;
  if (wrapper[0] !== "\\") return `"${wrapper.slice(1, -1)}"`;
  if (wrapper === "\\{" || wrapper === "\\}") return ` ${wrapper[1]}`;
  return COMMANDS.get(wrapper)?.padEnd(wrapper.length) ?? wrapper;
}

function withoutWrappers(text: string): string {
  return MAY_BE_WRAPPED.test(text) ? replaced(text, WRAPPER, bare) : text;
}

export function unwrap(text: string): string {
  return withoutWrappers(
    withoutMarkup(
      replaced(text, COLOUR, () => ""),
      closed,
    ),
  );
}
