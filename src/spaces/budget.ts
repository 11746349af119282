// A bound on work, for a report that must stay quick. It counts steps, so every machine says the same.

class Spent extends Error {}

export class Budget {
  #left: number;

  constructor(steps = Infinity) {
    this.#left = steps;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) throw new Spent();
  }
}

/** A step takes some ten nanoseconds. */
const QUICK_STEPS = 2_000_000;

/** The result of `work`, or nothing if that is not quick. */
export function ifQuick<T>(work: (budget: Budget) => T): T | undefined {
  try {
    return work(new Budget(QUICK_STEPS));
  } catch (error) {
    if (error instanceof Spent) return undefined;
    throw error;
  }
}
