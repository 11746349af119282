// The flags that draw a space.

import { type Command, Option } from "commander";
import { dotDiagram } from "../pictures/dot.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import type { Witnesses } from "../spaces/witnesses.js";

export interface DrawingFlags {
  readonly dot?: boolean;
  readonly svg?: boolean;
  readonly tikz?: boolean;
  readonly plain?: boolean;
}

export type Drawer = (space: FiniteSpace, witnesses?: Witnesses) => string[];

/** `rivals` are the command's other kinds of output. */
export function addDrawingFlags(command: Command, rivals: readonly string[]): Command {
  return command
    .addOption(
      new Option("--dot", "print the Hasse diagram for Graphviz").conflicts([
        ...rivals,
        "svg",
        "tikz",
      ]),
    )
    .addOption(new Option("--svg", "draw the Hasse diagram").conflicts([...rivals, "tikz"]))
    .addOption(new Option("--tikz", "draw the Hasse diagram for LaTeX").conflicts([...rivals]))
    .option("--plain", "with --svg or --tikz: dots and names in black, with no marks or caption");
}

/** Nothing if no drawing is asked for. */
export async function drawerFor({
  dot,
  svg,
  tikz,
  plain,
}: DrawingFlags): Promise<Drawer | undefined> {
  if (plain && !svg && !tikz) throw new RangeError("--plain needs --svg or --tikz");
  if (!svg && !tikz) return dot ? dotDiagram : undefined;
  const { toSvg, toTikz } = await import("../pictures/index.js");
  return (space, witnesses) => [(svg ? toSvg : toTikz)(space, { plain, witnesses })];
}
