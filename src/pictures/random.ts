/** Numbers from 0 up to 1, the same each time, so that a space always gets the same picture. */
export function seededRandom(): () => number {
  // Park and Miller's generator, which doubles compute exactly.
  let state = 2020;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
