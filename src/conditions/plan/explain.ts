// A plan in the words of the language. The text is itself an expression, with the same value.

import { printable } from "../../spaces/points.js";
import { type Sizes, sizesAt } from "../carriers.js";
import { OPERATIONS, type OperationName } from "../operations.js";
import {
  type Carrier,
  type Elsewhere,
  isConstant,
  type Loop,
  type Node,
  type Space,
  sortIn,
  type Variable,
  variablesOf,
} from "../tree.js";
import { stepsFor } from "./cost.js";
import { planFor } from "./index.js";
import { type Keeping, keepingOf, RANGES, testsOf } from "./ranges.js";

const KEPT: Readonly<Record<Keeping, string>> = {
  never: "not remembered",
  once: "once for each space",
  last: "remembered for its last arguments",
  point: "remembered for each point",
  set: "remembered for each set",
  table: "one table for all sets",
  hull: "one table for all sets, by a transform",
};

/** The form of an operation that needs no brackets as an operand: X, a call, braces, or a dot. */
const CLOSED_FORM = /^(?:X$|\w+\(|\{|\$1\.)/;

const isClosed = ({ op }: Node) =>
  !(op in OPERATIONS) || CLOSED_FORM.test(OPERATIONS[op as OperationName].written);

/** A bound that every set is within, or what a binding says already. */
const isIdle = ({ op, parts }: Node) =>
  op === "sends" || (op === "subset" && (parts[1].op === "whole" || isConstant(parts[0], 0)));

const parameterOf = ({ name, domain }: Variable) =>
  /^(?:family|map)$/.test(sortIn(domain)) ? `${sortIn(domain)} ${name}` : name;

const bracketed = (texts: readonly string[]) => (texts.length > 0 ? `(${texts.join(", ")})` : "");

class Writer {
  readonly lines: string[] = [];
  readonly #sizes: Sizes;
  readonly #names = new Map<Node, string>();
  /** The texts of the variables of a routine that is written out in place. */
  #given = new Map<Variable, string>();

  constructor(sizes: Sizes) {
    this.#sizes = sizes;
  }

  text(node: Node): string {
    switch (node.op) {
      case "constant":
        if (node.sort === "set") return "{}";
        if (node.sort === "point") return this.#pointOf(node.carrier as Space, node.value);
        return String(node.sort === "test" ? node.value === 1 : node.value);
      case "variable":
        return this.#given.get(node.variable) ?? node.variable.name;
      case "point":
        return printable(node.name);
      case "property":
        return node.property.name;
      case "whole":
        return node.carrier ? this.text(node.carrier) : "X";
      case "provided":
        return `{${this.#dotted(node.carrier)}point p: ${this.text(node.parts[0])}}`;
      case "only":
      case "defined":
        return node.parts[0].op === "image"
          ? `${this.text(node.parts[0].parts[0])}(${this.text(node.parts[0].parts[1])})`
          : this.text(node.parts[0]);
      case "image":
        return `${this.text(node.parts[0])}(${this.operand(node.parts[1])})`;
      case "space":
        return this.#space(node);
      case "homeomorphic":
        return `homeomorphic${bracketed(this.#spacesOf(node))}`;
      case "of": {
        const [plan] = planFor([node.inner], this.#sizes);
        const name = plan.op === "call" ? this.text(plan) : this.#defined(plan, "in another space");
        return `${this.#spacesOf(node)[0] ?? this.operand(node.parts[0])}.${name}`;
      }
      case "loop":
        return this.#loop(node);
      case "call":
        return this.#call(node.routine, node.parts);
      default:
        return this.#operation(node.op, node.parts);
    }
  }

  /** A plan lets a point stand for its set. */
  operand(node: Node): string {
    if (node.sort === "point") return `{${this.text(node)}}`;
    return isClosed(node) ? this.text(node) : `(${this.text(node)})`;
  }

  #pointOf({ shape }: Space, mask: number): string {
    const place = Math.log2(mask);
    return shape.kind === "given" ? printable(shape.space.points[place]) : `point${place + 1}`;
  }

  #dotted(carrier: Carrier): string {
    return carrier ? `${this.text(carrier)}.` : "";
  }

  #space({ shape, parts }: Space): string {
    if (shape.kind === "searched" || shape.kind === "given") return shape.name;
    if (shape.kind === "built") return shape.name + bracketed(parts.map((part) => this.text(part)));
    const base = this.text(parts[0]);
    const before = base === "X" ? "" : `${base}.`;
    if (shape.kind === "derived") return before + shape.name;
    const operand = this.text(planFor([parts[1]], this.#sizes)[0]);
    return shape.name === "subspace" ? `(${operand})` : `${before}space(${operand})`;
  }

  #spacesOf({ spaces, parts }: Elsewhere): string[] {
    const outer = this.#given;
    const given = parts.map((part) => (isClosed(part) ? this.text(part) : this.operand(part)));
    this.#given = new Map(variablesOf(spaces).map((own, i) => [own, given[i]]));
    const texts = spaces.map((space) => this.text(space));
    this.#given = outer;
    return texts;
  }

  /** The head of a quantifier: its kind, its variables, and for maps their arrow. */
  #binding(loop: Loop, names = loop.variable.name): string {
    const { domain, carrier } = loop.variable;
    const ends = loop.range === "maps" && testsOf(loop).selectors[0].parts.slice(1);
    if (!ends) return `${this.#dotted(carrier)}${domain} ${names}`;
    return `${domain} ${names}: ${ends.map((set) => this.operand(set)).join(" -> ")}`;
  }

  #test(node: Node): string {
    return /^(?:and|or|iff)$/.test(node.op) ? this.operand(node) : this.text(node);
  }

  #operation(op: OperationName, parts: readonly Node[]): string {
    const { written, takes } = OPERATIONS[op];
    if (op === "subset" && parts[0].sort === "point")
      return `${this.text(parts[0])} in ${this.operand(parts[1])}`;
    const isCall = /^\w+\(/.test(written);
    const texts = parts.map((part) => {
      if (takes[0] === "test") return this.#test(part);
      return isCall && part.sort !== "point" ? this.text(part) : this.operand(part);
    });
    const [before, between = "", after] = written.split(/\$\d/);
    return before + texts.join(between) + (after ?? between);
  }

  #testOf(loop: Loop): string {
    const { selectors, tests } = testsOf(loop);
    const said = [...selectors, ...tests].filter((test) => !isIdle(test));
    return said.map((test) => this.#test(test)).join(" and ") || "true";
  }

  #loop(loop: Loop): string {
    const { domain, carrier } = loop.variable;
    const braces = () => `{${this.#binding(loop)}: ${this.#testOf(loop)}}`;
    switch (loop.fold) {
      case "some":
        return `some ${this.#binding(loop)}: ${this.#testOf(loop)}`;
      case "list":
        return braces();
      case "union":
        return domain === "point"
          ? braces()
          : `inner(${braces()}, ${carrier ? this.text(carrier) : "X"})`;
      case "meet":
        return `hull(${braces()}, {})`;
      case "sum":
        return this.#count(loop);
      case "max":
        return this.#max(loop);
    }
  }

  /** The language has no sum of counts, so that is written as one count of several variables. */
  #count(outermost: Loop): string {
    const outer = this.#given;
    const [names, tests] = [[outermost.variable.name], [this.#testOf(outermost)]];
    for (let [, taken] = outermost.parts; taken.op !== "constant"; ) {
      const name = `${names[names.length - 1]}'`;
      names.push(name);
      if (taken.op !== "call") {
        tests.push(`${name} in ${this.operand(taken.parts[0])}`);
        break;
      }
      const loop = taken.routine as Loop;
      const given = taken.parts.map((part) =>
        isClosed(part) ? this.text(part) : this.operand(part),
      );
      this.#given = new Map(loop.free.map((own, i) => [own, given[i]])).set(loop.variable, name);
      tests.push(this.#testOf(loop));
      taken = loop.parts[1];
    }
    this.#given = outer;
    return `count(${this.#binding(outermost, names.join(", "))}: ${tests.join(" and ")})`;
  }

  /** Its test must stand as a kind: under a name of its own, or as a family that is passed in. */
  #max(loop: Loop): string {
    const { variable, free, parts } = loop;
    const [test, body] = [this.#testOf(loop), this.text(parts[1])];
    const over = (kind: string) => `max(${kind} ${variable.name}: ${body})`;
    if (test === "true") return `max(${this.#binding(loop)}: ${body})`;
    if (parts[0].free.length === 1) return over(this.#let([parameterOf(variable)], test));
    const name = this.#let(["family F", ...free.map(parameterOf)], over("F"));
    return name + bracketed([`{set ${variable.name}: ${test}}`, ...free.map((own) => own.name)]);
  }

  #call(routine: Node, given: readonly Node[]): string {
    if (routine.op === "property" || routine.op === "point") return this.text(routine);
    const keeping = keepingOf(routine, this.#sizes);
    let remark =
      routine.sort === "test" && routine.op !== "loop" && !routine.isHosted
        ? "selects a list"
        : KEPT[keeping];
    if (routine.op === "loop" && keeping !== "hull")
      remark += `; ${routine.variable.name} runs through ${RANGES[routine.range].words}`;
    return this.#defined(routine, remark) + bracketed(given.map((part) => this.text(part)));
  }

  #defined(routine: Node, remark: string): string {
    if (!this.#names.has(routine)) {
      const outer = this.#given;
      this.#given = new Map();
      this.#names.set(
        routine,
        this.#let(routine.free.map(parameterOf), this.text(routine), remark),
      );
      this.#given = outer;
    }
    return this.#names.get(routine) as string;
  }

  #let(parameters: readonly string[], body: string, remark = ""): string {
    const name = `part${this.lines.length + 1}`;
    this.lines.push(`let ${name}${bracketed(parameters)} = ${body};${remark && `  # ${remark}`}`);
    return name;
  }
}

/** The plan for a checked tree on n points, and last its cost. */
export function explanation(root: Node, n: number): string[] {
  const writer = new Writer(sizesAt(n));
  const [plan] = planFor([root], sizesAt(n));
  const text = plan.sort === root.sort ? writer.text(plan) : writer.operand(plan);
  const steps = Number(stepsFor([root], n).toPrecision(2)).toLocaleString("en");
  const cost = `# about ${steps} steps for a space of ${n} points, if no loop ends early`;
  return [...writer.lines, text, cost];
}
