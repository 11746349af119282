// What some rows say of the notions: which implies which, and all that follows from that. Notions are numbers here.

export type Pair = readonly [from: number, to: number];

export class Relation {
  /** The notions that agree in every row. The first of each stands for its group in all that follows. */
  readonly groups: readonly (readonly number[])[];
  readonly #bits: readonly bigint[];
  readonly #rows: readonly bigint[];
  /** For each notion, the bits of those that it implies. */
  readonly #implied: readonly bigint[];
  readonly #leaders: readonly number[];

  constructor(bits: readonly bigint[], rows: readonly bigint[]) {
    this.#bits = bits;
    this.#rows = rows;
    this.#implied = bits.map((bit) =>
      rows.reduce((all, row) => (row & bit ? all & row : all), -1n),
    );
    const all = [...bits.keys()];
    this.groups = all
      .map((a) => all.filter((b) => this.implies(a, b) && this.implies(b, a)))
      .filter(([first], a) => first === a);
    this.#leaders = this.groups.map(([first]) => first);
  }

  implies(a: number, b: number): boolean {
    return (this.#implied[a] & this.#bits[b]) !== 0n;
  }

  /** The implications that follow from no others. */
  arrows(): Pair[] {
    const isBetween = (a: number, b: number, c: number) =>
      c !== a && c !== b && this.implies(a, c) && this.implies(c, b);
    return this.#pairs().filter(
      ([a, b]) => this.implies(a, b) && !this.#leaders.some((c) => isBetween(a, b, c)),
    );
  }

  /** The failures that follow from no other. If a does not imply b, nothing that a implies can imply what implies b. */
  leadingFailures(): Pair[] {
    const failures = this.#pairs().filter(([a, b]) => !this.implies(a, b));
    return this.#unsurpassed(
      failures,
      ([a, b], [c, d]) => this.implies(c, a) && this.implies(b, d),
    );
  }

  /** Where a notion is just two others together, and neither alone. Of such pairs it gives the weakest. */
  conjunctions(): { readonly notion: number; readonly parts: Pair }[] {
    const bits = this.#bits;
    return this.#leaders.flatMap((notion) => {
      const without = this.#rows.filter((row) => !(row & bits[notion]));
      const pairs = this.#pairs().filter(([a, b]) => {
        const both = bits[a] | bits[b];
        const isAbove = a < b && !(both & bits[notion]) && (this.#implied[notion] & both) === both;
        return isAbove && without.every((row) => (row & both) !== both);
      });
      const isWeaker = ([a, b]: Pair, [c, d]: Pair) =>
        (this.implies(a, c) && this.implies(b, d)) || (this.implies(a, d) && this.implies(b, c));
      return this.#unsurpassed(pairs, isWeaker).map((parts) => ({ notion, parts }));
    });
  }

  #pairs(): Pair[] {
    const leaders = this.#leaders;
    return leaders.flatMap((a) => leaders.filter((b) => b !== a).map((b): Pair => [a, b]));
  }

  #unsurpassed(pairs: readonly Pair[], yields: (own: Pair, other: Pair) => boolean): Pair[] {
    return pairs.filter((own) => !pairs.some((other) => other !== own && yields(own, other)));
  }
}
