// What `zdim dim` says about a space, in words or as a line of JSON.

import type { Evidence } from "../spaces/evidence.js";
import {
  quickValue,
  type SubsetFacts,
  subsetFacts,
  TESTS,
  TOO_LARGE,
  testsText,
  verdict,
} from "../spaces/facts.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { type HomologyGroup, homology, homologyText } from "../spaces/homology/index.js";
import { familyText, openSets } from "../spaces/open-sets.js";
import { displayList, displayName, displaySet } from "../spaces/points.js";
import { PROPERTIES } from "../spaces/properties/index.js";
import { spaceText } from "../spaces/text.js";
import { jsonOf } from "../writers/values.js";

const LISTED_SETS = 12;
/** The open sets of such a space fit on a few lines. */
const SMALL = { points: 8, sets: 32 };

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

/** The numbers that have a line of their own. T0 has one too. */
const DIMENSIONS = [PROPERTIES.dim, PROPERTIES.ind, PROPERTIES.largeInd, PROPERTIES.dimq];

const row = (name: string, text: string | number) => `${name.padEnd(11)} ${text}`;

function dimqLines(space: FiniteSpace): string[] {
  const found = space.dimqEvidence();
  if (!found || found.antichain.length < 2) return [];
  return [
    `A widest antichain above one point, for dimq: ${displayName(found.point)} < ${displayList(found.antichain)}`,
  ];
}

const eulerOf = (groups: readonly HomologyGroup[]) =>
  groups.reduce((sum, { rank }, k) => sum + (k % 2 ? -rank : rank), 0);

function subsetLines(facts: SubsetFacts): string[] {
  const kinds = (["open", "closed", "dense"] as const).map((kind) => verdict(kind, facts[kind]));
  return [
    row("subset", `${displaySet(facts.points)}: ${kinds.join(", ")}`),
    ...(["closure", "interior", "boundary"] as const).map((name) =>
      row(name, displaySet(facts[name])),
    ),
    row(
      "subspace",
      `dim ${facts.dim}, ind ${facts.ind}, Ind ${facts.largeInd}, dimq ${facts.dimq ?? TOO_LARGE}`,
    ),
  ];
}

export function textReport(
  space: FiniteSpace,
  subset?: readonly string[],
  withHomology = false,
): string[] {
  const evidence = space.evidence();
  const opens = space.pointCount <= SMALL.points ? openSets(space, SMALL.sets) : undefined;
  const values = DIMENSIONS.map((dimension) => quickValue(space, dimension));
  return [
    row("read as", space.readAs ?? ""),
    row("space", spaceText(space)),
    ...(opens ? [row("open sets", familyText(opens, space.points))] : []),
    row("points", space.pointCount),
    ...DIMENSIONS.map(({ name, help }, i) => row(name, `${values[i] ?? TOO_LARGE}  (${help})`)),
    row("T0", space.isT0 ? "yes" : `no (classes: ${space.classes().length})`),
    row("components", space.componentCount),
    row("tests", testsText(space)),
    ...(withHomology
      ? [
          row("homology", homologyText(homology(space))),
          row("euler", `${eulerOf(homology(space))}  (Euler characteristic)`),
        ]
      : []),
    ...evidenceLines(space, evidence),
    ...chainLines(evidence),
    ...(values.includes(null) ? [] : dimqLines(space)),
    ...(subset ? subsetLines(subsetFacts(space, subset)) : []),
  ];
}

/** What is not quick is null. */
export function jsonReport(
  space: FiniteSpace,
  subset?: readonly string[],
  withHomology = false,
): string {
  const report: Record<string, unknown> = { points: space.pointCount };
  for (const property of [...DIMENSIONS, PROPERTIES.isT0, ...TESTS]) {
    report[property.key ?? property.name] = quickValue<number | boolean>(space, property);
  }
  report.readAs = space.readAs;
  report.evidence = space.evidence();
  report.dimqEvidence = report.dimq === null ? null : space.dimqEvidence();
  report.subset = subset && subsetFacts(space, subset);
  if (withHomology) {
    report.homology = homology(space);
    report.euler = eulerOf(homology(space));
  }
  return jsonOf(report);
}
