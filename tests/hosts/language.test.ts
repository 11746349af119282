// The page's fields for the language, and the views that use all of it.

import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { CLI } from "../support/cli.js";
import { opener } from "./page.js";

const open = await opener();
const zdim = (...args) => execFileSync("node", [CLI, ...args], { encoding: "utf8", stdio: "pipe" });
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };

test("a comment ends with its line, and a table is counted by a number and taken away", async () => {
  const { page, click, view, field, said, saved, shoot, violations } = await open();
  await view("Count");
  await field("Spaces to count").fill("connected # one piece\nand not contractible");
  await page.getByLabel("Up to").fill("4");
  await click("Count these");
  await said("#where-table tr", /^46$/);
  expect(await saved("Save CSV")).toBe("n,spaces\n0,0\n1,0\n2,0\n3,0\n4,6\n");
  await click("By covering dimension");
  await said("#where-table tr", /^4/);
  const fourth = zdim("census", "4", "--format", "bfile").match(/\d+$/gm).slice(0, 3);
  expect(await saved("Save LaTeX")).toContain(`4 & 0 & ${fourth.join(" & ")} \\\\`);
  await shoot("by", true);

  await field("Spaces to count").fill("t0 and\n ) t1");
  await said("#counter .earlier", "earlier question: Labeled spaces, by dim");
  await click("Count these");
  await said("#where-mistake", "Line 2, column 2");
  await field("Spaces to count").fill("t1");
  await page.getByLabel("Up to").fill("13");
  await click("Count these");
  await said("#count-refusal", "past the limit");
  expect(
    await page.locator("[aria-invalid=true]").evaluateAll((all) => all.map(({ id }) => id)),
  ).toEqual(["last"]);
  expect(await violations()).toEqual([]);
});

test("a stopped count keeps its rows, and a stopped search the sizes that it ruled out", async () => {
  const { page, click, view, field, said } = await open();
  await view("Count");
  await field("Spaces to count").fill("count(semiopen A) > 2 * count(preopen A)");
  await page.getByLabel("Up to").fill("11");
  await click("Count these");
  await said("#where-status", "on 10 points");
  await click("Stop counting");
  await said("#where-status", "Stopped. The rows up to 9 points are complete.");
  expect(await page.locator("#where-table tbody tr").count()).toBe(10);

  await view("Find");
  await field("Condition").fill(
    "count(semiopen A) > 0 and betti(1) > 15 and automorphisms > 14000",
  );
  await click("Find");
  await said("#found", /Tried [\d,]{9}/);
  await click("Stop the search");
  await said("#found", /^Stopped.* No space on up to 9 points meets/);
  await click("Go on");
  await said("#found", "1 space on 10 points");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("definitions serve every view, are suggested and listed, and own their mistakes", async () => {
  const { page, click, view, field, said, shoot, violations } = await open();
  await page.getByText("Definitions", { exact: true }).click();
  await field("Definitions").fill(
    "# open in its closure's interior\nlet nice(A) = A <= int(cl(A));",
  );
  const ask = field("Ask of this space");
  await ask.pressSequentially("nic");
  await said("[role=option]", "open in its closure's interior");
  await page.getByRole("option").first().click();
  expect(await ask.inputValue()).toBe("nice()");
  await page.keyboard.press("Control+Z");
  expect(await ask.inputValue()).toBe("nic");
  await ask.fill("nice({a})");
  await said("#value", "true");
  await page.getByText("Table of subsets").click();
  await field("Add a column").focus();
  await field("Add a column").selectOption("nice");
  await said("#subset-table thead", "preopennice");
  expect(await page.locator("#subset-table tbody tr").count()).toBe(64);
  await said("#further", "Open sets∅, {a}, {a, b}");
  await page.getByText("All names").click();
  await field("Search the names").fill("nice");
  await said("#name-list", "let nice(A)");
  expect(await violations()).toEqual([]);
  await shoot("definitions", true);

  await view("Find");
  await field("Condition").fill("some nice A: not open(A)");
  await click("Find");
  await said("#found", "1 space on 2 points");
  await field("Definitions").fill("let nice(A) =\n  qqqqqq;");
  await said("#find .earlier", "earlier");
  await click("Find");
  await said("#define-mistake", "Line 2, column 3: qqqqqq is not known; see All names");
});

test("on a phone, the suggestions cover nothing", async () => {
  const { page, view, field, said, shoot, violations } = await open(PHONE);
  await view("Find");
  const button = page.getByRole("button", { name: "Find", exact: true });
  const { x, y } = await button.boundingBox();
  await field("Condition").pressSequentially("conne");
  await shoot("phone suggested");
  expect(await violations()).toEqual([]);
  await field("Condition").pressSequentially("cted");
  await page.touchscreen.tap(x + 9, y + 9);
  await said("#found", "1 space on 1 point");
  expect(await field("Condition").inputValue()).toBe("connected");
});

test.each([
  ["light", {}],
  ["dark", { colorScheme: "dark" }],
  ["phone", PHONE],
])("Compare draws the diagram, and two clicks show a counterexample: %s", async (name, options) => {
  const { page, click, view, field, said, clipboard, shoot, violations } = await open(options);
  await view("Compare");
  await page.getByLabel("At most").fill("5");
  await click("Nearly open sets");
  await page.getByRole("checkbox", { name: "semiopen" }).click();
  await page.getByRole("checkbox", { name: "b_open" }).press("Enter");
  await said("#pair", "semiopen ⇒ b_open is not proved, but no space of up to 5 points refutes it");
  await said("#pair .card", "X = {a, b}; τ = {∅, X}A = {a}");
  expect(await violations()).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  await shoot(`compared ${name}`, true);
  await page.locator("#compare-latex").click();
  await said("#compare-copied", "Copied");
  const notions = await field("Notions").inputValue();
  expect(await clipboard()).toBe(zdim("compare", notions, "--up-to", "5", "--format", "latex"));
});

test("an example with a map is drawn, copied and asked about, and two witnesses keep their marks", async () => {
  const { page, click, view, field, said, clipboard, dimensions, shoot, violations } = await open({
    colorScheme: "dark",
  });
  await view("Find");
  await click("A bijection that is no homeomorphism");
  await said("#found", "pairs of spaces");
  await said(".card", /Y = \{p, q\}; σ = .*f: X -> Y = /);
  expect(await violations()).toEqual([]);
  await shoot("maps", true);
  await page.getByRole("button", { name: "Copy LaTeX" }).first().click();
  await said(".card", "Copied");
  const written = zdim("find", await field("Condition").inputValue(), "--format", "latex");
  expect(await clipboard()).toContain(written.split("\n")[0]);
  await page.locator(".opener").first().press("Enter");
  await said("#defined", "defines Y and f");
  expect(await page.locator("#diagram:focus-within").count()).toBe(1);
  await field("Ask of this space").fill("continuous(f) and not open_map(f)");
  await said("#value", "true");

  await view("Find");
  await click("Two semiopen sets meet badly");
  await said("#found", "1 space");
  await page.locator(".opener").dblclick();
  await said("#defined", "A and B");
  await dimensions();
  expect(await page.locator("#diagram .point").allTextContents()).toEqual([
    "a ∈ A",
    "b ∈ B",
    "c ∈ A∩B",
  ]);
  await shoot("two witnesses");
});
