// Two conditions on sets, as an expert would write them by hand: a table of closures for each poset, and plain loops.
// It reads digraph6 from nauty-genposetg, and prints the number of posets that meet condition 1 or 2.

#include <stdint.h>
#include <stdio.h>

enum { MAX_POINTS = 12, BIAS = 63 };

static uint16_t cl[1 << MAX_POINTS], in[1 << MAX_POINTS];

static int tabulate(const char *line) {
  int n = line[1] - BIAS, up[MAX_POINTS];
  for (int x = 0, bit = 0; x < n; x++) {
    up[x] = 1 << x;
    for (int y = 0; y < n; y++, bit++) up[x] |= ((line[2 + bit / 6] - BIAS) >> (5 - bit % 6) & 1) << y;
  }
  for (int k = 0; k < n; k++)
    for (int x = 0; x < n; x++) up[x] |= -(up[x] >> k & 1) & up[k];
  for (int x = 0; x < n; x++)
    for (int a = 0; a < 1 << x; a++) cl[a | 1 << x] = cl[a] | up[x];
  int whole = (1 << n) - 1;
  for (int a = 0; a <= whole; a++) in[a] = whole ^ cl[whole - a];
  return whole;
}

// some set A: cl(int(cl(int(A)))) != cl(int(A))
static int first(int whole) {
  for (int a = 0; a <= whole; a++) {
    int b = cl[in[a]];
    if (cl[in[b]] != b) return 1;
  }
  return 0;
}

// some open U: some set A: int(cl(U & A)) != int(cl(U)) & int(cl(A))
static int second(int whole) {
  for (int u = 0; u <= whole; u++) {
    if (in[u] != u) continue;
    int v = in[cl[u]];
    for (int a = 0; a <= whole; a++)
      if (in[cl[u & a]] != (v & in[cl[a]])) return 1;
  }
  return 0;
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  char line[64];
  long matches = 0;
  while (fgets(line, sizeof line, stdin)) matches += (argv[1][0] == '1' ? first : second)(tabulate(line));
  printf("%ld\n", matches);
}
