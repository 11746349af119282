// What to say of a name that is not known.

import { pointer } from "../base/pointers.js";
import { GREEK_COMMANDS } from "../base/tex.js";
import { allEntries } from "./names.js";
import type { Token } from "./tokens.js";

const NOT_COMPUTED = "zdim does not compute it; acyclic and betti(1) come nearest";

/** Names that get no meaning. */
const HINTS = new Map([
  [
    "height",
    "authors differ on it; write ind for the steps in a longest chain, or ind + 1 for its points",
  ],
  [
    "zerodimensional",
    "authors differ on it; write dim = 0, as in the paper, or ind = 0, as in pi-base",
  ],
  ["simplyconnected", NOT_COMPUTED],
  ["weaklycontractible", NOT_COMPUTED],
  ["t2", "write hausdorff"],
]);

/** The words of textbooks, without hyphens, for names that are spelt quite otherwise. */
const SYNONYMS = new Map(
  Object.entries({
    cl: "closure",
    int: "interior",
    bd: "boundary frontier",
    ker: "kernel",
    ext: "exterior",
    scl: "semiclosure",
    sint: "semiinterior",
    pcl: "preclosure",
    pint: "preinterior",
    alpha_cl: "alphaclosure",
    alpha_int: "alphainterior",
    beta_open: "semipreopen",
    beta_closed: "semipreclosed",
    g_closed: "generalisedclosed generalizedclosed",
  }).flatMap(([name, words]) => words.split(" ").map((word) => [word, name])),
);

const flattened = (name: string) =>
  name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[-_\s]/g, "")
    .replace(/[αβδθ]/g, (letter) => GREEK_COMMANDS.get(letter) as string);

/** Levenshtein's. */
function distance(a: string, b: string): number {
  let row = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++)
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + Number(a[i] !== b[j])));
    row = next;
  }
  return row[b.length];
}

const MAX_SUGGESTED = 3;

/** What to say of a name that is not known. `others` are the user's own. */
export function unknownName(typed: string, others: Iterable<string> = []): string {
  const flat = flattened(typed).slice(0, 60);
  const hint = HINTS.get(flat);
  if (hint) return `${typed} has no meaning here: ${hint}`;
  if (SYNONYMS.has(flat)) return `${typed} is not known; did you mean ${SYNONYMS.get(flat)}?`;
  const scored = [...new Set([...others, ...allEntries().map(({ name }) => name)])].map((name) => {
    const own = flattened(name).slice(0, 60);
    const isPart =
      Math.min(flat.length, own.length) > 2 && (own.includes(flat) || flat.startsWith(own));
    return { name, score: Math.min(distance(flat, own), isPart ? 1.5 : Infinity) };
  });
  const best = Math.min(
    Math.max(flat.length / 3, Number(flat.length > 1)),
    ...scored.map(({ score }) => score),
  );
  const near = scored.filter(({ score }) => score <= best).slice(0, MAX_SUGGESTED);
  const advice =
    near.length > 0
      ? `did you mean ${near.map(({ name }) => name).join(" or ")}?`
      : pointer("names");
  return `${typed.slice(0, 60)} is not known; ${advice}`;
}

/** With what hyphens join to it, as in semi-open. */
export function hyphenated({ raw, at, source: { text } }: Token): string {
  const before = /(?:\p{L}+-)+$/u.exec(text.slice(Math.max(0, at - 40), at))?.[0] ?? "";
  const after =
    /^(?:-\p{L}{2,})+/u.exec(text.slice(at + raw.length, at + raw.length + 40))?.[0] ?? "";
  return before + raw + after;
}
