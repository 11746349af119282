// Relations such as "a < b, a < c". The hard part is a comma between two signs, which may separate
// two relations or continue a list. As a list, "a < b, a < c" would close a cycle: that is the
// evidence for two relations. Without evidence, "a < b, c < d" is left to the notation `text`.

import { show } from "../../base/check.js";
import { atPlace, fault } from "../../base/fault.js";
import { OrderBuilder } from "../../spaces/builder.js";
import type { Notation, Reading, Warning } from "../notation.js";
import { addChain, type Chain, ChainScanner, type PlacedChain } from "../syntax/chains.js";
import { looksLikeMatrix } from "../syntax/grid.js";
import { isPlainName, outsideQuotes } from "../syntax/quotes.js";
import { HAS_SIGN } from "../syntax/signs.js";
import type { Source } from "../syntax/source.js";
import { text } from "./text.js";

const WORDS = "a < b means a ≤ b";

const inner = ({ groups }: Chain) => groups.slice(1, -1);

function repeatsName({ groups }: Chain): boolean {
  const names = groups.flat();
  return new Set(names).size < names.length;
}

/** Whether every comma can end one relation and start the next. */
function canSplit({ groups }: Chain): boolean {
  return groups.every((group, i) => group.length <= (i === 0 || i === groups.length - 1 ? 1 : 2));
}

function addSplit(order: OrderBuilder, { groups, rising }: Chain): void {
  for (const [i, up] of rising.entries()) {
    addChain(order, { groups: [groups[i].slice(-1), groups[i + 1].slice(0, 1)], rising: [up] });
  }
}

function commaDoubt(chain: PlacedChain): string {
  const names = inner(chain).find((group) => group.length === 2) ?? [];
  return `the comma in ${show(names.join(", "))} may continue a list or separate two relations`;
}

/** A lone name among relations is an isolated point, unless it looks like something else. */
function loneWarning(
  source: Source,
  lone: PlacedChain[],
  related: Set<string>,
): Warning | undefined {
  const firstLine = source.head(1)[0].line;
  for (const { groups, place } of lone) {
    const mayBeTitle = (word: string) => place.line === firstLine && /^\p{L}{4}/u.test(word);
    const name = groups[0].find(
      (word) => !related.has(word) && (!isPlainName(word) || mayBeTitle(word)),
    );
    if (name === undefined) continue;
    const advice = "start a title with #, or pass --from relations to silence this";
    return { message: `line ${place.line}: ${show(name)} is read as an isolated point; ${advice}` };
  }
  return undefined;
}

/** All the chains of a text. The doubtful ones are not yet in the order. */
interface Gathered {
  readonly order: OrderBuilder;
  readonly doubtful: PlacedChain[];
  readonly lone: PlacedChain[];
  readonly related: Set<string>;
  /** Whether some comma has been seen to separate relations. */
  splits: boolean;
  plain: boolean;
}

function add(found: Gathered, chain: PlacedChain, named: boolean): void {
  const { order } = found;
  for (const name of chain.groups.flat()) {
    order.point(name);
    if (chain.rising.length > 0) found.related.add(name);
  }
  if (chain.rising.length === 0) found.lone.push(chain);
  const sizes = inner(chain).map((group) => group.length);
  const isCyclic = sizes.some((size) => size > 1) && repeatsName(chain);
  if (isCyclic || (sizes.includes(2) && (named || chain.enclosed))) {
    if (!canSplit(chain)) {
      throw new SyntaxError(
        "some commas here separate relations and others may continue a list; put a semicolon between relations",
      );
    }
    found.splits = true;
    addSplit(order, chain);
  } else if (sizes.includes(2)) found.doubtful.push(chain);
  else addChain(order, chain);
}

function gather(source: Source, named: boolean, dropStops = true): Gathered {
  const scanner = new ChainScanner(source, dropStops);
  const order = new OrderBuilder();
  const found: Gathered = {
    order,
    doubtful: [],
    lone: [],
    related: new Set(),
    splits: false,
    plain: true,
  };
  for (const chain of scanner.chains())
    atPlace(
      () => chain.place,
      () => add(found, chain, named),
    );
  // "Inc." is a name if it also stands inside a line.
  if ([...scanner.stopped].some((name) => found.related.has(name)))
    return gather(source, named, false);
  return { ...found, plain: scanner.plain };
}

/** The reading by the fixed grammar, if that sees the same names. */
function fixedReading(source: Source, { order, plain }: Gathered): Reading | undefined {
  const fixed = plain ? text.read(source, true) : undefined;
  return JSON.stringify(fixed?.space.points) === JSON.stringify(order.build().points)
    ? fixed
    : undefined;
}

function settleDoubts(source: Source, found: Gathered): Reading {
  const { order, doubtful, splits } = found;
  const [doubt] = doubtful;
  const separable = doubtful.every(canSplit);
  const where = `line ${doubt.place.line}: ${commaDoubt(doubt)}`;
  const twoRelations = `for two relations write a semicolon${separable ? ", or pass --from relations" : ""}`;
  const fixed = splits ? undefined : fixedReading(source, found);
  if (fixed) {
    const message = `${where}. It is read as a list; ${twoRelations}; --from text silences this`;
    const readings = separable ? ["text", "relations"] : ["text"];
    return { ...fixed, notation: "text", warning: { message, readings } };
  }
  // Either other lines show that commas separate, or a list at an end shows that they do not.
  if (splits !== separable) {
    const message = `${commaDoubt(doubt)}; ${twoRelations}; for a list write a < b, c; b, c < d`;
    throw Object.assign(fault(doubt.place, message), { readings: separable ? ["relations"] : [] });
  }
  for (const chain of doubtful)
    atPlace(
      () => chain.place,
      () => (splits ? addSplit : addChain)(order, chain),
    );
  const choice = splits ? "commas separate relations" : "commas continue lists";
  const message = `${where}. Here ${choice}; write one relation to a line to silence this`;
  return { space: order.build(), words: `${WORDS}; ${choice}`, warning: { message } };
}

function readRelations(source: Source, named: boolean): Reading {
  const found = gather(source, named);
  if (found.doubtful.length > 0) return settleDoubts(source, found);
  return {
    space: found.order.build(),
    words: found.splits ? `${WORDS}; commas separate relations` : WORDS,
    warning: named ? undefined : loneWarning(source, found.lone, found.related),
  };
}

export const relations: Notation = {
  example: "a < b, a < c",
  read(source, named) {
    if (named) return readRelations(source, true);
    if (!HAS_SIGN.test(source.text) || looksLikeMatrix(source)) return undefined;
    for (const line of source.lines()) {
      if (HAS_SIGN.test(outsideQuotes(line.text))) return readRelations(source, false);
    }
    return undefined;
  },
};
