// The status codes and the version of the ABI (docs/embedding.md).

export const OK: i32 = 0;
export const BAD_ARGUMENT: i32 = 1;
export const BAD_PREFIX: i32 = 2;
export const TOO_WIDE: i32 = 3;
export const NO_WEIGHTS: i32 = 4;

export function zdim_abi_version(): i32 {
  return 1;
}
