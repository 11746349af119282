import { Argument, type Command } from "commander";
import { checkChoice, show } from "../../base/check.js";
import { MAX_TEXT_BYTES } from "../../base/lines.js";
import { exampleLatex, isReadBack } from "../../pictures/sentences.js";
import { parseSubset } from "../../read/subset.js";
import { productOf, sumOf } from "../../spaces/constructions.js";
import { FiniteSpace } from "../../spaces/finite-space.js";
import { opensText } from "../../spaces/open-sets.js";
import { hasseArcs } from "../../spaces/quotient.js";
import { addFormatFlags } from "../flags.js";
import { print, warn } from "../output.js";
import { addTextInput, inputsOf, readSpaces, type SpaceFlags } from "../spaces.js";

interface Flags extends SpaceFlags {
  readonly format: keyof typeof WRITERS;
  readonly subset?: string;
}

/** These make one space of all that are given. */
const OF_ALL = {
  product: productOf,
  sum: (spaces: FiniteSpace[]) => sumOf(spaces, false),
  join: (spaces: FiniteSpace[]) => sumOf(spaces, true),
};

/** These make a space of each. */
const OF_EACH = {
  subspace: (space: FiniteSpace, subset: string) =>
    space.subspace(parseSubset(subset, space.points)),
  core: (space: FiniteSpace) => space.core(),
  quotient: (space: FiniteSpace) => space.quotient(),
  dual: (space: FiniteSpace) => space.dual(),
};

const CONSTRUCTIONS = [...Object.keys(OF_ALL), ...Object.keys(OF_EACH)];

/** Its JSON. One that zdim could not read back is refused, by the lengths of its names alone. */
function jsonLine(space: FiniteSpace): string {
  const { quotient } = space.order;
  // Each name is followed by a comma or a bracket, and a pair has two more.
  const sizes = space.points.map((name) => Buffer.byteLength(JSON.stringify(name)) + 1);
  let bytes = '{"points":[],"order":[]}'.length;
  for (const [x, size] of sizes.entries())
    bytes += quotient.classes.degree(quotient.classOf[x]) > 1 ? 3 * size + 2 : size;
  hasseArcs(quotient).eachArc((low, high) => {
    bytes += sizes[low] + sizes[high] + 2;
  });
  if (bytes <= MAX_TEXT_BYTES) return JSON.stringify(space);
  throw new RangeError(
    `the result would take ${bytes} bytes, and zdim reads back at most ${MAX_TEXT_BYTES}; shorter names may help`,
  );
}

/** A sentence is a paragraph of its own. TeX's spelling of some names hides them from zdim's reader. */
function latexLine(space: FiniteSpace, place: number): string {
  const sentence = exampleLatex({ X: space, witnesses: {} });
  const odd = space.points.find((name) => !isReadBack(name));
  if (odd !== undefined)
    warn(
      `zdim cannot read the name ${show(odd)} back from LaTeX; keep the space with --format json`,
    );
  return (place > 0 ? "\n" : "") + sentence;
}

const WRITERS = {
  json: jsonLine,
  opens: (space: FiniteSpace) => opensText(space),
  latex: latexLine,
};

async function make(name: string, paths: string[], flags: Flags, command: Command): Promise<void> {
  checkChoice("the construction", name, CONSTRUCTIONS);
  if ((name === "subspace") !== (flags.subset !== undefined)) {
    throw new RangeError(
      name === "subspace"
        ? "a subspace needs its points, as in --subset a,c"
        : "--subset is for a subspace",
    );
  }
  const inputs = inputsOf(command, paths);
  let written = 0;
  function lineOf(space: FiniteSpace): string {
    if (space.standIn) warn(space.standIn);
    return WRITERS[flags.format](space, written++);
  }
  if (name in OF_EACH) {
    function* lines(spaces: Iterable<FiniteSpace>): Generator<string> {
      for (const space of spaces)
        yield lineOf(OF_EACH[name as keyof typeof OF_EACH](space, flags.subset ?? ""));
    }
    return readSpaces(inputs, flags, (spaces) => print(lines(spaces)));
  }
  const all: FiniteSpace[] = [];
  await readSpaces(inputs, flags, (spaces) => {
    for (const space of spaces) all.push(space);
  });
  if (all.length < 2) throw new RangeError(`a ${name} needs two or more spaces, got ${all.length}`);
  const { points, arcs } = OF_ALL[name as keyof typeof OF_ALL](all);
  const standIn = all.find((space) => space.standIn)?.standIn;
  await print([lineOf(FiniteSpace.fromArcs(points, arcs).withStandIn(standIn))]);
}

export function makeCommand(program: Command): void {
  addFormatFlags(addTextInput(program.command("make")), Object.keys(WRITERS))
    .description("build a space from others, and print it as a line that every command reads")
    .addArgument(new Argument("<CONSTRUCTION>", CONSTRUCTIONS.join(", ")))
    .argument("[FILE...]", 'spaces in any notation, or "-" for standard input')
    .option("--dual", "reverse each order first")
    .option("--subset <POINTS>", "the points of a subspace, such as a,c")
    .action(make);
}
