// `zdim/pictures`: apart from the main entry, so that a program that only counts does not load it.

import { checkOptions, show } from "../base/check.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { markable, type Witnesses } from "../spaces/witnesses.js";
import { layOut } from "./arrange.js";
import { svgOf } from "./svg.js";
import { printedWidth, tikzOf } from "./tikz.js";

export interface PictureOptions {
  /** Draws as journals do: black dots with their names beside them, and no marks or caption. */
  readonly plain?: boolean | undefined;
  /** Sets and points to mark, by their names, as `ask` gives them. */
  readonly witnesses?: Witnesses | undefined;
}

/** A number is what `spaces.map(toSvg)` passes. */
function checked(space: FiniteSpace, options: PictureOptions | number): PictureOptions {
  if (typeof options === "number") return {};
  checkOptions(options, { plain: "boolean", witnesses: "object" });
  const { plain } = options;
  const witnesses = markable(options.witnesses);
  const stray = Object.values(witnesses ?? {})
    .flat()
    .find((point) => !space.points.includes(point));
  if (stray !== undefined)
    throw new RangeError(`in the witnesses, ${show(stray)} is not one of the points`);
  return { plain, witnesses };
}

/** The Hasse diagram of a space of up to 200 classes, as an SVG document. */
export function toSvg(space: FiniteSpace, options: PictureOptions | number = {}): string {
  const { plain = false, witnesses } = checked(space, options);
  return svgOf(layOut(space, undefined, witnesses), plain);
}

/** The Hasse diagram of a space of up to 200 classes, to paste into a LaTeX document. */
export function toTikz(space: FiniteSpace, options: PictureOptions | number = {}): string {
  const { plain = false, witnesses } = checked(space, options);
  return tikzOf(layOut(space, printedWidth, witnesses), plain);
}
