export { zdim, zdimSync, zdimT0, zdimT0Sync } from "./count/api.js";
export { parsePosets } from "./count/bfile.js";
export { type Partition, partitions } from "./count/partitions.js";
export { type Posets, posetCount } from "./count/posets.js";
export type { CountOptions, Method, SyncCountOptions } from "./count/query.js";
export { bell, stirling2 } from "./count/stirling.js";
export { parseSpaces, type ReadOptions } from "./read/api.js";
export type { SpaceFormat } from "./read/notations.js";

export type { Progress, RunOptions } from "./run/options.js";
export { type FindOptions, findSpaces } from "./search/find.js";
export { zeroDimensionalSpaces } from "./spaces/enumerate.js";
export type { DimqEvidence, Evidence } from "./spaces/evidence.js";
export { FiniteSpace } from "./spaces/finite-space.js";
export type { Point } from "./spaces/points.js";
export { census, computePosetCount } from "./sweep/api.js";
export type { CensusOptions } from "./sweep/query.js";
