// Conditions on sets, as an expert would write them by hand: tables of closures for each poset, a list or a table for
// each notion, and plain loops that end as early as they can.
// It reads digraph6 from nauty-genposetg, and prints the number of posets that meet the condition that is named.

#include <stdint.h>
#include <stdio.h>
#include <string.h>

enum { MAX_POINTS = 12, SETS = 1 << MAX_POINTS, BIAS = 63 };

typedef struct {
  int length;
  uint16_t sets[SETS + 1];
} List;

static int n, whole, up[MAX_POINTS];
static uint16_t cl[SETS], in[SETS];

#define EACH_SET(a) for (int a = 0; a <= whole; a++)
#define WITHIN(a, b) (((a) & ~(b)) == 0)
#define SELECT(list, a, test) \
  do { \
    int length = 0; \
    EACH_SET(a) list.sets[length] = a, length += (test); \
    list.length = length; \
  } while (0)

static void read_poset(const char *line) {
  n = line[1] - BIAS;
  whole = (1 << n) - 1;
  for (int x = 0, bit = 0; x < n; x++) {
    up[x] = 1 << x;
    for (int y = 0; y < n; y++, bit++) up[x] |= ((line[2 + bit / 6] - BIAS) >> (5 - bit % 6) & 1) << y;
  }
  for (int k = 0; k < n; k++)
    for (int x = 0; x < n; x++) up[x] |= -(up[x] >> k & 1) & up[k];
}

static void tabulate(void) {
  for (int x = 0; x < n; x++)
    for (int a = 0; a < 1 << x; a++) cl[a | 1 << x] = cl[a] | up[x];
  EACH_SET(a) in[a] = whole ^ cl[whole - a];
}

// Whether every member of the list that holds a also holds b.
static int holds_too(const List *list, int a, int b) {
  for (int i = 0; i < list->length; i++)
    if (WITHIN(a, list->sets[i]) & !WITHIN(b, list->sets[i])) return 0;
  return 1;
}

// The intersection of the members that hold a.
static int hull(const List *list, int a) {
  uint16_t meet = whole;
  for (int i = 0; i < list->length; i++) meet &= WITHIN((uint16_t)a, list->sets[i]) ? list->sets[i] : 0xffff;
  return meet;
}

static List opens, first, second;

static int idempotent(void) {
  EACH_SET(a) if (cl[in[cl[in[a]]]] != cl[in[a]]) return 1;
  return 0;
}

static int by_sizes(void) {
  EACH_SET(a) if (__builtin_popcount(cl[in[cl[in[a]]]]) != __builtin_popcount(cl[in[a]])) return 1;
  return 0;
}

static int by_points(void) {
  EACH_SET(a) if (!WITHIN(cl[in[cl[in[a]]]], cl[in[a]])) return 1;
  return 0;
}

static int open_first(void) {
  EACH_SET(u) {
    if (in[u] != u) continue;
    int v = in[cl[u]];
    EACH_SET(a) if (in[cl[u & a]] != (v & in[cl[a]])) return 1;
  }
  return 0;
}

static int open_last(void) {
  SELECT(opens, u, in[u] == u);
  EACH_SET(a) {
    int b = in[cl[a]];
    for (int i = 0; i < opens.length; i++)
      if (in[cl[opens.sets[i] & a]] != (in[cl[opens.sets[i]]] & b)) return 1;
  }
  return 0;
}

// The dual order has the same count.
static int meets(void) {
  for (int x = 0; x < n; x++)
    for (int y = 0; y < x; y++) {
      int z = 0;
      while (z < n && up[z] != (up[x] & up[y])) z++;
      if (z == n) return 0;
    }
  return 1;
}

static int semiopen(void) {
  int excess = 0;
  EACH_SET(a) excess += WITHIN(a, cl[in[a]]) - 2 * WITHIN(a, in[cl[a]]);
  return excess > 0;
}

static int gstar(void) {
  SELECT(opens, u, in[u] == u);
  SELECT(first, u, holds_too(&opens, whole ^ u, cl[whole ^ u]));
  int count = 0;
  EACH_SET(a) count += holds_too(&first, a, cl[a]);
  return count > opens.length;
}

static int sg(void) {
  SELECT(first, f, WITHIN(in[cl[f]], f));
  SELECT(second, u, WITHIN(u, cl[in[u]]));
  int excess = 0;
  EACH_SET(a) excess += holds_too(&second, a, hull(&first, a)) - 2 * (cl[a] == a);
  return excess > 0;
}

static int gsp(void) {
  SELECT(opens, u, in[u] == u);
  SELECT(first, f, WITHIN(in[cl[in[f]]], f));
  SELECT(second, f, WITHIN(cl[in[f]], f));
  int excess = 0;
  EACH_SET(a) excess += holds_too(&opens, a, hull(&first, a)) - holds_too(&opens, a, hull(&second, a));
  return excess > 0;
}

#define ROW(name) {#name, name}
static const struct {
  const char *name;
  int (*holds)(void);
} CONDITIONS[] = {ROW(idempotent), ROW(by_sizes), ROW(by_points), ROW(open_first), ROW(open_last),
                  ROW(meets),      ROW(semiopen), ROW(gstar),     ROW(sg),         ROW(gsp)};

int main(int argc, char **argv) {
  int (*holds)(void) = 0;
  for (unsigned i = 0; argc == 2 && i < sizeof CONDITIONS / sizeof *CONDITIONS; i++)
    if (strcmp(argv[1], CONDITIONS[i].name) == 0) holds = CONDITIONS[i].holds;
  if (!holds) return 2;
  char line[64];
  long matches = 0;
  while (fgets(line, sizeof line, stdin)) {
    read_poset(line);
    if (holds != meets) tabulate();
    matches += holds();
  }
  printf("%ld\n", matches);
}
