// What `zdim dim` says about a space, in words or as a line of JSON.

import type { Evidence } from "../spaces/evidence.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { displayList, displayName, displaySet } from "../spaces/points.js";
import { spaceText } from "../spaces/text.js";

const LISTED_SETS = 12;

function listing<T>(items: readonly T[], line: (item: T, i: number) => string): string[] {
  const lines = items.slice(0, LISTED_SETS).map((item, i) => `  ${line(item, i)}`);
  if (items.length > LISTED_SETS) lines.push(`  … ${items.length - LISTED_SETS} more`);
  return lines;
}

function evidenceLines(
  space: FiniteSpace,
  { tops, cover, witness, components }: Evidence,
): string[] {
  if (!witness) return [];
  if (components) {
    return [
      "Each component has a greatest element, so the components are the finest open cover:",
      ...listing(
        components,
        (part) => `${displaySet(part.points)}, greatest ${displayList(part.greatest)}`,
      ),
    ];
  }
  const setOf = (top: string, i: number) => displaySet(cover?.[i] ?? space.neighbourhood(top));
  return [
    "The finest open cover has a set below each maximal class:",
    ...listing(tops, (top, i) => `${displayName(top)}: ${setOf(top, i)}`),
    `${displayName(witness.point)} lies in ${witness.tops.length} of its sets ` +
      `(${displayList(witness.tops)}), and no point lies in more.`,
  ];
}

function chainText(names: readonly string[]): string {
  const shown = names.map(displayName);
  if (shown.length > LISTED_SETS)
    shown.splice(LISTED_SETS - 2, shown.length - LISTED_SETS + 1, "…");
  return shown.join(" < ");
}

function chainLines({ indChain, largeIndChain }: Evidence): string[] {
  const lines = indChain.length > 1 ? [`A longest chain, for ind: ${chainText(indChain)}`] : [];
  if (largeIndChain.length > 1) {
    lines.push(
      `A longest chain that loses a maximal class at each step, for Ind: ${chainText(largeIndChain)}`,
    );
  }
  return lines;
}

export function textReport(space: FiniteSpace): string[] {
  const evidence = space.evidence();
  return [
    `read as     ${space.readAs}`,
    `space       ${spaceText(space)}`,
    `points      ${space.points.length}`,
    `dim         ${space.dim}  (covering dimension)`,
    `ind         ${space.ind}  (small inductive dimension)`,
    `Ind         ${space.largeInd}  (large inductive dimension)`,
    `T0          ${space.isT0 ? "yes" : `no (classes: ${space.classes().length})`}`,
    `components  ${space.components().length}`,
    ...evidenceLines(space, evidence),
    ...chainLines(evidence),
  ];
}

export function jsonReport(space: FiniteSpace): string {
  const { dim, ind, largeInd, isT0: t0, readAs } = space;
  return JSON.stringify({
    points: space.points.length,
    dim,
    ind,
    largeInd,
    t0,
    readAs,
    evidence: space.evidence(),
  });
}
