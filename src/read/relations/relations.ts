// Relations such as "a < b, a < c". The hard part is a comma between two signs, which may separate
// two relations or continue a list. As a list, "a < b, a < c" would close a cycle: that is the
// evidence for two relations. Without evidence, "a < b, c < d" is left to the notation `text`.

import { show } from "../../base/check.js";
import { fault, type Place } from "../../base/fault.js";
import { OrderBuilder } from "../../spaces/builder.js";
import type { Notation, Reading } from "../notation.js";
import { looksLikeMatrix } from "../tables/grid.js";
import { isPlainName, outsideQuotes } from "../text/quotes.js";
import type { Source } from "../text/source.js";
import { type Skipped, skippedLine } from "../text/source.js";
import { HAS_SIGN } from "../text/symbols.js";
import type { Chain } from "./chain.js";
import { ChainScanner } from "./scanner.js";
import { text } from "./text.js";

const WORDS = "a < b means a ≤ b";

/** What a comma between two signs does where its own chain does not tell. */
type Commas = "separate" | "continue" | "unknown";

/** One pass over the text. Chains whose commas are unknown are not in the order. */
class Pass {
  readonly order = new OrderBuilder();
  readonly scanner: ChainScanner;
  readonly related: boolean[] = [];
  /** The first line on which each lone name stands. */
  readonly lone = new Map<number, number>();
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
      this.related[point] ||= chain.signs > 0;
      if (chain.signs === 0 && !this.lone.has(point)) this.lone.set(point, place.line);
    });
    const { innerPair, canSplit } = chain;
    if (
      (chain.widest > 1 && chain.repeatsName) ||
      (innerPair && (enclosed || this.#commas === "separate"))
    ) {
      if (!canSplit) {
        throw new SyntaxError(
          "some commas here separate relations and others may continue a list; put a semicolon between relations",
        );
      }
      this.splits = true;
      chain.relate(true);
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
function skippedIn(source: Source, { order, lone, related, scanner }: Pass): Skipped[] {
  const firstLine = source.head(1)[0]?.line;
  const strays = [...lone].flatMap(([point, line]) => {
    const text = order.index.names[point];
    const isOdd =
      !isPlainName(text) ||
      (line === firstLine && scanner.labels.size === 0 && /^\p{L}{4}/u.test(text));
    return isOdd && !related[point] ? [skippedLine("stray", { line, text })] : [];
  });
  return [...scanner.labels.values(), ...strays];
}

/** The reading by the fixed grammar, if that sees the same names. */
function fixedReading(source: Source, { order }: Pass): Reading | undefined {
  try {
    const fixed = text.read(source, true);
    return JSON.stringify(fixed?.space.points) === JSON.stringify(order.index.names)
      ? fixed
      : undefined;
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
  return {
    space: settled.order.build(),
    words: `${WORDS}; ${choice}`,
    warning: { finding: `${where}. Here ${choice}; write one relation to a line to silence this` },
    skipped: skippedIn(source, settled),
  };
}

function readRelations(source: Source, named: boolean): Reading {
  const pass = gather(source, named ? "separate" : "unknown");
  if (pass.doubt) return settleDoubt(source, pass, pass.doubt);
  return {
    space: pass.order.build(),
    words: pass.splits ? `${WORDS}; commas separate relations` : WORDS,
    skipped: skippedIn(source, pass),
  };
}

export const relations: Notation = {
  example: "a < b, a < c",
  kind: "signs",
  read(source, named) {
    if (named) return readRelations(source, true);
    if (!HAS_SIGN.test(source.text) || looksLikeMatrix(source)) return undefined;
    for (const line of source.lines()) {
      if (HAS_SIGN.test(outsideQuotes(line.text))) return readRelations(source, false);
    }
    return undefined;
  },
};
