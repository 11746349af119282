// The code of the nodes within one function. A node that stands twice is worked out once.

import { OPERATIONS, type OperationName, type Site } from "../operations.js";
import { ticksOf } from "../plan/cost.js";
import { type Carrier, type Elsewhere, type Node, sortIn, type Variable } from "../tree.js";
import type { Closures } from "./closures.js";
import {
  block,
  br_if,
  type Code,
  drop,
  i32,
  i64,
  type Local,
  type WasmFunction,
  when,
} from "./encoder.js";
import { imageCode, preimageCode, valueCode } from "./maps.js";
import { type Module, TYPES, toHost } from "./module.js";

/** The sets that pass a filter, as far as they have been tried. */
export interface List {
  readonly address: number;
  /** Its length, once that is made more than a given one, or all sets have been tried. */
  lengthPast(known: Code): Code;
}

/** What a function takes from the rest of its module. */
export interface Linker {
  readonly module: Module;
  closuresOf(carrier: Carrier): Closures;
  call(routine: Node, given: readonly Code[], own: WasmFunction): Code;
  list(filter: Node): List;
}

/** Tests of up to so many ticks are all worked out, which costs less than a branch that is guessed wrong. */
const MAX_BRANCH_FREE = 24;

const INTEGERS = { i32, i64 };

export class Body {
  readonly linker: Linker;
  readonly own: WasmFunction;
  readonly #variables: Map<Variable, Local>;
  readonly #shared = new Set<Node>();
  /** The nodes that are in a local by now, whichever way the code has come. The latest are last. */
  readonly #known = new Map<Node, Code>();
  readonly #learned: Node[] = [];
  /** Costly nodes that a loop works out in the first round that needs them. */
  readonly #deferred = new Map<Node, { readonly isKnown: Local; readonly value: Local }>();

  constructor(linker: Linker, own: WasmFunction, node: Node, parameters = node.free) {
    this.linker = linker;
    this.own = own;
    this.#variables = new Map(parameters.map((variable, i) => [variable, own.parameters[i]]));
    const seen = new Set([node]);
    for (const { parts } of seen)
      for (const part of parts) (seen.has(part) ? this.#shared : seen).add(part);
  }

  /** The local of a variable, which is new if that is no parameter. */
  local(variable: Variable): Local {
    const type = TYPES[sortIn(variable.domain)];
    if (!this.#variables.has(variable)) this.#variables.set(variable, this.own.local(type));
    return this.#variables.get(variable) as Local;
  }

  /** The codes of several nodes must run in the order in which they were asked for. */
  code(node: Node): Code {
    const known = this.#known.get(node);
    if (known) return known;
    const deferred = this.#deferred.get(node);
    if (deferred) {
      const { isKnown, value } = deferred;
      const work = this.perhaps(() => value.set(this.#code(node)));
      return [when(i32.eqz(isKnown.get), work, isKnown.set(i32.const(1))), value.get];
    }
    const isKept = this.#shared.has(node) && node.parts.length > 0;
    return isKept ? this.#kept(node) : this.#code(node);
  }

  /** For code that may not run, so that nothing after it relies on it. */
  perhaps(write: () => Code): Code {
    const before = this.#learned.length;
    const code = write();
    for (const node of this.#learned.splice(before)) this.#known.delete(node);
    return code;
  }

  /** The code before a loop, for the parts of some nodes that do not depend on its variable. */
  hoisted(nodes: readonly Node[], variable: Variable): Code {
    const codes: Code[] = [];
    const all = new Set(nodes);
    for (const node of all) {
      if (node.free.includes(variable)) for (const part of node.parts) all.add(part);
      else if (node.isCostly) {
        const [isKnown, value] = [this.own.local("i32"), this.own.local(TYPES[node.sort])];
        this.#deferred.set(node, { isKnown, value });
      } else if (node.parts.length > 0 && !this.#known.has(node))
        codes.push(drop(this.#kept(node)));
    }
    return codes;
  }

  /** Cheap tests are joined without a branch. After them, one that is decisive ends it. */
  junction(op: "and" | "or", tests: readonly Node[]): Code {
    const decisive = OPERATIONS[op].decisive as number;
    if (tests.length === 0) return i32.const(1 - decisive);
    const groups: Node[][] = [];
    let ticks = Infinity;
    for (const test of tests) {
      const own = test.isCostly ? Infinity : ticksOf([test]);
      ticks += own;
      if (ticks <= MAX_BRANCH_FREE) groups[groups.length - 1].push(test);
      else [groups[groups.length], ticks] = [[test], own];
    }
    const first = this.#folded(op, groups[0]);
    if (groups.length === 1) return first;
    return block((end) => {
      const unlessDecided = (code: Code) =>
        drop(br_if(end, i32.const(decisive), decisive ? code : i32.eqz(code)));
      const later = (group: Node[], i: number) =>
        i + 2 < groups.length ? unlessDecided(this.#folded(op, group)) : this.#folded(op, group);
      return [unlessDecided(first), this.perhaps(() => groups.slice(1).map(later))];
    }, "i32");
  }

  /** One step of an operation that has wasm of its own, on the values of some parts. */
  applied(
    op: OperationName,
    a: Code,
    b: Code = [],
    carrier?: Carrier,
    parts: readonly Node[] = [],
  ): Code {
    const { wasm } = OPERATIONS[op];
    if (wasm === "host") throw new Error(`${op} has no wasm`);
    const { linker, own } = this;
    const closures = linker.closuresOf(carrier);
    const isOfPoint = parts.at(-1)?.sort === "point";
    const domainSize = () => linker.closuresOf(parts[0].carrier).points;
    const site: Site = {
      whole: closures.whole,
      closure: (which, set) =>
        isOfPoint && which !== "int"
          ? closures.ofPoint(which, set)
          : closures.ofSet(which, set, own),
      image: (map, set) =>
        isOfPoint ? valueCode(map, set) : imageCode(own, map, set, domainSize()),
      preimage: (map, set) => preimageCode(own, map, set, domainSize()),
      twice: (number) => {
        const local = this.own.local("i64");
        return [local.tee(number), local.get];
      },
    };
    return wasm(a, b, site);
  }

  #kept(node: Node): Code {
    const local = this.own.local(TYPES[node.sort]);
    const code = local.tee(this.#code(node));
    this.#known.set(node, local.get);
    this.#learned.push(node);
    return code;
  }

  #code(node: Node): Code {
    switch (node.op) {
      case "constant":
        return INTEGERS[TYPES[node.sort]].const(node.value);
      case "variable":
        return this.local(node.variable).get;
      case "call": {
        const given = node.parts.map((part) => this.code(part));
        return this.linker.call(node.routine, given, this.own);
      }
      case "loop":
      case "space":
        throw new Error(`a plan has no ${node.op} as an operand`);
      case "point":
      case "property":
        return this.#hosted(node);
      case "of":
      case "homeomorphic":
        return INTEGERS[TYPES[node.sort]].trunc_f64_s(this.#elsewhere(node));
      case "and":
      case "or":
        return this.junction(node.op, node.parts);
      default:
        return node.isHosted ? this.#hosted(node) : this.#folded(node.op, node.parts, node.carrier);
    }
  }

  /** A later step finds its first operand on the stack, so that a long row nests no code. */
  #folded(op: OperationName, parts: readonly Node[], carrier?: Carrier): Code {
    const [first = [], second, ...others] = parts.map((part) => this.code(part));
    if (second === undefined && OPERATIONS[op].written.includes("$2")) return first;
    const steps = others.map((other) => this.applied(op, [], other));
    return [this.applied(op, first, second, carrier, parts), steps];
  }

  /** A subspace is the common case, and takes one call. Other operands go to the host one by one. */
  #elsewhere(node: Elsewhere): Code {
    const { module } = this.linker;
    const codes = node.parts.map((part) => this.code(part));
    if (node.spaces.length === 0) return module.imported("subspace", module.numberOf(node), codes);
    const pushes = node.parts.map(({ sort }, i) =>
      module.imported(sort === "family" ? "pushedTable" : "pushed", codes[i]),
    );
    return [pushes, module.imported("elsewhere", module.numberOf(node))];
  }

  #hosted(node: Node): Code {
    const { module } = this.linker;
    const [first, ...others] = node.parts.map((part) => toHost(part.sort, this.code(part)));
    const sofar = this.own.local("f64");
    const steps = others.map((other) => [sofar.set([]), module.applied(node, sofar.get, other)]);
    const value = others.length > 0 ? [first, steps] : module.applied(node, first);
    return INTEGERS[TYPES[node.sort]].trunc_f64_s(value);
  }
}
