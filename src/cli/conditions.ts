// What the commands that take a condition share.

import { textOf } from "../base/lines.js";
import { typedIn } from "../conditions/given.js";
import type { Context } from "../conditions/program.js";
import { MAX_CONDITION_LENGTH, type Text } from "../conditions/tokens.js";
import { inputName, readInput } from "./input.js";

export interface DefineFlags {
  readonly define: readonly string[];
}

export const NAMES_HELP = "\nzdim properties lists the names that a condition may use.";

export async function definitionsOf({ define }: DefineFlags): Promise<Text[]> {
  const files: Text[] = [];
  for (const path of define)
    files.push({
      name: inputName(path),
      text: await readInput(path, textOf, MAX_CONDITION_LENGTH),
    });
  return files;
}

export async function contextOf(flags: DefineFlags): Promise<Context> {
  return typedIn({ define: await definitionsOf(flags) });
}
