// Formats that people try, which hold no order that zdim could read. A refusal names them.

import { type Fault, fault } from "../base/fault.js";
import { BIAS } from "../spaces/digraph6.js";
import type { Source } from "./syntax/source.js";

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

const FORMATS: readonly (readonly [test: (line: string) => boolean, message: string])[] = [
  [
    (line) =>
      line.startsWith(">>graph6<<") || (line.length > 1 && hasBits(line, (n) => (n * (n - 1)) / 2)),
    `this is nauty's graph6, ${UNDIRECTED}. If these are names of points, pass --from text`,
  ],
  [(line) => /^(>>sparse6<<)?:[?-~]+$/.test(line), `this is nauty's sparse6, ${UNDIRECTED}`],
  [
    (line) => line[0] === "+" && hasBits(line.slice(1), (n) => n * n),
    "this is the old form of digraph6, which starts with +; save it again in the current form, which starts with &",
  ],
  [
    (line) => /^<(\?xml|graphml|gexf)/.test(line),
    "this is XML, such as GraphML; save the graph as an edge list, as DOT or as node-link JSON",
  ],
  [
    (line) => /^\\(draw|node|path)\b/.test(line),
    "this is TikZ, whose lines do not say which point is lower; write relations such as a < b",
  ],
];

export function foreignFormat(source: Source): Fault | undefined {
  const lines = source.head();
  const [first] = lines;
  // Of short lines that could be words, all must fit.
  const found = FORMATS.find(([test], i) =>
    (i === 0 ? lines : [first]).every(({ text }) => test(text)),
  );
  return found && fault(first, found[1]);
}
