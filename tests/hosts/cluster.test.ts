import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, inject, test } from "vitest";
import { scratch } from "../support/cli.js";
import { ZDIM, ZDIM_T0 } from "../support/reference.js";
import { shellIn } from "./shell.js";

const fresh = scratch();
const project = inject("project");

/** An empty folder, and a shell in it with zdim and the scripts on its path. */
function workplace() {
  const folder = fresh();
  mkdirSync(folder);
  const path = `${project}/node_modules/.bin:${project}/cluster:$PATH`;
  const files = () =>
    Object.fromEntries(
      readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
    );
  return { folder, files, sh: (script) => shellIn(folder)("sh -c", `PATH=${path}; ${script}`) };
}

test("slurm.sh loses no result to another job, a kill or a requeue", () => {
  const { sh, files } = workplace();
  const task = (id) =>
    `env SLURM_ARRAY_TASK_ID=${id} SLURM_ARRAY_TASK_COUNT=2 SLURM_CPUS_PER_TASK=2 slurm.sh`;
  const job = "count 17 --t0 --method backtrack";
  sh(`${task(0)} ${job}`);
  const finished = files();
  expect(() => sh(`${task(0)} count 12`)).toThrow("another job");
  sh(`${task(0)} ${job}`);
  expect(files()).toEqual(finished);

  sh(`${task(1)} ${job} & until [ -e checkpoint-1.json ]; do sleep 0.02; done; kill -9 $!`);
  expect(files()).not.toHaveProperty(["part-1.json"]);
  sh(`${task(1)} ${job}`);
  for (const filter of ["cat", "jq .", "jq -s ."]) {
    expect(sh(`${filter} part-*.json | zdim merge -`)).toBe(String(ZDIM_T0[17]));
  }
});

test("both scripts count by a condition, with a file of definitions", () => {
  const { sh, folder } = workplace();
  writeFileSync(join(folder, "mine.zdim"), "let flat = maxima = components;");
  const job = "--where 'flat and points > 0' --define mine.zdim";
  for (const id of [0, 1])
    sh(`SLURM_ARRAY_TASK_ID=${id} SLURM_ARRAY_TASK_COUNT=2 slurm.sh count 9 ${job}`);
  expect(sh("zdim merge part-*.json")).toBe(String(ZDIM[9]));
  expect(sh(`parallel.sh table 8 ${job} --format bfile`).split("\n").at(-1)).toBe(`8 ${ZDIM[8]}`);
});

test("slurm.sh makes a census by any number", () => {
  const { sh } = workplace();
  const job = "census 7 --by 'euler + opens' --where 'not t0'";
  for (const id of [0, 1, 2])
    sh(`SLURM_ARRAY_TASK_ID=${id} SLURM_ARRAY_TASK_COUNT=3 slurm.sh ${job}`);
  expect(sh("zdim merge part-*.json")).toBe(sh(`zdim ${job}`));
});

test("parallel.sh gives each shard a checkpoint, and merge its flags", () => {
  const { sh, files, folder } = workplace();
  const { count } = JSON.parse(
    sh("parallel.sh count 15 --json --method backtrack --checkpoint 'my run'"),
  );
  expect(count).toBe(String(ZDIM[15]));
  expect(Object.keys(files())).toEqual([..."01234567"].map((i) => `my run.${i}`));
  expect(sh("parallel.sh census 4 --t0 --format csv --checkpoint=c")).toBe(
    "dim,T0 spaces\n0,137\n1,78\n2,4",
  );

  writeFileSync(join(folder, "bad.3"), "damaged");
  expect(() => sh("parallel.sh count 9 --checkpoint bad")).toThrow("bad.3 is damaged");
});
