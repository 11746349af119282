// One expression, asked of any number of a user's own spaces.

import { refusal } from "../base/check.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { placeAmong, STAND_IN } from "../spaces/points.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";
import type { Answer } from "./answer.js";
import { compareSets, MAX_SETS } from "./domains.js";
import { membersOf } from "./frame.js";
import { explanation } from "./plan/explain.js";
import { type Context, Program } from "./program.js";
import { isOfQuotient } from "./reads.js";
import type { Node } from "./tree.js";
import { WitnessFinder } from "./witnesses.js";

/** The expression as it reads where certain of its words are points. */
class Reading {
  readonly program: Program;
  readonly root: Node;
  readonly value: ReturnType<Program["functionFor"]>;
  readonly witnesses: WitnessFinder;
  readonly #arePoints = new Map<string, boolean>();

  constructor(expression: string, define: Context["define"], names: readonly string[]) {
    const has = (name: string) => {
      if (!this.#arePoints.has(name)) this.#arePoints.set(name, placeAmong(names, name) >= 0);
      return this.#arePoints.get(name) as boolean;
    };
    this.program = new Program(expression, "expression", { define, points: { has, names } });
    this.root = this.program.check(this.program.phrases[0]);
    this.value = this.program.functionFor(this.root);
    this.witnesses = new WitnessFinder(this.program, this.root);
  }

  fits(points: readonly string[]): boolean {
    for (const [name, isPoint] of this.#arePoints)
      if (placeAmong(points, name) >= 0 !== isPoint) return false;
    return true;
  }
}

/** A stream seldom has more ways to read one expression. */
const MAX_READINGS = 8;

export class Asker {
  readonly #expression: string;
  readonly #define: Context["define"];
  readonly #onWarning: (message: string) => void;
  #readings: Reading[] = [];

  constructor(expression: string, define: Context["define"], onWarning: (message: string) => void) {
    this.#expression = expression;
    this.#define = define;
    this.#onWarning = onWarning;
  }

  answer(space: FiniteSpace): Answer<AnyWitnesses> {
    const { points, order, standIn } = space;
    const reading = this.#readingFor(points);
    const { program, root } = reading;
    const placeOf = (name: string) => placeAmong(points, name);
    program.evaluator.frame.placeOf = placeOf;
    program.enter(order);
    const answer = answerOf(reading, points);
    const namesStandIn = () => JSON.stringify(answer).includes(STAND_IN);
    const isClass = (name: string) => !points[placeOf(name)].includes(STAND_IN);
    if (standIn && (!isOfQuotient(root, isClass) || (answer.sort !== "number" && namesStandIn())))
      this.#onWarning(standIn);
    return answer;
  }

  explanation({ points }: FiniteSpace): string[] {
    return explanation(this.#readingFor(points).root, points.length);
  }

  #readingFor(points: readonly string[]): Reading {
    const known = this.#readings.find((reading) => reading.fits(points));
    if (known) return known;
    const reading = new Reading(this.#expression, this.#define, points);
    this.#readings = [reading, ...this.#readings].slice(0, MAX_READINGS);
    return reading;
  }
}

function answerOf(reading: Reading, points: readonly string[]): Answer<AnyWitnesses> {
  const { program, root, value } = reading;
  const named = (set: unknown) => membersOf(Number(set)).map((x) => points[x]);
  switch (root.sort) {
    case "test":
      return { sort: "test", value: value() === true, witnesses: reading.witnesses.named(points) };
    case "number":
      return { sort: "number", value: value() as number | bigint, witnesses: {} };
    case "point":
      return { sort: "point", value: named(value())[0], witnesses: {} };
    case "set":
      return { sort: "set", value: named(value()), witnesses: {} };
    case "family": {
      const sets = new Set<number>();
      program.evaluator.frame.listener = (set) => {
        if (sets.add(Number(set)).size > MAX_SETS)
          throw refusal(`a family may have at most ${MAX_SETS} sets; count(…) gives their number`);
      };
      value();
      return { sort: "family", value: [...sets].sort(compareSets).map(named), witnesses: {} };
    }
  }
}
