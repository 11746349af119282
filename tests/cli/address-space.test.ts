import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test, vi } from "vitest";
import { CLI, scratch } from "../support/cli.js";
import { POSETS, ZDIM } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();

describe.runIf(process.platform === "linux")("under ulimit -v", () => {
  const capped = (script) => ["-c", `ulimit -v 4000000; ${script}`, process.execPath, CLI];
  const run = (script) => spawnSync("bash", capped(script), { encoding: "utf8" });

  test.each([
    ['"$0" "$1" 20', ZDIM[20]],
    ['"$0" "$1" 15 --method backtrack --threads 64', ZDIM[15]],
    ['"$0" "$1" posets 14 --compute', POSETS[14]],
    ['cat data/posets.txt | "$0" "$1" 20 --posets -', ZDIM[20]],
    ['"$0" "$1" 20 --posets /dev/fd/5 5< data/posets.txt', ZDIM[20]],
  ])("%s works", SLOW, (script, count) => {
    expect(run(script)).toMatchObject({ status: 0, stdout: `${count}\n` });
  });

  test("a refusal keeps its status", () => {
    expect(run('"$0" "$1" 21').status).toBe(2);
  });

  test("the API names the cause and the flag, with which it works", SLOW, () => {
    const program = `import("./dist/index.js").then(async ({ zdim, census }) => {
      await zdim(20); await census(9, { threads: 2 });
      console.log(await zdim(15, { method: "backtrack" }) + "") }).catch((e) => console.log(e.message))`;
    expect(run(`"$0" -e '${program}'`).stdout).toMatch(/ulimit -v.*--disable-wasm-trap-handler/);
    expect(run(`"$0" --disable-wasm-trap-handler -e '${program}'`).stdout).toBe(`${ZDIM[15]}\n`);
  });

  test.each(["SIGHUP", "SIGKILL"])("%s leaves no orphan, however busy", async (signal) => {
    const child = spawn("bash", capped('exec "$0" "$1" list 25'));
    await once(child.stdout, "data");
    child.kill(signal);
    expect(await once(child, "close")).toEqual([null, signal]);
  });

  test.each([
    ["SIGTERM", 143],
    ["SIGKILL", null],
  ])("%s reaches the process that does the work", async (signal, status) => {
    const checkpoint = file();
    const child = spawn(
      "bash",
      capped(`exec "$0" "$1" 20 --method backtrack --checkpoint ${checkpoint}`),
    );
    await vi.waitFor(() => expect(existsSync(checkpoint)).toBe(true), { timeout: 60_000 });
    child.stdout.resume();
    child.stderr.resume();
    child.kill(signal);
    // The pipes close only when both processes are gone.
    expect((await once(child, "close"))[0]).toBe(status);
    expect(JSON.parse(readFileSync(checkpoint, "utf8")).job.n).toBe(20);
  });
});
