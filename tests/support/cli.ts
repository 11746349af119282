import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect } from "vitest";

export const CLI = resolve("dist/cli.cjs");

/** Starts Node. `result` settles when it has exited. */
export function startNode(args, input = "") {
  const child = spawn(process.execPath, args);
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name].setEncoding("utf8").on("data", (text) => {
      output[name] += text;
    });
  }
  child.stdin.on("error", () => {}).end(input);
  const result = new Promise((done) => child.on("close", (status) => done({ status, ...output })));
  return { child, result };
}

/** Words split at spaces; an array stands for arguments that must stay whole. */
export function start(command, input) {
  const args = [command].flat().flatMap((part, i) => (i === 0 ? part.split(" ") : part));
  return startNode([CLI, ...args], input);
}

export const zdimCli = (command, input) => start(command, input).result;

/** The lines of a command that must succeed in silence. */
export async function output(command, input) {
  const { status, stdout, stderr } = await zdimCli(command, input);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return stdout.split("\n").slice(0, -1);
}

export async function expectRefusal(command, cause, input) {
  const { status, stdout, stderr } = await zdimCli(command, input);
  expect(stderr).toMatch(/^zdim: [^\n]+\n$/);
  expect(stderr).toMatch(cause);
  expect({ status, stdout }).toEqual({ status: 2, stdout: "" });
}

/** Closes the pipe after the first output, as `head` does. */
export async function expectQuietEnd(command) {
  const { child, result } = start(command);
  child.stdout.once("data", () => child.stdout.destroy());
  expect(await result).toMatchObject({ status: 0, stderr: "" });
}

/** Gives a function that makes fresh paths in a folder which lasts as long as the test file. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "zdim-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  let files = 0;
  return (content) => {
    const path = join(folder, `file-${files++}`);
    if (content !== undefined) writeFileSync(path, content);
    return path;
  };
}
