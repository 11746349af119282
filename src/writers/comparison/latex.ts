// A comparison as a section of a paper. It needs only \usepackage{tikz}, which brings \resizebox and \rotatebox.

import { caveatOf, type Outcome, type Refuted } from "../../compare/query.js";
import { IMPLICATION_PICTURES } from "../../pictures/implications.js";
import { latexRuns } from "../../pictures/latex-text.js";
import { exampleLatex, inProse, witnessesLatex } from "../../pictures/sentences.js";
import { claimsOf, implicationsOf, namesAmong, shownNames } from "./claims.js";

export const TICK = "$\\surd$";

export const textLatex = (text: string) => latexRuns([text.replace(/\p{Cc}/gu, " ")]);

/** In the middle of the page, and shrunk to its width if need be. */
function centred(lines: readonly string[]): string[] {
  const width = "\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi";
  return ["\\begin{center}", `\\resizebox{${width}}{!}{%`, `${lines.join("\n")}}`, "\\end{center}"];
}

/** With the names of its columns upright, and a first column of its own. The cells are LaTeX. */
export function tableLatex(
  corner: string,
  names: readonly string[],
  rows: readonly (readonly string[])[],
): string[] {
  const heads = names.map((name) => `\\rotatebox{90}{${textLatex(name)}\\ }`);
  return centred([
    `\\begin{tabular}{l|${"c".repeat(names.length)}}`,
    `${[corner, ...heads].join(" & ")} \\\\ \\hline`,
    // The braces keep a bracket or a star that starts a row from the line break before it.
    ...rows.map((cells) => `{}${cells.join(" & ")} \\\\`),
    "\\end{tabular}",
  ]);
}

function refutations(
  { notions, examples }: Outcome,
  example: number,
  failures: readonly Refuted[],
): string[] {
  const names = shownNames(notions).map(textLatex);
  const { X, values } = examples[example];
  if (notions.kind === "number") {
    return [`Then ${inProse(names.map((name, i) => `${name} $= ${values[i]}$`))}.`];
  }
  return claimsOf(failures).map(({ witnesses, holding, failing }) => {
    const formulas = witnessesLatex(witnesses, X.points);
    const claim = `is ${inProse(namesAmong(names, holding))}, but not ${inProse(namesAmong(names, failing), "or")}`;
    if (notions.kind === "set") return `The set ${formulas[0]} ${claim}.`;
    if (notions.kind === "map") return `Let ${formulas[0]}. It ${claim}.`;
    return `The space ${claim}.${formulas.length > 0 ? ` To see that, let ${inProse(formulas)}.` : ""}`;
  });
}

export function comparisonLatex(outcome: Outcome): string[] {
  const { notions, relation, failures, examples } = outcome;
  const names = shownNames(notions);
  const isNumbers = notions.kind === "number";
  const numbers = new Map(failures.map(({ pair, example }) => [String(pair), String(example + 1)]));
  const cell = (a: number, b: number) => (a === b ? "" : (numbers.get(String([a, b])) ?? TICK));
  const rows = names.map((name, a) => [textLatex(name), ...names.map((_, b) => cell(a, b))]);
  const conjunctions = relation.conjunctions().map(({ notion, parts }) => {
    const both = inProse(namesAmong(names, parts).map(textLatex));
    return `${textLatex(names[notion])} is ${isNumbers ? `the lesser of ${both}` : `${both} together`}`;
  });
  const leaders = new Set(relation.groups.map(([first]) => first));
  const paragraphs = examples.flatMap((space, i) => {
    const own = failures.filter(
      ({ example, pair }) => example === i && pair.every((one) => leaders.has(one)),
    );
    const heading = `\\medskip\\noindent\\textbf{Example ${i + 1}.}`;
    return [
      "",
      "{\\sloppy",
      heading,
      exampleLatex(space),
      ...refutations(outcome, i, own),
      "\\par}",
    ];
  });
  const tikz = IMPLICATION_PICTURES.tikz({ ...implicationsOf(outcome), caption: [] });
  return [
    `\\section{${isNumbers ? "Inequalities" : "Implications"}}`,
    "",
    ...(isNumbers ? ["An arrow from $a$ to $b$ stands for the inequality $a \\leq b$."] : []),
    ...caveatOf(outcome).map(textLatex),
    ...(conjunctions.length > 0 ? [`In the same sense, ${conjunctions.join("; ")}.`] : []),
    ...centred([tikz]),
    `In the table, a tick stands where the ${isNumbers ? "number of the row was never seen to exceed" : "notion of the row was always seen to imply"} that of the column.`,
    "A number refers to a counterexample below, which has the fewest points possible.",
    ...tableLatex("", names, rows),
    ...paragraphs,
  ];
}
