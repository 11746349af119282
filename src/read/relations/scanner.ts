// Chains of relations, such as "a < b, c ≺ d; e", as people write them.

import { show } from "../../base/check.js";
import { atPlace, fault, type Place } from "../../base/fault.js";
import type { OrderBuilder } from "../../spaces/builder.js";
import { MAX_NESTING, TOO_DEEP } from "../../spaces/limits.js";
import { matchAt } from "../text/patterns.js";
import { bareName, isEllipsis, QUOTED, trimTail, unquote } from "../text/quotes.js";
import type { Line, Source } from "../text/source.js";
import { type Skipped, skippedLine } from "../text/source.js";
import { GREATER, HAS_SIGN, LESS } from "../text/symbols.js";
import { Chain } from "./chain.js";

const SIGN = new RegExp(`<[:·⋅]|[${LESS}${GREATER}]=?`, "y");
const STRING = new RegExp(QUOTED, "y");
const LETTERS = new RegExp(`[^\\s,;="()[\\]{}${LESS}${GREATER}]+`, "y");
/** After "and", a name shows that it joins two relations and is no point. */
const GOES_ON = new RegExp(`\\s+[^\\s,;${LESS}${GREATER}]`, "y");
const DEFINITION = new RegExp(`^[^\\s"=${LESS}${GREATER}]+\\s*=\\s*(?=\\{)`);
/** Read as a name and a sign, "a->b" would silently mean the reverse of what its writer meant. */
const ARROW = /->|<-(?!\d)|[→←⟶↦]|\\(?:to|rightarrow)\b/;
/** What would turn a statement into a name. */
const NOT_A_NAME = /\p{Cc}|[≮≯≰≱⊀⊁⊄≠∥]|\\n(?:ot|eq?|leq?|less)\b|:$/u;

/** Gets each chain when it is whole. `enclosed` says that it stands inside brackets, as in {a < b, c < d}. */
export type OnChain = (chain: Chain, place: Place, enclosed: boolean) => void;

/** Past the bracket that closes the one at `start`; 0 if a sign or the line's end comes first. */
function groupEnd(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length && !HAS_SIGN.test(text[at]); at++) {
    if (depth > MAX_NESTING) break;
    if ("([{".includes(text[at])) depth++;
    else if (")]}".includes(text[at]) && --depth === 0) return at + 1;
  }
  return 0;
}

/** A word, with the brackets that belong to it, as in (0, 1) or x_{10}. */
function wordAt(text: string, start: number): string {
  for (let at = start; ; ) {
    at += matchAt(LETTERS, text, at).length;
    const end = at < text.length && "([{".includes(text[at]) ? groupEnd(text, at) : 0;
    if (end === 0) return text.slice(start, at);
    at = end;
  }
}

export class ChainScanner {
  /** The names before braces, as in R = {a < b}. */
  readonly labels = new Map<string, Skipped>();
  /** The names that lost a full stop at the end of a line. */
  readonly stopped = new Set<string>();
  readonly #source: Source;
  readonly #dropStops: boolean;
  readonly #order: OrderBuilder;
  readonly #chain: Chain;
  readonly #open: Place[] = [];
  /** The point for each token that has been a name. */
  readonly #points = new Map<string, number>();
  #place: Place = { line: 1 };

  constructor(source: Source, order: OrderBuilder, dropStops: boolean) {
    this.#source = source;
    this.#order = order;
    this.#chain = new Chain(order);
    this.#dropStops = dropStops;
  }

  scan(onChain: OnChain): void {
    atPlace(
      () => this.#place,
      () => {
        for (const line of this.#source.lines()) this.#scanLine(line, onChain);
      },
    );
    if (this.#open.length > 0) throw fault(this.#open[0], "this bracket is not closed");
  }

  #pointFor(token: string, place: () => Place): number {
    let point = this.#points.get(token);
    if (point === undefined) {
      if (token[0] !== '"' && (NOT_A_NAME.test(token) || isEllipsis(token))) {
        throw fault(place(), `${show(token)} is not read as a name; quote it if it is one`);
      }
      point = this.#order.point(token[0] === '"' ? unquote(token) : bareName(token));
      this.#points.set(token, point);
    }
    return point;
  }

  /** The line without a name before its brace, and without the punctuation that ends it. */
  #trimmed({ text }: Line): string {
    let bare = trimTail(text, /[\s,;]/).replace(DEFINITION, (name) => " ".repeat(name.length));
    if (bare.endsWith("\\\\")) bare = bare.slice(0, -2);
    if (this.#dropStops && bare.endsWith(".") && !bare.endsWith("..")) {
      const last =
        bare
          .slice(-100)
          .split(new RegExp(`[\\s,;=${LESS}${GREATER}]`))
          .at(-1) ?? "";
      this.stopped.add(last);
      bare = bare.slice(0, -1);
    }
    return bare;
  }

  #scanLine(line: Line, onChain: OnChain): void {
    const text = this.#trimmed(line);
    const label = DEFINITION.exec(line.text)?.[0];
    if (label)
      this.labels.set(
        label,
        skippedLine("label", { line: line.line, text: label.replace(/\s*=\s*$/, "") }),
      );
    // In P = {a, b, c} the braces hold a list of points, and are no name.
    const listAt = label?.length ?? -1;
    const mayHoldArrow = ARROW.test(text);
    const chain = this.#chain;
    let at = 0;
    const here = () => ({ line: line.line, column: line.column + at });
    let expecting: "chain" | "name" | "sign" = "chain";
    let afterComma = false;
    let enclosed = false;
    const flush = () => {
      if (!chain.isEmpty) onChain(chain, this.#place, enclosed);
      chain.clear();
    };
    for (let token = ""; at < text.length; at += token.length) {
      token = text[at];
      if (token === " ") continue;
      const name =
        at === listAt || token === "," ? "" : matchAt(STRING, text, at) || wordAt(text, at);
      const sign = name ? "" : matchAt(SIGN, text, at);
      token = name || sign || token;
      if (!name && /^\s$/.test(token)) continue;
      if (
        mayHoldArrow &&
        name[0] !== '"' &&
        ARROW.test(text.slice(at, at + token.length + (sign ? 2 : 1)))
      ) {
        throw fault(
          here(),
          "arrows are not read, since they do not say which point is lower; write a < b",
        );
      }
      const mayEnd = expecting !== "name" || afterComma;
      if (
        mayEnd &&
        (token === ";" || (name === "and" && at > 0 && matchAt(GOES_ON, text, at + 3)))
      ) {
        expecting = "chain";
      } else if (name && expecting !== "sign") {
        if (expecting === "chain") {
          flush();
          this.#place = here();
          enclosed = this.#open.length > 0;
        }
        chain.addPoint(this.#pointFor(name, here));
        expecting = "sign";
      } else if (sign && expecting === "sign") {
        chain.addSign(LESS.includes(sign[0]));
        expecting = "name";
      } else if (token === "," && expecting !== "name") {
        if (expecting === "sign") expecting = "name";
      } else if ("([{".includes(token) && expecting === "chain") {
        if (this.#open.push(here()) > MAX_NESTING) throw fault(here(), TOO_DEEP);
      } else if (")]}".includes(token) && mayEnd && this.#open.pop()) {
        expecting = "chain";
      } else {
        const wanted = expecting === "sign" ? "<, <= or a comma" : "a name";
        const hint = name ? "; quote a name that has spaces, and start a title with #" : "";
        throw fault(here(), `expected ${wanted} before ${show(token)}${hint}`);
      }
      afterComma = token === ",";
    }
    if (expecting === "name") throw fault(here(), "a name is missing at the end");
    flush();
  }
}
