// A simplicial complex by its facets. The points are the faces that are not empty, ordered by inclusion.

import { compareLists } from "../../base/integers.js";
import { Digraph, reversed } from "../../graphs/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { checkPointCount } from "../../spaces/limits.js";
import type { Notation } from "../notation.js";
import { OF_TOPOLOGY } from "./cues.js";
import { familyOf, type SetFamily } from "./family.js";
import { setName } from "./inclusion.js";
import { statementOf } from "./statement.js";
import { isList } from "./terms.js";

/** As in `facets := […]` and `SimplicialComplex([…])`, which leave no doubt whatever else the text says. */
const LABEL = /\bfacets["']? *[:=]|SimplicialComplex *\(/i;
const OF_ORDER = /poset|order|hasse|cover|\bpairs|\brelation|\bedges|matrix/i;

/** Without its braces, this is a list with a label. */
const IN_JSON = /^\s*\{\s*"facets"\s*:[^{}]*\}\s*$/i;

const byName = (a: string, b: string) => a.length - b.length || (a < b ? -1 : 1);

function facePoset({ points, sets }: SetFamily): FiniteSpace {
  const vertices = points.toSorted(byName);
  const ranks = new Map(vertices.map((name, rank) => [name, rank]));
  /** By their number of vertices. */
  const levels: Map<string, number[]>[] = [];
  let count = 0;
  function add(face: number[]): void {
    while (levels.length < face.length) levels.push(new Map());
    const [level, key] = [levels[face.length - 1], String(face)];
    if (!level || level.has(key)) return;
    checkPointCount(++count);
    level.set(key, face);
  }
  const boundary = (face: number[]) =>
    face.length > 1 ? face.map((_, i) => face.toSpliced(i, 1)) : [];

  for (const rank of vertices.keys()) add([rank]);
  for (const facet of sets.lists()) {
    checkPointCount(2 ** facet.length - 1);
    add(facet.map((x) => ranks.get(points[x]) as number).sort((a, b) => a - b));
  }
  for (const level of levels.toReversed())
    for (const face of level.values()) boundary(face).forEach(add);

  const faces = levels.flatMap((level) => [...level.values()].sort(compareLists));
  const numbers = new Map(faces.map((face, number) => [String(face), number]));
  const lowers = faces.map((face) =>
    boundary(face).map((side) => numbers.get(String(side)) as number),
  );
  return FiniteSpace.fromArcs(
    faces.map((face) => setName(face, vertices)),
    reversed(Digraph.fromLists(lowers)),
  );
}

export const facets: Notation = {
  example: "facets = [[1,2,3], [3,4]]",
  kind: "signs",
  cue: {
    word: /\b(?:facets?\b|simplicial|simplices|simplexes|triangulat)/i,
    unless: {
      test: (text) => !LABEL.test(text) && (OF_TOPOLOGY.test(text) || OF_ORDER.test(text)),
    },
  },
  read(given, named) {
    const isJson = named && IN_JSON.test(given.text);
    const source = isJson ? given.withText(given.text.replace(/[{}]/g, " ")) : given;
    const body = named ? statementOf(source)?.body : undefined;
    if (!body) return undefined;
    const family = familyOf(source);
    if (family.assumed) throw body.fault("a facet must be a list of its vertices");
    for (const facet of body.items) {
      // Such lists are more likely the rows of a matrix.
      if (isList(facet) && new Set(facet.names()).size < [...facet.items].length)
        throw source.fault(facet.at, "this facet names a vertex twice", { kind: "ambiguous" });
    }
    return {
      space: source.at(body.at, () => facePoset(family)),
      names: "declared",
      words: "the points are the faces of these simplices, and A ⊆ B means A ≤ B",
      skipped: family.skipped,
    };
  },
};
