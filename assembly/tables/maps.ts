// All maps from one set into another, or the continuous ones, each grown point by point.

const MASKS_BYTES: usize = 32 * 4;
/** A record has each point's image as a set, then the images that are left to try for each, and then these. */
const LEFT: usize = MASKS_BYTES;
const DOMAIN: usize = 2 * MASKS_BYTES;
const CODOMAIN: usize = DOMAIN + 4;
const FROM: usize = DOMAIN + 8;
const TO: usize = DOMAIN + 12;
/** The point whose image changes next, or −1 before the first map. */
const PLACE: usize = DOMAIN + 16;

const DONE: i32 = 0;
const FOUND: i32 = 1;
const PAUSED: i32 = 2;
const STEPS_TO_A_PAUSE: i32 = 100;

/** For continuous maps, `from` and `to` hold each point's closure, and then each one's least open set. Else they are 0. */
export function start_maps(
  record: usize,
  domain: i32,
  codomain: i32,
  from: usize,
  to: usize,
): void {
  for (let at: usize = 0; at < MASKS_BYTES; at += 8) store<u64>(record + at, 0);
  store<i32>(record, domain, DOMAIN);
  store<i32>(record, codomain, CODOMAIN);
  store<usize>(record, from, FROM);
  store<usize>(record, to, TO);
  store<i32>(record, -1, PLACE);
}

/** A continuous map keeps the order, so each earlier point that is comparable to x bounds its image. */
function allowed(record: usize, x: i32, earlier: i32): i32 {
  let images = load<i32>(record, CODOMAIN);
  const from = load<usize>(record, FROM);
  if (from === 0) return images;
  const to = load<usize>(record, TO);
  const above = load<i32>(from + 4 * x);
  const below = load<i32>(from + 4 * x, MASKS_BYTES);
  // Through all of them, since a branch on each would often be guessed wrong.
  for (let rest = earlier; rest !== 0; rest &= rest - 1) {
    const other = ctz(rest);
    const masks = to + 4 * ctz(load<i32>(record + 4 * other));
    images &= load<i32>(masks) | (((below >> other) & 1) - 1);
    images &= load<i32>(masks, MASKS_BYTES) | (((above >> other) & 1) - 1);
  }
  return images;
}

export function next_map(record: usize): i32 {
  const domain = load<i32>(record, DOMAIN);
  let x = load<i32>(record, PLACE);
  if (domain === 0) {
    store<i32>(record, 0, PLACE);
    return x < 0 ? FOUND : DONE;
  }
  if (x < 0) {
    x = ctz(domain);
    store<i32>(record + 4 * x, load<i32>(record, CODOMAIN), LEFT);
  }
  let state = PAUSED;
  for (let step = 0; step < STEPS_TO_A_PAUSE; step++) {
    const left = load<i32>(record + 4 * x, LEFT);
    if (left === 0) {
      const earlier = domain & ((1 << x) - 1);
      if (earlier === 0) return DONE;
      x = 31 - clz(earlier);
      continue;
    }
    store<i32>(record + 4 * x, left & -left);
    store<i32>(record + 4 * x, left & (left - 1), LEFT);
    const later = domain & (-2 << x);
    if (later === 0) {
      state = FOUND;
      break;
    }
    x = ctz(later);
    store<i32>(record + 4 * x, allowed(record, x, domain ^ later), LEFT);
  }
  store<i32>(record, x, PLACE);
  return state;
}
