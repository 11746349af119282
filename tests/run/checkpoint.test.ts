import { mkdirSync, readdirSync, readFileSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { zdim, zdimT0 } from "../../src/index.js";
import { expectRefusal, output, scratch, start } from "../support/cli.js";
import { BELL, ZDIM, ZDIM_T0 } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const read = (path) => readFileSync(path, "utf8");
const leavesIn = (path) => BigInt(JSON.parse(read(path)).sums[0]);
const until = (condition) => vi.waitFor(() => expect(condition()).toBe(true), { timeout: 60_000 });

/** Runs until one more task is done. Gives the progress that the run started from. */
async function advance(count, n, options) {
  const controller = new AbortController();
  let first = null;
  const onProgress = ({ done }) => {
    first ??= done;
    if (done > first) controller.abort();
  };
  const run = count(n, { ...options, signal: controller.signal, onProgress });
  await expect(run).rejects.toMatchObject({ name: "AbortError" });
  return first;
}

test("a run resumes again and again, with other threads and depths", async () => {
  const options = { method: "backtrack", checkpoint: file() };
  let reached = -1n;
  for (const [threads, depth] of [
    [1, 9],
    [3, 15],
    [2, 5],
    [4, undefined],
  ]) {
    const from = await advance(zdim, 15, { ...options, threads, depth });
    expect(from).toBeGreaterThan(reached);
    reached = from;
  }
  expect(await zdim(15, options)).toBe(ZDIM[15]);

  const onProgress = vi.fn();
  expect(await zdim(15, { ...options, onProgress })).toBe(ZDIM[15]);
  expect(onProgress).toHaveBeenCalledOnce();
});

test.each([
  ["iterative", 11, undefined],
  ["merged", 20, 13],
])("%s resumes too", async (method, n, depth) => {
  const options = { method, depth, checkpoint: file() };
  await advance(zdimT0, n, options);
  expect(await zdimT0(n, options)).toBe(ZDIM_T0[n]);
});

test("after kill -9 the same command finishes exactly", SLOW, async () => {
  const checkpoint = file();
  const command = ["count 17 --t0 --method backtrack --json --checkpoint", checkpoint];
  const { child, result } = start([...command, "--threads", "1"]);
  await until(() => leavesIn(checkpoint) > 0n);
  child.kill("SIGKILL");
  await result;
  const [line] = await output(command);
  expect(JSON.parse(line)).toMatchObject({
    count: String(ZDIM_T0[17]),
    partitions: String(BELL[17]),
  });
});

test.each([
  ["SIGINT", 130],
  ["SIGTERM", 143],
])("%s stops the run and leaves a file to resume from", SLOW, async (signal, status) => {
  const checkpoint = file();
  const { child, result } = start(["count 20 --t0 --method backtrack --checkpoint", checkpoint]);
  await until(() => leavesIn(checkpoint) > 0n);
  child.kill(signal);
  expect(await result).toEqual({
    status,
    stdout: "",
    stderr: expect.stringContaining("resumes from"),
  });
  const saved = leavesIn(checkpoint);
  expect(await advance(zdimT0, 20, { method: "backtrack", checkpoint })).toBe(saved);
});

const FIXTURE = read("tests/fixtures/v1/count-14.checkpoint.json");

test("a version 1 checkpoint opens with its progress", async () => {
  const seen = [];
  const options = {
    method: "backtrack",
    checkpoint: file(FIXTURE),
    onProgress: ({ done }) => seen.push(done),
  };
  expect(await zdim(14, options)).toBe(ZDIM[14]);
  expect(seen[0]).toBe(BigInt(JSON.parse(FIXTURE).sums[0]));
  expect(seen[0]).toBeGreaterThan(0n);
});

test.each([
  ["cut short", FIXTURE.slice(0, 200), "14", "damaged"],
  ["empty", "", "14", "damaged"],
  ["changed in a digit", FIXTURE.replace('"sums":["', '"sums":["1'), "14", "checksum"],
  ["of a later version", FIXTURE.replace('"version":1', '"version":6'), "14", "format version 6"],
  ["someone's JSON", '{"name":"thesis"}', "14", "no zdim checkpoint"],
  ["for another n", FIXTURE, "13", "its n is 14, not 13"],
  ["for all spaces", FIXTURE, "14 --t0", "its t0 is false"],
  ["for the whole job", FIXTURE, "14 --shard 1/2", "its shard is 0/1"],
])("a file that is %s is refused and left as it is", async (_, text, args, cause) => {
  const checkpoint = file(text);
  await expectRefusal([`count ${args} --method backtrack --checkpoint`, checkpoint], cause);
  expect(read(checkpoint)).toBe(text);
});

test("a file for another poset table is refused", async () => {
  const options = {
    method: "backtrack",
    checkpoint: file(FIXTURE),
    posets: "paper",
    onWarning() {},
  };
  await expect(zdim(14, options)).rejects.toThrow("its weights differ");
});

test("a path that cannot be written fails before any work", async () => {
  const onProgress = vi.fn();
  await expect(zdim(5, { checkpoint: join(file(), "state"), onProgress })).rejects.toThrow(
    "cannot write checkpoint",
  );
  expect(onProgress).not.toHaveBeenCalled();
});

test("a write that fails later is reported, and the last good file stands", async () => {
  const [folder, moved] = [file(), file()];
  mkdirSync(folder);
  const options = { method: "backtrack", checkpoint: join(folder, "state") };
  await advance(zdimT0, 15, options);
  const good = read(options.checkpoint);
  const onProgress = vi.fn().mockImplementationOnce(() => renameSync(folder, moved));
  await expect(zdimT0(15, { ...options, onProgress })).rejects.toThrow("cannot write checkpoint");
  expect(readdirSync(moved)).toEqual(["state"]);
  expect(read(join(moved, "state"))).toBe(good);
});
