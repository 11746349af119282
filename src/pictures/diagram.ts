// What every picture of a space shows: its Hasse diagram, with the evidence for dim marked.

import type { FiniteSpace } from "../spaces/finite-space.js";
import { type Run, runsOf } from "./symbols.js";

const LISTED_NAMES = 8;

export interface Vertex {
  /** The names in the class. */
  readonly label: string;
  /** The same one by one, unless the label had to be cut. */
  readonly names: readonly string[];
  readonly maximal: boolean;
  /** A maximal class above the witness; in dimension zero, any. */
  readonly marked: boolean;
  readonly witness: boolean;
}

export interface Diagram {
  /** In the order of `classes()`. */
  readonly vertices: readonly Vertex[];
  /** Marked ones lead up from the witness. */
  readonly edges: readonly {
    readonly low: number;
    readonly high: number;
    readonly marked: boolean;
  }[];
  /** The vertices of each component. */
  readonly components: readonly (readonly number[])[];
  /** Whether the components are the evidence, as they are in dimension zero. */
  readonly boxed: boolean;
  /** The dimensions, and unless the space is empty the reason for dim. */
  readonly caption: readonly string[];
  readonly captionRuns: readonly (readonly Run[])[];
}

/** One line of at most so many letters, without what no font or file format holds. */
function shortened(text: string, most: number): string {
  const letters = [
    ...text.slice(0, 2 * most + 2).replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, " "),
  ];
  return (letters.length > most ? [...letters.slice(0, most), "…"] : letters).join("");
}

export function diagramOf(space: FiniteSpace, labelLetters: number): Diagram {
  const { tops, witness, components } = space.evidence();
  const classes = space.classes();
  const numbers = new Map(classes.flatMap((members, i) => members.map((x) => [x, i] as const)));
  const numberOf = (point: string) => numbers.get(point) as number;
  const maximal = new Set(tops);
  const marked = new Set(components ? tops : witness?.tops);
  const source = components ? undefined : witness?.point;
  const aboveSource = new Set(source === undefined ? [] : space.dual().neighbourhood(source));

  const lines: [names: string[], text: string][] = [
    [[], `dim ${space.dim}, ind ${space.ind}, Ind ${space.largeInd}`],
  ];
  if (components) lines.push([[], "each component has a greatest class"]);
  else if (witness)
    lines.push([
      [shortened(witness.point, labelLetters)],
      ` lies below ${witness.tops.length} maximal classes`,
    ]);
  return {
    vertices: classes.map((members) => {
      const [first] = members;
      const shown =
        members.length > LISTED_NAMES ? [...members.slice(0, LISTED_NAMES), "…"] : members;
      const label = shortened(shown.join(", "), labelLetters);
      return {
        label,
        names: label === shown.join(", ") ? shown : [label],
        maximal: maximal.has(first),
        marked: marked.has(first),
        witness: first === source,
      };
    }),
    edges: space.hasse().map(([low, high]) => ({
      low: numberOf(low),
      high: numberOf(high),
      marked: aboveSource.has(low),
    })),
    components: space.components().map((points) => [...new Set(points.map(numberOf))]),
    boxed: components !== null,
    caption: lines.map(([names, text]) => names.join("") + text),
    captionRuns: lines.map(([names, text]) => [...runsOf(names), text]),
  };
}
