// Relations such as "a < b, a < c". The hard part is a comma between two signs, which may separate
// two relations or continue a list. As a list, "a < b, a < c" would close a cycle: that is the
// evidence for two relations. Without evidence, "a < b, c < d" is left to the notation `text`.

import { show } from "../../../check.js";
import { OrderBuilder } from "../../../spaces/builder.js";
import { atPlace, fault } from "../fault.js";
import type { Notation, Reading, Warning } from "../notation.js";
import { addChain, type Chain, ChainScanner, type PlacedChain } from "../syntax/chains.js";
import { looksLikeMatrix } from "../syntax/grid.js";
import { isPlainName, outsideQuotes } from "../syntax/quotes.js";
import { HAS_SIGN } from "../syntax/signs.js";
import type { Source } from "../syntax/source.js";
import { text } from "./text.js";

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

function readRelations(source: Source, named: boolean, dropStops: boolean): Reading {
  const order = new OrderBuilder();
  const scanner = new ChainScanner(source, dropStops);
  const doubtful: PlacedChain[] = [];
  const lone: PlacedChain[] = [];
  const related = new Set<string>();
  let splits = named;
  for (const chain of scanner.chains()) {
    const read = () => {
      for (const name of chain.groups.flat()) {
        order.point(name);
        if (chain.rising.length > 0) related.add(name);
      }
      if (chain.rising.length === 0) lone.push(chain);
      const sizes = inner(chain).map((group) => group.length);
      const isCyclic = sizes.some((size) => size > 1) && repeatsName(chain);
      if (isCyclic || (sizes.includes(2) && (named || chain.enclosed))) {
        if (!canSplit(chain)) {
          throw new SyntaxError(
            "some commas here separate relations and others may continue a list; put a semicolon between relations",
          );
        }
        splits = true;
        addSplit(order, chain);
      } else if (sizes.includes(2)) doubtful.push(chain);
      else addChain(order, chain);
    };
    atPlace(() => chain.place, read);
  }
  // "Inc." is a name if it also stands inside a line.
  if ([...scanner.stopped].some((name) => related.has(name)))
    return readRelations(source, named, false);

  const words = "a < b means a ≤ b";
  const [doubt] = doubtful;
  if (!doubt) {
    const warning = named ? undefined : loneWarning(source, lone, related);
    return {
      space: order.build(),
      words: splits ? `${words}; commas separate relations` : words,
      warning,
    };
  }
  const separable = doubtful.every(canSplit);
  const where = `line ${doubt.place.line}: ${commaDoubt(doubt)}`;
  const twoRelations = `for two relations write a semicolon${separable ? ", or pass --from relations" : ""}`;
  if (!splits && scanner.plain) {
    const message = `${where}. It is read as a list; ${twoRelations}; --from text silences this`;
    const readings = separable ? ["text", "relations"] : ["text"];
    return {
      ...(text.read(source, true) as Reading),
      notation: "text",
      warning: { message, readings },
    };
  }
  // Other lines show what the writer's commas mean; or this one has a list at an end.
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
  return { space: order.build(), words: `${words}; ${choice}`, warning: { message } };
}

export const relations: Notation = {
  example: "a < b, a < c",
  read(source, named) {
    if (named) return readRelations(source, true, true);
    if (!HAS_SIGN.test(source.text) || looksLikeMatrix(source)) return undefined;
    for (const line of source.lines()) {
      if (HAS_SIGN.test(outsideQuotes(line.text))) return readRelations(source, false, true);
    }
    return undefined;
  },
};
