// A bound on work. It counts steps, so every machine says the same. A step takes some five nanoseconds.

import { isRefusal, refusal } from "../base/check.js";

class Spent extends Error {}

export class Budget {
  #left: number;
  readonly #steps: number;
  readonly #task: string | undefined;
  readonly #outer: Budget | undefined;

  /** Past its steps, a `task` is refused by name. What it spends also comes out of `outer`. */
  constructor(steps = Infinity, task?: string, outer?: Budget) {
    this.#left = this.#steps = steps;
    this.#task = task;
    this.#outer = outer;
  }

  /** The steps so far. It has a meaning only if the budget has a bound. */
  get spent(): number {
    return this.#steps - this.#left;
  }

  renew(): void {
    this.#left = this.#steps;
  }

  spend(steps: number): void {
    this.#left -= steps;
    if (this.#left < 0) {
      throw this.#task
        ? refusal(`${this.#task} takes more than its budget of ${this.#steps} steps`)
        : new Spent();
    }
    this.#outer?.spend(steps);
  }
}

/** For whatever may take exponential time. It lasts a few seconds. */
export const MAX_STEPS = 500_000_000;
/** To turn the bit masks of a small space into an `Order`, and to work a property out on that. */
export const orderSteps = (points: number) => 20 * points * points;

const QUICK_STEPS = 2_000_000;

/** The result of `work`, or nothing if that is not quick. */
export function ifQuick<T>(work: (budget: Budget) => T): T | undefined {
  try {
    return work(new Budget(QUICK_STEPS));
  } catch (error) {
    if (error instanceof Spent || isRefusal(error)) return undefined;
    throw error;
  }
}
