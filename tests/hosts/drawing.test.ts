// Drawing, arranging and exploring on the page, by pointer, touch and keys.

import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { upTo } from "../support/reference.js";
import { ADDRESS, opener } from "./page.js";

const open = await opener();
const point = (page, name) =>
  page.locator("#diagram .point").filter({ hasText: new RegExp(`^${name}$`) });

async function centre(page, name) {
  const { x, y, width, height } = await point(page, name).locator(".body").boundingBox();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

async function drag(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 4 });
  await page.mouse.up();
}

test("a diagram of seven points takes a click for each point, and a drag for each edge", async () => {
  const { page, text, click, dimensions, shoot } = await open();
  await dimensions();
  await click("New");
  const { x, y } = await page.locator("#diagram").boundingBox();
  const spots = [
    [200, 330],
    [360, 330],
    [200, 220],
    [360, 220],
    [120, 90],
    [280, 90],
    [440, 90],
  ].map(([dx, dy]) => [x + dx, y + dy]);
  for (const spot of spots) await page.mouse.click(...spot);
  for (const [from, to] of ["02", "03", "21", "13", "24", "52", "35", "36"])
    await drag(page, spots[from], spots[to]);
  expect(await text.inputValue()).toBe(
    "X = {a, b, c, d, e, f, g}; a < c, d; b < c, d; c < e, f; d < f, g",
  );
  expect(await dimensions()).toBe("2 2 2");

  await page.mouse.dblclick(...spots[0]);
  await page.keyboard.type("x_{10}\n");
  await page.mouse.click((spots[3][0] + spots[6][0]) / 2, (spots[3][1] + spots[6][1]) / 2);
  await dimensions();
  expect(await page.locator("#dimensions sub").first().textContent()).toBe("10");
  await shoot("edge");
  await click("Delete");
  expect(await text.inputValue()).toBe(
    "X = {x_{10}, b, c, d, e, f, g}; x_{10} < c, d; b < c, d; c < e, f; d < f",
  );
  await page.keyboard.press("Control+Z");
  expect(await text.inputValue()).toContain("d < f, g");
  await click("Redo");
  expect(await dimensions()).toBe("1 2 1");
});

test("the keys alone draw, move, rename and delete", async () => {
  const { page, text, dimensions } = await open();
  await dimensions();
  const press = async (keys) => {
    for (const key of keys.split(" ")) await page.keyboard.press(key);
  };
  await page.getByRole("button", { name: "New" }).focus();
  await press("Enter Tab Enter Space n j ArrowDown Space n j");
  expect(await text.inputValue()).toBe("X = {a, b, c}; a < b, c");
  const [, before] = await centre(page, "c");
  await press("Shift+ArrowUp F2 z Enter");
  expect((await centre(page, "z"))[1]).toBeLessThan(before);
  await press("ArrowLeft Delete");
  expect([await text.inputValue(), await dimensions()]).toEqual(["X = {a, z}; a < z", "0 1 0"]);
});

test("a dragged point keeps its edges rising, and the link and the exports keep its place", async () => {
  const { page, text, click, type } = await open();
  await type("a < b, c");
  const [[ax, ay], [, by]] = [await centre(page, "a"), await centre(page, "b")];
  await drag(page, [ax, ay], [ax + 156, by - 90]);
  const [x, y] = await centre(page, "a");
  expect([x - ax, y > by, y < ay, await text.inputValue()]).toEqual([156, true, true, "a < b, c"]);
  const tikz = async (tab) => {
    await tab.page.getByLabel("Journal style").check();
    await tab.click("Copy TikZ");
    await tab.page.getByText("Copied the TikZ").waitFor();
    return tab.page.evaluate(() => navigator.clipboard.readText());
  };
  const figure = await tikz({ page, click });
  expect(figure).toMatch(/\(p0\) at \(4,0\).*\(p1\) at \(0,1\)/s);
  const linked = await open({}, page.url());
  await linked.dimensions();
  expect(await tikz(linked)).toBe(figure);
  await linked.click("Tidy");
  await linked.dimensions();
  expect(linked.page.url()).not.toContain("at=");
});

test("the links of version 1 open", async () => {
  const links = readFileSync("tests/fixtures/v1/links.txt", "utf8").trim().split("\n");
  for (const [i, link] of links.entries())
    expect(await (await open({}, ADDRESS + link)).dimensions()).toBe(["0 1 0", "0 3 0"][i]);
});

test("a selection is explored, and undo comes back from a subspace, the core and the dual", async () => {
  const { page, click, type, dimensions, shoot } = await open({
    colorScheme: "dark",
    viewport: { width: 1200, height: 860 },
  });
  await type("a < b, c, d; b, c, d < t");
  for (const name of "abc") await point(page, name).click();
  expect(await page.locator("#subset dd").allTextContents()).toEqual([
    "{a, b, c}, open, dense",
    "{a, b, c, d, t}",
    "{a, b, c}",
    "{d, t}",
    "dim 1, ind 1, Ind 1",
  ]);
  await shoot("selection");
  for (const [button, expected] of [
    ["Subspace", "1 1 1"],
    ["Dual", "0 1 0"],
    ["Core", "0 0 0"],
    ["Undo", "0 1 0"],
    ["Undo", "1 1 1"],
    ["Undo", "0 2 0"],
  ]) {
    await click(button);
    expect(await dimensions(), button).toBe(expected);
  }
});

test("a finger adds, joins and selects", async () => {
  const { page, text, click, dimensions, shoot } = await open({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
  });
  await dimensions();
  await click("New");
  await page.locator("#diagram").scrollIntoViewIfNeeded();
  const { x, y } = await page.locator("#diagram").boundingBox();
  for (const [dx, dy] of [
    [160, 250],
    [80, 120],
    [240, 120],
  ])
    await page.touchscreen.tap(x + dx, y + dy);
  const session = await page.context().newCDPSession(page);
  const touch = (type, spot?) =>
    session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: spot ? [{ x: spot[0], y: spot[1] }] : [],
    });
  const [from, to] = [await centre(page, "a"), await centre(page, "b")];
  await touch("touchStart", from);
  await touch("touchMove", [from[0], to[1]]);
  await touch("touchMove", to);
  await touch("touchEnd");
  for (const name of "ac") await point(page, name).tap();
  await shoot("touch", true);
  await page.getByRole("button", { name: "Join" }).tap();
  expect(await text.inputValue()).toBe("X = {a, b, c}; a < b, c");
});

test("typing and drawing share one history, in which each relation is a step", async () => {
  const { page, text, click, type, dimensions, shoot } = await open();
  await type("a < b; c < d # mine");
  await click("Add point");
  await dimensions();
  await shoot("rewritten");
  await text.press("Control+Z");
  expect(await text.inputValue()).toBe("a < b; c < d # mine");
  await click("Undo");
  expect(await text.inputValue()).toBe("a < b;");
  await text.press("Control+Y");
  await text.press("Control+Shift+Z");
  expect(await text.inputValue()).toBe("X = {a, b, c, d, e}; a < b; c < d");
  await click("Restore my text");
  expect([await text.inputValue(), await page.locator("#notice").textContent()]).toEqual([
    "a < b; c < d # mine",
    "",
  ]);
});

test("one more relation leaves the points where they are, and its edge bends around them", async () => {
  const { page, text, dimensions, shoot } = await open();
  await text.fill("a<b<c; d<e<f; g<h<i");
  await dimensions();
  const centres = () => Promise.all([..."abcdefghi"].map((name) => centre(page, name)));
  const before = await centres();
  await text.pressSequentially("; a<i");
  await dimensions();
  expect(await centres()).toEqual(before);
  expect(
    await page
      .locator(".edge")
      .evaluateAll((all) => all.filter(({ points }) => points.length > 2).length),
  ).toBe(1);
  await shoot("bent");
});

test("a click that ends a selection or a rename adds no point, and a taken name says so", async () => {
  const { page, text, type } = await open();
  await type("a < b");
  const { x, y } = await page.locator("#diagram").boundingBox();
  await point(page, "a").click();
  await page.mouse.dblclick(x + 20, y + 20);
  await point(page, "a").dblclick();
  await page.keyboard.type("b");
  await page.mouse.click(x + 60, y + 20);
  expect(await text.inputValue()).toBe("a < b");
  expect(await page.locator("#notice").textContent()).toBe(
    "There is a point b already, so a keeps its name.",
  );
  await point(page, "a").dblclick();
  await page.keyboard.type("z");
  const [zx, zy] = await centre(page, "a");
  await drag(page, [zx, zy + 22], [zx + 100, zy + 22]);
  expect(await text.inputValue()).toBe("X = {z, b}; z < b");
});

test("Backspace spares a point that was deselected, and a double click on a name adds none", async () => {
  const { page, text, type } = await open();
  await type("a < a_very_long_name");
  for (const _ of "12") await point(page, "a").click();
  for (const key of ["Backspace", "Space", "Space", "Backspace"]) await page.keyboard.press(key);
  await page.getByLabel("Journal style").check();
  await page.locator("#diagram").scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator("#diagram text").last().boundingBox();
  await page.mouse.dblclick(x + width - 4, y + height / 2);
  expect([await text.inputValue(), await page.locator("#name").inputValue()]).toEqual([
    "a < a_very_long_name",
    "a_very_long_name",
  ]);
});

test("the arrows follow the picture, and the letters work on a Russian keyboard", async () => {
  const { page, text, dimensions } = await open(
    {},
    `${ADDRESS}#space=a,b,c<t&v=2&at=[["a",0,0],["b",160,0],["c",80,0],["t",80,80]]`,
  );
  await dimensions();
  await point(page, "a").focus();
  const visited = [];
  for (const key of ["Right", "Right", "Right", "Up", "Down"]) {
    await page.keyboard.press(`Arrow${key}`);
    visited.push(await page.locator(":focus").textContent());
  }
  expect(visited.join("")).toBe("cbbtc");
  const press = (init) => page.locator(":focus").dispatchEvent("keydown", init);
  await press({ key: "т", code: "KeyN" });
  expect(await text.inputValue()).toContain("t, d}");
  await press({ key: "я", code: "KeyZ", ctrlKey: true });
  expect(await text.inputValue()).toBe("a,b,c<t");
});

test("on a phone, a double tap renames, a large diagram is enlarged, and an answer is beside it", async () => {
  const { page, text, click, field, said, dimensions, shoot, violations } = await open({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
  });
  await text.fill("a < b # mine");
  await dimensions();
  const spot = await centre(page, "a");
  for (const _ of "12") await page.touchscreen.tap(...spot);
  await page.keyboard.type("z\n");
  expect(await text.inputValue()).toBe("X = {z, b}; z < b");
  await shoot("phone restore");
  await click("Tidy");
  await page.getByRole("button", { name: "Restore my text" }).tap();
  expect(await text.inputValue()).toBe("a < b # mine");

  await text.clear();
  await text.fill(`({${upTo(30).slice(1)}}, |)`);
  await dimensions();
  const size = async () => (await point(page, "2").boundingBox()).width;
  const small = await size();
  for (const _ of "12") await click("Zoom in");
  expect(await size()).toBeGreaterThan(2 * small);
  await field("Ask of this space").fill("cl({7})");
  await said("#value", "{7, 14");
  await shoot("phone zoomed");
  const [diagram, value] = await Promise.all(
    ["#diagram", "#value"].map((id) => page.locator(id).boundingBox()),
  );
  expect(value.y + value.height - diagram.y).toBeLessThan(600);
  const [before] = await centre(page, "2");
  await drag(
    page,
    [diagram.x + 12, diagram.y + diagram.height - 2],
    [diagram.x + 72, diagram.y + diagram.height - 2],
  );
  expect((await centre(page, "2"))[0] - before).toBe(60);
  expect(await violations()).toEqual([]);
});
