// The command line with every command.

import { askCommand } from "./commands/ask.js";
import { censusCommand } from "./commands/census.js";
import { compareCommand } from "./commands/compare.js";
import { countCommand } from "./commands/count.js";
import { dimCommand } from "./commands/dim.js";
import { findCommand } from "./commands/find.js";
import { listCommand } from "./commands/list.js";
import { makeCommand } from "./commands/make.js";
import { mergeCommand } from "./commands/merge.js";
import { partitionsCommand } from "./commands/partitions.js";
import { pickCommand } from "./commands/pick.js";
import { posetsCommand } from "./commands/posets.js";
import { propertiesCommand } from "./commands/properties.js";
import { tableCommand } from "./commands/table.js";
import { tallyCommand } from "./commands/tally.js";
import { verifyCommand } from "./commands/verify.js";
import { runProgram } from "./program.js";
import { countWhere } from "./where.js";

runProgram([
  (program) => countCommand(program, countWhere),
  tableCommand,
  verifyCommand,
  partitionsCommand,
  dimCommand,
  askCommand,
  makeCommand,
  findCommand,
  compareCommand,
  pickCommand,
  tallyCommand,
  propertiesCommand,
  listCommand,
  posetsCommand,
  censusCommand,
  mergeCommand,
]);
