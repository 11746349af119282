// Smallest open sets as equations: U_a = {a}, U_b = {a, b}. The index must be a point. Where it only
// numbers the sets, as in B_1 = {a}, they are a family.

import { checkPointCount } from "../../spaces/limits.js";
import { PointIndex } from "../../spaces/points.js";
import { once, type Skipped, type Source } from "../text/source.js";
import { flattened } from "../text/symbols.js";
import { type Indexed, indexedName, isEquation } from "./indexed.js";
import type { Rows } from "./rows.js";
import { statementOf, unchained } from "./statement.js";
import { type Entry, isAtom, isList, type List, wordOf } from "./terms.js";

/** The letters by which papers call a smallest open set, and those by which they call a closure. */
const OPEN_FAMILY = /^(?:\\math[a-z]+\{)?[UVNBOW𝒰𝒩↓]\}?$/u;
const CLOSED_FAMILY = /^(?:[FC↑]|\\overline|\\bar)$/u;

type Equation = Entry & Indexed;

function* equationsIn(body: List): Generator<Equation, void> {
  for (const chain of body.entries()) {
    for (const entry of unchained(chain)) {
      if (!isEquation(entry)) throw body.fault("expected an equation such as U_a = {a, b}", entry);
      yield { ...entry, ...(indexedName(entry) as Indexed) };
    }
  }
}

const membersOf = ({ value }: Entry) => (isList(value) ? value.names() : []);
const isWhole = ({ value }: Entry) => !isList(value) && wordOf(value) !== "∅";
const isNumbered = ({ index }: Indexed) => /^\d+$/.test(index);

/** An index is a point's name, or the number at the end of one, as the 1 of U1 = {x1}. */
function resolver(names: readonly string[]): (index: string) => string | undefined {
  const exact = new Map(names.map((name) => [flattened(name), name]));
  const numbered = new Map<string, string | undefined>();
  for (const [flat, name] of exact) {
    const number = /^\D+(\d+)$/.exec(flat)?.[1];
    if (number) numbered.set(number, numbered.has(number) ? undefined : name);
  }
  return (index) => exact.get(index) ?? numbered.get(index);
}

/** Numbers are points if each point has its equation; or, by mistake, if no set holds its own. */
function areIndexedByPoints(all: Equation[], keys: (string | undefined)[], points: number) {
  if (keys.every((key) => key === undefined)) return false;
  const found = keys.filter((key) => key !== undefined).length;
  const implied = all.filter((equation, i) => keys[i] === undefined && isWhole(equation)).length;
  if (!all.every(isNumbered) || (found === points && found + implied === all.length)) return true;
  return all.every((equation, i) => ![...membersOf(equation)].includes(keys[i] as string));
}

function familyName(source: Source, { family, key, at }: Equation): Skipped[] {
  if (OPEN_FAMILY.test(family)) return [];
  const name = isAtom(key) ? key.text : family;
  if (CLOSED_FAMILY.test(family)) return [source.skipped("label", `${name} (a closure)`, at)];
  return [
    family.length > 1 ? source.skipped("label", family, at) : source.skipped("data", name, at),
  ];
}

export const equationsOf = once((source): Rows | undefined => {
  const statement = statementOf(source);
  if (!statement?.body.isObject) return undefined;
  const { body, points } = statement;
  const head = body.head as Entry[];
  if (!head.flatMap(unchained).every(isEquation)) return undefined;
  const { family } = indexedName(head[0]) as Indexed;
  // In {x1: [1], x2: [1, 2]} the keys are points.
  if (head[0].sign === ":" && !OPEN_FAMILY.test(family)) return undefined;

  const members = source.at(body.at, () => new PointIndex(points?.names()));
  const all: Equation[] = [];
  for (const equation of equationsIn(body)) {
    if (equation.family !== family) return undefined;
    source.at(equation.at, () => {
      for (const member of membersOf(equation)) members.numberOf(member);
      checkPointCount(all.push(equation));
    });
  }
  const resolve = resolver(members.names);
  const keys = all.map(({ index }) => resolve(index));
  const isKeyAPoint = all.some(({ key }) => isAtom(key) && members.has(key.text));
  if (isKeyAPoint || !areIndexedByPoints(all, keys, members.names.length)) return undefined;

  // A point may stand in no set but the whole space, as d does with U_d = X.
  const names = all.map(({ index }, i) => keys[i] ?? index);
  const whole = [...new Set([...members.names, ...names])];
  const rows = all.map((equation, i) => {
    const members = isWhole(equation) ? whole : membersOf(equation);
    return { at: equation.at, key: names[i], members };
  });
  return { rows, skipped: familyName(source, all[0]), form: "equations" };
});
