// Unsigned 256-bit numbers: eight 32-bit limbs, least significant first, passed by address.
// An operation that can overflow returns whether its result fits.

const LIMBS: i32 = 8;
export const NUMBER_BYTES: i32 = 4 * LIMBS;

function limb(number: usize, index: i32): u64 {
  return load<u32>(number + 4 * index);
}

function length(number: usize): i32 {
  let used = LIMBS;
  while (used > 0 && limb(number, used - 1) === 0) used--;
  return used;
}

export function assign(number: usize, value: u64): void {
  store<u64>(number, value);
  for (let at = 8; at < NUMBER_BYTES; at += 8) store<u64>(number + at, 0);
}

/** total += term */
export function add(total: usize, term: usize): bool {
  let carry: u64 = 0;
  for (let i = 0; i < LIMBS; i++) {
    carry += limb(total, i) + limb(term, i);
    store<u32>(total + 4 * i, u32(carry));
    carry >>= 32;
  }
  return carry === 0;
}

/** total += value · 256^byte, for a value below 2^63. */
export function addShifted(total: usize, value: u64, byte: i32): bool {
  let carry = value;
  for (let at = byte; carry !== 0; at++) {
    if (at >= NUMBER_BYTES) return false;
    carry += load<u8>(total + at);
    store<u8>(total + at, u8(carry));
    carry >>= 8;
  }
  return true;
}

/** product = a · b, where the product overlaps neither factor. */
export function multiply(product: usize, a: usize, b: usize): bool {
  const lengthA = length(a);
  const lengthB = length(b);
  assign(product, 0);
  if (lengthA + lengthB > LIMBS + 1) return false;
  for (let i = 0; i < lengthA; i++) {
    let carry: u64 = 0;
    for (let j = 0; j < lengthB; j++) {
      carry += limb(product, i + j) + limb(a, i) * limb(b, j);
      store<u32>(product + 4 * (i + j), u32(carry));
      carry >>= 32;
    }
    if (i + lengthB < LIMBS) store<u32>(product + 4 * (i + lengthB), u32(carry));
    else if (carry !== 0) return false;
  }
  return true;
}
