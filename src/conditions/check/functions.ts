// The built-in names, in terms of the tree's few operations.

import { betti } from "../../spaces/properties/homology.js";
import type { Property } from "../../spaces/properties/property.js";
import { mistake } from "../mistakes.js";
import { FUNCTIONS, propertyNamed } from "../names.js";
import type { Sort } from "../operations.js";
import type { Token } from "../tokens.js";
import type { Node } from "../tree.js";
import { composed, mapOf } from "./maps.js";
import type { Checking } from "./scope.js";
import { derived, spaceNode } from "./spaces.js";
import { hullOf, inSpace, operandsOf, Topology } from "./topologies.js";

/** What a name takes in brackets, and what it makes of that in a space. */
export interface Meaning {
  readonly takes: readonly Sort[];
  apply(given: readonly Node[], space: Node): Node;
  /** Where it has a space of its own, as a family does. */
  readonly space?: Node;
  readonly isOfOneSpace?: boolean;
  readonly isProperty?: boolean;
  /** For the two whose arguments are read in a way of their own. */
  readonly special?: "space" | "preimage";
}

/** The meaning of a built-in name that is called with `count` arguments. */
export function builtIn(checking: Checking, token: Token, count: number): Meaning | undefined {
  const { nodes } = checking;
  const { word } = token;
  const measured = (property: Property, space: Node) =>
    inSpace(checking, nodes.make({ op: "property", property }), space);
  const property = propertyNamed(word);
  if (property)
    return { takes: [], isProperty: true, apply: (_, space) => measured(property, space) };
  const several = (sort: Sort): Sort[] => Array(Math.max(2, count)).fill(sort);
  if (word === "max" || word === "min")
    return {
      takes: several("number"),
      apply: (numbers) => nodes.make(word === "max" ? "larger" : "smaller", numbers),
    };
  if (!Object.hasOwn(FUNCTIONS, word)) return undefined;
  const name = word as keyof typeof FUNCTIONS;
  const ofSet = (apply: (topology: Topology, set: Node) => Node): Meaning => ({
    takes: ["set"],
    apply: ([set], space) => apply(new Topology(checking, space, token), set),
  });
  switch (name) {
    case "cl":
    case "int":
    case "ker":
      return ofSet((topology, set) => topology.closure(name, set));
    case "bd":
      return ofSet((topology, set) =>
        nodes.make("minus", [topology.closure("cl", set), topology.closure("int", set)]),
      );
    case "open":
    case "closed":
      return ofSet((topology, set) => topology.has(name, set));
    case "hull":
    case "inner":
      return {
        takes: ["family", "set"],
        isOfOneSpace: true,
        apply: ([family, set], space) =>
          new Topology(checking, space, token).cut(hullOf(nodes, name, family, set)),
      };
    case "betti":
      return {
        takes: ["number"],
        isProperty: true,
        apply([k], space) {
          if (k.op === "constant") return measured(betti(k.value), space);
          if (space === checking.home) return nodes.make("betti", [k]);
          throw mistake(token, "in another space, the degree must be a plain number");
        },
      };
    case "space":
      return {
        takes: ["family"],
        special: name,
        apply: ([family], space) =>
          spaceNode(nodes, { kind: "on", name: "generated" }, space, family),
      };
    case "product":
    case "sum":
    case "join":
      return {
        takes: several("space"),
        apply: (spaces) => nodes.make({ op: "space", shape: { kind: "built", name } }, spaces),
      };
    case "homeomorphic":
    case "homotopy_equivalent":
      return {
        takes: ["space", "space"],
        apply(given) {
          // Two finite spaces are homotopy equivalent just when their cores are homeomorphic (Stong, 1966).
          const spaces = given.map((space) =>
            name === "homeomorphic" ? space : derived(nodes, "core", space),
          );
          return nodes.make({ op: "homeomorphic", spaces }, operandsOf(nodes, spaces));
        },
      };
    case "compose":
      return {
        takes: several("map"),
        apply: (maps) => maps.reduce((g, f) => composed(checking, token, g, f)),
      };
    case "preimage":
      return {
        takes: ["map", "set"],
        special: name,
        apply: ([map, set]) => mapOf(checking, map).preimage(set),
      };
  }
}
