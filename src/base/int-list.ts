/** The most that V8 keeps inside its heap, where a typed array is cheap to make. */
const FIRST_CAPACITY = 16;

/** A list of 32-bit integers that grows: half the size of an array, and no work for the collector. */
export class IntList {
  /** Valid below `length`. */
  items = new Int32Array(FIRST_CAPACITY);
  length = 0;

  push(item: number): void {
    if (this.length === this.items.length) {
      const larger = new Int32Array(2 * this.length);
      larger.set(this.items);
      this.items = larger;
    }
    this.items[this.length++] = item;
  }

  toArray(): Int32Array {
    return this.items.slice(0, this.length);
  }
}
