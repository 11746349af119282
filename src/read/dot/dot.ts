// Graphviz's DOT. The order follows the arrows as they are drawn.

import { show } from "../../base/check.js";
import { Arcs } from "../../graphs/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import type { Notation, Reading, Warning } from "../notation.js";
import { doubt } from "../notation.js";
import type { Skipped } from "../text/source.js";
import { DIR, DotGraph, LOOK } from "./graph.js";
import { DotTokens, opensDot } from "./tokens.js";

const UPSIDE_DOWN: Warning = {
  finding:
    "edges without arrowheads are drawn downward here, so the picture is upside down to this reading; set rankdir=BT",
  advice: [
    { from: "dot", dual: true, purpose: "for the order that it shows" },
    { from: "dot", purpose: "to silence this" },
  ],
};

/** Whether an edge is drawn as a plain line. */
function isBare(look: number): boolean {
  const dir = look & DIR;
  return (
    dir === LOOK.none ||
    (dir !== LOOK.both && (look & (dir === LOOK.back ? LOOK.tailless : LOOK.headless)) !== 0)
  );
}

/** The labels, if they tell all nodes apart. */
function labelNames({ nodes, labels }: DotGraph): string[] | undefined {
  const texts = labels.map((label) =>
    label && label !== "\\N"
      ? label.replaceAll("\\\\", "\\").replaceAll("&amp;", "&").normalize()
      : undefined,
  );
  const names = nodes.names.map((id, x) => texts[x] ?? id);
  return texts.some(Boolean) && new Set(names).size === names.length ? names : undefined;
}

function orderOf(graph: DotGraph, notes: Set<string>): { arcs: Arcs; isUpsideDown: boolean } {
  const rankdir = graph.attributes.get("rankdir") ?? "";
  const arcs = new Arcs();
  let isUpsideDown = false;
  graph.eachEdge((tail, head, look) => {
    if (look & LOOK.invisible) {
      notes.add("invisible edges are left out");
      return;
    }
    const dir = look & DIR;
    if (dir !== LOOK.back) arcs.add(tail, head);
    if (dir === LOOK.back || dir === LOOK.both) {
      notes.add(dir === LOOK.back ? "dir=back is followed" : "dir=both is followed");
      arcs.add(head, tail);
    }
    if (!isBare(look) || tail === head || rankdir === "LR" || rankdir === "RL") return;
    isUpsideDown ||= (rankdir === "BT") === (dir === LOOK.back);
  });
  return { arcs, isUpsideDown };
}

function nodeWarning({ nodes, nodeLooks }: DotGraph, { runOns }: DotTokens): Warning | undefined {
  const hidden = nodes.names.find((_, x) => nodeLooks[x] & LOOK.invisible);
  const cut = nodes.names.find((name) => runOns.has(name));
  if (hidden === undefined && cut === undefined) return undefined;
  const finding =
    hidden === undefined
      ? `${show(cut)} is read as one point, where Graphviz sees two; quote it`
      : `the invisible node ${show(hidden)} is read as a point; delete it`;
  return doubt(finding, "dot");
}

function readGraph(tokens: DotTokens, named: boolean): Reading {
  const { start } = tokens;
  const graph = new DotGraph(tokens);
  const notes = new Set(["an arrow x → y means x ≤ y"]);
  const { arcs, isUpsideDown } = orderOf(graph, notes);
  const labels = labelNames(graph);
  if (labels) notes.add("points are named by their labels");
  const names = labels ?? graph.nodes.names;

  const place = () => ({ line: tokens.place(start).line });
  const skipped: Skipped[] = [
    { role: "label", text: graph.name, place },
    { role: "comment", text: graph.attributes.get("label") ?? "", place },
    ...tokens.comments,
  ];
  tokens.comments = [];
  const warning = isUpsideDown ? UPSIDE_DOWN : nodeWarning(graph, tokens);
  return {
    space: FiniteSpace.fromArcs(names, arcs.digraph(names.length)),
    words: [...notes].join("; "),
    skipped,
    warning: named ? undefined : warning,
    next() {
      tokens.accept(";");
      return tokens.kind === "end" ? undefined : readGraph(tokens, named);
    },
  };
}

export const dot: Notation = {
  example: "digraph { a -> {b c} }",
  announced: true,
  kind: "pairs",
  hasOwnComments: true,
  read: (source, named) =>
    named || opensDot(source) ? readGraph(new DotTokens(source), named) : undefined,
};
