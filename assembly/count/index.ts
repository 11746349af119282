export {
  zdim_leaves_ptr,
  zdim_prefix_ptr,
  zdim_sum_ptr,
  zdim_text_ptr,
  zdim_weights_ptr,
} from "./buffers";
export { zdim_count, zdim_max_n } from "./decimal";
export { zdim_abi_version } from "./status";
export { zdim_backtrack, zdim_iterate, zdim_load_weights } from "./sums";
