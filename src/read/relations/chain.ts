// One chain of relations, such as a < b, c > d. A line may hold millions of links, so a chain is a flat
// list of numbers, which its scanner fills again for the next.

import { show } from "../../base/check.js";
import { IntList } from "../../base/int-list.js";
import type { OrderBuilder } from "../../spaces/builder.js";
import { checkEntryCount } from "../../spaces/limits.js";

const RISES = -1;
const FALLS = -2;

/** The complaint about a token that cannot come next. */
export function unexpected(token: string, needsSign: boolean, isName: boolean, where = ""): string {
  const hint = isName ? "; quote a name that has spaces, and start a title with #" : "";
  return `expected ${needsSign ? "<, <= or a comma" : "a name"} before ${show(token)}${where}${hint}`;
}

export class Chain {
  /** Points, and between their groups RISES or FALLS. */
  readonly #items = new IntList();
  readonly #order: OrderBuilder;
  /** For each point, the last chain that named it. */
  readonly #lastChain: number[] = [];
  #number = 0;
  #firstSize = 0;
  #size = 0;
  signs = 0;
  /** The most names between two signs. */
  widest = 0;
  /** The first two names that stand alone between two signs. */
  innerPair: readonly number[] | undefined;
  repeatsName = false;
  /** Whether its first name was not in the chain before. */
  #isNew = false;
  /** What the chain looked like before an "and". */
  #before: { signs: number; size: number } | undefined;

  constructor(order: OrderBuilder) {
    this.#order = order;
  }

  get isEmpty(): boolean {
    return this.#items.length === 0;
  }

  /** Whether every comma can end one relation and start the next. */
  get canSplit(): boolean {
    return this.#firstSize <= 1 && this.#size <= 1 && this.widest <= 2;
  }

  /** Whether the "and" before it may continue a list, as in "0 < a, b and c" and "a and b < c". */
  get mayContinue(): boolean {
    const before = this.#before;
    if (!before) return false;
    return (
      before.signs > 0 !== this.signs > 0 || (this.signs > 0 && before.size > 1 && this.#isNew)
    );
  }

  clear(atAnd = false): void {
    this.#before = atAnd ? { signs: this.signs, size: this.canSplit ? 1 : this.#size } : undefined;
    this.#number++;
    this.#items.length = this.#firstSize = this.#size = this.signs = this.widest = 0;
    this.innerPair = undefined;
    this.repeatsName = this.#isNew = false;
  }

  addPoint(point: number): void {
    if (this.isEmpty) this.#isNew = this.#lastChain[point] !== this.#number - 1;
    this.repeatsName ||= this.#lastChain[point] === this.#number;
    this.#lastChain[point] = this.#number;
    this.#items.push(point);
    this.#size++;
    // A pair takes at most two names and a sign.
    checkEntryCount(this.#items.length / 3);
  }

  addSign(rises: boolean): void {
    const { items, length } = this.#items;
    if (this.signs++ === 0) this.#firstSize = this.#size;
    else {
      this.widest = Math.max(this.widest, this.#size);
      if (this.#size === 2) this.innerPair ??= [items[length - 2], items[length - 1]];
    }
    this.#items.push(rises ? RISES : FALLS);
    this.#size = 0;
  }

  /** Once split, whether a relation has two signs: pairs take three items each. */
  get hasLongPiece(): boolean {
    return this.#items.length < 3 * this.signs;
  }

  eachPoint(visit: (point: number) => void): void {
    const { items, length } = this.#items;
    for (let at = 0; at < length; at++) if (items[at] >= 0) visit(items[at]);
  }

  /** Each comma between two signs: its neighbours, and the two pairs that it adds if it continues a list. */
  *commas(): Generator<{ names: number[]; pairs: number[][] }, void> {
    const { items, length } = this.#items;
    for (let at = 2; at + 3 < length; at++) {
      if (items[at] < 0 || items[at + 1] < 0) continue;
      const [left, first, x, y, second, right] = items.subarray(at - 2, at + 4);
      const arc = (sign: number, a: number, b: number) => (sign === RISES ? [a, b] : [b, a]);
      yield { names: [x, y], pairs: [arc(first, left, y), arc(second, x, right)] };
    }
  }

  /** Puts each name below, or above, each in the next group; or with `splits`, only the names next to a sign. */
  relate(splits = false): void {
    const { items, length } = this.#items;
    for (let at = 0; at < length; at++) {
      if (items[at] >= 0) continue;
      let [from, to] = [at - 1, at + 1];
      while (!splits && from > 0 && items[from - 1] >= 0) from--;
      while (!splits && to + 1 < length && items[to + 1] >= 0) to++;
      for (let left = from; left < at; left++) {
        for (let right = at + 1; right <= to; right++) {
          if (items[at] === RISES) this.#order.below(items[left], items[right]);
          else this.#order.below(items[right], items[left]);
        }
      }
    }
  }
}
