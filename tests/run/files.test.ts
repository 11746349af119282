// Every device, pipe and link here is made by the test, in a folder of its own.

import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { basename, dirname } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { zdim } from "../../src/index.js";
import { atomicFile } from "../../src/run/node/atomic-file.js";
import { CLI, scratch } from "../support/cli.js";
import { ZDIM } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const read = (path) => fs.readFileSync(path, "utf8");
const PART = `${read("tests/fixtures/v1/count-14.shards.jsonl").split("\n")[1]}\n`;
const SHARD = '"$0" "$1" count 14 --method backtrack --shard 1/3';
const sh = (script, ...paths) =>
  spawnSync("bash", ["-c", script, process.execPath, CLI, ...paths], { encoding: "utf8" });

function made(program, ...args) {
  const path = file();
  execFileSync(program, [path, ...args], { stdio: "ignore" });
  return path;
}

/** A twin of the null device, where the system lets us make and open one. */
function device() {
  try {
    const path = made("mknod", "c", "1", "3");
    fs.writeFileSync(path, "");
    return path;
  } catch {}
}

afterEach(() => vi.restoreAllMocks());

describe.runIf(process.platform === "linux")("on Linux", () => {
  test("a device is written through, stays a device, and is no checkpoint", async ({ skip }) => {
    const path = device() ?? skip();
    expect(sh(`${SHARD} --output "$2"`, path)).toMatchObject({ status: 0, stderr: "" });
    await expect(zdim(5, { checkpoint: path })).rejects.toThrow("must be a regular file");
    expect(fs.lstatSync(path).isCharacterDevice()).toBe(true);
  });

  test("a named pipe is written through, and is no checkpoint", async () => {
    const [path, link] = [made("mkfifo"), file()];
    fs.symlinkSync(path, link);
    expect(sh(`cat "$2" & ${SHARD} --output "$2"; wait`, link).stdout).toBe(PART);
    await expect(zdim(5, { checkpoint: path })).rejects.toThrow("must be a regular file");
    expect(sh('"$0" "$1" census 5 --checkpoint "$2"', link).status).toBe(2);
    expect(fs.lstatSync(path).isFIFO()).toBe(true);
  });

  test("a link to standard output reaches a pipe, a socket, or its place in a file", SLOW, () => {
    const [link, log] = [file(), file()];
    fs.symlinkSync("/proc/self/fd/1", link);
    const shard = `${SHARD} --output "$2"`;
    const script = `${shard} | cat; ${shard}; { echo a; ${shard}; echo b; } > "$3"`;
    expect(sh(script, link, log)).toMatchObject({ status: 0, stdout: PART + PART });
    expect(read(log)).toBe(`a\n${PART}b\n`);
  });

  test("a result that cannot be stored is printed, with status 1", () => {
    const path = file();
    expect(sh(`ulimit -f 0; ${SHARD} --output "$2"`, path)).toMatchObject({
      status: 1,
      stdout: PART,
      stderr: expect.stringMatching(/cannot write output.*goes to standard output/),
    });
    expect(fs.readdirSync(dirname(path)).filter((name) => name.startsWith(basename(path)))).toEqual(
      [],
    );
  });

  test("so is one whose last checkpoint cannot be saved", () => {
    const path = file(read("tests/fixtures/v1/count-14.checkpoint.json"));
    expect(
      sh('ulimit -f 0; "$0" "$1" 14 --method backtrack --checkpoint "$2"', path),
    ).toMatchObject({
      status: 1,
      stdout: `${ZDIM[14]}\n`,
      stderr: expect.stringContaining("cannot write checkpoint"),
    });
  });

  test("a chain of links that dangles is followed, and a loop is refused", async () => {
    const [first, second, target, loop] = [file(), file(), file(), file()];
    fs.symlinkSync(second, first);
    fs.symlinkSync(basename(target), second);
    await zdim(5, { checkpoint: first });
    expect([first, second].map((path) => fs.lstatSync(path).isSymbolicLink())).toEqual([
      true,
      true,
    ]);
    expect(JSON.parse(read(target)).job.n).toBe(5);
    fs.symlinkSync(loop, loop);
    await expect(zdim(5, { checkpoint: loop })).rejects.toThrow("symbolic links");
  });

  test.each([0o600, 0o666])("a file keeps its mode %i", async (mode) => {
    const path = file("old");
    fs.chmodSync(path, mode);
    await atomicFile(path).write("new");
    expect([read(path), fs.statSync(path).mode & 0o777]).toEqual(["new", mode]);
  });

  test.each(["write", "create"])(
    "%s syncs the folder once the file has its name",
    async (action) => {
      const [path, synced, { open }] = [file(), [], fs.promises];
      vi.spyOn(fs.promises, "open").mockImplementation(async (name, ...rest) =>
        Object.assign(await open(name, ...rest), {
          sync: async () => synced.push([name, fs.existsSync(path)]),
        }),
      );
      await atomicFile(path)[action]("text");
      expect(synced).toEqual([
        [expect.stringMatching(/\.tmp$/), false],
        [fs.realpathSync(dirname(path)), true],
      ]);
    },
  );
});

test("a rename that is refused for a moment is tried again, and one that fails is not", async () => {
  const path = file("old");
  const failure = (code) => Object.assign(new Error(code), { code });
  const rename = vi.spyOn(fs.promises, "rename");
  rename.mockRejectedValueOnce(failure("EPERM")).mockRejectedValueOnce(failure("EBUSY"));
  await atomicFile(path).write("new");
  rename.mockRejectedValueOnce(failure("EIO"));
  await expect(atomicFile(path).write("newer")).rejects.toThrow("EIO");
  expect(read(path)).toBe("new");
});

test("a name may take all the bytes that the file system allows", async () => {
  const path = `${dirname(file())}/${"é".repeat(127)}`;
  await atomicFile(path).write("text");
  expect(fs.readFileSync(path, "utf8")).toBe("text");
});
