// From the readings of a text to exactly one space, or a refusal.

import { show } from "../base/check.js";
import { type Fault, fault, isFault, type Problem } from "../base/fault.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { PastLimit } from "../spaces/limits.js";
import { cued } from "./brackets/cues.js";
import { statementOf } from "./brackets/statement.js";
import { opensDot } from "./dot/tokens.js";
import { foreignFormat, signedFormat } from "./foreign.js";
import { withoutProse } from "./judge/prose.js";
import { mayBeTitle } from "./judge/title.js";
import { namesPoints } from "./judge/vocabulary.js";
import type { Chosen, Notation } from "./notation.js";
import { NOTATIONS, SPACE_FORMATS, type SpaceFormat } from "./notations.js";
import { csvHeaderOf } from "./tables/csv.js";
import { isKnownHeader } from "./tables/edge-header.js";
import { isBlank, type Line, type Skipped, type Source, skippedLine } from "./text/source.js";
import { lineByLine } from "./written.js";

export const MAX_TITLE_LINES = 4;

type Outcome = Chosen | Fault;

const isUnclaimed = ({ kind }: Fault) => kind === "unclaimed";

/** The order, with each point replaced by the rank of its name, so that 0 < 1 and 1 < 2 agree. */
function outline(space: FiniteSpace): string {
  const sorted = space.points.toSorted((a, b) => a.length - b.length || (a < b ? -1 : 1));
  const ranks = new Map(sorted.map((name, rank) => [name, rank]));
  const rankOf = (name: string) => ranks.get(name) as number;
  const classes = new Map(
    space.classes().map((members) => [members[0], members.map(rankOf).sort((a, b) => a - b)]),
  );
  const arcs = space.hasse().map((pair) => pair.map((x) => classes.get(x)?.[0]).join("<"));
  return [...[...classes.values()].map(String), ...arcs].sort().join(";");
}

/** The first reading of each space. */
function distinct(readings: readonly Chosen[]): readonly Chosen[] {
  if (readings.every(({ space }) => space === readings[0].space)) return readings.slice(0, 1);
  const outlines = readings.map(({ space }) => outline(space));
  return readings.filter((_, i) => outlines.indexOf(outlines[i]) === i);
}

function choiceAmong(readings: readonly Chosen[]): Omit<Problem, "finding"> {
  const advice = readings.map(({ notation, words }) => ({ from: notation, purpose: words }));
  return { kind: "ambiguous", advice };
}

const AS_FACETS = { from: "facets", purpose: "they are the facets of a simplicial complex" };

function decide(source: Source, fits: readonly Chosen[]): Chosen {
  // A basis is also a subbasis; where that is the only reading, the more general name is offered.
  const wanted = fits.some(({ standing }) => standing !== "on request");
  const options = wanted ? distinct(fits) : distinct(fits.toReversed());
  if (wanted && options.length === 1) return options[0];

  const winner = options.find(({ standing }) => standing === "documented");
  if (winner) {
    const finding = `this is read as a ${winner.notation}, but is ambiguous`;
    return {
      ...winner,
      warning: [{ finding, ...choiceAmong(options) }, winner.warning ?? []].flat(),
    };
  }
  const finding = wanted
    ? "this is ambiguous, as its readings give different spaces"
    : "these sets are no topology, as the empty set is not among them, but they generate one";
  const offered = fits.filter(
    (fit) => options.includes(fit) || (wanted && fit.standing === "on request"),
  );
  const { kind, advice = [] } = choiceAmong(offered);
  const mayBeComplex = offered.some(({ notation }) => /basis/.test(notation));
  throw fault(source.place(), finding, {
    kind,
    advice: mayBeComplex ? [...advice, AS_FACETS] : advice,
  });
}

/** A limit is a cause whatever the notation. A family that is no topology has at least been read. */
function weight(complaint: Fault): number {
  return complaint instanceof PastLimit
    ? 2
    : Number(!(complaint instanceof SyntaxError) || complaint.kind === "ambiguous");
}

/** The complaint of the notation that the input is more plainly in: by weight, and then by how far it got. */
function plainer(known: Fault | undefined, other: Fault): Fault {
  if (!known) return other;
  const lead =
    weight(other) - weight(known) ||
    other.line - known.line ||
    (other.column ?? 0) - (known.column ?? 0);
  return lead > 0 ? other : known;
}

function attempt(source: Source): Outcome {
  if (csvHeaderOf(source)) return attemptNamed(source, "edges");
  const fits: Chosen[] = [];
  let closest: Fault | undefined;
  for (const [notation, { read, announced }] of Object.entries<Notation>(NOTATIONS)) {
    try {
      const reading = read(source, false);
      if (reading && announced) return { notation, ...reading };
      if (reading) fits.push({ notation, ...reading });
    } catch (error) {
      if (!isFault(error)) throw error;
      if (announced) return error;
      closest = plainer(closest, error);
    }
  }
  const firm = fits.filter(({ standing }) => standing !== "last resort");
  // Where another notation has advice of its own, "pass --from subbasis" would mislead.
  const isAdvised =
    closest?.kind === "ambiguous" && firm.every(({ standing }) => standing === "on request");
  if (firm.length > 0 && !isAdvised) return decide(source, firm);
  const [first] = source.head(1);
  const finding = `no notation fits the text that starts with ${show(first.text)}`;
  const advice = SPACE_FORMATS.toSorted().map((from) => ({ from }));
  return (
    foreignFormat(source) ??
    closest ??
    fits[0] ??
    fault(first, finding, { kind: "unclaimed", advice })
  );
}

function attemptNamed(source: Source, notation: SpaceFormat): Outcome {
  const { read, example } = NOTATIONS[notation];
  try {
    const reading = read(source, true);
    if (reading) return { notation, ...reading };
    return fault(source.place(), `expected the notation ${notation}, as in ${example}`);
  } catch (error) {
    if (isFault(error)) return error;
    throw error;
  }
}

export function withTitle(reading: Chosen, title: readonly Skipped[]): Chosen {
  if (title.length === 0) return reading;
  const lines = title.map(({ place }) => place().line);
  const which = lines.length === 1 ? `line ${lines[0]} is` : `lines ${lines.join(", ")} are`;
  return {
    ...reading,
    words: `${reading.words}; ${which} a title`,
    skipped: [...title, ...(reading.skipped ?? [])],
  };
}

type Attempt = (source: Source) => Outcome;

/** Tries again without each line that may be a title. */
function belowTitle(source: Source, complaint: Fault, read: Attempt, named: boolean): Outcome {
  const head = source.head(MAX_TITLE_LINES + 1);
  let closest = complaint;
  for (let count = 1; count < head.length && mayBeTitle(head[count - 1].text); count++) {
    const title = head.slice(0, count);
    const result = read(source.after(title[count - 1].line));
    if (result instanceof PastLimit) return result;
    if (isFault(result)) {
      if (closest.line < head[count].line && !isUnclaimed(result)) closest = result;
      continue;
    }
    if (result.standing === "last resort") break;
    const points = new Set(result.space.points);
    const isData = ({ text }: Line) =>
      namesPoints(text, points) ||
      (result.notation === "edges" && isKnownHeader(text.split(/[\s,;]+/)));
    const data = named ? undefined : title.find(isData);
    // In a table, such a line is a row or a header with a slip in it, and the complaint about that stands.
    if (data && /^(edges|matrix)$/.test(result.notation) && !isUnclaimed(complaint))
      return complaint;
    const finding = `${show(data?.text)} seems to name points; if it is a title, start it with #`;
    if (data) return fault(data, finding);
    const skipped = title.map((line) => skippedLine("title", line));
    return withTitle(result, skipped);
  }
  return closest;
}

/** Tries again without the words of a sentence. */
function inSentence(source: Source, complaint: Fault, read: Attempt, named: boolean): Outcome {
  const sentence = withoutProse(source);
  // With a named notation nothing is judged, so nothing may be skipped but words.
  if (!sentence || (named && sentence.skipped.some(({ role }) => role === "data")))
    return complaint;
  const result = read(sentence.rest);
  if (isFault(result)) {
    const isClaimed = isUnclaimed(complaint) && !isUnclaimed(result);
    return weight(result) > weight(complaint) || isClaimed ? result : complaint;
  }
  if (result.standing === "last resort") return complaint;
  const skipped = [...sentence.skipped, ...(result.skipped ?? [])];
  return { ...result, words: `${result.words}; the words around them are skipped`, skipped };
}

function retried(source: Source, read: Attempt, from?: SpaceFormat): Outcome {
  let result = read(source);
  for (const retry of from === "text" || csvHeaderOf(source) ? [] : [belowTitle, inSentence]) {
    if (isFault(result) && !(result instanceof PastLimit))
      result = retry(source, result, read, from !== undefined);
  }
  return result;
}

/** The reading of a text's first space, before it is judged. */
export function choose(source: Source, from?: SpaceFormat): Chosen {
  return lineByLine(source, (line) => chooseOne(line, from)) ?? chooseOne(source, from);
}

function chooseOne(source: Source, from?: SpaceFormat): Chosen {
  if (isBlank(source.plain) || (from !== "text" && !opensDot(source) && isBlank(source.text))) {
    throw new SyntaxError("there is no space to read: the input is empty");
  }
  const signed = from || csvHeaderOf(source) ? undefined : signedFormat(source);
  if (signed) throw signed;
  const implied = byCue(source, from);
  const isSettled = implied && (!isFault(implied) || weight(implied) > 0);
  const result = isSettled
    ? implied
    : retried(source, from ? (text) => attemptNamed(text, from) : attempt, from);
  if (isFault(result)) throw implied ?? result;
  return result;
}

/** The reading that a cue asks for; or its complaint, if the text has the right shape or a lone sign. */
function byCue(source: Source, from?: SpaceFormat): Outcome | undefined {
  for (const name of from ? [from] : SPACE_FORMATS) {
    const { cue } = NOTATIONS[name];
    const text = cue && cued(source, cue);
    if (!text) continue;
    const result = retried(text, (part) => attemptNamed(part, name), from);
    // The word is no cue where it names a point.
    const counts = isFault(result)
      ? weight(result) > 0 || (text !== source && statementOf(text))
      : !result.space.points.some((x) => cue.word.test(x));
    if (counts) return result;
  }
  return undefined;
}
