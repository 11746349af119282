// Generates every space on n points exactly once up to homeomorphism. Only our own host calls the module.

export {
  unlabeled_counts_ptr,
  unlabeled_records,
  unlabeled_records_ptr,
  unlabeled_wanted_ptr,
  unlabeled_weigh,
  unlabeled_weights_ptr,
} from "./found";
export { unlabeled_units, unlabeled_walk } from "./walk";
