// Any expression, on a user's own space.

import { warn } from "#platform";
import { checkOptions, show, wrongType } from "../base/check.js";
import type { FiniteSpace } from "../spaces/finite-space.js";
import type { Answer, AskOptions } from "./answer.js";
import { Asker } from "./ask.js";

/** The value of an expression in a space, whose points stand for themselves. It may throw a `Mistake`. */
export function ask(expression: string, space: FiniteSpace, options: AskOptions = {}): Answer {
  checkOptions(options, { define: "any", onWarning: "function" });
  if (!space?.order?.arcs)
    throw wrongType(`expected an expression and then a FiniteSpace, got ${show(space)}`);
  const { define, onWarning = (message) => warn(message) } = options;
  return new Asker(expression, { define }, onWarning).answer(space) as Answer;
}
