// A checked condition with its definitions put in, or a plan for one. Equal parts are one node.

import type { Derivation } from "../spaces/derivations.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import type { Property } from "../spaces/properties/property.js";
import {
  FOLDS,
  type Fold,
  OPERATIONS,
  type Operation,
  type OperationName,
  PROPERTY_BOUND,
  type Sort,
} from "./operations.js";

/** What a variable runs through. An ideal is held as its greatest member. */
export type Domain = "point" | "set" | "ideal" | "family" | "topology" | "map" | "continuous";

const SORT_IN: Readonly<Record<Domain, Sort>> = {
  point: "point",
  set: "set",
  ideal: "set",
  family: "family",
  topology: "family",
  map: "map",
  continuous: "map",
};

export const sortIn = (domain: Domain) => SORT_IN[domain];

/**
 * The space whose points a point, a set or a family has, or nothing for X. It is a node without free variables.
 * A subspace, the dual and a second topology are no carriers, since they have the points of another space.
 */
export type Carrier = Node | undefined;

/** Each binding has its own. One without a name is none of the user's, and so is no witness. */
export interface Variable {
  readonly id: number;
  readonly name: string;
  readonly domain: Domain;
  readonly carrier?: Carrier;
  /** For a map: the carrier of its values, and what its two spaces are called. */
  readonly target?: Carrier;
  readonly arrow?: { readonly from: string; readonly to: string };
}

/** How a plan goes through the values of a variable. plan/ranges.ts describes each. */
export type Range = "all" | "members" | "between" | "list" | "open" | "closed" | "maps";

export type Searched = "X" | "Y" | "Z";

/** How a space is made from the parts of its node. */
export type Shape =
  | { readonly kind: "searched"; readonly name: Searched }
  | { readonly kind: "given"; readonly name: string; readonly space: FiniteSpace }
  | { readonly kind: "derived"; readonly name: Derivation }
  | { readonly kind: "built"; readonly name: "product" | "sum" | "join" }
  /** From a space and a set, or a family. A `topology` is refused if the family is none. */
  | { readonly kind: "on"; readonly name: "subspace" | "generated" | "topology" };

/** Spaces whose free variables take the values of a node's parts. Engines leave them to the host. */
interface InSpaces {
  readonly spaces: readonly Node[];
}

export type Form =
  | { readonly op: OperationName; readonly carrier?: Carrier }
  | {
      readonly op: "constant";
      readonly sort: Sort;
      readonly value: number;
      readonly carrier?: Carrier;
    }
  | { readonly op: "variable"; readonly variable: Variable }
  /** One of the user's own space. */
  | { readonly op: "point"; readonly name: string }
  | { readonly op: "property"; readonly property: Property }
  /** It stands only among `spaces`, or as a carrier. */
  | { readonly op: "space"; readonly shape: Shape }
  /** A node without free variables, in the one space, or without one in the subspace on the one part. */
  | ({ readonly op: "of"; readonly inner: Node } & InSpaces)
  | ({ readonly op: "homeomorphic" } & InSpaces)
  /** Its parts are a test, and what is taken of each value that passes it. */
  | { readonly op: "loop"; readonly fold: Fold; readonly variable: Variable; readonly range: Range }
  /** Only in a plan: a node whose free variables take the values of the parts. */
  | { readonly op: "call"; readonly routine: Node };

export type Node = Form & {
  /** Its row in the table of operations, if it has one. */
  readonly operation: Operation | undefined;
  readonly id: number;
  readonly sort: Sort;
  readonly carrier: Carrier;
  readonly parts: readonly Node[];
  /** The variables that it depends on, by their ids. */
  readonly free: readonly Variable[];
  /** The number of its nodes, where a shared part counts each time that it occurs. */
  readonly size: number;
  readonly depth: number;
  /** For a number, the most that it can be in size. */
  readonly bound: number;
  /** Whether compiled code leaves it to the host. */
  readonly isHosted: boolean;
  /** Whether there is a loop in it, or work for the host. */
  readonly isCostly: boolean;
};

export type Loop = Node & { readonly op: "loop" };
export type Space = Node & { readonly op: "space" };
export type Elsewhere = Node & { readonly op: "of" | "homeomorphic" };

interface Traits {
  readonly sort: Sort;
  readonly carrier?: Carrier;
  /** What tells it from other nodes with the same operation and parts. */
  readonly key: readonly unknown[];
  readonly bound?: number;
  readonly isHosted?: boolean;
}

/** The budget ends any count far below this. */
const COUNT_BOUND = 2 ** 40;

export const isPastExact = ({ bound }: Pick<Node, "bound">) => bound > Number.MAX_SAFE_INTEGER;

function traitsOf(form: Form, parts: readonly Node[]): Traits {
  switch (form.op) {
    case "constant":
      return { ...form, key: [form.sort, form.value], bound: Math.abs(form.value) };
    case "variable":
      return {
        sort: SORT_IN[form.variable.domain],
        carrier: form.variable.carrier,
        key: [form.variable.id],
      };
    case "point":
      return { sort: "point", key: [form.name], isHosted: true };
    case "property": {
      const { isTest, isWide, name } = form.property;
      const bound = isWide ? Infinity : PROPERTY_BOUND;
      return { sort: isTest ? "test" : "number", key: [name], bound, isHosted: true };
    }
    case "of":
      return {
        ...form.inner,
        key: [form.inner, ...form.spaces].map(({ id }) => id),
        isHosted: true,
      };
    case "homeomorphic":
      return { sort: "test", key: form.spaces.map(({ id }) => id), isHosted: true };
    case "space":
      return { sort: "space", key: [form.shape.kind, form.shape.name] };
    case "loop": {
      const { fold, variable, range } = form;
      const bound = fold === "max" ? Math.max(1, parts[1].bound) : COUNT_BOUND;
      return {
        sort: FOLDS[fold].gives,
        carrier: variable.carrier,
        key: [fold, variable.id, range],
        bound,
      };
    }
    case "call":
      return { ...form.routine, key: [form.routine.id], isHosted: false };
    default: {
      const { gives, bound: boundOf = () => 0, wasm } = OPERATIONS[form.op];
      const [first = 0, ...others] = parts.map((part) => part.bound);
      const bound =
        others.length > 0 ? others.reduce((a, b) => boundOf(a, b), first) : boundOf(first, 0);
      const isHosted = wasm === "host" || isPastExact({ bound }) || parts.some(isPastExact);
      const [map] = parts;
      const carrier =
        form.op === "image" && map.op === "variable"
          ? map.variable.target
          : (form.carrier ?? parts[0]?.carrier);
      return { sort: gives, carrier, key: [], bound, isHosted };
    }
  }
}

/** The nodes that it has besides its parts. */
function othersOf(form: Form): readonly Node[] {
  if (form.op === "of") return [...form.spaces, form.inner];
  return form.op === "homeomorphic" ? form.spaces : [];
}

/** In the order of the parts of a node that has these spaces. */
export function variablesOf(spaces: readonly Node[]): Variable[] {
  return [...new Set(spaces.flatMap(({ free }) => free))];
}

export class Nodes {
  readonly #known = new Map<string, Node>();
  #variables = 0;

  make(given: Form | OperationName, parts: readonly Node[] = []): Node {
    const form = typeof given === "string" ? { op: given } : given;
    if (form.op === "not" && parts[0].op === "not") return parts[0].parts[0];
    if ((form.op === "and" || form.op === "or") && parts.length === 1) return parts[0];
    const traits = traitsOf(form, parts);
    const { sort, key, bound = 0, isHosted = false } = traits;
    const carrier = sort === "test" || sort === "number" ? undefined : traits.carrier;
    const label = `${form.op};${parts.map(({ id }) => id)};${carrier?.id};${key}`;
    const known = this.#known.get(label);
    if (known) return known;
    const free = new Set(
      form.op === "variable" ? [form.variable] : parts.flatMap((part) => part.free),
    );
    if (form.op === "loop") free.delete(form.variable);
    const below = [...parts, ...othersOf(form)];
    // Every node has all fields in one order, since the engine reads those of mixed shapes slowly.
    const { op, value, variable, name, property, inner, spaces, shape, fold, range, routine } =
      form as Record<string, unknown>;
    const node = {
      op,
      value,
      variable,
      name,
      property,
      inner,
      spaces,
      shape,
      fold,
      range,
      routine,
      operation: (OPERATIONS as Partial<Record<string, Operation>>)[op as string],
      id: this.#known.size,
      sort,
      carrier,
      parts,
      free: [...free].sort((a, b) => a.id - b.id),
      size: below.reduce((sum, { size }) => sum + size, 1),
      depth: 1 + below.reduce((most, { depth }) => Math.max(most, depth), 0),
      bound: sort === "number" ? bound : 0,
      isHosted,
      isCostly:
        isHosted ||
        form.op === "loop" ||
        (form.op === "call" && form.routine.isCostly) ||
        parts.some((one) => one.isCostly),
    } as Node;
    this.#known.set(label, node);
    return node;
  }

  constant(sort: Sort, value: number, carrier?: Carrier): Node {
    return this.make({ op: "constant", sort, value, carrier });
  }

  /** All the points of a carrier. */
  whole(carrier: Carrier): Node {
    return this.make({ op: "whole", carrier });
  }

  fresh(name: string, domain: Domain, more?: Partial<Variable>): Variable {
    return { ...more, id: this.#variables++, name, domain };
  }

  variable(variable: Variable): Node {
    return this.make({ op: "variable", variable });
  }

  not(test: Node): Node {
    return this.make("not", [test]);
  }

  /** Their conjunction, in this order. */
  all(tests: readonly Node[]): Node {
    return tests.length > 1 ? this.make("and", tests) : (tests[0] ?? this.constant("test", 1));
  }

  loop(fold: Fold, variable: Variable, test: Node, taken: Node, range: Range = "all"): Node {
    return this.make({ op: "loop", fold, variable, range }, [test, taken]);
  }

  /** The family of the sets that pass a test. */
  family(carrier: Carrier, test: (set: Node) => Node): Node {
    const variable = this.fresh("", "set", { carrier });
    const set = this.variable(variable);
    return this.loop("list", variable, test(set), set);
  }

  /** The test that a set is in a family. */
  member(set: Node, family: Node): Node {
    return family.op === "loop"
      ? this.substituted(family.parts[0], new Map([[this.variable(family.variable), set]]))
      : this.make("member", [set, family]);
  }

  /** With other nodes in the place of some parts, each of which has a free variable. The map gains the others. */
  substituted(node: Node, others: Map<Node, Node>): Node {
    const variables = new Set([...others.keys()].flatMap(({ free }) => free));
    const visit = (part: Node): Node => {
      if (!part.free.some((variable) => variables.has(variable))) return part;
      let other = others.get(part);
      if (!other) {
        const parts = part.parts.map(visit);
        other = part.op === "member" ? this.member(parts[0], parts[1]) : this.make(part, parts);
        others.set(part, other);
      }
      return other;
    };
    return visit(node);
  }

  /** Tests that all hold just when this one does. */
  conjuncts(test: Node): Node[] {
    if (test.op === "and") return test.parts.flatMap((part) => this.conjuncts(part));
    if (test.op === "not" && test.parts[0].op === "or")
      return test.parts[0].parts.flatMap((part) => this.conjuncts(this.not(part)));
    return isConstant(test, 1) ? [] : [test];
  }
}

export const isConstant = (node: Node, value: number) =>
  node.op === "constant" && node.value === value;

export const isVariable = (node: Node | undefined, variable: Variable) =>
  node?.op === "variable" && node.variable === variable;

/** The spaces other than X whose points the node itself speaks of. */
export function carriersOf(node: Node): Node[] {
  const { carrier, target } = (node.op === "loop" ? node.variable : node) as Partial<Variable>;
  return carrier || target ? [carrier, target].filter((one) => one !== undefined) : [];
}

/** Whether the node or any part of it, in this space or another, passes a test. */
export function hasNode(node: Node, passes: (node: Node) => boolean): boolean {
  return (
    passes(node) ||
    node.parts.some((part) => hasNode(part, passes)) ||
    othersOf(node).some((other) => hasNode(other, passes)) ||
    carriersOf(node).some((carrier) => hasNode(carrier, passes))
  );
}

/** In the test of a loop over maps, the part that says between which sets they go. */
export function sendsIn(test: Node): Node | undefined {
  return test.op === "and" ? sendsIn(test.parts[0]) : test.op === "sends" ? test : undefined;
}
