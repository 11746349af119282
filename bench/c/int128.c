/* The plain recursion in unsigned __int128. The last level is fused: one pass over the blocks adds
 * the terms of all the places that the last point can take, in Horner's manner. */

#include "prefixes.h"

static void prepare(void) {}

static inline u128 last_point(const int *sizes, int blocks) {
  u128 product = 1, joined = 0;
  for (int i = 0; i < blocks; i++) {
    joined = joined * weight[sizes[i]] + product * weight[sizes[i] + 1];
    product *= weight[sizes[i]];
  }
  return joined + product;
}

static u128 place(int *sizes, int blocks, int left) {
  if (left == 1) return last_point(sizes, blocks);
  u128 sum = 0;
  for (int i = 0; i < blocks; i++) {
    sizes[i]++;
    sum += left == 2 ? last_point(sizes, blocks) : place(sizes, blocks, left - 1);
    sizes[i]--;
  }
  sizes[blocks] = 1;
  return sum + place(sizes, blocks + 1, left - 1);
}

/* Needs a prefix of fewer than n points. */
static u128 sum_below(Prefix prefix) {
  return place(prefix.sizes, prefix.blocks, n - prefix.points);
}
