// Chains of relations, such as "a < b, c ≺ d; e", as people write them.

import { depthStep } from "../../base/brackets.js";
import { show } from "../../base/check.js";
import { atPlace, fault, type Place } from "../../base/fault.js";
import { lineBreaksIn } from "../../base/lines.js";
import type { OrderBuilder } from "../../spaces/builder.js";
import { MAX_NESTING, TOO_DEEP } from "../../spaces/limits.js";
import { matchAt } from "../text/patterns.js";
import { isEllipsis, outsideQuotes, QUOTED, trimTail } from "../text/quotes.js";
import { type Line, type Skipped, type Source, skippedLine } from "../text/source.js";
import { GREATER, HAS_SIGN, LESS } from "../text/symbols.js";
import { Chain, unexpected } from "./chain.js";

const SIGN = new RegExp(`<[:·⋅]|[${LESS}${GREATER}]=?`, "y");
const STRING = new RegExp(QUOTED, "y");
const LETTERS = new RegExp(`[^\\s,;="()[\\]{}⟨⟩${LESS}${GREATER}]+`, "y");
const BETWEEN_NAMES = new RegExp(`[\\s,;=${LESS}${GREATER}]`);
/** After "and", a name shows that it joins two relations and is no point. */
const GOES_ON = new RegExp(`\\s+[^\\s,;${LESS}${GREATER}]`, "y");
const LABEL = `([^\\s"=,;${LESS}${GREATER}]{1,200})\\s*:?=\\s*(?=\\{)`;
const DEFINITION = new RegExp(LABEL, "y");
const STATEMENT = new RegExp(`(?<=^|[\\n;])[^\\S\\n]*${LABEL}`, "g");
/** As in "Order: a < b", below a declaration. */
const HEAD = /\p{L}[\p{L} ]{0,40}:(?=\s|$)/uy;
/** Read as a name and a sign, "a->b" would silently mean the reverse of what its writer meant. */
const ARROW = /->|<-(?!\d)|[→←⟶↦]|\\(?:to|rightarrow)\b/;
const NO_ARROWS = "arrows are not read, since they do not say which point is lower; write a < b";
/** What would turn a statement into a name. */
const NOT_A_NAME = /\p{Cc}|[≮≯≰≱⊀⊁⊄≠∥]|\\n(?:ot|eq?|leq?|less)\b|:$/u;

/** Gets each chain when it is whole. `enclosed` says that it stands inside brackets, as in {a < b, c < d}. */
export type OnChain = (chain: Chain, place: Place, enclosed: boolean) => void;

/** Past the bracket that closes the one at `start`; 0 if a sign or the line's end comes first. */
function groupEnd(text: string, start: number): number {
  for (let at = start, depth = 0; at < text.length && !HAS_SIGN.test(text[at]); at++) {
    if (depth > MAX_NESTING) break;
    depth += depthStep(text[at]);
    if (depth === 0) return at + 1;
  }
  return 0;
}

/** A word, with the brackets that belong to it, as in (0, 1) or x_{10}. */
function wordAt(text: string, start: number): string {
  for (let at = start; ; ) {
    at += matchAt(LETTERS, text, at).length;
    const end = at < text.length && depthStep(text[at]) > 0 ? groupEnd(text, at) : 0;
    if (end === 0) return text.slice(start, at);
    at = end;
  }
}

/** The text of each space. Declaring the points again, by the same name or after a relation, starts the next. */
export function* sectionsOf(source: Source): Generator<Source, void> {
  const text = source.text.includes("{") ? outsideQuotes(source.text) : "";
  let [start, line] = [0, source.place(0).line];
  let last: { label: string; end: number } | undefined;
  for (const { 0: all, 1: label, index } of text.matchAll(STATEMENT)) {
    const end = groupEnd(text, index + all.length);
    if (end === 0) continue;
    if (last && (last.label === label || HAS_SIGN.test(text.slice(last.end, index)))) {
      const section = source.text.slice(start, index);
      yield source.withText(section, line);
      [start, line] = [index, line + lineBreaksIn(section, section.length)];
    }
    last = { label, end };
  }
  yield start === 0 ? source : source.withText(source.text.slice(start), line);
}

export class ChainScanner {
  /** The names before braces, as in R = {a < b}. */
  readonly labels = new Map<string, Skipped>();
  /** The points in X = {a, b}, if there is such a list. */
  declared: Set<number> | undefined;
  /** The braces after a name, until they close or a sign shows that they hold relations. */
  #list: { label: Skipped; depth: number; points: number[] } | undefined;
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
    const place = () => this.#place;
    for (const line of this.#source.lines()) atPlace(place, () => this.#scanLine(line, onChain));
    if (this.#open.length > 0) throw fault(this.#open[0], "this bracket is not closed");
  }

  #pointFor(token: string, place: () => Place): number {
    let point = this.#points.get(token);
    if (point === undefined) {
      if (token[0] !== '"' && (NOT_A_NAME.test(token) || isEllipsis(token))) {
        throw fault(place(), `${show(token)} is not read as a name; quote it if it is one`);
      }
      point = this.#order.point(this.#source.nameFor(token, this.#list !== undefined));
      this.#points.set(token, point);
    }
    this.#list?.points.push(point);
    return point;
  }

  /** A second list in one space is read too, but it is a doubt. */
  #endList(isDeclaration: boolean): void {
    if (!this.#list) return;
    const { label, points } = this.#list;
    const role = !isDeclaration ? "label" : this.declared ? "data" : "points";
    this.labels.set(label.text, { ...label, role });
    if (isDeclaration) this.declared ??= new Set();
    if (isDeclaration) for (const point of points) this.declared?.add(point);
    this.#list = undefined;
  }

  /** The line without the punctuation that ends it. */
  #trimmed({ text }: Line): string {
    let bare = trimTail(text, /[\s,;]/);
    if (bare.endsWith("\\\\")) bare = bare.slice(0, -2);
    if (this.#dropStops && bare.endsWith(".") && !bare.endsWith("..")) {
      this.stopped.add(bare.slice(-100).split(BETWEEN_NAMES).at(-1) ?? "");
      bare = bare.slice(0, -1);
    }
    return bare;
  }

  #scanLine(line: Line, onChain: OnChain): void {
    const text = this.#trimmed(line);
    // In P = {a, b, c} the braces hold a list of points, and are no name.
    let listAt = -1;
    const mayHaveLabel = /[=:]/.test(text);
    const mayHoldArrow = ARROW.test(text);
    const chain = this.#chain;
    let at = 0;
    const here = () => ({ line: line.line, column: line.column + at });
    let expecting: "chain" | "name" | "sign" = "chain";
    let afterComma = false;
    let enclosed = false;
    let atAnd = false;
    const flush = () => {
      if (!chain.isEmpty) onChain(chain, this.#place, enclosed);
      chain.clear(atAnd);
      atAnd = false;
    };
    for (let token = ""; at < text.length; at += token.length) {
      token = text[at];
      if (token === " ") continue;
      const label =
        mayHaveLabel &&
        expecting === "chain" &&
        at !== listAt &&
        (matchAt(DEFINITION, text, at) || (this.declared && matchAt(HEAD, text, at)));
      if (label) {
        const skipped = skippedLine("label", { ...line, text: trimTail(label, /[\s:=]/) });
        if (label.endsWith(":")) this.labels.set(label, skipped);
        else this.#list = { label: skipped, depth: this.#open.length, points: [] };
        [token, atAnd, listAt] = [label, false, this.#list ? at + label.length : -1];
        continue;
      }
      const name =
        at === listAt || token === "," ? "" : matchAt(STRING, text, at) || wordAt(text, at);
      const sign = name ? "" : matchAt(SIGN, text, at);
      token = name || sign || token;
      if (!name && /^\s$/.test(token)) continue;
      const near =
        mayHoldArrow && name[0] !== '"' && text.slice(at, at + token.length + (sign ? 2 : 1));
      if (near && ARROW.test(near)) throw fault(here(), NO_ARROWS);
      const mayEnd = expecting !== "name" || afterComma;
      const joins = name === "and" && at > 0 && matchAt(GOES_ON, text, at + 3);
      if (mayEnd && (token === ";" || joins)) {
        atAnd = token !== ";" && expecting !== "chain";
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
        this.#endList(false);
        chain.addSign(LESS.includes(sign[0]));
        expecting = "name";
      } else if (token === "," && expecting !== "name") {
        if (expecting === "sign") expecting = "name";
      } else if ("([{".includes(token) && expecting === "chain") {
        if (this.#open.push(here()) > MAX_NESTING) throw fault(here(), TOO_DEEP);
      } else if (")]}".includes(token) && mayEnd && this.#open.pop()) {
        if (this.#open.length === this.#list?.depth) this.#endList(true);
        expecting = "chain";
      } else throw fault(here(), unexpected(token, expecting === "sign", name !== ""));
      afterComma = token === ",";
    }
    if (expecting === "name") throw fault(here(), "a name is missing at the end");
    flush();
  }
}
