// The second half of planning: it gives each loop its range, and makes a routine of every loop and of all work
// for the host. A routine is remembered by its arguments, so the costs of nested notions add up.

import type { Sizes } from "../carriers.js";
import type { Domain, Loop, Node, Range, Variable } from "../tree.js";
import type { Algebra } from "./algebra.js";
import { boundOf, isFilter, joinedBounds } from "./hulls.js";
import { isInOrderOfSize, MAX_SCANNED, MAX_TABULATED } from "./ranges.js";

export class Routines {
  readonly #nodes: Algebra;
  readonly #sizes: Sizes;
  readonly #done = new Map<Node, Node>();
  readonly #variables = new Map<string, Variable>();

  constructor(nodes: Algebra, sizes: Sizes) {
    this.#nodes = nodes;
    this.#sizes = sizes;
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
    const points = this.#sizes(variable.carrier);
    const runsOften = loop.free.length > 0;
    const isScanned = points <= MAX_SCANNED;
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
    const sends = tests.filter(({ op, parts }) => op === "sends" && parts[0] === own);
    if (own.sort === "map") return over("maps", [this.outlined(sends[0])], sends);
    if (own.sort !== "set") return over(loop.range, [], []);

    const filters = tests.filter((test) => isFilter(test, variable));
    const sided = filters.find((test) => nodes.sideOf(test, own));
    const side = nodes.sideOf(sided, own);
    const isListed = side && isScanned ? true : runsOften && points <= MAX_TABULATED;
    const isHull = fold === "meet" || fold === "union";
    if (isListed && filters.length > 0 && (isScanned || isHull || !side)) {
      const filter = nodes.all(filters.map((test) => this.outlined(test)));
      return over("list", [this.#call(filter, [own])], filters);
    }
    if (sided && side) return over(side, [sided], [sided]);

    const bounding = tests.filter((test) => boundOf(nodes, test, variable));
    if (bounding.length === 0 || isInOrderOfSize(fold, points)) return over("all", [], []);
    const bounds = bounding.flatMap((test) => boundOf(nodes, test, variable) ?? []);
    const [lower, upper] = [true, false].map((isLower) =>
      this.outlined(
        joinedBounds(
          nodes,
          variable,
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
    const isSmall = (own: Node) => this.#sizes(own.carrier) <= MAX_SCANNED;
    if (
      set?.sort === "set" &&
      isSmall(set) &&
      isSmall(node) &&
      closuresIn(node) - closuresIn(set) > 1
    )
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
    const like = (part: Node) => ({
      domain: part.sort as Domain,
      carrier: part.carrier,
      target: part.op === "variable" ? part.variable.target : undefined,
    });
    const renamed = new Map(
      given.map((part, i) => [part, nodes.variable(this.#variable(i, like(part)))]),
    );
    if (node.op !== "loop")
      return nodes.make({ op: "call", routine: nodes.substituted(node, renamed) }, given);
    const domain = node.variable.domain === "ideal" ? "set" : node.variable.domain;
    const variable = this.#variable(given.length, { ...node.variable, domain });
    renamed.set(nodes.variable(node.variable), nodes.variable(variable));
    const [test, taken] = node.parts.map((part) => nodes.substituted(part, renamed));
    return nodes.make(
      { op: "call", routine: nodes.loop(node.fold, variable, test, taken, node.range) },
      given,
    );
  }

  #variable(place: number, { domain, carrier, target }: Omit<Variable, "id" | "name">): Variable {
    const key = `${place} ${domain} ${carrier?.id} ${target?.id}`;
    const letters = LETTERS[domain];
    const name = letters[place] ?? `${letters[0]}${place}`;
    const id = IDS_PER_PLACE * (place + 1) + this.#variables.size;
    if (!this.#variables.has(key)) this.#variables.set(key, { id, name, domain, carrier, target });
    return this.#variables.get(key) as Variable;
  }
}

const closuresIn = ({ op, parts }: Node): number =>
  parts.reduce((sum, part) => sum + closuresIn(part), Number(/^(?:cl|int|ker)$/.test(op)));

/** More than a text has variables. So the ids are new, and rise with the places. */
const IDS_PER_PLACE = 2 ** 30;

const LETTERS: Readonly<Record<Domain, string>> = {
  point: "xyzw",
  set: "ABCD",
  ideal: "IJKL",
  family: "MNPQ",
  topology: "TUVW",
  map: "fghk",
  continuous: "fghk",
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
