// Asking, finding and counting on the page.

import { expect, test } from "vitest";
import { opener } from "./page.js";

const open = await opener();
const said = (page, selector, words) => page.locator(selector).filter({ hasText: words }).waitFor();

test.each(["light", "dark"])(
  "Measure shows more, answers questions and draws as journals do, in %s",
  async (colorScheme) => {
    const { page, type, shoot, violations } = await open({
      colorScheme,
      viewport: { width: 1200, height: 860 },
    });
    await type("\\hat{0} < a, b; a, b < \\mathbb{Z}_2, \\bar{x}");
    await said(page, "#further", "H0 = Z");
    const lit = () => page.locator(".point.lit").allTextContents();
    await page.getByLabel("Ask of this space").fill("ker({a}) - ker({b})");
    await said(page, "#value", "{a}");
    expect(await lit()).toEqual(["a"]);
    await page.getByLabel("Ask of this space").fill("{open U}");
    await said(page, "#value", "8 sets");
    await page.locator("#value button").nth(4).click();
    expect(await lit()).toHaveLength(3);
    expect(await violations()).toEqual([]);
    await shoot(`asked ${colorScheme}`, true);
    await page.getByLabel("Ask of this space").fill("dimm");
    await said(page, "#expression-mistake", "did you mean dim");
    await page.getByLabel("Journal style").check();
    expect(await page.locator("#diagram circle").count()).toBe(5);
    expect(await violations()).toEqual([]);
    await shoot(`journal ${colorScheme}`);
  },
);

test.each(["light", "dark"])(
  "Find suggests names, marks witnesses and keeps them selected, in %s",
  async (colorScheme) => {
    const { page, click, view, dimensions, shoot, violations } = await open({ colorScheme });
    await view("Find");
    const field = page.getByLabel("Condition", { exact: true });
    await field.pressSequentially("some semio");
    await said(page, "[role=option]", "lies in the closure of its interior");
    await field.press("ArrowDown");
    expect(await violations()).toEqual([]);
    await shoot(`suggested ${colorScheme}`);
    await field.press("Enter");
    await field.pressSequentially(" A, B: not semiopen(A & B)\n");
    await said(page, "#found", "1 space on 3 points");
    expect(await page.locator("#gallery .chosen").count()).toBe(3);
    await click("A subspace of greater dim");
    await said(page, "#found", "1 space on 4 points");
    expect(await violations()).toEqual([]);
    await page.locator("#gallery .opener").click();
    expect(await dimensions()).toBe("0 2 0");
    expect(await page.locator('.point[aria-checked="true"]').allTextContents()).toEqual([
      "a",
      "b",
      "c",
    ]);
    await shoot(`opened ${colorScheme}`);
  },
);

test("Find says how many there are, shows more, points at a mistake and stops", async () => {
  const { page, click, view, shoot } = await open();
  await view("Find");
  const find = async (condition) => {
    await page.getByLabel("Condition", { exact: true }).fill(condition);
    await page.keyboard.press("Enter");
  };
  await find("points = 5 and has_cut_point");
  await said(page, "#found", /^39 spaces on 5 points.*first 24/);
  await shoot("found", true);
  await click("Show more");
  await said(page, "#found", /none smaller\.$/);
  expect([
    await page.locator("#gallery .opener").count(),
    await page.locator("#more").isVisible(),
  ]).toEqual([39, false]);
  await find("dim > ) 1");
  await said(page, "#condition-mistake", "Column 7");
  expect(await page.locator("#condition-mistake mark").textContent()).toBe(")");
  await find("some set A, B: A.dim + B.ind > 99");
  await said(page, "#found", /Tried \d+/);
  await click("Stop the search");
  await said(page, "#found", "Stopped");
  await click("Ind above dim");
  await said(page, "#found", "No space on up to 10 points");
});

test("Count takes any condition, and a link holds it without starting it", async () => {
  const { page, click, view, shoot, violations } = await open();
  await view("Count");
  await page.getByLabel("Spaces to count").fill("lattice");
  await page.getByLabel("Unlabeled").check();
  await click("Copy link");
  await said(page, "#linked", "Copied");
  const linked = await open({}, await page.evaluate(() => navigator.clipboard.readText()));
  await linked.page.locator("#errata tbody tr").nth(19).waitFor();
  expect(await linked.page.locator("#where-table").isVisible()).toBe(false);
  await linked.click("Count these");
  await said(linked.page, "#where-table", "222");
  expect(await linked.page.locator("#where-table td").allTextContents()).toEqual(
    "0 1 1 1 2 5 15 53 222".split(" "),
  );
  expect([await violations(), await linked.violations()]).toEqual([[], []]);
  await linked.shoot("counted", true);
  await linked.view("Measure");
  expect(await linked.dimensions()).toBe("2 3 1");
  await linked.page.locator(".point").nth(5).waitFor();
  await shoot("count");
});
