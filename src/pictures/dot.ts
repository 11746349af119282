// The Hasse diagram for Graphviz.

import type { FiniteSpace } from "../spaces/finite-space.js";
import type { Witnesses } from "../spaces/witnesses.js";
import { type Diagram, diagramOf } from "./diagram.js";

const MARK = '"#c2410c"';
const LABEL_LETTERS = 200;

/** Graphviz expands backslash escapes and HTML entities even in a quoted label. */
function label(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}

/** For our reader: JSON whose only quotes and backslashes need no escape but DOT's. */
function members(names: readonly string[]): string {
  const escaped = (letter: string) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const quoted = names.map((name) => `\\"${name.replace(/[^ !#-[\]-~]/g, escaped)}\\"`);
  return `"[${quoted.join(",")}]"`;
}

export function dotDiagram(space: FiniteSpace, witnesses?: Witnesses): string[] {
  return dotOf(diagramOf(space, LABEL_LETTERS, witnesses), space.classes());
}

/** Without `classes`, each label is the name of a point. */
export function dotOf(
  { vertices, edges, components, boxed, caption, hasArrows }: Diagram,
  classes: readonly (readonly string[])[] = vertices.map((vertex) => [vertex.label]),
): string[] {
  // A node's identifier is its number, so that no name is taken for syntax.
  const nodes = vertices.map((vertex, i) => {
    const looks = [`label=${label(vertex.label)}`];
    const isName = classes[i].length === 1 && classes[i][0] === vertex.label && vertex.label !== "";
    if (!isName) looks.push(`zdim_points=${members(classes[i])}`);
    if (vertex.maximal) looks.push("peripheries=2");
    if (vertex.marked || vertex.chosen) looks.push(`color=${MARK}`, 'fillcolor="#ffedd5"');
    if (vertex.isEvidence) looks.push(`color=${MARK}`, `fillcolor=${MARK}`, "fontcolor=white");
    return `  n${i} [${looks.join(", ")}];`;
  });
  const arrows = edges.map(
    ({ low, high, marked }) =>
      `  n${low} -> n${high}${marked ? ` [color=${MARK}, penwidth=2]` : ""};`,
  );
  const clusters = (boxed ? components : []).map((members, i) => {
    const list = members.map((x) => `n${x}`).join("; ");
    return `  subgraph cluster${i} { label=""; style=rounded; color=gray; ${list}; }`;
  });
  return [
    "digraph {",
    `  graph [rankdir=BT, fontname=Helvetica, label=${label(caption.join(hasArrows ? " " : ": "))}];`,
    '  node [shape=box, style="rounded,filled", fillcolor=white, fontname=Helvetica, width=0.4, height=0.4];',
    `  edge [arrowhead=${hasArrows ? "normal" : "none"}];`,
  ].concat(nodes, arrows, clusters, "}");
}
