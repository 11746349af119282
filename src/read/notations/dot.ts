// Graphviz's DOT, parsed by @ts-graphviz/ast. The order follows the arrows as they are drawn.

import {
  type ASTNode,
  type ClusterStatementASTNode,
  type EdgeTargetASTNode,
  type GraphASTNode,
  type LiteralASTNode,
  parse,
} from "@ts-graphviz/ast";
import { atPlace, fault, type Place } from "../../base/fault.js";
import { OrderBuilder } from "../../spaces/builder.js";
import { MAX_NESTING, TOO_DEEP } from "../../spaces/limits.js";
import type { Notation } from "../notation.js";
import type { Source } from "../syntax/source.js";

const OPENING =
  /^\s*(?:\/\*[\s\S]*?\*\/\s*)?(?:strict\s+)?(?:di)?graph\s*(?:(?:"[^"]*"|[^\s"{]+)\s*)?\{/i;

/** The parser recurses along a chain, and takes some 400 bytes for each name or attribute. */
const LIMITS = { maxEdgeChainDepth: 1000, maxASTNodes: 4_000_000, maxInputSize: 2 ** 26 };

type Attributes = Readonly<Record<string, LiteralASTNode | undefined>>;

function attributesOf(children: readonly ASTNode[]): Attributes {
  return Object.fromEntries(
    children.flatMap((child) =>
      child.type === "Attribute" ? [[child.key.value, child.value]] : [],
    ),
  );
}

function labelText(label: LiteralASTNode): string {
  return label.value.replaceAll("\\\\", "\\").replaceAll("&amp;", "&");
}

function parsed(source: Source, placeOf: (start?: Place) => Place): GraphASTNode {
  let depth = 0;
  const braces = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|[{}]/g;
  for (const { 0: token, index } of source.plain.matchAll(braces)) {
    depth += token === "{" ? 1 : token === "}" ? -1 : 0;
    if (depth > MAX_NESTING) throw source.fault(index, TOO_DEEP);
  }
  try {
    const { children } = parse(source.plain.replaceAll("\u00a0", " "), LIMITS);
    return children.find((child) => child.type === "Graph") as GraphASTNode;
  } catch (error) {
    const { message, cause } = error as Error & { cause?: { location?: { start: Place } } };
    // The parser counts the edges of a chain only on its way back.
    if (cause instanceof RangeError) {
      throw fault(placeOf(), `in DOT, a chain may have at most ${LIMITS.maxEdgeChainDepth} edges`);
    }
    const reason = message.replace(/^Expected .* but (.*) found\.$/s, "$1 is out of place");
    // The rest of the message is advice for programmers.
    throw fault(placeOf(cause?.location?.start), `in DOT, ${reason.replace(/\. Consider.*/s, "")}`);
  }
}

export const dot: Notation = {
  example: "digraph { a -> {b c} }",
  announced: true,
  read(source, named) {
    if (!named && !OPENING.test(source.plain)) return undefined;
    const placeOf = (start: Place = { line: 1, column: 1 }) => ({
      line: source.place(0).line + start.line - 1,
      column: start.column,
    });
    const graph = parsed(source, placeOf);
    if (!graph.directed) {
      const message = "the graph is undirected, so it does not say which point is lower";
      throw fault(placeOf(graph.location?.start), `${message}; write a digraph, with ->`);
    }
    const order = new OrderBuilder();
    const labels: string[] = [];
    const notes = new Set(["an arrow x → y means x ≤ y"]);

    function point({ value, quoted }: LiteralASTNode): number {
      // The parser takes the keyword for a name, and would lose the edges.
      if (!quoted && /^subgraph$/i.test(value)) {
        throw new SyntaxError("write {a b} at the end of an edge, without the word subgraph");
      }
      return order.point(value);
    }
    const ends = (end: EdgeTargetASTNode) =>
      end.type === "NodeRef" ? [point(end.id)] : end.children.map(({ id }) => point(id));

    function addEdges(groups: number[][], { dir, style }: Attributes): void {
      if (style?.value.includes("invis")) {
        notes.add("invisible edges are left out");
        return;
      }
      const direction = dir?.value;
      if (direction === "back" || direction === "both") notes.add(`dir=${direction} is followed`);
      for (let i = 1; i < groups.length; i++) {
        if (direction !== "back") order.allBelow(groups[i - 1], groups[i]);
        if (direction === "back" || direction === "both") order.allBelow(groups[i], groups[i - 1]);
      }
    }

    function walk(statements: readonly ClusterStatementASTNode[], inherited: Attributes): void {
      let defaults = inherited;
      for (const statement of statements) {
        const read = () => {
          if (statement.type === "Subgraph") walk(statement.children, defaults);
          const own = attributesOf(statement.children);
          if (statement.type === "AttributeList" && statement.kind === "Edge") {
            defaults = { ...defaults, ...own };
          } else if (statement.type === "Edge") {
            addEdges(statement.targets.map(ends), { ...defaults, ...own });
          } else if (statement.type === "Node") {
            const number = point(statement.id);
            if (own.label?.value && own.label.value !== "\\N")
              labels[number] = labelText(own.label);
          }
        };
        atPlace(() => placeOf(statement.location?.start), read);
      }
    }
    walk(graph.children, {});

    const space = order.build();
    const names = space.points.map((id, x) => (labels[x] ?? id).normalize());
    const renamed = labels.length > 0 && new Set(names).size === names.length;
    if (renamed) notes.add("points are named by their labels");
    return { space: renamed ? order.build(names) : space, words: [...notes].join("; ") };
  },
};
