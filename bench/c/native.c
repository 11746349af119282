/* The walk of assembly/count/backtrack.ts and rows.ts, in vectors of VECTOR_BYTES bytes.
 * The default is the widest that the machine has. As there, a step is four vectors. */

#include <stdint.h>
#include <string.h>

#include "prefixes.h"

#ifndef VECTOR_BYTES
#define VECTOR_BYTES (__BIGGEST_ALIGNMENT__ < 64 ? __BIGGEST_ALIGNMENT__ : 64)
#endif

enum { ROW_LEVELS = 3, JOINED_LEVELS = 5, SETTLE_LEVELS = 8, POSITIONS = 6, DIGIT_BITS = 24 };
enum { RUN_DIGITS = 1024, STEP_DIGITS = VECTOR_BYTES, MAX_LEAVES = 8000, MAX_SHAPES = 2100 };

typedef uint32_t Lanes __attribute__((vector_size(VECTOR_BYTES), may_alias));
typedef uint64_t Column __attribute__((vector_size(VECTOR_BYTES)));

typedef struct {
  const Lanes *start, *end;
  int position;
} Run;

typedef struct Shape {
  int children, runs;
  Run *run;
  struct Shape *child[MAX_POINTS + 1];
  u128 term;
} Shape;

static Shape shapes[MAX_SHAPES];
static u128 keys[MAX_SHAPES];
static int shape_count;

/* A key holds the number of blocks of each size, in five bits each. */
static u128 key_of(const Prefix *prefix) {
  u128 key = 0;
  for (int i = 0; i < prefix->blocks; i++) key += (u128)1 << 5 * prefix->sizes[i];
  return key;
}

static Shape *find(u128 key) {
  for (int i = 0; i < shape_count; i++)
    if (keys[i] == key) return &shapes[i];
  return NULL;
}

static int gather(const Shape *shape, int levels, u128 *terms, int count) {
  if (levels == 0) terms[count++] = shape->term;
  for (int i = 0; levels > 0 && i < shape->children; i++)
    count = gather(shape->child[i], levels - 1, terms, count);
  return count;
}

static void build_row(Shape *shape) {
  static u128 terms[MAX_LEAVES];
  static uint32_t digits[MAX_LEAVES + STEP_DIGITS];
  int leaves = gather(shape, ROW_LEVELS, terms, 0);
  shape->run = malloc(POSITIONS * (leaves / RUN_DIGITS + 1) * sizeof(Run));
  for (int position = 0; position < POSITIONS; position++) {
    int count = 0;
    for (int i = 0; i < leaves; i++) {
      digits[count] = (terms[i] >> DIGIT_BITS * position) & ((1 << DIGIT_BITS) - 1);
      count += digits[count] != 0;
    }
    while (count % STEP_DIGITS) digits[count++] = 0;
    if (count == 0) continue;
    uint32_t *row = memcpy(aligned_alloc(64, 4 * count), digits, 4 * count);
    for (int at = 0; at < count; at += RUN_DIGITS) {
      int end = at + RUN_DIGITS < count ? at + RUN_DIGITS : count;
      shape->run[shape->runs++] = (Run){(Lanes *)(row + at), (Lanes *)(row + end), position};
    }
  }
}

static void join_rows(Shape *shape) {
  for (int i = 0; i < shape->children; i++) {
    const Shape *part = shape->child[i];
    shape->run = realloc(shape->run, (shape->runs + part->runs) * sizeof(Run));
    memcpy(shape->run + shape->runs, part->run, part->runs * sizeof(Run));
    shape->runs += part->runs;
  }
}

static Shape *build(Prefix prefix) {
  Shape *shape = find(key_of(&prefix));
  if (shape) return shape;
  keys[shape_count] = key_of(&prefix);
  shape = &shapes[shape_count++];
  shape->term = 1;
  for (int i = 0; i < prefix.blocks; i++) shape->term *= weight[prefix.sizes[i]];
  for (int i = 0; prefix.points < n && i <= prefix.blocks; i++) {
    Prefix child = prefix;
    child.points++;
    child.sizes[i]++;
    child.blocks += i == prefix.blocks;
    shape->child[shape->children++] = build(child);
  }
  if (prefix.points == n - ROW_LEVELS) build_row(shape);
  if (prefix.points < n - ROW_LEVELS && prefix.points >= n - JOINED_LEVELS) join_rows(shape);
  return shape;
}

static void prepare(void) { build((Prefix){0}); }

static inline void add_row(const Shape *shape, Column *columns) {
  for (const Run *run = shape->run; run < shape->run + shape->runs; run++) {
    Lanes lanes = {0};
    const Lanes *at = run->start;
    do {
      lanes += (at[0] + at[1]) + (at[2] + at[3]);
      at += 4;
    } while (at < run->end);
    columns[run->position] += ((Column)lanes & UINT32_MAX) + ((Column)lanes >> 32);
  }
}

static void walk_to_rows(const Shape *shape, int levels, Column *columns) {
  if (levels <= JOINED_LEVELS) add_row(shape, columns);
  else
    for (int i = 0; i < shape->children; i++) walk_to_rows(shape->child[i], levels - 1, columns);
}

static u128 walk(const Shape *shape, int levels) {
  if (levels == 0) return shape->term;
  u128 sum = 0;
  if (levels < ROW_LEVELS || levels > SETTLE_LEVELS) {
    for (int i = 0; i < shape->children; i++) sum += walk(shape->child[i], levels - 1);
    return sum;
  }
  Column columns[POSITIONS] = {0};
  walk_to_rows(shape, levels, columns);
  for (int position = 0; position < POSITIONS; position++)
    for (int lane = 0; lane < VECTOR_BYTES / 8; lane++)
      sum += (u128)columns[position][lane] << DIGIT_BITS * position;
  return sum;
}

static u128 sum_below(Prefix prefix) { return walk(find(key_of(&prefix)), n - prefix.points); }
