// The one vocabulary of the reader. It lists what is harmless and what is contrary; all else is unknown,
// and is told. So a missing word costs a needless warning, and never a silent misreading.

import type { Skipped } from "../text/source.js";
import { GREATER, LESS, SYMBOL, WORD_PART } from "../text/symbols.js";
import { asWords } from "./title.js";

/**
 * How a reading takes its data: as open `sets`, as `lists` of the points above a key, as `pairs` with the
 * lower point first, or by `signs` that say so themselves.
 */
export type Kind = "sets" | "lists" | "pairs" | "signs";

/** Words that say nothing about which way the order runs, or whether sets are open. */
const NEUTRAL = `
  a an the this that these those it its my our your we us i one two three four five six seven
  eight nine ten let take consider suppose define defined definition given give gives be is are has have having
  of on in for to by as at from with and where whose which such so then here now see follows following namely
  i e g carrier ground universe alpha beta gamma delta rho sigma tau omega equipped endowed together consisting consists generated ordered called whole underlying typed
  example exercise problem question figure fig table tab section chapter page part case test sample demo
  small simple little new first second main finite partial partially topological
  poset space set family collection system structure data input output out result value list array dict file sheet
  point element member vertex vertices node object item index id name label title description comment note
  weight color colour key version type size count n number total dim dimension ind large t0 read witnesses
  hasse diagram lattice chain antichain diamond pentagon crown fence tree boolean discrete indiscrete
  sierpinski sierpiński pseudocircle circle sphere alexandrov alexandroff kolmogorov specialization specialisation
  ii iii iv vi bool bit int float zz qq text textrm textit textbf mbox emph mathrm operatorname caption`;

const OF_ORDERS = `
  order ordering preorder relation rel pair edge arc link arrow cover covering graph digraph dag multigraph directed
  network adjacency adj incidence zeta matrix mat row column col le leq lt lequal source target`;

const AGREEING: Readonly<Record<Kind, string>> = {
  sets: "open topology topologies top basis base subbasis subbase sub neighbourhood neighborhood nbhd minimal smallest down lower below ideal subset empty",
  lists: `${OF_ORDERS} upper up above succ successor neighbour neighbor`,
  pairs: OF_ORDERS,
  signs: `${OF_ORDERS} topology inclusion containment subset under respect
    facet face simplicial complex simplex simplices triangulation maximal divisibility divides divisor`,
};

/** What the lower and the upper end of a pair may be called, as in the header of an edge list. */
export const LOW =
  /^(source|src|from|tail|start|low(er)?|below|bottom|min|small(er)?|less(er)?|left|first|pred(ecessor)?|sub(set|class|group)?|covered|v1|x1|(node|vertex|point) ?[1a])$/;
export const HIGH =
  /^(target|dst|dest(ination)?|to|head|end|upper|high(er)?|above|top|max|larger?|big(ger)?|greater|right|second|succ(essor)?|super(set|class|group)?|cover(s|ing)?|v2|x2|(node|vertex|point) ?[2b])$/;

/** Phrases that say what zdim assumes anyway, though a word in them is contrary. */
const AGREEING_PHRASES =
  /\b(?:open sets (?:are|as) (?:the )?(?:down|lower) ?sets|closed sets (?:are|as) (?:the )?(?:up|upper) ?sets|transitive(?:ly)? clos(?:ed|ure)|closed (?:under|points?|singletons?)|(?<=^\W*[a-z]\d*\W* )is (?:not )?closed$|order topology|lower,? upper|less (?:than )?or equal|all (?:the )?(?=open|point|element|pair|relation|edge))\b/g;

/** No compound of ours is longer, and a longer one would be slow to rule out. */
const MAX_LETTERS = 30;

/** A word may be a plural, or two or three in one, as "edgelist" is. */
function testFor(list: string): (word: string) => boolean {
  const words = list.trim().split(/\s+/);
  const parts = words.filter((word) => word.length > 2 || word === "my").join("|");
  const pattern = new RegExp(`^(?:${words.join("|")}|(?:(?:${parts})s?){1,3})$`);
  return (word) => word.length <= MAX_LETTERS && pattern.test(word);
}

const tests = new Map<Kind, (word: string) => boolean>();

export function isHarmless(word: string, kind: Kind): boolean {
  if (!tests.has(kind)) tests.set(kind, testFor(`${NEUTRAL} ${AGREEING[kind]}`));
  return tests.get(kind)?.(word) === true;
}

export interface Contrary {
  /** Tested on lower-case words with single spaces. */
  readonly words: RegExp;
  /** Kinds, or single notations. */
  readonly against: readonly string[];
  /** Authors differ on them, so they draw a warning and no refusal. */
  readonly isMild?: boolean;
  /** The notation that they suggest; without one, they suggest the reverse order. */
  readonly suggests?: string;
  /** In a name such as `dual = …` they may well describe the space that is meant, and are only unknown. */
  readonly onlyInSentences?: boolean;
}

const ALL: readonly Kind[] = ["sets", "lists", "pairs", "signs"];
const CLOSED =
  "\\b(?:closed|cerrad[oa]s?\\b|fermé|abgeschlossen|chius[oiae]\\b|fechad[oa]s?\\b)|замкнут|[闭閉]";
const heads = ({ source }: RegExp) => source.slice(1, -1);

const FIRST = `(?:${heads(LOW)}|row|[aiux])(?: \\w+)?`;
const SECOND = `(?:${heads(HIGH)}|col(?:umn)?|[bjvy])(?: \\w+)?`;
const IS_BELOW = `(?: is)? ?(?:[${LESS}]=?|less|smaller|lower|below|under|covered|precedes|divides|(?:a )?subset|contained)`;
const IS_ABOVE = `(?: is)? ?(?:[${GREATER}]=?|greater|larger|bigger|higher|above|over|covers|follows|contains)`;
const LINK = "(?: (?:than|by|of|in|or equal|to|the))* ?";

const CONTRARIES: readonly Contrary[] = [
  {
    words: new RegExp(
      `${CLOSED}|\\b(?:closures?|cl|overline|up ?sets?|upper ?sets?|filters?)\\b|^(?:up|above)$`,
    ),
    against: ["sets"],
  },
  { words: /\b(?:lower|below|down|preds?|predecessors?)(?:covers?|sets?)?\b/, against: ["lists"] },
  // A lone > before other words is a prompt.
  {
    words: new RegExp(
      `\\b(?:geq|greater (?:than|or|equal)|transposed?)\\b|^(?:ge|gt|>|above|greater)$|>=|(?!>)[${GREATER}]`,
    ),
    against: ["pairs"],
  },
  {
    words: /\b(?:(?:sub ?)?basis|subbase|opens|open sets)\b/,
    against: ["pairs"],
    suggests: "subbasis",
  },
  // The two ends of a pair, the upper one first.
  {
    words: new RegExp(
      `^\\W*(?:(?:from )?${heads(HIGH)}\\W+(?:to )?${heads(LOW)}|parent\\W+child|child\\W+parent)\\W*$|` +
        `\\b(?:${SECOND}${IS_BELOW}${LINK}${FIRST}|${FIRST}${IS_ABOVE}${LINK}${SECOND})\\b`,
    ),
    against: ["pairs"],
    onlyInSentences: true,
  },
  {
    words: new RegExp(
      `${CLOSED}|\\b(?:dual(?!\\.\\w)|opposite|reversed?|undirected|upside down|opens? .{0,20}\\bup(?:per)? ?sets?)\\b`,
    ),
    against: ALL,
    onlyInSentences: true,
  },
  {
    words: /\b(?:posets?|(?:semi)?lattices?|ordered|inclusion|containment|hasse)\b(?! of open)/,
    against: ["opens", "basis", "subbasis"],
    suggests: "inclusion",
    isMild: true,
  },
  {
    words: /\b(?:facets?|simplices|simplicial|triangulations?)\b/,
    against: ["opens", "basis", "subbasis", "pairs"],
    suggests: "facets",
    isMild: true,
  },
  {
    words: /\b(?:speciali[sz]ation|ale(?:x|ks)andro(?:v|ff))\b/,
    against: ["lists", "pairs", "signs"],
    isMild: true,
  },
];

/** In lower case, without the marks of a comment and without the phrases that agree. */
function wordsOf(text: string): string {
  // zdim's own remark on a match may name any property.
  if (/^# dim -?\d+, ind -?\d+, Ind -?\d/.test(text)) return "";
  const bare = text.replace(/^(?:[\s#%`]|\/[/*])+|\*\/$/g, "").replaceAll("->", "→");
  return asWords(bare.normalize()).replace(/\s+/g, " ").replace(AGREEING_PHRASES, "").trim();
}

/** The entries that a text meets, each with its word. */
export function contrariesIn(text: string): (Contrary & { readonly word: string })[] {
  const said = wordsOf(text);
  return CONTRARIES.flatMap((contrary) => {
    const word = contrary.words.exec(said)?.[0];
    return word ? [{ ...contrary, word }] : [];
  });
}

/** A power, a star or an argument makes another thing of a symbol, as in τ^c, P* and t(m). */
const PLAIN_SYMBOL = new RegExp(
  `(?<!${WORD_PART}|[\\\\^_])${SYMBOL}(?!${WORD_PART}|[_^*(]|\\.T\\b)`,
  "gu",
);
/** Punctuation, the signs that agree, a prompt, and the sizes in "n = 4" and "3×3". */
const MARKS = new RegExp(
  `[\\p{P}\\s|$\`\\\\${LESS}]|^>|(?<=[${LESS}])=|= ?\\d|=$|\\d+[x×]\\d+|[⎛-⎦]`,
  "gu",
);
/** The Y of Tau_Y. T and C may be a transpose and a complement. */
const OF_SPACE = /(?<=\p{L})_[ABD-SU-Z]\b/gu;
/** Phrases that are logic, though each of their words is harmless. */
const LOGIC = new RegExp(
  [
    // A verb, where the noun would agree.
    `(?<=${WORD_PART}{2}\\W+${SYMBOL} |^${SYMBOL} )cover(?:s|ed)\\b`,
    // A small letter that is bound as a variable is, as in "for t in" and "where t is".
    `\\b(?:[Ff]or|[Ww]here) (?!a \\p{L}{3}|an )(?=[a-z])${SYMBOL}(?!${WORD_PART})`,
    `(?<!${WORD_PART}|[\\\\.'’])(?=[a-z])${SYMBOL} (?:in|from|is one of)(?= *\\{|$)`,
    // What is left out.
    "\\.\\.\\.|…|\\bso on\\b|\\bsuch as\\b",
  ].join("|"),
  "gu",
);
const WORD = /[\p{L}\p{M}]+|[^\s\p{N}]/gu;
/** In a sentence, these may be points: a small letter but the article and n, or a number in a list. */
const MAY_BE_POINT = new RegExp(
  `(?<!${WORD_PART}|[\\\\_.'’])(?:(?![an](?!\\d|_))[a-z](?:_?\\d+)?|(?<=\\d, ?)\\d+)(?!${WORD_PART}|\\.\\w)`,
  "gu",
);

export function unknownWords(
  { role, text }: Skipped,
  kind: Kind,
  isPoint: (name: string) => boolean,
): string[] {
  if (role === "comment" || role === "points") return [];
  if (role === "data") return [text];
  const named = text.replace(OF_SPACE, "").replace(PLAIN_SYMBOL, " ");
  const rest = wordsOf(named).replace(MARKS, " ");
  // Of two columns, no word but a known head says which is lower.
  const unknown = (rest.match(WORD) ?? []).filter(
    (word) => role === "header" || !isHarmless(word, kind),
  );
  const strays = role === "prose" ? (text.match(MAY_BE_POINT) ?? []) : [];
  return [...unknown, ...(text.match(LOGIC) ?? []), ...strays.filter((name) => !isPoint(name))];
}

/** Whether a line that was taken for a title may be part of the space. */
export function namesPoints(title: string, points: ReadonlySet<string>): boolean {
  const named = title.split(/[\s,;:"]+/).filter((word) => points.has(word));
  const lists = named.length > 1 || /^\W*(points|elements|vertices|nodes)\b/i.test(title);
  return lists || named.some((name) => name.length > 2 || !/\s/.test(title));
}
