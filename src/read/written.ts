// Lines as zdim writes them: open sets, plainly or as a sentence in LaTeX, and examples with maps. Each line is a space.

import type { Chosen } from "./notation.js";
import { Source } from "./text/source.js";

const PLAIN = /^X\s*=\s*\{.*\};\s*τ\s*=\s*\{/;
/** At the end of a remark, for `ask`. One of them gives a space or a map, or else each gives a set or a point. */
const DEFINITIONS =
  /^X = \{[^#]* {2}# (?:[^;]*; )??((?=.*(?:= space\("| -> )|(?:let \S+ = (?:\{[^;]*\}|[a-z]|"[a-z]"); ?)+$)let .*;)$/;
/** What follows the topology is a remark, on witnesses and numbers. */
const SENTENCE =
  /^Let \$(X = \\\{.*?\\\})\$ and \$(\\tau = \\\{.*?\\\})\$(?:\.$|, and let \$|\. Then \$)/;

const IN_WORDS = /\\mbox\{([A-Za-z\d .]+)\}/g;

/** Whoever quotes a name among the points has meant the names as they stand. */
const QUOTES_NAMES = /^X = \{[^"}]*"/;

/** The definitions of X and τ, if the line is one of these. They keep their columns. */
export function writtenSpace(line: string): string | undefined {
  if (PLAIN.test(line)) return line;
  const [, points, topology] = SENTENCE.exec(line) ?? [];
  const sets = points && `     ${points};      ${topology.replaceAll("$", " ")}`;
  return sets?.replace(IN_WORDS, '     "$1"');
}

/** Gives undefined unless every line is such a space. */
export function lineByLine(source: Source, read: (line: Source) => Chosen): Chosen | undefined {
  const hasDefinitions = / {2}# .*let /.test(source.plain);
  const isSpace = (text: string) =>
    writtenSpace(text) || (hasDefinitions && text.startsWith("X = {"));
  for (const { text } of source.lines(source.plain)) if (!isSpace(text)) return undefined;
  const lines = source.lines(source.plain);
  function next(): Chosen | undefined {
    const { value } = lines.next();
    if (!value) return undefined;
    const reading = read(new Source(writtenSpace(value.text) ?? value.text, value.line));
    reading.space.withRemark(DEFINITIONS.exec(value.text)?.[1]);
    return { ...reading, ...(QUOTES_NAMES.test(value.text) && { names: "declared" }), next };
  }
  return next();
}
