// The judge of all that a reading skipped, and of its names. What is harmless passes, what is contrary
// is refused, and anything else is told.

import { show } from "../../base/check.js";
import { type Fault, fault } from "../../base/fault.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import type { Chosen, Notation, Warning } from "../notation.js";
import type { Skipped } from "../text/source.js";
import { oddName } from "./names.js";
import { asWords } from "./title.js";
import { type Contrary, contrariesIn, unknownWords } from "./vocabulary.js";

/** So many texts are quoted in a warning. A longer one is cut down to its unknown words. */
const QUOTED = { texts: 3, letters: 60 };
/** One warning says enough, so no more of a long text is read. */
const MAX_LETTERS = 10_000;

function objection(
  { text, place }: Skipped,
  { suggests }: Contrary,
  { notation, words }: Chosen,
): Fault & Warning {
  const advice = suggests
    ? `choose with --from ${notation} or --from ${suggests}`
    : `for the reverse order pass --from ${notation} --dual, and otherwise --from ${notation}`;
  const message = `${show(text)} speaks against the reading ${notation} (${words}); ${advice}`;
  return Object.assign(fault(place(), message), {
    readings: suggests ? [notation, suggests] : [notation],
    about: text,
  });
}

const dimensionsOf = ({ dim, ind, largeInd }: FiniteSpace) =>
  `dim ${dim}, ind ${ind}, Ind ${largeInd}`;

function assumption({ space, words }: Chosen): string {
  const dual = dimensionsOf(space.dual());
  return `It assumed: ${words}${dual === dimensionsOf(space) ? "" : `. The reverse order (--dual) has ${dual}`}`;
}

class Judge {
  /** A stray line has odd names too, and one warning is enough. */
  hasStray = false;
  readonly #reading: Chosen;
  readonly #notation: Notation;
  #points: ReadonlySet<string> | undefined;
  #pointWords: string | undefined;

  constructor(reading: Chosen, notation: Notation) {
    this.#reading = reading;
    this.#notation = notation;
  }

  get #kind() {
    return this.#reading.kind ?? this.#notation.kind;
  }

  readonly #isPoint = (name: string): boolean => {
    this.#points ??= new Set(this.#reading.space.points);
    return this.#points.has(name);
  };

  #silenced(message: string, about: string): Warning {
    const { notation } = this.#reading;
    return {
      message: `${message}, or pass --from ${notation} to silence this`,
      readings: [notation],
      about,
    };
  }

  /** Outside a label, a word in a point's name says nothing. */
  #contrary({ role, text }: Skipped): Contrary | undefined {
    return contrariesIn(text).find(({ against, word, onlyInSentences }) => {
      if (!against.includes(this.#kind)) return false;
      if (role === "label" || role === "header") return !onlyInSentences;
      this.#pointWords ??= `\n${asWords(this.#reading.space.points.join("\n")).replaceAll(" ", "\n")}\n`;
      return !word
        .split(/\W+/)
        .every((part) => this.#pointWords?.includes(part ? `\n${part}\n` : word));
    });
  }

  /** A notation that announces itself, or is documented to win, keeps its answer and only warns. */
  #isRefused({ role }: Skipped): boolean {
    if (
      this.#reading.standing === "documented" ||
      this.#notation.announced ||
      this.#notation.names === "declared"
    )
      return false;
    return role !== "comment";
  }

  /** The first contrary text, the unknown ones, and the first that may have been no points. */
  words(all: Iterable<Skipped>): Warning[] {
    const unknown = new Map<string, Skipped>();
    let contrary: Warning | undefined;
    let stray: Warning | undefined;
    for (const whole of all) {
      const skipped = { ...whole, text: whole.text.slice(0, MAX_LETTERS) };
      const { role, text } = skipped;
      const found = this.#contrary(skipped);
      if (found && this.#isRefused(skipped)) throw objection(skipped, found, this.#reading);
      if (found) contrary ??= objection(skipped, found, this.#reading);
      else if (role === "stray") stray ??= this.#stray(skipped);
      else if (unknown.size < QUOTED.texts) {
        const words = unknownWords(skipped, this.#kind, this.#isPoint);
        if (words.length > 0)
          unknown.set(text.length > QUOTED.letters ? words.join(" ") : text, skipped);
      }
    }
    return [contrary, this.#unknown(unknown), stray].filter((warning) => warning !== undefined);
  }

  #stray({ text, place }: Skipped): Warning {
    this.hasStray = true;
    const what =
      this.#kind === "pairs" ? "an edge, though its names occur nowhere else" : "an isolated point";
    return this.#silenced(
      `line ${place().line}: ${show(text)} is read as ${what}; start a title with #, and a header too`,
      text,
    );
  }

  #unknown(texts: ReadonlyMap<string, Skipped>): Warning | undefined {
    const [first] = texts.values();
    if (!first) return undefined;
    const quoted = [...texts.keys()].map(show).join(" and ");
    const message = `line ${first.place().line}: zdim does not understand ${quoted}. ${assumption(this.#reading)}`;
    return this.#silenced(`${message}. Check the space`, quoted);
  }

  names(text: string): Warning[] {
    const { names } = this.#notation;
    if (names === "declared") return [];
    const finding = oddName({
      points: this.#reading.space.points,
      kind: this.#kind,
      areCells: names === "cells",
      isPoint: this.#isPoint,
      isQuoted: (name) => text.includes(`"${name}"`) || text.includes(`'${name}'`),
    });
    return finding ? [this.#silenced(`${finding}; mend it`, finding)] : [];
  }
}

/** The warnings about a reading of `text`. Throws if something that was skipped speaks against it. */
export function judge(
  reading: Chosen,
  notation: Notation,
  skipped: Iterable<Skipped>,
  text: string,
): Warning[] {
  const own = new Judge(reading, notation);
  const warnings = own.words(skipped);
  return own.hasStray ? warnings : [...warnings, ...own.names(text)];
}
