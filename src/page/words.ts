// A space's evidence as sentences.

import type { AnyWitnesses, FiniteSpace } from "../index.js";
import { ifQuick } from "../spaces/budget.js";
import { quickValue, type SubsetFacts, TOO_LARGE, testsText } from "../spaces/facts.js";
import { homologyText, largeHomology } from "../spaces/homology/index.js";
import { openSets } from "../spaces/open-sets.js";
import { dimq } from "../spaces/properties/dimq.js";
import { isMap } from "../spaces/witnesses.js";
import type { Dimension } from "./worker/messages.js";

const LISTED = 10;
const NAME_LETTERS = 40;
/** The open sets are listed up to so many. */
const MAX_OPEN_SETS = 64;

/** In a sentence, a name stands between two of these, so that the page can set it as mathematics. */
export const NAME_MARK = "\0";

function short(name: string): string {
  const shown = name.length > NAME_LETTERS ? `${name.slice(0, NAME_LETTERS)}…` : name;
  return NAME_MARK + shown.replaceAll(NAME_MARK, " ") + NAME_MARK;
}

function listed(names: readonly string[], separator: string): string {
  const shown =
    names.length > LISTED ? [...names.slice(0, LISTED - 2), "…", ...names.slice(-1)] : names;
  return shown.map(short).join(separator);
}

export const counted = (count: number | bigint, one: string, many: string) =>
  `${count.toLocaleString("en")} ${Number(count) === 1 ? one : many}`;

export const pointsWords = (n: number) => counted(n, "point", "points");

export const withSubscript = (text: string) => text.replace(/\bT0(?= space)/g, "T₀");

export function dimensionsOf(space: FiniteSpace): Dimension[] {
  const { witness, components, indChain, largeIndChain } = space.evidence();
  const unit = space.isT0 ? "point" : "class";
  const units = space.isT0 ? "points" : "classes";
  const reasons = witness
    ? [
        components
          ? `Each component has a greatest ${unit}, so the components refine every open cover.`
          : `${short(witness.point)} lies below ${witness.tops.length} maximal ${units} (${listed(witness.tops, ", ")}), ` +
            "so in that many sets of the finest open cover. No point lies in more.",
        space.ind > 0
          ? `A longest chain is ${listed(indChain, " < ")}.`
          : `No ${unit} lies below another.`,
        space.largeInd > 0
          ? `In ${listed(largeIndChain, " < ")}, each step leaves fewer maximal ${units} above. No longer chain does so.`
          : `No step upward leaves fewer maximal ${units} above.`,
      ]
    : Array<string>(3).fill("The space is empty.");
  return [
    { symbol: "dim", name: "Covering dimension", value: space.dim, reason: reasons[0] },
    { symbol: "ind", name: "Small inductive dimension", value: space.ind, reason: reasons[1] },
    { symbol: "Ind", name: "Large inductive dimension", value: space.largeInd, reason: reasons[2] },
  ];
}

export function factsOf(space: FiniteSpace): string {
  return [
    pointsWords(space.points.length),
    space.isT0 ? "T₀" : `not T₀, with ${counted(space.classes().length, "class", "classes")}`,
    counted(space.components().length, "component", "components"),
  ].join(" · ");
}

/** What is shown where it is quick. */
export function furtherRows(space: FiniteSpace): [string, string][] {
  const groups = ifQuick((budget) => space.order.once(largeHomology, budget));
  const opens = openSets(space, MAX_OPEN_SETS)?.map((set) =>
    set.length === space.points.length && set.length > 0 ? "X" : membersWords(set),
  );
  return [
    ...(opens ? [["Open sets", opens.join(", ")] as [string, string]] : []),
    ["dimq", String(quickValue(space, dimq) ?? TOO_LARGE).replace("-", "−")],
    ["Tests", testsText(space)],
    ["Homology", groups ? homologyText(groups) : TOO_LARGE],
  ];
}

/** A point, or a set in full. */
export function membersWords(value: AnyWitnesses[string]): string {
  if (isMap(value))
    return `{${Object.entries(value.images)
      .map((pair) => pair.map(short).join(" ↦ "))
      .join(", ")}}`;
  return typeof value === "string"
    ? short(value)
    : value.length > 0
      ? `{${value.map(membersWords).join(", ")}}`
      : "∅";
}

export function openSetWords(point: string, members: readonly string[]): string {
  return `The smallest open set around ${short(point)} is {${listed(members, ", ")}}.`;
}

/** Rows of a name and its value. */
export function subsetWords(facts: SubsetFacts): [string, string][] {
  const set = (names: readonly string[]) => (names.length > 0 ? `{${listed(names, ", ")}}` : "∅");
  const kinds = (["open", "closed", "dense"] as const).filter((kind) => facts[kind]);
  return [
    ["Selected", `${set(facts.points)}, ${kinds.join(", ") || "neither open nor closed"}`],
    ["Closure", set(facts.closure)],
    ["Interior", set(facts.interior)],
    ["Boundary", set(facts.boundary)],
    ["As a subspace", `dim ${facts.dim}, ind ${facts.ind}, Ind ${facts.largeInd}`],
  ];
}

export const sentence = (text: string) =>
  `${text.replace(/^(?!zdim)./, (letter) => letter.toUpperCase())}${/[?.]$/.test(text) ? "" : "."}`;
