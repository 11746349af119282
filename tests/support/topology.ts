// Finite topology from its definitions alone. Sets are bit masks; a space is its list of open sets.

const subset = (a, b) => (a & ~b) === 0;

export function members(set) {
  return [...Array(31).keys()].filter((point) => (set >> point) & 1);
}

export function isTopology(sets, whole) {
  const has = (set) => sets.includes(set);
  return has(0) && has(whole) && sets.every((a) => sets.every((b) => has(a | b) && has(a & b)));
}

/** A topology is the unions of its smallest open sets, so it is enough to try every choice of those. */
export function topologies(n) {
  const whole = 2 ** n - 1;
  const sets = [...Array(whole + 1).keys()];
  let choices = [[]];
  for (const x of members(whole)) {
    const agrees = (set, other, y) =>
      (!((set >> y) & 1) || subset(other, set)) && (!((other >> x) & 1) || subset(set, other));
    choices = choices.flatMap((chosen) =>
      sets
        .filter((set) => (set >> x) & 1 && chosen.every((other, y) => agrees(set, other, y)))
        .map((set) => [...chosen, set]),
    );
  }
  return choices.map((smallest) =>
    sets.filter((set) => members(set).every((x) => subset(smallest[x], set))),
  );
}

const carrier = (opens) => opens.reduce((union, set) => union | set, 0);

export function isT0(opens) {
  const points = members(carrier(opens));
  const neighbourhoods = points.map((x) => opens.filter((set) => (set >> x) & 1).join());
  return new Set(neighbourhoods).size === points.length;
}

/** The open covers from which no set can be spared. Every cover holds one, which refines it. */
function leanCovers(opens, chosen = [], from = 0) {
  const isLean = chosen.every(
    (set) => !subset(set, carrier(chosen.filter((other) => other !== set))),
  );
  if (!isLean || carrier(chosen) === carrier(opens)) return isLean ? [chosen] : [];
  return opens.slice(from).flatMap((set, i) => leanCovers(opens, [...chosen, set], from + i + 1));
}

/** The least d such that every open cover has an open refinement with no point in d + 2 sets. */
export function coveringDimension(opens) {
  const whole = carrier(opens);
  const order = (cover) =>
    Math.max(0, ...members(whole).map((x) => cover.filter((set) => (set >> x) & 1).length)) - 1;
  const covers = leanCovers(opens)
    .map((sets) => ({ sets, order: order(sets) }))
    .sort((a, b) => a.order - b.order);
  const refines = (fine, coarse) => fine.every((a) => coarse.some((b) => subset(a, b)));
  return Math.max(
    ...covers.map((cover) => covers.find((finer) => refines(finer.sets, cover.sets)).order),
  );
}

/** The boundary of an open set, as a subspace. */
function boundary(opens, set) {
  const part = carrier(opens) & ~set & ~carrier(opens.filter((other) => (other & set) === 0));
  return [...new Set(opens.map((other) => other & part))];
}

/** Whether each point has arbitrarily small open neighbourhoods whose boundaries have ind < d. */
function indAtMost(opens, d) {
  const whole = carrier(opens);
  if (whole === 0 || d < 0) return whole === 0;
  return opens.every((outer) =>
    members(outer).every((x) =>
      opens.some(
        (inner) =>
          (inner >> x) & 1 && subset(inner, outer) && indAtMost(boundary(opens, inner), d - 1),
      ),
    ),
  );
}

export function inductiveDimension(opens) {
  let d = -1;
  while (!indAtMost(opens, d)) d++;
  return d;
}

/**
 * The least d such that between each closed set and each open set around it lies an open set whose
 * boundary has a large inductive dimension below d.
 */
export function largeInductiveDimension(opens, known = new Map([[0, -1]])) {
  const whole = carrier(opens);
  if (!known.has(whole)) {
    const rims = opens.map((set) => largeInductiveDimension(boundary(opens, set), known));
    const needs = opens.flatMap((complement) =>
      opens
        .filter((outer) => subset(whole & ~complement, outer))
        .map((outer) =>
          Math.min(
            ...rims.filter(
              (_, i) => subset(whole & ~complement, opens[i]) && subset(opens[i], outer),
            ),
          ),
        ),
    );
    known.set(whole, 1 + needs.reduce((a, b) => Math.max(a, b)));
  }
  return known.get(whole);
}

export const subspace = (opens, part) => [...new Set(opens.map((set) => set & part))];
export const interior = (opens, set) => carrier(opens.filter((open) => subset(open, set)));
export const closure = (opens, set) => carrier(opens) & ~interior(opens, carrier(opens) & ~set);

const closedSets = (opens) => opens.map((set) => carrier(opens) & ~set);
const singletons = (opens) => members(carrier(opens)).map((x) => 1 << x);
const areSeparated = (opens, a, b) =>
  opens.some((u) => subset(a, u) && opens.some((v) => subset(b, v) && (u & v) === 0));
const separatesAll = (opens, sets) =>
  sets.every((a) => closedSets(opens).every((b) => (a & b) !== 0 || areSeparated(opens, a, b)));

/** The least sets of a family, but for the empty one. */
const atoms = (sets) =>
  sets.filter((a) => a !== 0 && !sets.some((b) => b !== 0 && b !== a && subset(b, a)));

/**
 * The fewest points in the image of a map that is homotopic to the identity. Two maps that differ in one
 * class are joined by a path if one value lies in the closure of the other, and such steps give all paths.
 */
export function corePoints(opens) {
  const points = members(carrier(opens));
  const near = points.map((x) =>
    points.map((y) => ((closure(opens, 1 << x) >> y) & 1) | ((closure(opens, 1 << y) >> x) & 1)),
  );
  const areAlike = (x, z) => opens.every((set) => ((set >> x) & 1) === ((set >> z) & 1));
  const isOpen = new Set(opens);
  const isContinuous = (map) =>
    opens.every((set) => isOpen.has(map.reduce((all, y, x) => all | (((set >> y) & 1) << x), 0)));
  const [waiting, seen] = [[points], new Set()];
  let fewest = points.length;
  while (waiting.length > 0 && fewest > 1) {
    const map = waiting.pop();
    fewest = Math.min(fewest, new Set(map).size);
    for (const next of points.flatMap((x) =>
      points
        .filter((y) => near[map[x]][y])
        .map((y) => map.map((old, z) => (areAlike(x, z) ? y : old))),
    )) {
      if (!seen.has(next.join("")) && seen.add(next.join("")) && isContinuous(next))
        waiting.push(next);
    }
  }
  return fewest;
}

const componentCount = (opens) =>
  atoms(opens.filter((set) => closedSets(opens).includes(set))).length;

/** For each property of a space, by its key in the API. The points are 0 to n − 1. */
export const DEFINITIONS = {
  dim: coveringDimension,
  ind: inductiveDimension,
  largeInd: largeInductiveDimension,
  dimq: (opens) =>
    Math.max(
      ...opens
        .filter((set) => closure(opens, set) === carrier(opens))
        .map((set) => coveringDimension(subspace(opens, set))),
    ),
  pointCount: (opens) => members(carrier(opens)).length,
  componentCount,
  maxima: (opens) => atoms(closedSets(opens)).length,
  minima: (opens) => atoms(opens).length,
  isT0,
  isT1: (opens) => singletons(opens).every((set) => closedSets(opens).includes(set)),
  isConnected: (opens) => componentCount(opens) === 1,
  isContractible: (opens) => corePoints(opens) === 1,
  isNormal: (opens) => separatesAll(opens, closedSets(opens)),
  isRegular: (opens) => separatesAll(opens, singletons(opens)),
};
