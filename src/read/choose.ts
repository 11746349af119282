// From the readings of a text to exactly one space, or a refusal.

import { show } from "../base/check.js";
import { type Fault, fault, isFault } from "../base/fault.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { type Caption, captionsIn, contradiction } from "./captions.js";
import { foreignFormat } from "./foreign.js";
import type { Notation, Reading } from "./notation.js";
import { NOTATIONS, SPACE_FORMATS, type SpaceFormat } from "./notations/index.js";
import { isBlank, type Source } from "./syntax/source.js";
import { mayBeTitle, type Title, titleDoubt } from "./syntax/title.js";

export type Chosen = Reading & { readonly notation: string };

export const MAX_TITLE_LINES = 4;

const UNCLAIMED = "no notation fits";
const LISTING = `zdim reads ${SPACE_FORMATS.toSorted().join(", ")}; see docs/spaces.md`;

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
  if (readings.length < 2) return readings;
  const outlines = readings.map(({ space }) => outline(space));
  return readings.filter((_, i) => outlines.indexOf(outlines[i]) === i);
}

function choices(readings: readonly Chosen[]): string {
  return readings.map(({ notation, words }) => `--from ${notation} (${words})`).join(" or ");
}

function decide(source: Source, fits: readonly Chosen[]): Chosen {
  // A basis is also a subbasis; where that is the only reading, the more general name is offered.
  const wanted = fits.some(({ standing }) => standing !== "on request");
  const options = wanted ? distinct(fits) : distinct(fits.toReversed());
  if (wanted && options.length === 1) return options[0];
  const readings = options.map(({ notation }) => notation);
  const winner = options.find(({ standing }) => standing === "documented");
  if (winner) {
    const message = `this is read as a ${winner.notation}, but is ambiguous: choose with ${choices(options)}`;
    return { ...winner, warning: { message, readings } };
  }
  const message = wanted
    ? `this is ambiguous, as its readings give different spaces: choose with ${choices(fits.filter((fit) => options.includes(fit) || fit.standing === "on request"))}`
    : `these sets are no topology, as the empty set is not among them; to generate one, pass ${choices(options)}`;
  throw Object.assign(fault(source.place(), message), { readings });
}

/** Refuses a reading that a caption speaks against; a documented one stays, with a warning. */
function heed(captions: Iterable<Caption>, reading: Chosen): Chosen {
  const { contraries }: Notation = NOTATIONS[reading.notation as SpaceFormat];
  const doubt = contraries && contradiction(captions, contraries, reading);
  if (!doubt) return reading;
  if (reading.standing !== "documented") throw doubt;
  return { ...reading, warning: doubt };
}

/** The reading that fits, or the complaint of the notation that got furthest. */
function attempt(source: Source): Chosen | Fault {
  const fits: Chosen[] = [];
  let closest: Fault | undefined;
  for (const [notation, { read, announced }] of Object.entries(NOTATIONS)) {
    try {
      const reading = read(source, false);
      if (reading && announced) return { notation, ...reading };
      if (reading) fits.push({ notation, ...reading });
    } catch (error) {
      if (!isFault(error)) throw error;
      if (announced) return error;
      const lead = closest
        ? error.line - closest.line || (error.column ?? 0) - (closest.column ?? 0)
        : 1;
      if (lead > 0) closest = error;
    }
  }
  const firm = fits.filter(({ standing }) => standing !== "last resort");
  if (firm.length > 0) return heed(captionsIn(source), decide(source, firm));
  const [first] = source.head(1);
  return (
    foreignFormat(source) ??
    closest ??
    fits[0] ??
    fault(first, `${UNCLAIMED} the text that starts with ${show(first.text)}`)
  );
}

function attemptNamed(source: Source, notation: SpaceFormat): Chosen | Fault {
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

export function withTitle(reading: Chosen, title: readonly Title[], named = false): Chosen {
  if (title.length === 0) return reading;
  const lines = title.map(({ line }) => line);
  const captions = title.map(({ line, text }) => ({ text, place: () => ({ line }) }));
  const which = lines.length === 1 ? `line ${lines[0]} is` : `lines ${lines.join(", ")} are`;
  return {
    ...(named ? reading : heed(captions, reading)),
    words: `${reading.words}; ${which} a title`,
  };
}

/** Tries again without each line that may be a title. */
function belowTitle(source: Source, complaint: Fault, from?: SpaceFormat): Chosen | Fault {
  const head = source.head(MAX_TITLE_LINES + 1);
  let closest = complaint;
  for (let count = 1; count < head.length && mayBeTitle(head[count - 1].text); count++) {
    const title = head.slice(0, count);
    const rest = source.after(title[count - 1].line);
    const result = from ? attemptNamed(rest, from) : attempt(rest);
    if (isFault(result)) {
      if (closest.line < head[count].line && !result.message.includes(UNCLAIMED)) closest = result;
      continue;
    }
    if (result.standing === "last resort") break;
    const titled = withTitle(result, title, from !== undefined);
    for (const line of from ? [] : title) {
      const doubt = titleDoubt(line.text, result.space);
      if (doubt)
        return fault(line, `${show(line.text)} ${doubt}; if it is a title, start it with #`);
    }
    return titled;
  }
  return closest;
}

export function choose(source: Source, from?: SpaceFormat): Chosen {
  if (isBlank(from === "text" ? source.plain : source.text)) {
    throw new SyntaxError("there is no space to read: the input is empty");
  }
  const first = from ? attemptNamed(source, from) : attempt(source);
  const result = isFault(first) && from !== "text" ? belowTitle(source, first, from) : first;
  if (!isFault(result)) return result;
  // A family that is no topology, or a limit, is no question of notation.
  if (!from && result instanceof SyntaxError) result.message += `. ${LISTING}`;
  throw result;
}
