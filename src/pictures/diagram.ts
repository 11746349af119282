// What every picture of a space shows: its Hasse diagram, with the evidence for dim marked.

import type { FiniteSpace } from "../spaces/finite-space.js";
import type { Witnesses } from "../spaces/witnesses.js";
import { type Run, runsOf } from "./symbols.js";

const LISTED_NAMES = 8;

export interface Vertex {
  /** The names in the class. */
  readonly label: string;
  /** The same, to be typeset. */
  readonly runs: readonly Run[];
  /** Whether it holds a point of a condition's witness. Its label says which. */
  readonly chosen: boolean;
  readonly maximal: boolean;
  /** A maximal class above the evidence; in dimension zero, any. */
  readonly marked: boolean;
  /** Whether it is the evidence for dim: the point that lies below the most maximal classes. */
  readonly isEvidence: boolean;
}

export interface Diagram {
  /** In the order of `classes()`. */
  readonly vertices: readonly Vertex[];
  /** Marked ones lead up from the evidence. */
  readonly edges: readonly {
    readonly low: number;
    readonly high: number;
    readonly marked: boolean;
  }[];
  /** The vertices of each component. */
  readonly components: readonly (readonly number[])[];
  /** Whether the components are the evidence, as they are in dimension zero. */
  readonly boxed: boolean;
  /** Whether it is one of implications, whose edges are arrows. */
  readonly hasArrows?: boolean;
  /** The dimensions, and unless the space is empty the reason for dim. */
  readonly caption: readonly string[];
  readonly captionRuns: readonly (readonly Run[])[];
}

/** One line of at most so many letters, without what no font or file format holds. */
export function shortened(text: string, most: number): string {
  const letters = [
    ...text.slice(0, 2 * most + 2).replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\ufffe\uffff]/gu, " "),
  ];
  return (letters.length > most ? [...letters.slice(0, most), "…"] : letters).join("");
}

/** Such as " = x ∈ A∩B". It follows a single name, so it stays true in a class of several. */
function tagsOf(point: string, witnesses: Witnesses, letters: number): Run[] {
  const runsFor = (name: string) => runsOf([shortened(name, letters)]);
  const holding = Object.keys(witnesses).filter((name) => [witnesses[name]].flat().includes(point));
  const [points, sets] = [true, false].map((isPoint) =>
    holding.filter((name) => (typeof witnesses[name] === "string") === isPoint),
  );
  return [
    ...points.flatMap((name) => [" = ", ...runsFor(name)]),
    ...sets.flatMap((name, i) => [i > 0 ? "∩" : " ∈ ", ...runsFor(name)]),
  ];
}

export const plainText = (runs: readonly Run[]) =>
  runs.map((run) => (typeof run === "string" ? run : run.typed)).join("");

/** With `witnesses`, those are marked in place of the evidence. */
export function diagramOf(
  space: FiniteSpace,
  labelLetters: number,
  witnesses?: Witnesses,
): Diagram {
  const evidence = space.evidence();
  const { witness: lowest, components } = witnesses
    ? { witness: null, components: null }
    : evidence;
  const { tops } = evidence;
  const classes = space.classes();
  const numbers = new Map(classes.flatMap((members, i) => members.map((x) => [x, i] as const)));
  const numberOf = (point: string) => numbers.get(point) as number;
  const maximal = new Set(tops);
  const marked = new Set(components ? tops : lowest?.tops);
  const source = components ? undefined : lowest?.point;
  const aboveSource = new Set(source === undefined ? [] : space.dual().neighbourhood(source));

  const lines: Run[][] = [[`dim ${space.dim}, ind ${space.ind}, Ind ${space.largeInd}`]];
  const listed = (names: readonly string[]) =>
    runsOf(names.map((name) => shortened(name, labelLetters)));
  if (components) lines.push(["each component has a greatest class"]);
  else if (lowest)
    lines.push([...listed([lowest.point]), ` lies below ${lowest.tops.length} maximal classes`]);
  for (const [name, value] of Object.entries(witnesses ?? {}))
    lines.push([
      ...listed([name]),
      ...(typeof value === "string"
        ? [" = ", ...listed([value])]
        : [" = {", ...listed(value), "}"]),
    ]);
  return {
    vertices: classes.map((members) => {
      const [first] = members;
      const shown =
        members.length > LISTED_NAMES ? [...members.slice(0, LISTED_NAMES), "…"] : members;
      const names = shortened(shown.join(", "), labelLetters);
      const tags = shown.map((name) => tagsOf(name, witnesses ?? {}, labelLetters));
      const chosen = tags.some(({ length }) => length > 0);
      const tagged = () =>
        shown.flatMap((name, i) => [...(i > 0 ? ["; "] : []), ...listed([name]), ...tags[i]]);
      const runs = chosen ? tagged() : runsOf(names === shown.join(", ") ? shown : [names]);
      return {
        label: plainText(runs),
        runs,
        chosen,
        maximal: maximal.has(first),
        marked: marked.has(first),
        isEvidence: first === source,
      };
    }),
    edges: space.hasse().map(([low, high]) => ({
      low: numberOf(low),
      high: numberOf(high),
      marked: aboveSource.has(low),
    })),
    components: space.components().map((points) => [...new Set(points.map(numberOf))]),
    boxed: components !== null,
    caption: lines.map(plainText),
    captionRuns: lines,
  };
}
