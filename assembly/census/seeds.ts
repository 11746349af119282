// The seeds: the small posets up to isomorphism, each with its number of labelings. Every thread
// builds the same list, so a task is a range of it.

import { canonicalKey, restore } from "./canonical";
import { grow } from "./grow";

export class Seeds {
  constructor(
    public keys: u64[],
    public labelings: u64[],
  ) {}
}

/** By number of points. */
const levels: Seeds[] = [new Seeds([0], [1])];
const found = new Map<u64, u64>();

function remember(labelings: u64): void {
  const key = canonicalKey();
  found.set(key, found.has(key) ? found.get(key) + labelings : labelings);
}

export function seedsOn(size: i32): Seeds {
  while (levels.length <= size) {
    const last = levels.length - 1;
    const parents = levels[last];
    found.clear();
    for (let i = 0; i < parents.keys.length; i++) {
      restore(parents.keys[i], last);
      grow(parents.labelings[i], last + 1, remember);
    }
    levels.push(new Seeds(found.keys(), found.values()));
  }
  return levels[size];
}
