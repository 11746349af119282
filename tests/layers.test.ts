// The table of folders in docs/architecture.md is the rule: imports run down it, and never up.

import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

const ROWS = [...readFileSync("docs/architecture.md", "utf8").matchAll(/^\| `src\/([\w.]+)/gm)];
const LAYERS = [...ROWS.map(([, name]) => name), "generated"];
const layerOf = (path) => LAYERS.indexOf(path.split("/")[0].replace(/\.js$/, ".ts"));

const IMPORTS = readdirSync("src", { recursive: true })
  .map((path) => path.replaceAll("\\", "/"))
  .filter((path) => path.endsWith(".ts") && !path.startsWith("generated/"))
  .flatMap((file) =>
    [
      ...readFileSync(`src/${file}`, "utf8").matchAll(/(?: from |^import |import\()"([^"]+)"/gm),
    ].map(([, name]) => ({ file, name })),
  );

test("the table lists every folder", () => {
  expect(readdirSync("src").sort()).toEqual(LAYERS.toSorted());
});

test("no import runs up the table", () => {
  const own = IMPORTS.filter(({ name }) => /^[.#]/.test(name) && !name.endsWith("/package.json"));
  const upward = own.filter(({ file, name }) => {
    const target = name === "#platform" ? "run" : posix.join(posix.dirname(file), name);
    return layerOf(target) < layerOf(file);
  });
  expect(own.length).toBeGreaterThan(100);
  expect(upward).toEqual([]);
});

test("only the command line and run/node/ import from Node", () => {
  const stray = ({ file, name }) => name.startsWith("node:") && !/^(cli|run\/node)\//.test(file);
  expect(IMPORTS.filter(stray)).toEqual([]);
});

test("no file imports itself by way of others, not even for types", () => {
  const targetOf = ({ file, name }) => posix.join(posix.dirname(file), name).replace(/js$/, "ts");
  // Files that import none of the rest are taken away, until only cycles are left.
  let left = IMPORTS.filter(({ name }) => name.startsWith("."));
  for (let before = Infinity; left.length < before; ) {
    before = left.length;
    const importers = new Set(left.map(({ file }) => file));
    left = left.filter((entry) => importers.has(targetOf(entry)));
  }
  expect(left).toEqual([]);
});
