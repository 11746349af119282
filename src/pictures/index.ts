// `zdim/pictures`: apart from the main entry, so that a program that only counts does not load it.

import { checkOptions } from "../base/check.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { layOut } from "./arrange.js";
import { svgOf } from "./svg.js";
import { printedWidth, tikzOf } from "./tikz.js";

export interface PictureOptions {
  /** Draws as journals do: black dots with their names beside them, and no marks or caption. */
  readonly plain?: boolean;
}

/** A number is what `spaces.map(toSvg)` passes. */
function isPlain(options: PictureOptions | number): boolean {
  if (typeof options === "number") return false;
  checkOptions(options, { plain: "boolean" });
  return options.plain ?? false;
}

/** The Hasse diagram of a space of up to 200 classes, as an SVG document. */
export function toSvg(space: FiniteSpace, options: PictureOptions | number = {}): string {
  return svgOf(layOut(space), isPlain(options));
}

/** The Hasse diagram of a space of up to 200 classes, to paste into a LaTeX document. */
export function toTikz(space: FiniteSpace, options: PictureOptions | number = {}): string {
  return tikzOf(layOut(space, printedWidth), isPlain(options));
}
