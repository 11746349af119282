// The Hasse diagram for Graphviz, with the evidence for the covering dimension marked.

import type { FiniteSpace } from "../../spaces/finite-space.js";

const MARK = '"#c2410c"';
const LISTED_NAMES = 8;
const LABEL_LETTERS = 200;

/** Graphviz expands backslash escapes and HTML entities even in a quoted label. */
function label(text: string): string {
  const letters = [...text.replace(/\p{Cc}/gu, " ")];
  const shown =
    letters.length > LABEL_LETTERS ? [...letters.slice(0, LABEL_LETTERS), "…"] : letters;
  return `"${shown.join("").replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}

function classLabel(members: readonly string[]): string {
  const shown = members.length > LISTED_NAMES ? [...members.slice(0, LISTED_NAMES), "…"] : members;
  return label(shown.join(", "));
}

export function dotDiagram(space: FiniteSpace): string[] {
  const { tops, witness, components } = space.evidence();
  const classes = space.classes();
  // Names appear in labels alone; a node's identifier is its number.
  const nodeOf = new Map(
    classes.flatMap((members, i) => members.map((x) => [x, `n${i}`] as const)),
  );
  const maximal = new Set(tops);
  const marked = new Set(components ? tops : witness?.tops);
  const source = components ? undefined : witness?.point;
  const aboveSource = new Set(source === undefined ? [] : space.dual().neighbourhood(source));

  const nodes = classes.map((members) => {
    const [first] = members;
    const looks = [`label=${classLabel(members)}`];
    if (maximal.has(first)) looks.push("peripheries=2");
    if (marked.has(first)) looks.push(`color=${MARK}`, 'fillcolor="#ffedd5"');
    if (first === source) looks.push(`color=${MARK}`, `fillcolor=${MARK}`, "fontcolor=white");
    return `  ${nodeOf.get(first)} [${looks.join(", ")}];`;
  });
  const edges = space.hasse().map(([low, high]) => {
    const looks = aboveSource.has(low) ? ` [color=${MARK}, penwidth=2]` : "";
    return `  ${nodeOf.get(low)} -> ${nodeOf.get(high)}${looks};`;
  });
  const clusters = (components ?? []).map(({ points }, i) => {
    const members = [...new Set(points.map((x) => nodeOf.get(x)))].join("; ");
    return `  subgraph cluster${i} { label=""; style=rounded; color=gray; ${members}; }`;
  });

  let caption = `dim ${space.dim}, ind ${space.ind}, Ind ${space.largeInd}`;
  if (components) caption += ": each component has a greatest class";
  else if (witness) caption += `: ${source} lies below ${witness.tops.length} maximal classes`;
  return [
    "digraph {",
    `  graph [rankdir=BT, fontname=Helvetica, label=${label(caption)}];`,
    '  node [shape=box, style="rounded,filled", fillcolor=white, fontname=Helvetica, width=0.4, height=0.4];',
    "  edge [arrowhead=none];",
  ].concat(nodes, edges, clusters, "}");
}
