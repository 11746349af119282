// The second half of planning: it gives each loop its range, and makes a routine of every loop and of all work
// for the host. A routine is remembered by its arguments, so the costs of nested notions add up.

import type { Domain, Loop, Node, Range, Variable } from "../tree.js";
import type { Algebra } from "./algebra.js";
import { boundOf, isFilter, joinedBounds } from "./hulls.js";
import { isInOrderOfSize, MAX_SCANNED, MAX_TABULATED } from "./ranges.js";

export class Routines {
  readonly #nodes: Algebra;
  readonly #points: number;
  readonly #done = new Map<Node, Node>();
  readonly #variables = new Map<string, Variable>();

  constructor(nodes: Algebra, points: number) {
    this.#nodes = nodes;
    this.#points = points;
  }

  outlined(node: Node): Node {
    const result = this.#done.get(node) ?? this.#outline(node);
    this.#done.set(node, result);
    return result;
  }

  #outline(node: Node): Node {
    if (!node.isCostly) return node;
    if (node.op === "loop") return this.#called(this.#ranged(node));
    const own = this.#nodes.make(
      node,
      node.parts.map((part) => this.outlined(part)),
    );
    return own.isHosted ? this.#called(own) : own;
  }

  #ranged(loop: Loop): Node {
    const nodes = this.#nodes;
    const { fold, variable, parts } = loop;
    const own = nodes.variable(variable);
    const tests = nodes.conjuncts(parts[0]);
    const runsOften = loop.free.length > 0;
    const isScanned = this.#points <= MAX_SCANNED;
    const inside = (part: Node) =>
      runsOften && isScanned && own.sort !== "point"
        ? this.#tabulated(this.outlined(part), variable)
        : this.outlined(part);
    const over = (range: Range, selectors: Node[], used: readonly Node[]) => {
      const rest = tests.filter((test) => !used.includes(test)).map(inside);
      return nodes.loop(
        fold,
        variable,
        nodes.all([...selectors, ...rest]),
        inside(parts[1]),
        range,
      );
    };
    if (own.sort !== "set") return over(loop.range, [], []);

    const filters = tests.filter((test) => isFilter(test, variable));
    const sided = filters.find((test) => nodes.sideOf(test, own));
    const side = nodes.sideOf(sided, own);
    const isListed = side && isScanned ? true : runsOften && this.#points <= MAX_TABULATED;
    const isHull = fold === "meet" || fold === "union";
    if (isListed && filters.length > 0 && (isScanned || isHull || !side)) {
      const filter = nodes.all(filters.map((test) => this.outlined(test)));
      return over("list", [this.#call(filter, [own])], filters);
    }
    if (sided && side) return over(side, [sided], [sided]);

    const bounding = tests.filter((test) => boundOf(nodes, test, variable));
    if (bounding.length === 0 || isInOrderOfSize(fold, this.#points)) return over("all", [], []);
    const bounds = bounding.flatMap((test) => boundOf(nodes, test, variable) ?? []);
    const [lower, upper] = [true, false].map((isLower) =>
      this.outlined(
        joinedBounds(
          nodes,
          isLower,
          bounds.filter((bound) => bound.isLower === isLower),
        ),
      ),
    );
    return over(
      "between",
      [nodes.make("subset", [lower, own]), nodes.make("subset", [own, upper])],
      bounding,
    );
  }

  /** In a loop that runs often, a set such as int(cl(A & B)) comes from one table, and not from two. */
  #tabulated(node: Node, variable: Variable): Node {
    if (!node.free.includes(variable) || node.op === "variable") return node;
    const [set] = node.sort === "set" && !node.isCostly ? throughWhich(node) : [];
    if (set?.sort === "set" && closuresIn(node) - closuresIn(set) > 1)
      return this.#call(node, [set]);
    return this.#nodes.make(
      node,
      node.parts.map((part) => this.#tabulated(part, variable)),
    );
  }

  /** g(A & B) has two free variables, but one argument will do. */
  #called(node: Node): Node {
    const set = throughWhich(node).at(-1);
    return this.#call(
      node,
      set ? [set] : node.free.map((variable) => this.#nodes.variable(variable)),
    );
  }

  /** Its variables are named by their places, so that routines which differ only in names are one. */
  #call(node: Node, given: readonly Node[]): Node {
    const nodes = this.#nodes;
    const domainOf = (part: Node): Domain =>
      part.sort === "point" || part.sort === "family" ? part.sort : "set";
    const renamed = new Map(
      given.map((part, i) => [part, nodes.variable(this.#variable(i, domainOf(part)))]),
    );
    if (node.op !== "loop")
      return nodes.make({ op: "call", routine: nodes.substituted(node, renamed) }, given);
    const { domain } = node.variable;
    const variable = this.#variable(given.length, domain === "ideal" ? "set" : domain);
    renamed.set(nodes.variable(node.variable), nodes.variable(variable));
    const [test, taken] = node.parts.map((part) => nodes.substituted(part, renamed));
    return nodes.make(
      { op: "call", routine: nodes.loop(node.fold, variable, test, taken, node.range) },
      given,
    );
  }

  #variable(place: number, domain: Domain): Variable {
    const key = `${place} ${domain}`;
    const kinds = Object.keys(LETTERS);
    const letters = LETTERS[domain];
    const name = letters[place] ?? `${letters[0]}${place}`;
    const id = FIRST_ID + place * kinds.length + kinds.indexOf(domain);
    if (!this.#variables.has(key)) this.#variables.set(key, { id, name, domain });
    return this.#variables.get(key) as Variable;
  }
}

const closuresIn = ({ op, parts }: Node): number =>
  parts.reduce((sum, part) => sum + closuresIn(part), Number(/^(?:cl|int|ker)$/.test(op)));

/** Above the ids of a text's own variables. */
const FIRST_ID = 2 ** 30;

const LETTERS: Readonly<Record<Domain, string>> = {
  point: "xyzw",
  set: "ABCD",
  ideal: "IJKL",
  family: "MNPQ",
  topology: "TUVW",
};

/** The sets in a node through which alone it depends on its free variables, from the innermost on. */
function throughWhich(node: Node): readonly Node[] {
  const known = new Map<Node, readonly Node[]>();
  const isOuter = (variable: Variable) => node.free.includes(variable);
  function common({ parts }: Node): readonly Node[] {
    const [first = [], ...others] = parts.filter(({ free }) => free.some(isOuter)).map(chain);
    return first.filter((set) => others.every((other) => other.includes(set)));
  }
  function chain(part: Node): readonly Node[] {
    const isArgument = (part.sort === "set" || part.sort === "point") && part.free.every(isOuter);
    if (!known.has(part)) known.set(part, isArgument ? [...common(part), part] : common(part));
    return known.get(part) as readonly Node[];
  }
  return common(node);
}
