/* Both levels of the module from C, through wasm2c. build.sh compiles it. */

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "zdim.h"

/* The names that wabt 1.0.32 generates. For another version, look them up in zdim.h. */
static Z_zdim_instance_t zdim;
#define CALL(name, ...) Z_zdimZ_##name(&zdim, ##__VA_ARGS__)
#define BUFFER(name) (CALL(memory)->data + CALL(zdim_##name##_ptr))

static void check(uint32_t status) {
  if (status == 0) return;
  fprintf(stderr, "zdim.wasm answered status %" PRIu32 "\n", status);
  exit(1);
}

int main(void) {
  wasm_rt_init();
  Z_zdim_init_module();
  Z_zdim_instantiate(&zdim);

  /* Level 1: a count as text. */
  check(CALL(zdim_count, 20, 0));
  puts((char *)BUFFER(text));

  /* Level 2: with every weight 2, sum below one prefix of n = 20. Numbers are little-endian. */
  uint64_t weight[4] = {2}, sum[4], leaves;
  for (int k = 0; k < 20; k++) memcpy(BUFFER(weights) + 32 * k, weight, 32);
  check(CALL(zdim_load_weights, 20));
  memset(BUFFER(prefix), 1, 10);
  check(CALL(zdim_backtrack, 20, 10));
  memcpy(sum, BUFFER(sum), 32);
  memcpy(&leaves, BUFFER(leaves), 8);
  printf("%" PRIu64 " from %" PRIu64 " partitions\n", sum[0], leaves);
  return 0;
}
