// Names that are seldom meant. Each rule gives what it finds, as the middle of a warning.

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
  isQuoted(name: string): boolean;
}

type Rule = (names: Names) => string | undefined;

const MARKUP =
  /`|~~|^\*\*?\p{L}|\p{L}\*\*$|^\$\D|\$$|^[•‣◦]|^\d+[.)]$|\\(?:text|emph)|<\/|&\w+;|[:;，；、]$|[，；]/u;
const MISSING = /^(?:null|none|nil|nan|na|n\/a|undefined|#(?:\S+[!?]|n\/a))$/i;
const EMPTY_SET = /^(?:[∅Øø⌀φϕΦ]|\\(?:var)?phi|empty(?:_?set)?)$/;
const BRACKETED = /^[({].*[)}]$/;
/** Cyrillic and Greek capitals, and Cyrillic small letters, that look like Latin ones. */
const LOOKALIKES = ["аеорсухАВЕКМНОРСТХΑΒΕΖΗΙΚΜΝΟΡΤΧ", "aeopcyxABEKMHOPCTXABEZHIKMNOPTX"];

const count = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0;

/** An interval such as [0,1) is balanced too. */
const markup: Rule = ({ space: { points }, isQuoted }) => {
  const isOdd = (name: string) =>
    MARKUP.test(name) || count(name, /[([{]/g) !== count(name, /[)\]}]/g);
  const odd = points
    .filter(isOdd)
    .slice(0, 100)
    .find((name) => !isQuoted(name));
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
const list: Rule = ({ space: { points }, isPoint, isQuoted }) => {
  const bracketed = points.filter((name) => BRACKETED.test(name));
  const plain = points.filter(
    (name) => !BRACKETED.test(name) && !/^(?:[∅Ø⊤⊥01]|\p{Lu}|top|bot(?:tom)?)$/u.test(name),
  );
  const isList = (name: string) => {
    const members = name.split(/[\s,(){}]+/).filter(Boolean);
    if (name[0] === "(") return members.length > 0 && members.every(isPoint);
    return members.some(isPoint) || (members.length > 0 && plain.length > 0);
  };
  const odd = bracketed
    .filter(isList)
    .slice(0, 100)
    .find((name) => !isQuoted(name));
  return odd && `${show(odd)} is read as one point, and not as a list of points`;
};

/** What is left of a name once all is gone that a writer may have varied by mistake. */
function outline(name: string): string {
  if (
    /^\d*\.?\d+(?:e[+-]?\d+)?$/i.test(name) &&
    /[.e]/i.test(name) &&
    Number.isInteger(Number(name))
  )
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

const logic: Rule = ({ space: { points }, areCells, isQuoted }) => {
  const odd = points.find((name) => /^(?:or|etc\.?|\\forall|\\exists)$|[∀∃∈]/.test(name));
  return odd && !areCells && !isQuoted(odd) ? `${show(odd)} is read as a point` : undefined;
};

/** Such as ab, for a and b. A product or a join, which is meant, is comparable with its parts. */
const runTogether: Rule = ({ space, kind, areCells, isPoint, isQuoted }) => {
  const letters = kind === "sets" ? /^(?:[a-z]{2,4}|[1-9]{2,4})$/ : /^[a-z]{2,4}$/;
  const hasLongNumbers = space.points.some((name) => /^\d\d/.test(name) && name.includes("0"));
  function isJoined(name: string): boolean {
    const parts = [...new Set(name)];
    if (parts.length < name.length || isQuoted(name)) return false;
    // Among sets, the other letters may occur in no other way.
    if (kind === "sets")
      return /\d/.test(name)
        ? parts.every(isPoint) && !hasLongNumbers && name === parts.sort().join("")
        : name.length === 2 || parts.every(isPoint);
    const comparable = [...space.closure([name]), ...space.neighbourhood(name)];
    return parts.every((part) => isPoint(part) && !comparable.includes(part));
  }
  const odd = space.points
    .filter((name) => !areCells && letters.test(name) && [...name].some(isPoint))
    .slice(0, 32)
    .find(isJoined);
  return odd && `${show(odd)} is read as one point, though it may be several run together`;
};

export function oddName(names: Names): string | undefined {
  for (const rule of [markup, nothing, list, amongNumbers, twins, bullet, logic, runTogether]) {
    const finding = rule(names);
    if (finding) return finding;
  }
  return undefined;
}
