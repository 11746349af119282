// Undo and redo.

/** Older states are forgotten. */
const MAX_STATES = 500;

export class History<State> {
  #states: State[];
  #at: number;
  #lastKind: string | undefined;

  /** The last is the present one. */
  constructor(states: readonly State[]) {
    this.#states = [...states];
    this.#at = states.length - 1;
  }

  get earlier(): State[] {
    return this.#states.slice(0, this.#at);
  }

  get now(): State {
    return this.#states[this.#at];
  }

  get canUndo(): boolean {
    return this.#at > 0;
  }

  get canRedo(): boolean {
    return this.#at < this.#states.length - 1;
  }

  /** Changes of the same `kind` in a row, such as keystrokes, are undone together. */
  push(state: State, kind?: string): void {
    const kept = kind !== undefined && kind === this.#lastKind ? this.#at : this.#at + 1;
    this.#states = [...this.#states.slice(0, kept), state].slice(-MAX_STATES);
    this.#at = this.#states.length - 1;
    this.#lastKind = kind;
  }

  /** −1 undoes, and 1 redoes. */
  step(by: -1 | 1): void {
    if (by < 0 ? this.canUndo : this.canRedo) this.#at += by;
    this.#lastKind = undefined;
  }
}
