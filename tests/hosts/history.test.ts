// No work is lost: Back, Forward, reload, links and drops.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { upTo } from "../support/reference.js";
import { ADDRESS, opener } from "./page.js";

const open = await opener();

test("Back returns to a view with its results and its place, and keeps what was typed since", async () => {
  const { page, text, click, view, field, said, dimensions } = await open();
  await view("Find");
  await field("Condition").fill("points = 5");
  await click("Find");
  await said("#found", "139 spaces");
  const card = page.locator(".opener").nth(20);
  await card.scrollIntoViewIfNeeded();
  const scroll = () => page.evaluate(() => Math.round(scrollY));
  const place = await scroll();
  expect(place).toBeGreaterThan(500);
  await card.press("Enter");
  await dimensions();
  await text.fill("p < q");
  await page.goBack();
  await expect.poll(scroll).toBe(place);
  expect(await card.evaluate((own) => own === document.activeElement)).toBe(true);
  await page.goBack();
  expect(await text.inputValue()).toBe("p < q");
  await page.goForward();
  await said("#found", "139 spaces");
});

test("a reload keeps every field, the text that a click replaced, and Undo", async () => {
  const { page, text, click, view, field, type, dimensions } = await open();
  await type("a < b # mine");
  await click("Add point");
  await view("Count");
  await field("Spaces to count").fill("door");
  await view("Find");
  // Past the limit that browsers put on new addresses.
  const long = `t0${" and t0".repeat(40)}`;
  await field("Condition").pressSequentially(long);
  await page.reload();
  expect([
    await field("Condition").inputValue(),
    await field("Spaces to count").inputValue(),
  ]).toEqual([long, "door"]);
  await field("Condition").pressSequentially(long);
  await expect
    .poll(() => new URLSearchParams(page.url()).get("find"))
    .toHaveLength(2 * long.length);
  await view("Measure");
  await click("Restore my text");
  expect(await text.inputValue()).toBe("a < b # mine");
  await click("Pseudocircle");
  await page.reload();
  await click("Undo");
  expect([await dimensions(), await text.inputValue()]).toEqual(["0 1 0", "a < b # mine"]);
});

test("a link that is opened in the same tab takes nothing from the work before it", async () => {
  const { page, text, field, type, said, violations } = await open();
  await type("p < q");
  await field("Ask of this space").fill("dim");
  await page.goto(ADDRESS + readFileSync("tests/fixtures/v4/links.txt", "utf8").trim());
  await page.getByRole("button", { name: "Compare", exact: true }).click();
  await said("#caveat", "no T₀ space of up to 4 points where connected");
  expect(await violations()).toEqual([]);
  await page.goBack();
  await said("#value", "0");
  expect([await text.inputValue(), await field("Definitions").inputValue()]).toEqual(["p < q", ""]);
});

test("a link gives the same SVG, with its style and the bends of its edges", async () => {
  const { page, text, click, said, saved, clipboard, dimensions } = await open();
  await text.fill(
    upTo(59)
      .map((x) => `${x % 30} < ${30 + ((x * x) % 23)}; ${x % 29} < ${(x % 29) + 1 + (x % 7)}`)
      .join("; "),
  );
  await dimensions();
  await page.locator("#diagram .point").first().press("Shift+ArrowDown");
  await page.getByLabel("Journal style").check();
  await click("Copy link");
  await said("#linked", "Copied");
  const link = await clipboard();
  expect(link).toContain("bends=");
  const linked = await open({}, link);
  await linked.dimensions();
  expect(await linked.saved("Download SVG")).toBe(await saved("Download SVG"));
});

test("dropped text replaces the space only on the diagram", async () => {
  const { page, text, type } = await open();
  await type("a < b");
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.setData("text/plain", "x < y");
    return data;
  });
  for (const id of ["#text", "#expression"]) await page.dispatchEvent(id, "drop", { dataTransfer });
  expect(await text.inputValue()).toBe("a < b");
  await page.dispatchEvent("#diagram", "drop", { dataTransfer });
  await expect.poll(() => text.inputValue()).toBe("x < y");
});
