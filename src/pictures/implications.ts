// A diagram of implications. They are a preorder, and so a finite space, whose Hasse diagram gets arrowheads.

import { FiniteSpace } from "../spaces/finite-space.js";
import { arrange } from "./arrange.js";
import { type Diagram, diagramOf, shortened } from "./diagram.js";
import { dotOf } from "./dot.js";
import { layoutOf, withWidths } from "./layout.js";
import { svgOf } from "./svg.js";
import { printedWidth, tikzOf } from "./tikz.js";

export interface Implications {
  readonly labels: readonly string[];
  /** By the places of the labels. None follows from others. */
  readonly arrows: readonly (readonly [number, number])[];
  readonly caption: readonly string[];
}

function diagramFor({ labels, arrows, caption }: Implications): Diagram {
  const space = FiniteSpace.fromOrder([...labels.keys()], arrows);
  const { edges, components } = diagramOf(space, 0, {});
  const unmarked = { chosen: false, maximal: false, marked: false, isEvidence: false };
  const vertices = space.classes().map(([place]) => {
    const label = shortened(labels[Number(place)], Infinity);
    return { label, runs: [label], ...unmarked };
  });
  const captionRuns = caption.map((line) => [shortened(line, Infinity)]);
  return {
    vertices,
    edges,
    components,
    boxed: false,
    hasArrows: true,
    caption: captionRuns.flat(),
    captionRuns,
  };
}

function laidOut(implications: Implications, measure?: (text: string) => number) {
  const diagram = withWidths(diagramFor(implications), measure);
  return layoutOf(diagram, arrange(diagram));
}

export const IMPLICATION_PICTURES = {
  svg: (implications: Implications) => svgOf(laidOut(implications), false),
  tikz: (implications: Implications) => tikzOf(laidOut(implications, printedWidth), false),
  dot: (implications: Implications) => dotOf(diagramFor(implications)).join("\n"),
};
