/* The parallel program that Section 7 of the paper describes: one thread descends to a given depth
 * and makes an OpenMP task of each prefix there; every partition sets up a GMP integer from a
 * string, multiplies its weights afresh and adds them to its thread's sum.
 * Run as: gmp N THREADS DEPTH w(1) … w(N). It prints the sum and the seconds that it took. */

#include <stdio.h>
#include <stdlib.h>

#include <gmp.h>
#include <omp.h>

#define MAX_POINTS 20

typedef struct {
  int blocks, sizes[MAX_POINTS + 1];
} Prefix;

static int n;
static mpz_t weight[MAX_POINTS + 1];
static _Thread_local mpz_t thread_sum;

static void add_term(const Prefix *partition) {
  mpz_t term;
  mpz_init_set_str(term, "1", 10);
  for (int i = 0; i < partition->blocks; i++)
    if (partition->sizes[i] > 1) mpz_mul(term, term, weight[partition->sizes[i]]);
  mpz_add(thread_sum, thread_sum, term);
  mpz_clear(term);
}

/* A task starts where `depth` reaches 0; inside the task it is negative. */
static void descend(Prefix *prefix, int placed, int depth) {
  if (depth == 0) {
    Prefix own = *prefix;
#pragma omp task firstprivate(own, placed)
    descend(&own, placed, -1);
  } else if (placed == n) {
    add_term(prefix);
  } else {
    int blocks = prefix->blocks;
    for (int i = 0; i <= blocks; i++) {
      prefix->blocks = i < blocks ? blocks : blocks + 1;
      prefix->sizes[i]++;
      descend(prefix, placed + 1, depth - 1);
      prefix->sizes[i]--;
    }
    prefix->blocks = blocks;
  }
}

int main(int argc, char **argv) {
  if (argc < 4 || (n = atoi(argv[1])) > MAX_POINTS || argc != n + 4) return 2;
  for (int k = 1; k <= n; k++) mpz_init_set_str(weight[k], argv[k + 3], 10);
  mpz_t total;
  mpz_init(total);
  double start = omp_get_wtime();
#pragma omp parallel num_threads(atoi(argv[2]))
  {
    mpz_init(thread_sum);
#pragma omp barrier
#pragma omp single
    descend(&(Prefix){0}, 0, atoi(argv[3]));
#pragma omp critical
    mpz_add(total, total, thread_sum);
  }
  gmp_printf("%Zd %.9f\n", total, omp_get_wtime() - start);
  return 0;
}
