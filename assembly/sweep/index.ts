// Sweeps the posets on m points up to isomorphism, each with its number of labelings: a stored
// seed, points grown one by one, and the last two or three in bulk. unlabeled/ visits each space
// exactly once instead, and subsets.ts serves the conditions on sets. Only our own host calls the module.

export { child_covers_ptr, covers_ptr } from "./covers";
export { sweep_dim, sweep_Ind, sweep_ind } from "./direct";
export { sweep_moments } from "./moments";
export { cubes_ptr, histogram_ptr, used_rows } from "./results";
export {
  subsets_arena_ptr,
  subsets_combine,
  subsets_fill,
  subsets_gather,
  subsets_variable,
} from "./subsets";
export { unit_count } from "./units";
export {
  unlabeled_counts_ptr,
  unlabeled_records,
  unlabeled_records_ptr,
  unlabeled_wanted_ptr,
  unlabeled_weigh,
  unlabeled_weights_ptr,
} from "./unlabeled/found";
export { unlabeled_units, unlabeled_walk } from "./unlabeled/walk";
