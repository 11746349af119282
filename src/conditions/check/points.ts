// Points by their names: those of a user's own space, and those of the spaces that a text gives.

import { show } from "../../base/check.js";
import { pointer } from "../../base/pointers.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { displayList, placeAmong } from "../../spaces/points.js";
import { MAX_MASKED } from "../frame.js";
import { type Mistake, mistake } from "../mistakes.js";
import type { Syntax } from "../syntax.js";
import type { Token } from "../tokens.js";
import type { Carrier, Node, Space } from "../tree.js";
import type { Checking, Scope } from "./scope.js";
import { baseOf } from "./topologies.js";

/** The names of a carrier's points, if they are known before any work. */
export function namesIn(checking: Checking, carrier: Carrier): readonly string[] | undefined {
  if (!carrier || carrier === checking.home) return checking.points?.names();
  const { shape, parts } = carrier as Space;
  if (shape.kind === "given") return shape.space.points;
  if (shape.kind !== "built") return undefined;
  const lists = parts.map((part) =>
    (part as Space).shape.name === "subspace" ? undefined : namesIn(checking, baseOf(part)),
  );
  if (!lists.every((names) => names !== undefined)) return undefined;
  const [first, ...others] = lists.map((names) => FiniteSpace.fromOrder(names, []));
  return first[shape.name](...others).points;
}

export function pointIn(checking: Checking, name: string, carrier: Carrier): Node | undefined {
  const { nodes, points } = checking;
  const place = carrier ? placeAmong(namesIn(checking, carrier) ?? [], name) : -1;
  if (carrier ? place < 0 : !points?.has(name)) return undefined;
  // Sets of a larger space are refused when they are met.
  const node = carrier
    ? nodes.constant("point", 2 ** Math.min(place, MAX_MASKED), carrier)
    : nodes.make({ op: "point", name });
  checking.spelt.set(node, name);
  return node;
}

/** In X, or else in the first given space that has it. Where it is used may move it. The library knows no points. */
export function pointNamed(checking: Checking, name: string, scope: Scope): Node | undefined {
  for (const carrier of scope.isOwn ? [undefined, ...checking.given] : []) {
    const point = pointIn(checking, name, carrier);
    if (point) return point;
  }
  return undefined;
}

export const knowsPoints = ({ points, given }: Checking) => points !== undefined || given.size > 0;

export function noPoint(checking: Checking, token: Token, name: string): Mistake {
  const names = [undefined, ...checking.given].flatMap(
    (carrier) => namesIn(checking, carrier) ?? [],
  );
  const others = knowsPoints(checking)
    ? `one of the points (${displayList([...new Set(names)])})`
    : `a variable, and ${pointer("namedPoints")}`;
  return mistake(token, `${show(name)} is not ${others}`);
}

export function quoted(
  checking: Checking,
  syntax: Syntax & { form: "quoted" },
  scope: Scope,
): Node {
  for (const name of syntax.names) {
    const point = pointNamed(checking, name, scope);
    if (point) return point;
  }
  throw noPoint(checking, syntax.token, syntax.names[syntax.names.length - 1]);
}
