// The flags that draw a space.

import { type Command, Option } from "commander";
import { dotDiagram } from "../pictures/dot.js";
import type { Example } from "../spaces/example.js";
import { markable } from "../spaces/witnesses.js";

export interface DrawingFlags {
  readonly dot?: boolean;
  readonly svg?: boolean;
  readonly tikz?: boolean;
  readonly plain?: boolean;
}

export type Drawer = (example: Example) => string[];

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

/** Gives the function that draws an example, or undefined if no flag asks for a drawing. */
export async function drawerFor({
  dot,
  svg,
  tikz,
  plain,
}: DrawingFlags): Promise<Drawer | undefined> {
  if (plain && !svg && !tikz) throw new RangeError("--plain needs --svg or --tikz");
  if (!svg && !tikz && !dot) return undefined;
  const [{ toSvg, toTikz }, { panelsOf, sideBySide }] = await Promise.all([
    import("../pictures/index.js"),
    import("../pictures/side-by-side.js"),
  ]);
  return (example) => {
    const [space, witnesses] = [example.X, markable(example.witnesses)];
    if (panelsOf(example).length === 1)
      return dot
        ? dotDiagram(space, witnesses)
        : [(svg ? toSvg : toTikz)(space, { plain, witnesses })];
    if (!dot && !plain) return [sideBySide(example, svg ? "svg" : "tikz")];
    throw new RangeError(
      `--${dot ? "dot" : "plain"} draws one space, and this example has a map or several; use --svg or --tikz alone`,
    );
  };
}
