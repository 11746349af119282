#!/usr/bin/env node
// The entry of the command line. A count should start at once, so all else is in a second bundle.

import { countCommand } from "./commands/count.js";
import { runProgram } from "./program.js";

const hasCondition = process.argv.some((word) => word.startsWith("--where"));
if (/^(count$|\d)/.test(process.argv[2] ?? "") && !hasCondition) runProgram([countCommand]);
else require("./cli-all.cjs");
