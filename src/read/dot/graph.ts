// One graph in DOT, by Graphviz's grammar and its rules for defaults, subgraphs and repeated edges.
// It goes straight to flat lists of edges. @viz-js/lang-dot and @ts-graphviz/ast would build a whole tree
// before a limit could stop them, and neither takes several graphs in a row.

import { atPlace } from "../../base/fault.js";
import { IntList } from "../../base/int-list.js";
import { Arcs, grouped } from "../../graphs/digraph.js";
import { checkEntryCount, MAX_NESTING, TOO_DEEP } from "../../spaces/limits.js";
import { PointIndex } from "../../spaces/points.js";
import { UNDIRECTED } from "../notation.js";
import type { DotTokens } from "./tokens.js";

/** How an edge is drawn, as bits. A node has only INVISIBLE. */
export const LOOK = { back: 1, both: 2, none: 3, invisible: 4, headless: 8, tailless: 16 };
/** Further bits: an invisible colour, white, and no width. */
export const INK = { clear: 32, white: 64, thin: 128 };
/** The bits that hold `dir`; 0 is forward. */
export const DIR = 3;
/** A setting is a look, with the bits that it sets shifted up by so much. */
const MASK = 8;

type Attributes = ReadonlyMap<string, string>;

const NO_ATTRIBUTES: Attributes = new Map();
const DIRS = ["forward", "back", "both", "none"];

const SWITCHES: readonly (readonly [attribute: string, bit: number, values: RegExp])[] = [
  ["style", LOOK.invisible, /invis/],
  ["arrowhead", LOOK.headless, /^none$/],
  ["arrowtail", LOOK.tailless, /^none$/],
  ["color", INK.clear, /^(?:transparent|invis|none|#\w{6}00)$/i],
  ["color", INK.white, /^(?:white|gr[ae]y100|#f{3}|#f{6}(?:ff)?)$/i],
  ["penwidth", INK.thin, /^[0.]+$/],
];

function settingOf(attributes: Attributes): number {
  let setting = 0;
  for (const [key, value] of attributes) {
    if (key === "dir") setting |= (DIR << MASK) | Math.max(0, DIRS.indexOf(value));
    for (const [name, bit, values] of SWITCHES) {
      if (key === name) setting |= (bit << MASK) | (values.test(value) ? bit : 0);
    }
  }
  return setting;
}

/** A look or a setting, after a further setting. */
function overlaid(look: number, setting: number): number {
  const bits = setting >> MASK;
  return (look & ~bits) | (setting & bits) | (bits << MASK);
}

/** A graph or a subgraph. One that is opened again has its nodes and its defaults still. */
class Scope {
  readonly parent: Scope | undefined;
  readonly nodes = new Set<number>();
  readonly children = new Map<string, Scope>();
  readonly defaults = { node: 0, edge: 0 };

  constructor(parent?: Scope) {
    this.parent = parent;
  }

  /** The look that the defaults give, which sets nothing when an edge is named again. */
  look(of: "node" | "edge"): number {
    return overlaid(this.parent?.look(of) ?? 0, this.defaults[of]) & ((1 << MASK) - 1);
  }
}

export class DotGraph {
  readonly nodes = new PointIndex();
  readonly nodeLooks: number[] = [];
  readonly labels: (string | undefined)[] = [];
  /** What `--dot` writes where a label is not the name of one point: the names, in JSON. */
  readonly members: (string | undefined)[] = [];
  /** The attributes of the graph itself. */
  readonly attributes = new Map<string, string>();
  readonly name: string;
  readonly #edges = new Arcs();
  readonly #looks = new IntList();
  /** An edge with a `key` is the same edge whenever it is named. */
  readonly #keyed = new Map<string, number>();
  readonly #isStrict: boolean;
  readonly #tokens: DotTokens;

  constructor(tokens: DotTokens) {
    this.#tokens = tokens;
    this.#isStrict = tokens.accept("strict");
    if (tokens.kind === "graph") throw tokens.fault(`${UNDIRECTED}; write a digraph, with ->`);
    tokens.expect("digraph");
    this.name = tokens.isName ? tokens.name() : "";
    const place = () => tokens.place();
    atPlace(place, () => this.#body(new Scope(), 0));
  }

  /** In a strict graph, the edges between two nodes are one, with all that was set on any. */
  eachEdge(visit: (tail: number, head: number, look: number) => void): void {
    const { tails, heads } = this.#edges;
    const looks = this.#looks.items;
    const repeated = new Uint8Array(this.#isStrict ? tails.length : 0);
    if (this.#isStrict) {
      const first = new Int32Array(this.nodes.names.length).fill(-1);
      grouped(tails.items, first.length, tails.length).eachArc((tail, edge) => {
        const earlier = first[heads.items[edge]];
        repeated[edge] = Number(tails.items[earlier] === tail);
        if (repeated[edge]) looks[earlier] = overlaid(looks[earlier], looks[edge]);
        else first[heads.items[edge]] = edge;
      });
    }
    for (let edge = 0; edge < tails.length; edge++) {
      if (!repeated[edge]) visit(tails.items[edge], heads.items[edge], looks[edge]);
    }
  }

  #body(scope: Scope, depth: number): void {
    const tokens = this.#tokens;
    if (depth > MAX_NESTING) throw tokens.fault(TOO_DEEP);
    tokens.expect("{");
    while (!tokens.accept("}")) {
      this.#statement(scope, depth);
      tokens.accept(";");
    }
  }

  #statement(scope: Scope, depth: number): void {
    const tokens = this.#tokens;
    const { kind, setsDefaults } = tokens;
    const name = tokens.isName ? tokens.name() : undefined;
    if (setsDefaults && tokens.kind === "[") {
      const attributes = this.#attributes();
      if (kind === "node" || kind === "edge")
        scope.defaults[kind] = overlaid(scope.defaults[kind], settingOf(attributes));
      else if (!scope.parent)
        for (const [key, value] of attributes) this.attributes.set(key, value);
      return;
    }
    if (name !== undefined && tokens.accept("=")) {
      const value = tokens.name();
      if (!scope.parent) this.attributes.set(name, value);
      return;
    }
    const ends = [this.#end(scope, depth, name)];
    while (tokens.accept("->")) checkEntryCount(ends.push(this.#end(scope, depth)) - 1);
    if (tokens.kind === "--") throw tokens.fault('the edges of a digraph are written "->"');
    const attributes = this.#attributes();
    if (ends.length > 1) this.#addEdges(scope, ends, attributes);
    else if (!(ends[0] instanceof Scope))
      for (const node of [ends[0]].flat()) this.#setNode(node, attributes);
  }

  /** A node, a list of nodes or a subgraph. `first` is a name that has been read already. */
  #end(scope: Scope, depth: number, first?: string): End {
    const tokens = this.#tokens;
    if (first !== undefined || tokens.isName) {
      const node = this.#node(scope, first ?? tokens.name());
      if (tokens.kind !== ",") return node;
      const nodes = [node];
      while (tokens.accept(",") && !tokens.is("}"))
        checkEntryCount(nodes.push(this.#node(scope, tokens.name())));
      return nodes;
    }
    if (tokens.kind !== "subgraph" && tokens.kind !== "{")
      throw tokens.unexpected("a node or a subgraph");
    const name = tokens.accept("subgraph") && tokens.isName ? tokens.name() : undefined;
    const child = (name !== undefined && scope.children.get(name)) || new Scope(scope);
    if (name !== undefined) scope.children.set(name, child);
    this.#body(child, depth + 1);
    return child;
  }

  /** Its port and its compass point say only where an edge touches it. */
  #node(scope: Scope, name: string): number {
    const node = this.nodes.numberOf(name);
    this.nodeLooks[node] ??= scope.look("node");
    for (let at = scope; at.parent; at = at.parent) at.nodes.add(node);
    for (let parts = 0; parts < 2 && this.#tokens.accept(":"); parts++) this.#tokens.name();
    return node;
  }

  #setNode(node: number, attributes: Attributes): void {
    this.nodeLooks[node] = overlaid(this.nodeLooks[node], settingOf(attributes));
    if (attributes.has("label")) this.labels[node] = attributes.get("label");
    if (attributes.has("zdim_points")) this.members[node] = attributes.get("zdim_points");
  }

  #attributes(): Attributes {
    const tokens = this.#tokens;
    if (tokens.kind !== "[") return NO_ATTRIBUTES;
    const attributes = new Map<string, string>();
    while (tokens.accept("[")) {
      while (!tokens.accept("]")) {
        const key = tokens.name();
        tokens.expect("=");
        attributes.set(key, tokens.name());
        if (!tokens.accept(",")) tokens.accept(";");
      }
    }
    return attributes;
  }

  #addEdges(scope: Scope, ends: readonly End[], attributes: Attributes): void {
    const setting = settingOf(attributes);
    const look = overlaid(scope.look("edge"), setting);
    const key = this.#isStrict ? undefined : attributes.get("key");
    for (let i = 1; i < ends.length; i++) {
      for (const tail of nodesOf(ends[i - 1])) {
        for (const head of nodesOf(ends[i])) {
          const known = key === undefined ? undefined : this.#keyed.get(`${tail} ${head} ${key}`);
          if (known !== undefined) {
            this.#looks.items[known] = overlaid(this.#looks.items[known], setting);
            continue;
          }
          if (key !== undefined) this.#keyed.set(`${tail} ${head} ${key}`, this.#looks.length);
          this.#edges.add(tail, head);
          this.#looks.push(look);
          checkEntryCount(this.#looks.length);
        }
      }
    }
  }
}

type End = number | readonly number[] | Scope;

function nodesOf(end: End): Iterable<number> {
  return typeof end === "number" ? [end] : end instanceof Scope ? end.nodes : end;
}
