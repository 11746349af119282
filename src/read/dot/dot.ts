// Graphviz's DOT. The order follows the arrows as they are drawn.

import { show } from "../../base/check.js";
import { atPlace } from "../../base/fault.js";
import { Arcs } from "../../graphs/digraph.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { PointIndex } from "../../spaces/points.js";
import { doubt, type Notation, type Reading, type Warning } from "../notation.js";
import type { Skipped } from "../text/source.js";
import { DIR, DotGraph, INK, LOOK } from "./graph.js";
import { DotTokens, opensDot } from "./tokens.js";

const UPSIDE_DOWN: Warning = {
  finding:
    "edges without arrowheads are drawn downward here, so the picture is upside down to this reading; set rankdir=BT",
  advice: [
    { from: "dot", dual: true, purpose: "for the order that it shows" },
    { from: "dot", purpose: "to silence this" },
  ],
};

const FAINT = doubt(
  "an edge that is white or has no width is read, though it may not show; delete it",
  "dot",
);

/** The labels, if they tell all nodes apart. */
function labelNames({ nodes, labels, members }: DotGraph): string[] | undefined {
  const texts = labels.map((label) =>
    label && label !== "\\N"
      ? label.replaceAll("\\\\", "\\").replaceAll("&amp;", "&").normalize()
      : undefined,
  );
  const names = nodes.names.map((id, x) => members[x] ?? texts[x] ?? id);
  return texts.some(Boolean) && new Set(names).size === names.length ? names : undefined;
}

function orderOf(graph: DotGraph, notes: Set<string>): { arcs: Arcs; doubts: Set<Warning> } {
  const rankdir = graph.attributes.get("rankdir") ?? "";
  const arcs = new Arcs();
  const doubts = new Set<Warning>();
  graph.eachEdge((tail, head, look) => {
    if (look & (LOOK.invisible | INK.clear)) {
      notes.add("invisible edges are left out");
      return;
    }
    if (look & (INK.white | INK.thin)) doubts.add(FAINT);
    // Where an arrow is drawn.
    const dir = look & DIR;
    const atHead = (dir === 0 || dir === LOOK.both) && !(look & LOOK.headless);
    const atTail = (dir === LOOK.back || dir === LOOK.both) && !(look & LOOK.tailless);
    const isBack = atTail ? !atHead : dir === LOOK.back;
    if (!isBack) arcs.add(tail, head);
    if (isBack || atTail) {
      notes.add(isBack ? "dir=back is followed" : "dir=both is followed");
      arcs.add(head, tail);
    }
    const isBare = !atHead && !atTail && tail !== head && rankdir !== "LR" && rankdir !== "RL";
    if (isBare && (rankdir === "BT") === isBack) doubts.add(UPSIDE_DOWN);
  });
  return { arcs, doubts };
}

/** The names of the points. A node that stands for a class gets a cycle through its other members. */
function pointsOf({ members }: DotGraph, nodeNames: readonly string[], arcs: Arcs): string[] {
  const classes: string[][] = nodeNames.map((id, x) =>
    members[x] ? JSON.parse(members[x]) : [id],
  );
  const others = classes.flatMap((all) => all.slice(1));
  const index = new PointIndex([...classes.map(([first]) => first), ...others]);
  for (const all of classes.filter(({ length }) => length > 1))
    for (const [i, name] of all.entries())
      arcs.add(index.numberOf(name), index.numberOf(all.at(i - 1) ?? name));
  return index.names;
}

function nodeDoubts({ nodes, nodeLooks }: DotGraph, { runOns, padded }: DotTokens): Warning[] {
  const hidden = nodes.names.find((_, x) => nodeLooks[x] & LOOK.invisible);
  const cut = nodes.names.find((name) => runOns.has(name));
  return [
    hidden !== undefined && `the invisible node ${show(hidden)} is read as a point; delete it`,
    cut && `${show(cut)} is read as one point, where Graphviz sees two; quote it`,
    padded && `the no-break space beside ${show(padded)} is left out, but Graphviz keeps it`,
  ].flatMap((finding) => (finding ? [doubt(finding, "dot")] : []));
}

function readGraph(tokens: DotTokens, named: boolean): Reading {
  const { start } = tokens;
  const graph = new DotGraph(tokens);
  const notes = new Set(["an arrow x → y means x ≤ y"]);
  const { arcs, doubts } = orderOf(graph, notes);
  const labels = labelNames(graph);
  if (labels) notes.add("points are named by their labels");
  const place = () => ({ line: tokens.place(start).line });
  const names = atPlace(place, () => pointsOf(graph, labels ?? graph.nodes.names, arcs));
  const skipped: Skipped[] = [
    { role: "comment", text: graph.name, place },
    { role: "comment", text: graph.attributes.get("label") ?? "", place },
    ...tokens.comments,
  ];
  tokens.comments = [];
  return {
    space: FiniteSpace.fromArcs(names, arcs.digraph(names.length)),
    words: [...notes].join("; "),
    skipped,
    names: labels?.every((_, x) => graph.labels[x] || graph.members[x]) ? "declared" : undefined,
    warning: named ? undefined : [...doubts, ...nodeDoubts(graph, tokens)],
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
