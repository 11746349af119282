import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { scratch } from "../support/cli.js";
import { ZDIM } from "../support/reference.js";
import { shellIn } from "./shell.js";

const fresh = scratch();

const PROGRAM = `import { FiniteSpace, zdim } from "zdim";
const count: bigint = await zdim(20, { method: "merged", threads: 2 });
const dim: number = FiniteSpace.fromOrder(["a"], []).dim;
// @ts-expect-error: no such method
const wrong = () => zdim(20, { method: "fast" });
console.log(String(count), dim);`;

function expectUsable(project) {
  const sh = shellIn(project);
  expect(sh("npx --no zdim 20")).toBe(String(ZDIM[20]));
  writeFileSync(join(project, "typed.ts"), PROGRAM);
  sh("tsc typed.ts --strict --module nodenext --target es2022");
  expect(sh("node typed.js")).toBe(`${ZDIM[20]} 0`);
}

test("the tarball works, with types", () => expectUsable(inject("project")));

test("the last commit works when installed from a git URL", () => {
  const project = fresh();
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{"private": true, "type": "module"}');
  shellIn(project)("npm install", `git+${pathToFileURL(process.cwd())}`);
  expectUsable(project);
});

test("the browser entry imports nothing", () => {
  const source = readFileSync(join(inject("project"), "node_modules/zdim/dist/browser.js"), "utf8");
  expect(source).not.toMatch(/^import |["']node:|\brequire\(["']|\bimport\(["']/m);
});
