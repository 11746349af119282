// An order as text: lines such as "a < b", "a <= b < c" or "a, b < c, d", and lone names.

import { show } from "../../check.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkEntryCount } from "../../spaces/limits.js";
import { PointIndex } from "../../spaces/points.js";
import { atLine, type Line, outsideQuotes, QUOTED, unquote, wordUntil } from "./source.js";

const LESS = "<≤≦⩽";
const GREATER = ">≥≧⩾";
const NAME = `${QUOTED}|${wordUntil(`\\s,;=${LESS}${GREATER}`)}`;
const TOKEN = new RegExp(`(${NAME})|([${LESS}${GREATER}])=?|\\S`, "g");

/** Read as a name and a sign, "a->b" would silently mean the reverse of what its writer meant. */
const ARROW = /->|<-(?!\d)|[→←]/;

export const HAS_RELATION = new RegExp(`[${LESS}${GREATER}]`);

interface Chain {
  /** The lists of names between the signs. */
  readonly groups: string[][];
  /** For each sign, whether it means ≤. */
  readonly rising: boolean[];
}

/** Semicolons separate several chains on a line. */
function parseChains(text: string): Chain[] {
  if (ARROW.test(outsideQuotes(text))) {
    throw new SyntaxError(`arrows are not read, in ${show(text)}; write a < b`);
  }
  const chains: Chain[] = [];
  let expecting: "chain" | "name" | "sign" = "chain";
  for (const [token, name, sign] of text.matchAll(TOKEN)) {
    if (name !== undefined && expecting === "chain") chains.push({ groups: [[]], rising: [] });
    const { groups, rising } = chains.at(-1) ?? { groups: [], rising: [] };
    if (name !== undefined && expecting !== "sign") {
      groups[groups.length - 1].push(unquote(name));
      expecting = "sign";
    } else if (expecting === "sign" && (sign || token === "," || token === ";")) {
      if (sign) groups.push([]);
      if (sign) rising.push(LESS.includes(sign));
      expecting = token === ";" ? "chain" : "name";
    } else {
      const wanted = expecting === "sign" ? "<, <= or a comma" : "a name";
      const hint = name ? "; quote a name that has spaces, and start a title with #" : "";
      throw new SyntaxError(`expected ${wanted} before ${show(token)} in ${show(text)}${hint}`);
    }
  }
  if (expecting === "name") throw new SyntaxError(`a name is missing at the end of ${show(text)}`);
  return chains;
}

export class RelationReader {
  readonly #index = new PointIndex([]);
  readonly #arcs: number[][] = [];
  #entries = 0;

  push({ number, text }: Line): void {
    atLine(number, () => {
      for (const chain of parseChains(text)) this.#add(chain);
    });
  }

  end(): FiniteSpace {
    return FiniteSpace.fromArcs(this.#index.names, this.#arcs);
  }

  #add({ groups, rising }: Chain): void {
    const numbers = groups.map((group) => group.map((name) => this.#index.add(name)));
    while (this.#arcs.length < this.#index.names.length) this.#arcs.push([]);
    for (const [i, up] of rising.entries()) {
      const [lows, highs] = up ? [numbers[i], numbers[i + 1]] : [numbers[i + 1], numbers[i]];
      this.#entries += lows.length * highs.length;
      checkEntryCount(this.#entries);
      for (const low of lows) for (const high of highs) this.#arcs[low].push(high);
    }
  }
}
