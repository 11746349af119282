import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import reference from "../fixtures/reference.json";

/** A column of the reference values, indexed by n. The paper's columns gain the entry for 0. */
function column(name) {
  return Object.values({ 0: "1", ...reference[name].values }).map(BigInt);
}

export const POSETS = column("posets");
export const ZDIM_T0 = column("zdimT0");
export const ZDIM = column("zdim");
export const BELL = column("bell");
export const PAPER_POSETS = column("paperPosets");
export const PAPER_ZDIM_T0 = column("paperZdimT0");
export const PAPER_ZDIM = column("paperZdim");
export const LABELED_BY_DIMENSION = reference.t0ByCoveringDimension.values;
export const UNLABELED_BY_DIMENSION = reference.unlabeledT0ByCoveringDimension.values;
export const LABELED_BY_IND = reference.t0BySmallInductiveDimension.values;
export const LABELED_BY_LARGE_IND = reference.t0ByLargeInductiveDimension.values;
export const UNLABELED_BY_LARGE_IND = reference.unlabeledT0ByLargeInductiveDimension.values;
export const UNLABELED_ZDIM_T0 = column("unlabeledZdimT0");
export const UNLABELED_ZDIM = column("unlabeledZdim");

/** The output of `nauty-genposetg N o` for N = 3 to 7. */
export const NAUTY_POSETS = gunzipSync(readFileSync("tests/fixtures/genposetg-3-7.d6.gz"));

export const WEIGHTS = POSETS.map((count, k) => BigInt(k + 1) * count);

export const upTo = (last) => Array.from({ length: last + 1 }, (_, n) => n);

export const UNLABELED_POSETS = column("unlabeledPosets");
export const UNLABELED_TOPOLOGIES = column("unlabeledTopologies");
/** By n, then by property: entry k counts the spaces with value k. */
export const UNLABELED_T0_BY_PROPERTY = reference.unlabeledT0ByProperty.values;
export const UNLABELED_BY_PROPERTY = reference.unlabeledSpacesByProperty.values;
export const T0_OF_GREATEST_LARGE_IND = reference.t0OfGreatestLargeInd.values;

export const CONDITIONS = JSON.parse(readFileSync("tests/fixtures/conditions.json", "utf8"));
export const NOTIONS = JSON.parse(readFileSync("tests/fixtures/notions.json", "utf8"));
