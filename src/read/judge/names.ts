// Names that are seldom meant. Each rule gives what it finds, as the middle of a warning.

import { bracketsPair } from "../../base/brackets.js";
import { show } from "../../base/check.js";
import { meaningOf } from "../../base/spelling.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { flattened, isSymbol } from "../text/symbols.js";
import type { Kind } from "./vocabulary.js";

export interface Names {
  readonly space: FiniteSpace;
  readonly kind: Kind;
  /** Whether they come from a table, whose cells a spreadsheet may have changed. */
  readonly areCells: boolean;
  isPoint(name: string): boolean;
  /** Quotes say that all of a name is meant. */
  firstUnquoted(names: readonly string[]): string | undefined;
}

type Rule = (names: Names) => string | undefined;

const MARKUP =
  /`|~~|^\*\*?\p{L}|\p{L}\*\*$|^\$\D|\$$|^[•‣◦]|^\d+[.)]$|\\(?:text|emph)|<\/|&\w+;|[:;，；、]$|[，；]/u;
const MISSING = /^(?:null|none|nil|nan|na|n\/a|undefined|#(?:\S+[!?]|n\/a))$/i;
const EMPTY_SET = /^(?:[∅Øø⌀φϕΦ]|\\(?:var)?phi|empty(?:_?set)?)$/;
const BRACKETED = /^[({].*[)}]$/;
/** Cyrillic and Greek capitals, and Cyrillic small letters, that look like Latin ones. */
const LOOKALIKES = ["аеорсухАВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΧ", "aeopcyxABEKMHOPCTXABEZHIKMNOPTX"];

const markup: Rule = ({ space: { points }, firstUnquoted }) => {
  const odd = firstUnquoted(points.filter((name) => MARKUP.test(name) || !bracketsPair(name)));
  return (
    odd && `the name ${show(odd)} holds markup or an unmatched bracket, which is read as part of it`
  );
};

const nothing: Rule = ({ space: { points }, kind }) => {
  const hasSets = points.some((name) => /^\{.+\}$/.test(name));
  const hasGreek = points.some((name) => /^[α-ω]|^\\/.test(name) && !EMPTY_SET.test(name));
  const odd = points.find(
    (name) =>
      MISSING.test(name) ||
      (name === "{}" && !hasSets) ||
      (kind === "sets" && !hasGreek && EMPTY_SET.test(name)),
  );
  return odd && points.length > 1
    ? `${show(odd)} is read as a point, though it may stand for nothing`
    : undefined;
};

/** In a < {b, c} the braces were meant as a list. Among sets, only ∅, a top and a bottom are plain. */
const list: Rule = ({ space: { points }, isPoint, firstUnquoted }) => {
  const bracketed = points.filter((name) => BRACKETED.test(name));
  const plain = points.filter(
    (name) => !BRACKETED.test(name) && !/^(?:[∅Ø⊤⊥01]|\p{Lu}|top|bot(?:tom)?)$/u.test(name),
  );
  const isList = (name: string) => {
    const members = name.split(/[\s,(){}]+/).filter(Boolean);
    if (name[0] === "(") return members.length > 0 && members.every(isPoint);
    return members.some(isPoint) || (members.length > 0 && plain.length > 0);
  };
  const odd = firstUnquoted(bracketed.filter(isList));
  return odd && `${show(odd)} is read as one point, and not as a list of points`;
};

/** What is left of a name once all is gone that a writer may have varied by mistake. */
function outline(name: string): string {
  if (/^(?=.*[.e])\d*\.?\d+(?:e[+-]?\d+)?$/i.test(name) && Number.isInteger(Number(name)))
    return String(Number(name));
  const bare = meaningOf(name)
    .replace(/^'(.+)'$/, "$1")
    .replace(/\.$|\p{Cf}/gu, "")
    .trim();
  const latin = bare.replace(
    /[Α-я]/g,
    (letter) => LOOKALIKES[1][LOOKALIKES[0].indexOf(letter)] ?? letter,
  );
  // Single letters such as a and A are meant.
  const narrow = latin.replace(/[！-～]/g, (letter) => letter.normalize("NFKC"));
  return isSymbol(narrow)
    ? flattened(narrow)
    : narrow.toLowerCase().replace(/\s+/g, BRACKETED.test(narrow) ? "" : " ");
}

const twins: Rule = ({ space: { points } }) => {
  const seen = new Map<string, string>();
  for (const name of points) {
    const key = /^[a-z\d]*$/.test(name) && !/\de/.test(name) ? name : outline(name);
    const twin = seen.get(key);
    if (twin !== undefined) return `${show(name)} is a point of its own, beside ${show(twin)}`;
    seen.set(key, name);
  }
  return undefined;
};

/** Names are compared as text, so in a list of numbers a slip of the spreadsheet is a new point. */
const amongNumbers: Rule = ({ space: { points }, areCells }) => {
  const odd = areCells ? points.filter((name) => !/^(0|-?[1-9]\d*)$/.test(name)) : [];
  if (odd.length === 0 || odd.length > 2 || points.length < 2 * odd.length + 2) return undefined;
  return `among whole numbers, ${show(odd[0])} is a point of its own`;
};

/** A list's bullet stands first in every line, so it seems to be below all other points. */
const bullet: Rule = ({ space: { points, minima }, areCells }) =>
  areCells && /^[-*+–]$/.test(points[0]) && minima === 1
    ? `${show(points[0])} is read as a point, though it may be the bullet of a list`
    : undefined;

const LOGIC = /^(?:or|etc\.?|\\forall|\\exists)$|[∀∃∈]/;

const logic: Rule = ({ space: { points }, areCells, firstUnquoted }) => {
  const odd = areCells ? undefined : firstUnquoted(points.filter((name) => LOGIC.test(name)));
  return odd && `${show(odd)} is read as a point`;
};

/** So many names are tried. Each may cost a search. */
const TRIED_NAMES = 32;

/** Such as ab, for a and b. A product or a join, which is meant, is comparable with its parts. */
const runTogether: Rule = ({ space, kind, areCells, isPoint, firstUnquoted }) => {
  // Among sets, 12 may be 1 and 2, unless the points count on through 10.
  const letters =
    kind === "sets" && !isPoint("10") ? /^(?:[a-z]{2,4}|[1-9]{2,4})$/ : /^[a-z]{2,4}$/;
  function isJoined(name: string): boolean {
    const parts = [...new Set(name)];
    if (parts.length < name.length) return false;
    if (kind === "sets") return /^[a-z]{2}$/.test(name) || parts.every(isPoint);
    const comparable = [...space.closure([name]), ...space.neighbourhood(name)];
    return parts.every((part) => isPoint(part) && !comparable.includes(part));
  }
  const likely = space.points.filter((name) => letters.test(name) && [...name].some(isPoint));
  const odd = areCells ? undefined : firstUnquoted(likely.slice(0, TRIED_NAMES).filter(isJoined));
  return odd && `${show(odd)} is read as one point, though it may be several run together`;
};

export function oddName(names: Names): string | undefined {
  for (const rule of [markup, nothing, list, amongNumbers, twins, bullet, logic, runTogether]) {
    const finding = rule(names);
    if (finding) return finding;
  }
  return undefined;
}
