export { histogram_ptr } from "./histogram";
export { seed_count, sweep_antichains, sweep_dimensions } from "./sweep";
