import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, inject, test } from "vitest";
import { scratch } from "../support/cli.js";
import { ZDIM } from "../support/reference.js";
import { shellIn } from "./shell.js";

const fresh = scratch();

const PROGRAM = `import { FiniteSpace, zdim } from "zdim";
import { toSvg } from "zdim/pictures";
const svg: string = toSvg(FiniteSpace.fromOrder(["a"], []));
const count: bigint = await zdim(20, { method: "merged", threads: 2 });
const dim: number = FiniteSpace.fromOrder(["a"], []).dim;
// @ts-expect-error: no such method
const wrong = () => zdim(20, { method: "fast" });
console.log(String(count), dim, svg.slice(1, 4));`;

function expectUsable(project) {
  const sh = shellIn(project);
  expect(sh("npx --no zdim 20")).toBe(String(ZDIM[20]));
  writeFileSync(join(project, "typed.ts"), PROGRAM);
  sh("tsc typed.ts --strict --module nodenext --target es2022");
  expect(sh("node typed.js")).toBe(`${ZDIM[20]} 0 svg`);
}

test("the tarball works, with types", () => expectUsable(inject("project")));

test("its types need no DOM, and its options take undefined", () => {
  const project = inject("project");
  const program = `import { ask, countSpaces, type Define, type Mistake, parseSpaces, zdim } from "zdim";
    import { toSvg } from "zdim/pictures";
    const define: Define | undefined = process.argv[2];
    const [space] = parseSpaces("a < b", { from: undefined });
    const { witnesses } = ask("some open U: true", space, { define });
    toSvg(space, { witnesses, plain: undefined });
    await countSpaces(2, "t0", { define, threads: undefined });
    await zdim(2, { signal: undefined }).catch(({ line, column }: Mistake) => line + column);`;
  writeFileSync(join(project, "bare.ts"), program);
  const types = `--lib es2023 --types node --typeRoots ${resolve("tests/hosts/node_modules/@types")}`;
  const flags = "--strict --exactOptionalPropertyTypes --module nodenext --target es2022 --noEmit";
  expect(shellIn(project)(`tsc bare.ts ${flags} ${types}`)).toBe("");
});

/** Where `.ci/run` installs the other versions of Node and npm. */
const NEWEST = resolve("build/newest");
const NEWEST_PATH = `${NEWEST}/node_modules/.bin:${NEWEST}/node/bin`;

test.each([
  ["npm 10", "node", `${NEWEST}/node_modules/npm10/bin/npm-cli.js`],
  ["this npm", "npm"],
  ["the newest Node and npm", "env", `PATH=${NEWEST_PATH}:${process.env.PATH}`, "npm"],
])("the README's git install works with %s", (_, program, ...start) => {
  const project = fresh();
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{"private": true, "type": "module"}');
  const [, words] = /`npm (install [^`]*git\+)file:/.exec(readFileSync("README.md", "utf8"));
  const args = `${words}${pathToFileURL(process.cwd())}`.split(" ");
  shellIn(project)(program, ...start, ...args);
  expectUsable(project);
});

test("the README's clone, tarball and threads work with the newest Node and npm", () => {
  const [clone, project] = [fresh(), fresh()];
  const newest = (folder, script) =>
    shellIn(folder)("sh -c", `PATH=${NEWEST_PATH}:$PATH; ${script}`);
  expect(newest(process.cwd(), "command -v node")).toBe(`${NEWEST}/node/bin/node`);
  shellIn(process.cwd())("git clone --quiet .", clone);
  mkdirSync(project);
  expect(newest(clone, "npm ci && npm run demo")).toContain(String(ZDIM[20]));
  newest(clone, `npm pack --pack-destination ${project}`);
  newest(project, "npm init -y && npm install ./zdim-*.tgz");
  expect(newest(project, "npx --no zdim 16 --method backtrack")).toBe(String(ZDIM[16]));
});

test("the browser entry imports nothing", () => {
  const source = readFileSync(join(inject("project"), "node_modules/zdim/dist/browser.js"), "utf8");
  expect(source).not.toMatch(/^import |["']node:|\brequire\(["']|\bimport\(["']/m);
});
