// Maps: variables over them, given ones, and what is done with one.

import { show } from "../../base/check.js";
import { displayName, placeAmong } from "../../spaces/points.js";
import { MAX_MASKED } from "../frame.js";
import { mistake } from "../mistakes.js";
import { unquoted } from "../parse.js";
import type { Arrow, Syntax } from "../syntax.js";
import { type Token, typedText } from "../tokens.js";
import type { Node, Variable } from "../tree.js";
import { namesIn, pointIn } from "./points.js";
import type { Checking, MapMeaning, Scope } from "./scope.js";
import { inCarrier, labelOf, ofSort } from "./spaces.js";
import { Topology } from "./topologies.js";

export const mapOf = ({ maps }: Checking, node: Node) => maps.get(node) as MapMeaning;

/** Without an arrow, a map goes from X to X. */
export function endsOf(checking: Checking, arrow: Arrow | undefined, scope: Scope): Node[] {
  if (!arrow) return [scope.space, scope.space];
  return arrow.map(({ body, tokens }) => {
    const space = checking.need(body, scope, "space");
    if (!checking.labels.has(space)) checking.labels.set(space, typedText(tokens));
    return space;
  });
}

export function mapVariable(
  checking: Checking,
  name: Token,
  [from, to]: readonly Node[],
): Variable {
  const { nodes } = checking;
  const [carrier, target] = [from, to].map((space) => new Topology(checking, space, name).carrier);
  const arrow = { from: labelOf(checking, from), to: labelOf(checking, to) };
  const variable = nodes.fresh(name.word, "map", { carrier, target, arrow });
  const map = nodes.variable(variable);
  const image = (set: Node) => nodes.make("image", [map, set]);
  checking.maps.set(map, {
    from,
    to,
    image,
    preimage: (set) => nodes.make("preimage", [map, set]),
  });
  return variable;
}

/** A node that stands for a map until that is put in. */
function standing({ nodes, maps }: Checking, meaning: MapMeaning): Node {
  const node = nodes.variable(nodes.fresh("", "map"));
  maps.set(node, meaning);
  return node;
}

export function composed(checking: Checking, token: Token, outer: Node, inner: Node): Node {
  const [g, f] = [outer, inner].map((node) => mapOf(checking, node));
  if (f.to !== g.from && !checking.isTrial)
    throw mistake(
      token,
      `these maps do not fit: the second ends in ${labelOf(checking, f.to)}, and the first, which comes after it, starts from ${labelOf(checking, g.from)}`,
    );
  return standing(checking, {
    from: f.from,
    to: g.to,
    image: (set) => g.image(f.image(set)),
    preimage: (set) => f.preimage(g.preimage(set)),
  });
}

/** The test that two maps agree at every point. */
export function sameMaps(checking: Checking, token: Token, maps: readonly Node[]): Node {
  const { nodes } = checking;
  const [f, g] = maps.map((node) => mapOf(checking, node));
  const [from, to, otherFrom, otherTo] = [f.from, f.to, g.from, g.to].map(
    (space) => new Topology(checking, space, token),
  );
  if ((from.whole !== otherFrom.whole || to.carrier !== otherTo.carrier) && !checking.isTrial) {
    const [first, second] = [f, g].map(
      (map) => `from ${labelOf(checking, map.from)} to ${labelOf(checking, map.to)}`,
    );
    throw mistake(
      token,
      `one map goes ${first} and the other ${second}, so they cannot be compared`,
    );
  }
  const x = nodes.fresh("", "point", { carrier: from.carrier });
  const agree = nodes.make(
    "same",
    [f, g].map(({ image }) => image(nodes.variable(x))),
  );
  return nodes.not(nodes.loop("some", x, nodes.all([]), nodes.not(agree)));
}

/** f(x), f(A), or the preimage of a set. */
export function applied(
  checking: Checking,
  map: Node,
  part: Syntax,
  scope: Scope,
  isInverse = false,
): Node {
  const { from, to, image, preimage } = mapOf(checking, map);
  const side = new Topology(checking, isInverse ? to : from, part.token);
  const node = checking.check(part, scope, isInverse ? "set" : "point");
  const isPoint = node.sort === "point" && !isInverse;
  const given = inCarrier(
    checking,
    part,
    isPoint ? node : ofSort(checking, part, node, "set", scope),
    side.carrier,
  );
  if (isInverse) return preimage(given);
  return isPoint
    ? checking.nodes.make(side.isPart ? "defined" : "only", [image(given)])
    : image(given);
}

/** A map that is given by its values. */
export function table(
  checking: Checking,
  { token, arrow, pairs }: Syntax & { form: "table" },
  scope: Scope,
): Node {
  const { nodes } = checking;
  const ends = endsOf(checking, arrow, scope);
  const sides = ends.map((space, i) => {
    const { carrier, whole, isPart } = new Topology(checking, space, token);
    const label = labelOf(checking, space);
    const all = namesIn(checking, carrier);
    const listed = whole.op === "union" && whole.parts.every((part) => checking.spelt.has(part));
    const at = arrow[i].tokens[0];
    if (!all || (isPart && !listed))
      throw mistake(
        at,
        `a given map needs spaces whose points are known by name, and those of ${label} are not`,
      );
    if (all.length > MAX_MASKED)
      throw mistake(
        at,
        `a map needs spaces of at most ${MAX_MASKED} points, and ${label} has ${all.length}`,
      );
    const nameOf = (typed: string) => all[placeAmong(all, typed)];
    const names = isPart
      ? whole.parts.map((part) => nameOf(checking.spelt.get(part) as string))
      : all;
    return { carrier, label, names, nameOf };
  });
  const images = new Map<string, Node[]>();
  for (const pair of pairs) {
    const names = pair.map((tokens, i) => {
      const typed = typedText(tokens);
      const name = (/^["']/.test(typed) ? unquoted(typed) : [typed])
        .map(sides[i].nameOf)
        .find(Boolean);
      if (name !== undefined && sides[i].names.includes(name)) return name;
      const role = i === 0 ? "domain" : "codomain";
      throw mistake(
        tokens[0],
        `${show(typed)} is not a point of ${sides[i].label}, the ${role} of this map`,
      );
    });
    if (images.has(names[0]))
      throw mistake(pair[0][0], `this map names the point ${displayName(names[0])} twice`);
    images.set(
      names[0],
      names.map((name, i) => pointIn(checking, name, sides[i].carrier) as Node),
    );
  }
  const missed = sides[0].names.find((name) => !images.has(name));
  if (missed !== undefined)
    throw mistake(token, `this map gives the point ${displayName(missed)} no image`);
  /** The points at one side of the pairs whose other point lies in a set. */
  const across = (side: number) => (set: Node) => {
    const { carrier } = sides[side];
    const terms = [...images.values()].map((pair) =>
      nodes.make("meet", [
        pair[side],
        nodes.make({ op: "provided", carrier }, [nodes.make("subset", [pair[1 - side], set])]),
      ]),
    );
    return nodes.make("union", [nodes.constant("set", 0, carrier), ...terms]);
  };
  return standing(checking, { from: ends[0], to: ends[1], image: across(1), preimage: across(0) });
}
