// Finite topology from its definitions alone. Sets are bit masks; a space is its list of open sets.

const subset = (a, b) => (a & ~b) === 0;

function* subfamilies(sets) {
  for (let chosen = 0; chosen < 2 ** sets.length; chosen++) {
    yield sets.filter((_, i) => (chosen >> i) & 1);
  }
}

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

/** The least d such that every open cover has an open refinement with no point in d + 2 sets. */
export function coveringDimension(opens) {
  const whole = carrier(opens);
  const order = (cover) =>
    Math.max(0, ...members(whole).map((x) => cover.filter((set) => (set >> x) & 1).length)) - 1;
  const covers = [...subfamilies(opens.filter(Boolean))]
    .filter((family) => carrier(family) === whole)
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
