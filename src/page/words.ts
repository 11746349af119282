// A space's evidence as sentences.

import type { FiniteSpace } from "../index.js";
import type { Dimension } from "./messages.js";

const LISTED = 10;
const NAME_LETTERS = 40;

const short = (name: string) =>
  name.length > NAME_LETTERS ? `${name.slice(0, NAME_LETTERS)}…` : name;

function listed(names: readonly string[], separator: string): string {
  const shown =
    names.length > LISTED ? [...names.slice(0, LISTED - 2), "…", ...names.slice(-1)] : names;
  return shown.map(short).join(separator);
}

const counted = (count: number, one: string, many: string) =>
  `${count.toLocaleString("en")} ${count === 1 ? one : many}`;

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
    counted(space.points.length, "point", "points"),
    space.isT0 ? "T₀" : `not T₀, with ${counted(space.classes().length, "class", "classes")}`,
    counted(space.components().length, "component", "components"),
  ].join(" · ");
}

export function openSetWords(point: string, members: readonly string[]): string {
  return `The smallest open set around ${short(point)} is {${listed(members, ", ")}}.`;
}
