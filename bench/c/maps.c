// Two conditions on maps, as an expert would write them by hand. Maps are grown point by point, images and preimages are
// tabulated by doubling, and each notion of one set has a table.
// It reads spaces in digraph6, with an arc for every x ≤ y, and prints the number of pairs whose larger space has the
// given number of points and which meet the condition that is named.

#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_POINTS = 5, SETS = 1 << MAX_POINTS, MAX_SPACES = 185, BIAS = 63 };

typedef struct {
  int n, opens, g_closeds;
  uint8_t up[MAX_POINTS], down[MAX_POINTS], open[SETS], g_closed[SETS];
  uint8_t is_closed[SETS], is_g_closed[SETS], is_semiopen[SETS], is_alpha_open[SETS];
} Space;

#define WITHIN(a, b) (((a) & ~(b)) == 0)

static void read_space(Space *s, const char *line) {
  int n = s->n = line[1] - BIAS, whole = (1 << n) - 1;
  for (int x = 0, bit = 0; x < n; x++)
    for (int y = 0; y < n; y++, bit++)
      if (x == y || (line[2 + bit / 6] - BIAS) >> (5 - bit % 6) & 1) s->up[x] |= 1 << y, s->down[y] |= 1 << x;
  uint8_t cl[SETS] = {0}, ker[SETS] = {0}, in[SETS];
  for (int x = 0; x < n; x++)
    for (int a = 0; a < 1 << x; a++) cl[a | 1 << x] = cl[a] | s->up[x], ker[a | 1 << x] = ker[a] | s->down[x];
  for (int a = 0; a <= whole; a++) in[a] = whole ^ cl[whole ^ a];
  for (int a = 0; a <= whole; a++) {
    s->is_closed[a] = cl[a] == a;
    s->is_semiopen[a] = WITHIN(a, cl[in[a]]);
    s->is_alpha_open[a] = WITHIN(a, in[cl[in[a]]]);
    if (in[a] == a) s->open[s->opens++] = a;
    if ((s->is_g_closed[a] = WITHIN(cl[a], ker[a]))) s->g_closed[s->g_closeds++] = a;
  }
}

static const Space *X, *Y;
static int f[MAX_POINTS];
static uint8_t image[SETS], fibre[MAX_POINTS];

// some continuous f: X -> Y: closed_map(f) and some g_closed A: not g_closed(f(A))
static int closed_maps(int x) {
  if (x == X->n) {
    for (int i = 0; i < X->opens; i++)
      if (!Y->is_closed[image[((1 << x) - 1) ^ X->open[i]]]) return 0;
    for (int i = 0; i < X->g_closeds; i++)
      if (!Y->is_g_closed[image[X->g_closed[i]]]) return 1;
    return 0;
  }
  int allowed = (1 << Y->n) - 1;
  for (int w = 0; w < x; w++) {
    if (X->up[w] >> x & 1) allowed &= Y->up[f[w]];
    if (X->down[w] >> x & 1) allowed &= Y->down[f[w]];
  }
  for (; allowed; allowed &= allowed - 1) {
    f[x] = __builtin_ctz(allowed);
    for (int a = 0; a < 1 << x; a++) image[a | 1 << x] = image[a] | 1 << f[x];
    if (closed_maps(x + 1)) return 1;
  }
  return 0;
}

// some semicontinuous f: X -> Y: not alpha_continuous(f)
static int semicontinuous(int x) {
  if (x == X->n) {
    uint8_t preimage[SETS] = {0};
    for (int y = 0; y < Y->n; y++)
      for (int b = 0; b < 1 << y; b++) preimage[b | 1 << y] = preimage[b] | fibre[y];
    int is_alpha = 1;
    for (int i = 0; i < Y->opens; i++) {
      if (!X->is_semiopen[preimage[Y->open[i]]]) return 0;
      is_alpha &= X->is_alpha_open[preimage[Y->open[i]]];
    }
    return !is_alpha;
  }
  for (int y = 0; y < Y->n; y++) {
    fibre[y] ^= 1 << x;
    int found = semicontinuous(x + 1);
    fibre[y] ^= 1 << x;
    if (found) return 1;
  }
  return 0;
}

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  int (*holds)(int) = strcmp(argv[1], "closed_maps") == 0 ? closed_maps : semicontinuous;
  static Space spaces[MAX_SPACES];
  int count = 0, points = atoi(argv[2]);
  char line[64];
  while (count < MAX_SPACES && fgets(line, sizeof line, stdin)) read_space(&spaces[count++], line);
  long matches = 0;
  for (X = spaces; X < spaces + count; X++)
    for (Y = spaces; Y < spaces + count; Y++)
      if ((X->n > Y->n ? X->n : Y->n) == points) matches += holds(0);
  printf("%ld\n", matches);
}
