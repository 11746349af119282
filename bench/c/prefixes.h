/* What the two fixed-width programs share. Run as: PROGRAM N THREADS w(1) … w(N).
 * Standard input has a prefix on each line: its number of blocks, then their sizes.
 * They print the sum below those prefixes, and the seconds that it took. */

#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

#define MAX_POINTS 19 /* the last total that fits 128 bits */

typedef unsigned __int128 u128;
typedef struct {
  int points, blocks, sizes[MAX_POINTS + 1];
} Prefix;

static int n;
static u128 weight[MAX_POINTS + 1];

static void prepare(void);
static u128 sum_below(Prefix prefix);

static void print_decimal(u128 value) {
  if (value >= 10) print_decimal(value / 10);
  putchar('0' + (int)(value % 10));
}

int main(int argc, char **argv) {
  if (argc < 3 || (n = atoi(argv[1])) > MAX_POINTS || argc != n + 3) return 2;
  for (int k = 1; k <= n; k++)
    for (const char *c = argv[k + 2]; *c; c++) weight[k] = 10 * weight[k] + (*c - '0');

  Prefix *prefixes = NULL, next = {0};
  int count = 0;
  while (scanf("%d", &next.blocks) == 1) {
    next.points = 0;
    for (int i = 0; i < next.blocks; next.points += next.sizes[i++])
      if (scanf("%d", &next.sizes[i]) != 1) return 2;
    prefixes = realloc(prefixes, ++count * sizeof next);
    prefixes[count - 1] = next;
  }

  prepare();
  /* Starts the threads before the clock, as the warm-up does for ours. */
  volatile int started;
#pragma omp parallel num_threads(atoi(argv[2]))
  started = 1;
  double start = omp_get_wtime();
  u128 total = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : total) num_threads(atoi(argv[2]))
  for (int i = count - 1; i >= 0; i--) total += sum_below(prefixes[i]);
  double seconds = omp_get_wtime() - start;
  print_decimal(total);
  printf(" %.9f\n", seconds);
  return 0;
}
