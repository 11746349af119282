import { spawn } from "node:child_process";
import { once } from "node:events";
import { describe, expect, test } from "vitest";
import { CLI, scratch, start } from "../support/cli.js";
import { upTo } from "../support/reference.js";

const file = scratch();
/** It breaks a congruence, so a warning shows that the work has begun. */
const LONG_TABLE = file(
  upTo(20_000)
    .map((k) => `${k} ${k + 1}\n`)
    .join(""),
);

describe.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("%s", (signal, status) => {
  test.each([
    "count 20000 --method recurrence",
    "table 20000 --method recurrence",
    "count 19 --method backtrack --threads 1024",
  ])("stops %s", async (command) => {
    const table = command.includes("recurrence") ? LONG_TABLE : "paper";
    const { child, result } = start([`${command} --posets`, table]);
    await once(child.stderr, "data");
    child.kill(signal);
    expect(await result).toMatchObject({ status, stdout: "" });
  });

  test("stops a stream whose reader is stuck", async () => {
    const child = spawn(process.execPath, [CLI, "list", "30"]);
    await once(child.stdout, "readable");
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
  });
});
