// The spaces that a text names, and which of them a set, a point or a family is in.

import { isBadInput, show } from "../../base/check.js";
import type { Derivation } from "../../spaces/derivations.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { printable } from "../../spaces/points.js";
import { wholeText } from "../../spaces/text.js";
import { mistake } from "../mistakes.js";
import type { Sort } from "../operations.js";
import type { Syntax } from "../syntax.js";
import type { Token } from "../tokens.js";
import type { Carrier, Node, Nodes, Shape } from "../tree.js";
import { pointIn } from "./points.js";
import type { Checking, Scope } from "./scope.js";
import { isEmptySet, subject, wrongSort } from "./sorts.js";
import { baseOf, Topology } from "./topologies.js";

/** One that is no start of a command of TeX, as \beta and \nu are. */
const JSON_ESCAPE = /\\["\\]|\\n(?![a-z])/;

export const spaceNode = (nodes: Nodes, shape: Shape, ...parts: Node[]) =>
  nodes.make({ op: "space", shape }, parts);

export const derived = (nodes: Nodes, name: Derivation, space: Node) =>
  spaceNode(nodes, { kind: "derived", name }, space);

export function givenSpace(
  { nodes, given }: Pick<Checking, "nodes" | "given">,
  name: string,
  space: FiniteSpace,
): Node {
  const node = spaceNode(nodes, { kind: "given", name, space });
  given.add(node);
  return node;
}

export function spaceInQuotes(
  checking: Checking,
  { token, names }: Syntax & { form: "quoted" },
): Node {
  const typed = names[names.length - 1];
  const text = JSON_ESCAPE.test(typed) ? names[0] : typed;
  try {
    const space = checking.read(text);
    checking.spelling.set(token, printable(JSON.stringify(space)));
    return givenSpace(checking, `space(${printable(wholeText(space))})`, space);
  } catch (error) {
    throw isBadInput(error)
      ? mistake(token, `in the space ${show(text)}: ${error.message}`)
      : error;
  }
}

export const labelOf = ({ labels, home }: Checking, space: Carrier) =>
  labels.get(space ?? home) ?? "another space";

/** The space in which a closure or a definition takes the sets of a carrier. */
export function homeOf(checking: Checking, carrier: Carrier, scope: Scope, token: Token): Node {
  const base = carrier ?? checking.home;
  const [first, second] = [...new Set([scope.space, scope.codomain])].filter(
    (space) => space && baseOf(space) === base,
  );
  if (!second) return first ?? base;
  throw mistake(
    token,
    `the domain and the codomain have the same points here, but not the same topology; write X.${token.raw} or Y.${token.raw}`,
  );
}

export function topologyAt(checking: Checking, node: Node, scope: Scope, token: Token): Topology {
  return new Topology(checking, homeOf(checking, node.carrier, scope, token), token);
}

/** The same in another space, if it is only {} or named points which that space has too. */
function placed(checking: Checking, node: Node, carrier: Carrier): Node | undefined {
  const { nodes, spelt } = checking;
  if (node.carrier === carrier) return node;
  if (isEmptySet(node)) return nodes.constant("set", 0, carrier);
  if (spelt.has(node)) return pointIn(checking, spelt.get(node) as string, carrier);
  const members =
    node.op === "union" ? node.parts.map((part) => placed(checking, part, carrier)) : [undefined];
  return members.every((member) => member !== undefined) ? nodes.make("union", members) : undefined;
}

function mixed(checking: Checking, syntax: Syntax, node: Node, carrier: Carrier): Error {
  const [own, other] = [node.carrier, carrier].map((space) => labelOf(checking, space));
  const hint =
    node.sort === "family" && syntax.form === "word"
      ? `; for that of ${other}, write ${other}.${syntax.token.raw}`
      : "";
  return mistake(
    syntax.token,
    `${subject(syntax)} is a ${node.sort} of ${own}, where one of ${other} is needed; the ${node.sort === "point" ? "points" : "sets"} of two spaces do not mix${hint}`,
  );
}

export function inCarrier(checking: Checking, syntax: Syntax, node: Node, carrier: Carrier): Node {
  const moved = placed(checking, node, carrier) ?? (checking.isTrial ? node : undefined);
  if (moved) return moved;
  throw mixed(checking, syntax, node, carrier);
}

/** Sets, points or families that must be of one space. */
export function together(
  checking: Checking,
  parts: readonly Syntax[],
  operands: readonly Node[],
): Node[] {
  const carriers = [...new Set(operands.map(({ carrier }) => carrier))];
  const fitting = carriers.findIndex((carrier) =>
    operands.every((node) => placed(checking, node, carrier)),
  );
  const carrier = carriers[Math.max(0, fitting)];
  return operands.map((node, i) => inCarrier(checking, parts[i], node, carrier));
}

/** Whether it is a second topology. */
export const isTopology = (node: Node) =>
  node.op === "space" && node.shape.kind === "on" && node.shape.name !== "subspace";

/** A space stands for its points, and a second topology for its open sets. A set or a topology stands for its space. */
export function ofSort(
  checking: Checking,
  syntax: Syntax,
  node: Node,
  wanted: Sort,
  scope: Scope,
): Node {
  const { nodes } = checking;
  const { token } = syntax;
  if (node.sort === wanted) return node;
  if (wanted === "family" && isEmptySet(node))
    return nodes.family(node.carrier, () => nodes.constant("test", 0));
  if (wanted === "set" && node.sort === "space") return new Topology(checking, node, token).whole;
  if (wanted === "family" && isTopology(node)) {
    const topology = new Topology(checking, node, token);
    return nodes.family(topology.carrier, (set) =>
      nodes.all([...topology.holding(set), topology.has("open", set)]),
    );
  }
  if (wanted === "space" && (node.sort === "set" || node.sort === "family")) {
    const name =
      node.sort === "set" ? "subspace" : checking.topologies.has(node) ? "generated" : "topology";
    return spaceNode(
      nodes,
      { kind: "on", name },
      homeOf(checking, node.carrier, scope, token),
      node,
    );
  }
  throw wrongSort(syntax, node, wanted);
}
