// zdim inside its users' own tests, where timers are fake and globals come from another realm.

import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, inject, test } from "vitest";
import { ZDIM } from "../support/reference.js";
import { shellIn } from "./shell.js";

const MODULES = resolve("tests/hosts/node_modules");
// In band, and with no forced exit: a thread that kept jest alive would time this test out.
const JEST = `node --experimental-vm-modules ${MODULES}/jest/bin/jest.js --runInBand --transform={} --env`;

function suite(name, fake, input) {
  const folder = join(inject("project"), name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{"type": "module"}');
  writeFileSync(
    join(folder, "user.test.js"),
    `${fake}.useFakeTimers();
    const { parseSpaces, zdim } = await import("zdim");
    test("counts", async () => expect(await zdim(5)).toBe(${ZDIM[5]}n));
    test("counts on threads", async () =>
      expect(await zdim(13, { method: "backtrack", threads: 2 })).toBe(${ZDIM[13]}n));
    test("reads", () => expect(parseSpaces(${input})[0].ind).toBe(1));`,
  );
  return (command) => shellIn(folder)("sh -c", `NODE_PATH=${MODULES} ${command} 2>&1`);
}

test.each([
  ["node", 'Buffer.from("a < b")'],
  ["jsdom", '"a < b"'],
])("jest with fake timers, under %s", (environment, input) => {
  const run = suite(`jest-${environment}`, "import.meta.jest", input);
  expect(run(`${JEST} ${MODULES}/jest-environment-${environment}`)).toContain("3 passed");
});

test("vitest with fake timers, under jsdom", () => {
  const run = suite("vitest-jsdom", "vi", 'Buffer.from("a < b")');
  expect(run(`${MODULES}/.bin/vitest run --globals --environment jsdom`)).toContain("3 passed");
});
