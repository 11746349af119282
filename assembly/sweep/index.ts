export { histogram_ptr } from "./histogram";
export { seed_count, sweep_antichains, sweep_dim, sweep_Ind, sweep_ind } from "./sweep";
