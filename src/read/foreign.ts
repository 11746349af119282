// Formats that people try, which hold no order that zdim could read. A refusal names them.

import { type Fault, fault } from "../base/fault.js";
import { BIAS } from "../spaces/digraph6.js";
import type { Source } from "./text/source.js";

/** A size, then so many bits at six to a byte, padded with zeros. */
function hasBits(line: string, bitsFor: (size: number) => number): boolean {
  if (!/^[?-~]+$/.test(line)) return false;
  if (line[0] === "~") return line.length > 300;
  const bits = bitsFor(line.charCodeAt(0) - BIAS);
  const bytes = Math.ceil(bits / 6);
  return (
    line.length === 1 + bytes && (line.charCodeAt(bytes) - BIAS) % 2 ** (6 * bytes - bits) === 0
  );
}

const UNDIRECTED = "which holds undirected graphs; zdim reads digraph6, whose lines start with &";

const NAUTY: readonly (readonly [test: (line: string) => boolean, message: string])[] = [
  [
    (line) =>
      line.startsWith(">>graph6<<") || (line.length > 1 && hasBits(line, (n) => (n * (n - 1)) / 2)),
    `this is nauty's graph6, ${UNDIRECTED}`,
  ],
  [(line) => /^(>>sparse6<<)?:[?-~]+$/.test(line), `this is nauty's sparse6, ${UNDIRECTED}`],
  [
    (line) => line[0] === "+" && hasBits(line.slice(1), (n) => n * n),
    "this is the old form of digraph6, which starts with +; save it again in the current form, which starts with &",
  ],
];

const AS_EDGES = "save the graph as an edge list, as DOT or as node-link JSON";
const AS_RELATIONS = "whose lines do not say which point is lower; write relations such as a < b";

/** Formats with a signature that is beyond doubt. Parts of them might pass for one of our notations. */
const SIGNED: readonly (readonly [signature: RegExp, message: string])[] = [
  [/^%%MatrixMarket/im, `this is Matrix Market, which zdim does not read; ${AS_EDGES}`],
  [
    /^\s*graph\s*\[\s*(?:directed|node|id|label|name|comment|multigraph|hierarchic)\s+[\d"[]/m,
    `this is GML, which zdim does not read; ${AS_EDGES}`,
  ],
  [
    /^\*(?:vertices\s+\d+|arcs(?:list)?\s*$|network\s)/im,
    `this is Pajek's format, which zdim does not read; ${AS_EDGES}`,
  ],
  [
    /^format-version: \d|^\[Term\]\s+id:/m,
    `this is OBO, which zdim does not read; save its is_a pairs as an edge list`,
  ],
  [/^[^"%#\n]*\\begin\{tikzcd\}/m, `this is a tikz-cd diagram, ${AS_RELATIONS}`],
  [/^[^"%#\n]*\\xymatrix\b/m, `this is an xymatrix diagram, ${AS_RELATIONS}`],
];

/** Formats that are named only when nothing reads the text. */
const LIKELY: typeof SIGNED = [
  [/\[ *\d+ *\.\. *\d+ *\]/, "a range such as GAP's [1 .. 3] is not read; write its members out"],
  [/^\s*<(?:\?xml|graphml|gexf)/, `this is XML, such as GraphML; ${AS_EDGES}`],
  [/^\s*\\(?:draw|node|path)\b|\\begin\{tikzpicture\}/m, `this is TikZ, ${AS_RELATIONS}`],
  [/^\s*IGRAPH /, `this is igraph's summary of a graph; ${AS_EDGES}`],
  [/^\s*Graph\[\{/, `this is a graph from Mathematica, whose arrows are not read; ${AS_EDGES}`],
  [
    /^\s*!?Graph \d+(?:, order \d+)?\.\n(?:\d+ \d+\n|n=)/,
    "this is a listing from nauty; give zdim the digraph6 itself, or the output of listg -a",
  ],
  [
    /^[^\s:]+: *\n *- \S/m,
    "this is YAML with lists in blocks; write each list on its key's line, as in a: [b, c]",
  ],
  [
    /^\s*\(\[[\d\s(),]*\], ?\d+\)\s*$/,
    "this is FindStat's form, pairs and then their number of points; write the points first, as in ([0,1,2], [(0,1)])",
  ],
  [
    /<\w+, ?\w+>/,
    "pairs in < and > look like relations; write them in round brackets, as in (1,2)",
  ],
];

/** A format shows itself within so many letters. */
const TELLING_LETTERS = 4000;

function firstMatch(source: Source, formats: typeof SIGNED): Fault | undefined {
  const start = source.typed.slice(0, TELLING_LETTERS);
  for (const [signature, message] of formats) {
    const found = signature.exec(start);
    if (!found) continue;
    const { line } = source.place(found.index + found[0].search(/\S/), start);
    return fault({ line }, message);
  }
  return undefined;
}

export function signedFormat(source: Source): Fault | undefined {
  return firstMatch(source, SIGNED);
}

export function foreignFormat(source: Source): Fault | undefined {
  const lines = source.head();
  const [first] = lines;
  // Of short lines that could be words, all must fit.
  const found = NAUTY.find(([test], i) =>
    (i === 0 ? lines : [first]).every(({ text }) => test(text)),
  );
  const asNames = { advice: [{ from: "text", purpose: "if these are names of points" }] };
  return found
    ? fault(first, found[1], found === NAUTY[0] ? asNames : {})
    : firstMatch(source, LIKELY);
}
