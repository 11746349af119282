// The judge of all that a reading skipped, and of its names. What is harmless passes, what is contrary
// is refused, and anything else is told.

import { show } from "../../base/check.js";
import { type Advice, fault } from "../../base/fault.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { type Chosen, doubt, type Notation, type Warning } from "../notation.js";
import type { Skipped, Source } from "../text/source.js";
import { oddNames } from "./names.js";
import { asWords } from "./title.js";
import { type Contrary, contrariesIn, unknownWords } from "./vocabulary.js";

/** So many texts are quoted in a warning. A longer one is cut down to its unknown words. */
const QUOTED = { texts: 3, letters: 60 };
/** One warning says enough, so no more of a long text is read. */
const MAX_LETTERS = 10_000;

type Lists = readonly Iterable<Skipped>[];

function objection({ text, place }: Skipped, { suggests, isMild }: Contrary, reading: Chosen) {
  const { notation: from, words } = reading;
  const advice: Advice[] = suggests
    ? [{ from }, { from: suggests }]
    : [
        { from, dual: true, purpose: "for the reverse order" },
        { from, purpose: "for this one" },
      ];
  const finding = `${show(text)} ${isMild ? "may speak" : "speaks"} against the reading ${from} (${words})`;
  return fault(place(), finding, { kind: suggests ? "ambiguous" : undefined, advice });
}

const dimensionsOf = ({ dim, ind, largeInd }: FiniteSpace) =>
  `dim ${dim}, ind ${ind}, Ind ${largeInd}`;

function notUnderstood(texts: ReadonlyMap<string, Skipped>, reading: Chosen): Warning {
  const [first] = texts.values();
  const quoted = [...texts.keys()].map(show).join(" and ");
  const finding = `line ${first.place().line}: zdim does not understand ${quoted}. It assumed: ${reading.words}`;
  const dual = dimensionsOf(reading.space.dual());
  const reverse = dual === dimensionsOf(reading.space) ? undefined : dual;
  return { ...doubt(finding, reading.notation, quoted), reverse };
}

/** The warnings about a reading. Throws if something that was skipped speaks against it. */
export function judge(reading: Chosen, notation: Notation, lists: Lists, source?: Source) {
  const { space, kind = notation.kind, names = notation.names } = reading;
  let points: ReadonlySet<string> | undefined;
  let pointWords: string | undefined;
  function isPoint(name: string): boolean {
    points ??= new Set(space.points);
    return points.has(name);
  }
  /** Outside a label, a word in a point's name says nothing. */
  function contraryIn({ role, text }: Skipped): Contrary | undefined {
    return contrariesIn(text).find(({ against, word, onlyInSentences }) => {
      if (!against.includes(kind) && !against.includes(reading.notation)) return false;
      if (role === "label" || role === "points" || role === "header") return !onlyInSentences;
      pointWords ??= `\n${asWords(space.points.join("\n")).replaceAll(" ", "\n")}\n`;
      return !word.split(/\W+/).every((part) => pointWords?.includes(part ? `\n${part}\n` : word));
    });
  }
  // A notation that announces itself, or is documented to win, keeps its answer and only warns.
  const stands =
    reading.standing === "documented" || notation.announced || notation.names === "declared";
  const unknown = new Map<string, Skipped>();
  /** The first for each entry of the vocabulary. */
  const contraries = new Map<RegExp, Warning>();
  let stray: Skipped | undefined;
  for (const all of lists) {
    for (const whole of all) {
      const skipped = { ...whole, text: whole.text.slice(0, MAX_LETTERS) };
      const { role, text } = skipped;
      const found = contraryIn(skipped);
      if (found && !found.isMild && !stands && role !== "comment")
        throw objection(skipped, found, reading);
      if (found && contraries.has(found.words)) continue;
      if (found)
        contraries.set(
          found.words,
          Object.assign(objection(skipped, found, reading), { about: text }),
        );
      else if (role === "stray") stray ??= skipped;
      else if (unknown.size < QUOTED.texts) {
        const words = unknownWords(skipped, kind, isPoint);
        if (words.length > 0)
          unknown.set(text.length > QUOTED.letters ? words.join(" ") : text, skipped);
      }
    }
  }
  const what =
    kind === "pairs" ? "an edge, though its names occur nowhere else" : "an isolated point";
  const isQuoted = (name: string) =>
    [`"${name}"`, `'${name}'`].some((quoted) => source?.typed.includes(quoted));
  const firstUnquoted = (all: readonly string[]) =>
    all.slice(0, 100).find((name) => !isQuoted(name));
  const odd = [
    ...(stray
      ? [
          `line ${stray.place().line}: ${show(stray.text)} is read as ${what}; start a title with #, and a header too`,
        ]
      : []),
    ...(names === "declared"
      ? []
      : oddNames(
          { space, kind, areCells: names === "cells", isPoint, firstUnquoted },
          stray ? space.points.filter((name) => stray.text.includes(name)) : [],
        )),
  ];
  return [
    ...contraries.values(),
    ...(unknown.size > 0 ? [notUnderstood(unknown, reading)] : []),
    ...odd.map((finding) => doubt(finding, reading.notation, finding)),
  ];
}
