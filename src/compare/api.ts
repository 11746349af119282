// Which of some notions implies which.

import { checkOptions, show, wrongType } from "../base/check.js";
import { checkRunOptions, RUN_OPTION_TYPES } from "../run/options.js";
import type { CompareOptions, Comparison } from "./comparison.js";
import { comparisonOf, listOf, outcomeOf } from "./query.js";

/**
 * Takes 2 to 64 notions, which are all tests of a space, all tests of one set or one map, or all numbers. Each failure has a
 * smallest example. What is not refuted is not thereby proved.
 */
export async function compare(
  notions: string | readonly string[],
  options: CompareOptions = {},
): Promise<Comparison> {
  const texts = [notions].flat();
  if (texts.some((text) => typeof text !== "string"))
    throw wrongType(`the notions must be a string or an array of strings, got ${show(notions)}`);
  const { checkpoint: _, ...types } = RUN_OPTION_TYPES;
  checkOptions(options, {
    where: "string",
    t0: "boolean",
    upTo: "number",
    define: "any",
    ...types,
  });
  checkRunOptions(options);
  return comparisonOf(await outcomeOf(listOf(texts), { ...options }));
}
