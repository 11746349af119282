export { census, computePosetCount } from "./census/api.js";
export type { CensusOptions } from "./census/query.js";
export { compare } from "./compare/api.js";
export type { CompareOptions, Comparison } from "./compare/comparison.js";
export type { Answer, AskOptions, Define } from "./conditions/answer.js";
export { ask } from "./conditions/api.js";
export type { Mistake } from "./conditions/mistakes.js";
export { zdim, zdimSync, zdimT0, zdimT0Sync } from "./count/api.js";
export { parsePosets } from "./count/bfile.js";
export { type Partition, partitions } from "./count/partitions.js";
export { type Posets, posetCount } from "./count/posets.js";
export type { CountOptions, Method, SyncCountOptions } from "./count/query.js";
export { bell, stirling2 } from "./count/stirling.js";
export { parseSpaces, type ReadOptions } from "./read/api.js";
export type { SpaceFormat } from "./read/notations.js";
export type { Progress, RunOptions } from "./run/options.js";
export {
  countSpaces,
  countTable,
  findExamples,
  findSpaces,
  type WhereOptions,
} from "./search/api.js";
export type { FindOptions } from "./search/options.js";
export { zeroDimensionalSpaces } from "./spaces/enumerate.js";
export type { DimqEvidence, Evidence } from "./spaces/evidence.js";
export type { Example } from "./spaces/example.js";
export { FiniteSpace } from "./spaces/finite-space.js";
export { type HomologyGroup, homology } from "./spaces/homology/index.js";
export type { Point } from "./spaces/points.js";
export type { AnyWitnesses, Witnesses } from "./spaces/witnesses.js";
