// Relations such as "a < b, a < c". The hard part is a comma between two signs, which may separate
// two relations or continue a list. As a list, "a < b, a < c" would close a cycle: that is the
// evidence for two relations. Without evidence, "a < b, c < d" is left to the notation `text`.

import { show } from "../../base/check.js";
import { fault, type Place } from "../../base/fault.js";
import { searcher } from "../../graphs/paths.js";
import { OrderBuilder } from "../../spaces/builder.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { displayList } from "../../spaces/points.js";
import type { Notation, Reading } from "../notation.js";
import { looksLikeMatrix } from "../tables/grid.js";
import { isPlainName, outsideQuotes } from "../text/quotes.js";
import { type Skipped, type Source, skippedLine } from "../text/source.js";
import { HAS_SIGN } from "../text/symbols.js";
import type { Chain } from "./chain.js";
import { ChainScanner, sectionsOf } from "./scanner.js";
import { text } from "./text.js";

const WORDS = "a < b means a ≤ b";

const MIXED_COMMAS =
  "some commas here separate relations and others may continue a list; put a semicolon between relations";

/** What a comma between two signs does where its own chain does not tell. */
type Commas = "separate" | "continue" | "unknown";

/** The most commas that are tried as lists, since each costs a search. */
const TRIED_COMMAS = 32;

/** One pass over the text. Chains whose commas are unknown are not in the order. */
class Pass {
  readonly order = new OrderBuilder();
  readonly scanner: ChainScanner;
  /** For each point, how often it stands in a relation, and the line that first names it. */
  readonly related: number[] = [];
  readonly lines: number[] = [];
  /** The first commas that were taken to separate relations, outside brackets. */
  readonly commas: { line: number; names: number[]; pairs: number[][] }[] = [];
  /** Whether one of those relations has two signs, so that not every comma is followed by a pair. */
  hasLongPiece = false;
  /** The line of an "and" that may continue a list. */
  andLine: number | undefined;
  /** Whether some comma has been seen to separate relations. */
  splits = false;
  doubt: { readonly place: Place; readonly words: string } | undefined;
  /** Whether all the doubtful chains can be split. */
  separable = true;
  readonly #commas: Commas;

  constructor(source: Source, commas: Commas, dropStops: boolean) {
    this.#commas = commas;
    this.scanner = new ChainScanner(source, this.order, dropStops);
    this.scanner.scan((chain, place, enclosed) => this.#add(chain, place, enclosed));
  }

  #add(chain: Chain, place: Place, enclosed: boolean): void {
    chain.eachPoint((point) => {
      this.related[point] = (this.related[point] ?? 0) + Math.sign(chain.signs);
      this.lines[point] ??= place.line;
    });
    if (chain.mayContinue) this.andLine ??= place.line;
    const { innerPair, canSplit } = chain;
    const isTold = innerPair && (enclosed || this.#commas === "separate");
    if ((chain.widest > 1 && chain.repeatsName) || isTold) {
      if (!canSplit) throw new SyntaxError(MIXED_COMMAS);
      this.splits = true;
      chain.relate(true);
      this.hasLongPiece ||= chain.hasLongPiece;
      for (const comma of chain.commas()) {
        if (enclosed || this.commas.length === TRIED_COMMAS) break;
        this.commas.push({ line: place.line, ...comma });
      }
    } else if (innerPair && this.#commas === "unknown") {
      const names = () => show(innerPair.map((x) => this.order.index.names[x]).join(", "));
      this.doubt ??= {
        place,
        words: `the comma in ${names()} may continue a list or separate two relations`,
      };
      this.separable &&= canSplit;
    } else chain.relate();
  }
}

function gather(source: Source, commas: Commas): Pass {
  const pass = new Pass(source, commas, true);
  // "Inc." is a name if it also stands inside a line.
  const { index } = pass.order;
  const keepsStops = [...pass.scanner.stopped].some(
    (name) => index.has(name) && pass.related[index.numberOf(name)],
  );
  return keepsStops ? new Pass(source, commas, false) : pass;
}

/** A lone name among relations is an isolated point, unless it looks like a title or a formula. */
function skippedIn(source: Source, { order, lines, related, scanner }: Pass): Skipped[] {
  const firstLine = source.head(1)[0]?.line;
  const strays = lines.flatMap((line, point) => {
    if (related[point] || scanner.declared) return [];
    const text = order.index.names[point];
    const isOdd =
      !isPlainName(text) ||
      (line === firstLine && scanner.labels.size === 0 && /^\p{L}{4}/u.test(text));
    return isOdd ? [skippedLine("stray", { line, text })] : [];
  });
  return [...scanner.labels.values(), ...strays];
}

/**
 * A comma that separates by the evidence of others, but would give another order if it continued a list.
 * Where all else is pairs, only two names that occur nowhere else raise that doubt.
 */
function twoWayComma({ commas, related, hasLongPiece }: Pass, space: FiniteSpace) {
  const above = commas.length > 0 ? searcher(space.order.arcs) : () => [];
  const isBelow = (low: number, high: number) => (above([low]) as number[]).includes(high);
  return commas.find(
    ({ names, pairs }) =>
      (hasLongPiece || names.every((x) => related[x] === 1)) &&
      !pairs.some(([low, high]) => isBelow(high, low)) &&
      !pairs.every(([low, high]) => isBelow(low, high)),
  );
}

function readingOf(source: Source, pass: Pass, words: string, named: boolean, more = ""): Reading {
  const space = pass.order.build();
  const { declared } = pass.scanner;
  const undeclared = declared ? [...space.points.keys()].filter((x) => !declared.has(x)) : [];
  const listed = (points: number[]) => displayList(points.map((x) => space.points[x]));
  const comma = named ? undefined : twoWayComma(pass, space);
  const findings = [
    undeclared.length > 0 &&
      `line ${pass.lines[undeclared[0]]}: not among the declared points, and added to them: ${listed(undeclared)}`,
    pass.andLine &&
      `line ${pass.andLine}: "and" is read as the end of a relation, though it may continue a list; write a comma for a list, or else a semicolon`,
    comma &&
      `line ${comma.line}: the comma in "${listed(comma.names)}" is read as separating two relations, though it may continue a list; write a semicolon between relations`,
    more,
  ];
  return {
    space,
    words,
    warning: findings.flatMap((finding) => (finding ? [{ finding }] : [])),
    skipped: skippedIn(source, pass),
    names: declared && undeclared.length === 0 ? "declared" : undefined,
  };
}

/** The reading by the fixed grammar, if that sees the same names. */
function fixedReading(source: Source, { order }: Pass): Reading | undefined {
  try {
    const fixed = text.read(source, true);
    const isSame = JSON.stringify(fixed?.space.points) === JSON.stringify(order.index.names);
    return isSame ? fixed : undefined;
  } catch {
    return undefined;
  }
}

function settleDoubt(source: Source, pass: Pass, doubt: NonNullable<Pass["doubt"]>): Reading {
  const { splits, separable } = pass;
  const where = `line ${doubt.place.line}: ${doubt.words}`;
  const advice = separable ? [{ from: "relations", purpose: "for two relations" }] : [];
  const fixed = splits ? undefined : fixedReading(source, pass);
  if (fixed) {
    const finding = `${where}. It is read as a list; for two relations write a semicolon`;
    const warning = { finding, advice: [...advice, { from: "text", purpose: "to silence this" }] };
    return { ...fixed, notation: "text", warning };
  }
  // Either other lines show that commas separate, or a list at an end shows that they do not.
  if (splits !== separable) {
    const finding = `${doubt.words}; for two relations write a semicolon, and for a list a < b, c; b, c < d`;
    throw fault(doubt.place, finding, { kind: "ambiguous", advice });
  }
  const settled = gather(source, splits ? "separate" : "continue");
  const choice = splits ? "commas separate relations" : "commas continue lists";
  const finding = `${where}. Here ${choice}; write one relation to a line to silence this`;
  return readingOf(source, settled, `${WORDS}; ${choice}`, true, finding);
}

function nextSpace(sections: Iterator<Source, void>, named: boolean): Reading | undefined {
  const { value: source } = sections.next();
  if (!source) return undefined;
  const pass = gather(source, named ? "separate" : "unknown");
  const reading = pass.doubt
    ? settleDoubt(source, pass, pass.doubt)
    : readingOf(source, pass, pass.splits ? `${WORDS}; commas separate relations` : WORDS, named);
  return { ...reading, next: () => nextSpace(sections, named) };
}

/** A discrete space, as zdim writes it. Its names cannot be sets. */
const ONLY_POINTS =
  /^(?:[XYZ]|points|elements|vertices|nodes) ?= ?\{(?!.*(?:[∅Øø⌀φϕΦ{([]|empty|phi|nothing))[^}]*\};?$/i;

function hasEvidence(source: Source): boolean {
  const hasSign = HAS_SIGN.test(source.text);
  if (hasSign && looksLikeMatrix(source)) return false;
  let isDiscrete = true;
  for (const line of source.lines()) {
    const bare = outsideQuotes(line.text);
    if (hasSign && HAS_SIGN.test(bare)) return true;
    isDiscrete &&= ONLY_POINTS.test(bare);
    if (!hasSign && !isDiscrete) break;
  }
  return isDiscrete;
}

export const relations: Notation = {
  example: "a < b, a < c",
  kind: "signs",
  read: (source, named) =>
    named || hasEvidence(source) ? nextSpace(sectionsOf(source), named) : undefined,
};
