// nauty's digraph6: "&", the number of vertices, then the adjacency matrix row by row, at six bits
// to a byte with 63 added. An arc x→y means x ≤ y.

import { lowestBit } from "../base/bits.js";
import { show } from "../base/check.js";
import { span } from "../base/integers.js";
import { Arcs } from "../graphs/digraph.js";
import { FiniteSpace } from "./finite-space.js";
import { checkEntryCount, checkPointCount } from "./limits.js";

export const DIGRAPH6_HEADER = ">>digraph6<<";

export function withoutHeader(line: string): string {
  return line.startsWith(DIGRAPH6_HEADER) ? line.slice(DIGRAPH6_HEADER.length) : line;
}

export const BIAS = 63;
const LONG_SIZE = 63;

function sixBits(line: string, at: number): number {
  if (at >= line.length) throw new SyntaxError("the line ends inside its size");
  const value = line.charCodeAt(at) - BIAS;
  if (value >= 0 && value < 64) return value;
  throw new SyntaxError(`${show(line[at])} at column ${at + 1} is outside digraph6's range ? to ~`);
}

/** The number of vertices, which takes 1, 4 or 8 bytes, and where the matrix starts. */
function readSize(line: string): { size: number; start: number } {
  if (sixBits(line, 1) < LONG_SIZE) return { size: sixBits(line, 1), start: 2 };
  const [first, start] = sixBits(line, 2) < LONG_SIZE ? [2, 5] : [3, 9];
  let size = 0;
  for (let at = first; at < start; at++) size = size * 64 + sixBits(line, at);
  return { size, start };
}

/** The points are named "0", "1", …, as in nauty. */
export function parseDigraph6(line: string): FiniteSpace {
  if (line[0] !== "&") throw new SyntaxError(`digraph6 starts with "&", got ${show(line)}`);
  const { size, start } = readSize(line);
  checkPointCount(size);
  const needed = Math.ceil((size * size) / 6);
  const found = line.length - start;
  if (found !== needed) {
    const fault = found < needed ? "short" : "long";
    throw new SyntaxError(
      `the line is too ${fault}: ${size} points take ${needed} bytes, got ${found}`,
    );
  }
  const arcs = new Arcs();
  for (let byte = 0; byte < needed; byte++) {
    for (let rest = sixBits(line, start + byte); rest !== 0; rest &= rest - 1) {
      const cell = 6 * byte + 5 - lowestBit(rest);
      if (cell >= size * size) throw new SyntaxError("the padding bits at the end are not zero");
      arcs.add(Math.floor(cell / size), cell % size);
      checkEntryCount(arcs.heads.length);
    }
  }
  return FiniteSpace.fromArcs(span(0, size - 1).map(String), arcs.digraph(size));
}

/** For up to 62 vertices. */
export function formatDigraph6(arcs: readonly (readonly number[])[]): string {
  const size = arcs.length;
  const bytes = new Array<number>(Math.ceil((size * size) / 6)).fill(BIAS);
  for (let x = 0; x < size; x++) {
    for (const y of arcs[x]) bytes[Math.floor((x * size + y) / 6)] += 32 >> ((x * size + y) % 6);
  }
  return `&${String.fromCharCode(size + BIAS, ...bytes)}`;
}
