// Random texts in the whole language, and random spaces, from a seed.

import { FiniteSpace } from "../../src/index.js";
import { upTo } from "./reference.js";

/** Mulberry32. It gives a whole number below its argument. */
export function randomFrom(seed) {
  let state = seed;
  return (below) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) % below;
  };
}

/** Most arcs rise. A few fall, and so make classes. `density` is in percent. */
export function randomSpace(random, n, density = 5 + random(40)) {
  const points = upTo(n - 1).sort(() => random(3) - 1);
  const pairs = points.flatMap((x, i) =>
    points.filter((_, j) => random(i < j ? 100 : 1500) < density).map((y) => [x, y]),
  );
  return FiniteSpace.fromOrder(
    upTo(n - 1).map((x) => `p${x}`),
    pairs.map((pair) => pair.map((x) => `p${x}`)),
  );
}

export const DEFINITIONS = `
  let around(family P, family Q, A) = all P U: A <= U implies hull(Q, A) <= U;
  let Y = space("p < q; p < r");
  let small(A) = A.points <= 2;
  let top(x) = all point y: x <= y implies y <= x;`;

const CHEAP_KINDS = ["set", "set", "open", "closed", "semiopen", "preopen", "small", "connected"];
const MAP_KINDS = ["map", "continuous", "continuous", "semicontinuous", "closed_map", "embedding"];

/**
 * `sets` is how many variables over sets may stand within one another, and `families` lists the kinds of families.
 * With `released`, it keeps to the language without families. With `maps`, it has those, other topologies, and a space Y.
 */
export function randomText(
  random,
  sort,
  { sets = 2, families = [], released = false, maps = false } = {},
) {
  const pick = (options) => options[random(options.length)];
  const one = (options) => pick(options.filter(Boolean))();
  let count = 0;
  function binding(scope, sorts, several = true) {
    const open = sorts.filter(
      (own) =>
        own === "point" ||
        (own === "set" && scope.sets > 0) ||
        (own === "family" && scope.families.length > 0),
    );
    const own = pick(open);
    const isTwo =
      several && own !== "family" && random(5) === 0 && (own === "point" || scope.sets > 1);
    const letter = { point: "x", set: "A", family: "M" }[own];
    const names = upTo(Number(isTwo)).map(() => letter + count++);
    const kinds = {
      point: ["point", "point", "top"],
      set: [...CHEAP_KINDS, ...scope.family],
      family: scope.families,
    };
    const inner = {
      ...scope,
      [own]: [...scope[own], ...names],
      sets: scope.sets - (own === "point" ? 0 : names.length),
      families: own === "family" ? [] : scope.families,
      depth: scope.depth - 1,
    };
    const kind = pick(kinds[own]);
    if (kind === "topology") inner.topology = [...scope.topology, ...names];
    return [`${kind} ${names.join(", ")}`, inner];
  }
  function bound(scope, sorts, write, several) {
    return scope.depth > 0 && (() => write(...binding(scope, sorts, several)));
  }
  const less = (scope) => ({ ...scope, depth: scope.depth - 1 });
  const ANY = ["point", "set", "set", "family"];
  const hasFamilies = (scope) => !released && scope.sets > 0 && scope.depth > 0;
  const looped = (scope) => ({ ...less(scope), sets: scope.sets - 1 });
  /** Something that has the points of X, and a set of Y. */
  const topology = (scope) =>
    pick([
      "dual",
      forms.set(less(scope)).replace(/.*/s, "($&)"),
      "space(preopen)",
      ...scope.family.map((name) => `space(${name})`),
      ...scope.topology,
    ]);
  const ofY = (scope) =>
    one([
      () => pick(["Y", "{p}", "Y.cl({q})"]),
      ...scope.map.map((f) => () => `${f}(${forms.set(less(scope))})`),
      scope.depth > 0 && (() => `Y.${pick(["cl", "int", "scl"])}(${ofY(less(scope))})`),
    ]);
  function overMaps(scope, write) {
    const [name, isSelf] = [`f${count++}`, random(3) === 0];
    const arrow = isSelf
      ? `${pick(["X", "dual", topology(scope)])} -> ${pick(["X", topology(scope)])}`
      : "X -> Y";
    const own = isSelf ? "self" : "map";
    return write(`${pick(MAP_KINDS)} ${name}: ${arrow}`, {
      ...less(scope),
      [own]: [...scope[own], name],
      maps: scope.maps - 1,
    });
  }
  const hasMaps = (scope) => maps && scope.depth > 0;
  const forms = {
    set(scope) {
      const [next, deep] = [less(scope), scope.depth > 0];
      const variable = scope.set.length > 0 && (() => pick(scope.set));
      return one([
        () => pick(["X", "{}", ...scope.set, ...scope.set]),
        variable,
        variable,
        scope.point.length > 0 && (() => `{${pick(scope.point)}}`),
        scope.point.length > 1 && (() => `{${pick(scope.point)}, ${pick(scope.point)}}`),
        () => `${pick(["cl", "int", "ker", "bd"])}(${deep || variable ? forms.set(next) : "X"})`,
        deep && (() => `(${forms.set(next)} ${pick(["|", "&", "-"])} ${forms.set(next)})`),
        deep && (() => `(X - ${forms.set(next)})`),
        hasMaps(scope) &&
          (() => `${topology(scope)}.${pick(["cl", "int", "ker"])}(${forms.set(next)})`),
        ...(deep ? scope.map : []).map((f) => () => `preimage(${f}, ${ofY(next)})`),
        ...(deep ? scope.self : []).flatMap((f) => [
          () => `${f}(${forms.set(next)})`,
          () => `${f}⁻¹(${forms.set(next)})`,
        ]),
        bound(scope, ["point"], (head, inner) => `{${head}: ${forms.test(inner)}}`, false),
        hasFamilies(scope) &&
          (() => `${pick(["hull", "inner"])}(${forms.family(looped(scope))}, ${forms.set(next)})`),
      ]);
    },
    family(scope) {
      const next = less(scope);
      return one([
        () => pick(["open", "closed", "semiopen", "preclosed", "small", ...scope.family]),
        () => pick(["regular_open", ...scope.family]),
        () => `{${forms.set(next)}, ${forms.set(next)}}`,
        scope.depth > 0 &&
          (() => `(${forms.family(next)} ${pick(["|", "&", "-"])} ${forms.family(next)})`),
        bound(
          { ...scope, sets: scope.sets + 1 },
          ["set"],
          (head, inner) => `{${head}: ${forms.test(inner)}}`,
          false,
        ),
      ]);
    },
    number(scope) {
      const [next, deep] = [less(scope), scope.depth > 0];
      return one([
        () => pick(["0", "1", "2", "3", "dim", "points", "euler", "dual.Ind", "automorphisms"]),
        () => `${forms.set(next)}.${pick(["points", "points", "dim", "euler", "core.points"])}`,
        deep && (() => `(${forms.number(next)} ${pick(["+", "-", "*"])} ${forms.number(next)})`),
        deep && (() => `${pick(["max", "min"])}(${forms.number(next)}, ${forms.number(next)})`),
        hasMaps(scope) &&
          (() =>
            `${pick([topology(scope), "Y", "product(X, Y)"])}.${pick(["dim", "ind", "points"])}`),
        hasMaps(scope) &&
          scope.maps > 0 &&
          (() => overMaps(scope, (head, inner) => `count(${head}: ${forms.test(inner)})`)),
        deep && random(4) === 0 && (() => `betti(${forms.number(next)})`),
        bound(scope, ANY, (head, inner) => `count(${head}: ${forms.test(inner)})`),
        bound(scope, ANY, (head, inner) => `count(${head}: ${forms.test(inner)})`),
        bound(scope, ANY, (head, inner) => `max(${head}: ${forms.number(inner)})`),
      ]);
    },
    test(scope) {
      const [next, deep] = [less(scope), scope.depth > 0];
      const sign = () => pick(["=", "!=", "<=", "<=", "<", ">="]);
      const point = scope.point.length > 0 && (() => pick(scope.point));
      const quantified = bound(
        scope,
        ANY,
        (head, inner) => `(${pick(["some", "all"])} ${head}: ${forms.test(inner)})`,
      );
      const joined =
        deep &&
        (() =>
          `(${forms.test(next)} ${pick(["and", "and", "or", "implies", "implies", "iff"])} ${forms.test(next)})`);
      return one([
        () => `${forms.set(next)} ${sign()} ${forms.set(next)}`,
        scope.set.length > 0 && (() => `${pick(scope.set)} <= ${forms.set(next)}`),
        scope.set.length > 0 && (() => `${forms.set(next)} <= ${pick(scope.set)}`),
        () => `${forms.number(next)} ${sign()} ${forms.number(next)}`,
        () => `${pick(["open", "closed", "dense", "g_closed"])}(${forms.set(next)})`,
        random(3) === 0 &&
          (() => `${forms.set(next)}.${pick(["t0", "connected", "has_cut_point"])}`),
        point && (() => `${point()} in ${forms.set(next)}`),
        point && (() => `${point()} ${sign()} ${point()}`),
        deep && (() => `not ${forms.test(next)}`),
        joined,
        joined,
        joined,
        ...(hasMaps(scope) && scope.maps > 0 ? ["some", "all"] : []).map(
          (word) => () =>
            overMaps(scope, (head, inner) => `(${word} ${head}: ${forms.test(inner)})`),
        ),
        hasMaps(scope) &&
          (() => `${topology(scope)}.${pick(["open", "closed", "g_closed"])}(${forms.set(next)})`),
        hasMaps(scope) &&
          (() => `homeomorphic(${topology(scope)}, ${pick(["Y", topology(scope)])})`),
        ...scope.map.map((f) => () => `${pick(["g_closed", "open"])}(${f}(${forms.set(next)}))`),
        ...[...scope.map, ...scope.self].map((f) => () => `${pick(MAP_KINDS.slice(1))}(${f})`),
        ...(point ? scope.map : []).map((f) => () => `${f}(${point()}) ${sign()} ${f}(${point()})`),
        quantified,
        quantified,
        quantified,
        !released && deep && (() => `${forms.set(next)} in ${forms.family(next)}`),
        hasFamilies(scope) &&
          (() => `${forms.family(looped(scope))} ${sign()} ${forms.family(looped(scope))}`),
        hasFamilies(scope) &&
          scope.sets > 1 &&
          (() => `around(open, semiclosed, ${forms.set(next)})`),
      ]);
    },
  };
  const scope = {
    point: [],
    set: [],
    family: [],
    topology: [],
    map: [],
    self: [],
    maps: 2,
    sets,
    families,
    depth: 4,
  };
  if (sort !== "test") return forms[sort](scope);
  const [head, inner] = binding({ ...scope, depth: 5 }, ANY);
  return `${pick(["some", "all"])} ${head}: ${forms.test(inner)}`;
}
