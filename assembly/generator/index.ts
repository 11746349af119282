// Generates every space on n points exactly once up to homeomorphism. Only our own host calls the module.

export {
  subsets_arena_ptr,
  subsets_combine,
  subsets_fill,
  subsets_gather,
  subsets_variable,
} from "../sweep/subsets";
export {
  unlabeled_counts_ptr,
  unlabeled_records,
  unlabeled_records_ptr,
  unlabeled_wanted_ptr,
  unlabeled_weigh,
  unlabeled_weights_ptr,
} from "./found";
export { unlabeled_units, unlabeled_walk } from "./walk";
