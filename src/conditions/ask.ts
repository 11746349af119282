// One expression, asked of any number of a user's own spaces.

import { refusal } from "../base/check.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import { placeAmong, STAND_IN } from "../spaces/points.js";
import type { AnyWitnesses } from "../spaces/witnesses.js";
import type { Answer } from "./answer.js";
import { compareSets, MAX_SETS } from "./domains.js";
import { membersOf } from "./frame.js";
import { typedIn } from "./given.js";
import { explanation } from "./plan/explain.js";
import { type Context, Program } from "./program.js";
import { isOfQuotient } from "./reads.js";
import type { Text } from "./tokens.js";
import type { Node } from "./tree.js";
import { WitnessFinder } from "./witnesses.js";

type Given = Pick<Context, "define" | "spaces">;

/** The expression as it reads where certain of its words are points, and after the definitions of a space's remark. */
class Reading {
  readonly program: Program;
  readonly root: Node;
  readonly value: ReturnType<Program["functionFor"]>;
  readonly witnesses: WitnessFinder;
  readonly #arePoints = new Map<string, boolean>();
  readonly #remark: string | undefined;
  /** If it depends on them all, as a given map does. */
  #allNames: readonly string[] | undefined;

  constructor(
    expression: string,
    { define = [], spaces }: Given,
    { points: all, remark }: FiniteSpace,
  ) {
    const has = (name: string) => {
      if (!this.#arePoints.has(name)) this.#arePoints.set(name, placeAmong(all, name) >= 0);
      return this.#arePoints.get(name) as boolean;
    };
    const names = () => {
      this.#allNames = all;
      return all;
    };
    const texts = remark
      ? ([{ name: "the remark of the space", text: remark }, define].flat() as Text[])
      : define;
    this.#remark = remark;
    this.program = new Program(
      expression,
      "expression",
      typedIn({ define: texts, spaces, points: { has, names } }),
    );
    this.root = this.program.check(this.program.phrases[0]);
    this.value = this.program.functionFor(this.root);
    this.witnesses = new WitnessFinder(this.program, this.root);
  }

  fits({ points, remark }: FiniteSpace): boolean {
    if (remark !== this.#remark) return false;
    if (this.#allNames) return JSON.stringify(points) === JSON.stringify(this.#allNames);
    for (const [name, isPoint] of this.#arePoints)
      if (placeAmong(points, name) >= 0 !== isPoint) return false;
    return true;
  }
}

/** A stream seldom has more ways to read one expression. */
const MAX_READINGS = 8;

export class Asker {
  readonly #expression: string;
  readonly #given: Given;
  readonly #onWarning: (message: string) => void;
  #readings: Reading[] = [];

  constructor(expression: string, given: Given, onWarning: (message: string) => void) {
    this.#expression = expression;
    this.#given = given;
    this.#onWarning = onWarning;
  }

  answer(space: FiniteSpace): Answer<AnyWitnesses> {
    const { points, order, standIn } = space;
    const reading = this.#readingFor(space);
    const { program, root } = reading;
    const placeOf = (name: string) => placeAmong(points, name);
    program.enter(order, points);
    const answer = answerOf(reading);
    const namesStandIn = () => JSON.stringify(answer).includes(STAND_IN);
    const isClass = (name: string) => !points[placeOf(name)].includes(STAND_IN);
    if (standIn && (!isOfQuotient(root, isClass) || (answer.sort !== "number" && namesStandIn())))
      this.#onWarning(standIn);
    return answer;
  }

  explanation(space: FiniteSpace): string[] {
    return explanation(this.#readingFor(space).root, space.pointCount);
  }

  #readingFor(space: FiniteSpace): Reading {
    const known = this.#readings.find((reading) => reading.fits(space));
    if (known) return known;
    const reading = new Reading(this.#expression, this.#given, space);
    this.#readings = [reading, ...this.#readings].slice(0, MAX_READINGS);
    return reading;
  }
}

function answerOf(reading: Reading): Answer<AnyWitnesses> {
  const { program, root, value } = reading;
  const { spaces } = program.evaluator;
  const named = (set: unknown) =>
    membersOf(Number(set)).map((x) => spaces.frameOf(root.carrier).names?.[x] as string);
  switch (root.sort) {
    case "test":
      return { sort: "test", value: value() === true, witnesses: reading.witnesses.named() };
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
    case "map":
    case "space":
      throw new Error(`a ${root.sort} is no answer`);
  }
}
