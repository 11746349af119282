export type { CountOptions, Method, SyncCountOptions } from "./api/count.js";
export { zdim, zdimSync, zdimT0, zdimT0Sync } from "./api/count.js";
export { type CensusOptions, census, computePosetCount } from "./api/sweep.js";
export { parsePosets } from "./formats/bfile.js";
export { type Partition, partitions } from "./math/partitions.js";
export { type Posets, posetCount } from "./math/posets.js";
export { bell, stirling2 } from "./math/stirling.js";
export type { Progress, RunOptions } from "./run/options.js";
