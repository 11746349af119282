// Sweeps the posets on m points up to isomorphism, each with its number of labelings: a stored
// seed, points grown one by one, and the last two or three in bulk. Only our own host calls the module.

export { child_covers_ptr, covers_ptr } from "./covers";
export { sweep_dim, sweep_Ind, sweep_ind } from "./direct";
export { sweep_moments } from "./moments";
export { cubes_ptr, histogram_ptr, used_rows } from "./results";
export { unit_count } from "./units";
