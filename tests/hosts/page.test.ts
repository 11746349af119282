import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseSpaces } from "../../src/index.js";
import { toSvg, toTikz } from "../../src/pictures/index.js";
import { DRAWINGS, ODD_NAMES } from "../support/posets.js";
import { PAPER_ZDIM, PAPER_ZDIM_T0, upTo, ZDIM, ZDIM_T0 } from "../support/reference.js";
import { opener } from "./page.js";

const open = await opener();

test("it reads as you type, with examples, the dual and a link", async () => {
  const { page, click, type, dimensions, shoot } = await open();
  expect(await dimensions()).toBe("2 3 1");
  await shoot("start", true);
  await click("Sierpiński space");
  expect(await dimensions()).toBe("0 1 0");
  await click("Pseudocircle");
  expect(await dimensions()).toBe("1 1 1");

  await type("{∅,{p},{p,q},{p,r},X}");
  expect(await dimensions()).toBe("1 1 1");
  expect(await page.locator("#read-as").textContent()).toContain("opens");
  expect(await page.locator("#dimensions").textContent()).toContain(
    "p lies below 2 maximal points (q, r)",
  );
  await page.getByLabel("Dual order").check();
  expect(await dimensions()).toBe("0 1 0");

  const linked = await open({}, page.url());
  expect([await linked.dimensions(), await linked.text.inputValue()]).toEqual([
    "0 1 0",
    "{∅,{p},{p,q},{p,r},X}",
  ]);
});

test("the mouse and the keys light a smallest open set", async () => {
  const { page, type, shoot } = await open({ colorScheme: "dark" });
  await type("a < c; b < c, d; c < e; d < f; c < f; d < g");
  const lit = async () => (await page.locator(".point.lit").allTextContents()).join("");
  await shoot("dark");
  await page.locator(".point", { hasText: "e" }).hover();
  expect(await lit()).toBe("acbe");
  await shoot("pointing");
  await page.mouse.move(0, 0);
  expect(await lit()).toBe("");
  await page.getByRole("button", { name: "Three dimensions differ" }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowUp");
  expect([await lit(), await page.locator("figcaption").textContent()]).toEqual([
    "acb",
    "The smallest open set around c is {a, c, b}.",
  ]);
});

test("an error points at its place, and an ambiguous text offers its readings", async () => {
  const { page, text, click, type, dimensions, shoot } = await open();
  await type("a < b\nb < < c");
  expect([await dimensions(), await page.getByRole("alert").textContent()]).toEqual([
    "",
    expect.stringContaining("Line 2, column 5"),
  ]);
  await shoot("error");
  await click("Go to line 2");
  expect(await text.evaluate((area) => area.selectionStart)).toBe(10);

  await type("{{1,2},{2,3},{3,4}}");
  await shoot("ambiguous");
  await click("Read as pairs");
  expect(await dimensions()).toBe("0 3 0");
  await click("Detect again");
  await click("Read as subbasis");
  expect(await dimensions()).toBe("0 1 0");

  await type("a < b, c < d");
  expect(await dimensions()).toBe("0 2 0");
  await click("Read as relations");
  expect(await dimensions()).toBe("0 1 0");
});

test("the space can be taken away", async () => {
  const { page, click, type } = await open();
  await type("a < b, c");
  const [space] = parseSpaces("a < b, c");
  const [download] = await Promise.all([page.waitForEvent("download"), click("Download SVG")]);
  expect(readFileSync(await download.path(), "utf8")).toBe(toSvg(space));
  const copied = async (what) => {
    await click(`Copy ${what}`);
    await page.getByText(`Copied the ${what}`).waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copied("TikZ")).toBe(toTikz(space));
  expect(parseSpaces(await copied("JSON"))[0].toJSON()).toEqual(space.toJSON());
});

test("names stay text, and fit their outlines in a real font", async () => {
  const { page, text, dimensions, shoot } = await open();
  for (const [name, space] of DRAWINGS.slice(0, -1)) {
    await text.fill(JSON.stringify(space));
    expect(await dimensions()).toBe(`${space.dim} ${space.ind} ${space.largeInd}`);
    const spare = await page
      .locator(".point")
      .evaluateAll((points) =>
        points.map(
          (point) =>
            point.querySelector(".body").getBBox().width -
            point.querySelector("text").getBBox().width,
        ),
      );
    expect(Math.min(...spare)).toBeGreaterThan(0);
    await shoot(name);
  }
  expect((await page.locator(".point").allTextContents()).slice(0, 13)).toEqual(
    ODD_NAMES.slice(0, 13).with(3, "a1"),
  );
  expect(await page.locator("script").count()).toBe(1);
});

test("a file is dropped, and a large paste leaves the page free", async () => {
  const { page, text, click, dimensions } = await open();
  const dataTransfer = await page.evaluateHandle(() => {
    const data = new DataTransfer();
    data.items.add(new File([Uint8Array.of(0x8a, 0x3c, 0x62)], "space.txt"));
    return data;
  });
  await text.dispatchEvent("drop", { dataTransfer });
  await expect.poll(() => text.inputValue()).toBe("Š<b");
  expect(await dimensions()).toBe("0 1 0");

  await page.evaluate(
    (chain) => navigator.clipboard.writeText(chain),
    upTo(99_998)
      .map((x) => `${x} < ${x + 1}`)
      .join("\n"),
  );
  const paste = async () => {
    await text.selectText();
    await page.keyboard.press("Control+V");
    await page.getByPlaceholder("too long to show").waitFor();
  };
  await paste();
  await click("Pseudocircle");
  expect(await dimensions()).toBe("1 1 1");
  await paste();
  expect(await dimensions()).toBe("0 99999 0");
  expect(await page.locator("#diagram").textContent()).toContain("too large to draw");
});

test("the table marks the paper's digits, and a run shows progress and stops", async () => {
  const { page, click, view } = await open();
  await view("Count");
  const row = (n) => page.locator("#errata tbody tr").nth(n - 1);
  await row(20).waitFor();
  expect(await row(20).locator("td").allTextContents()).toEqual([String(ZDIM[20]), ""]);
  expect((await row(19).locator("td").allTextContents()).map(BigInt)).toEqual([
    ZDIM[19],
    PAPER_ZDIM[19],
  ]);
  expect(await row(13).locator("mark").count()).toBe(0);
  await page.getByLabel("Only T₀ spaces").check();
  await expect
    .poll(async () => (await row(16).locator("td").allTextContents()).map(BigInt), {
      timeout: 20_000,
    })
    .toEqual([ZDIM_T0[16], PAPER_ZDIM_T0[16]]);
  // …567972009297 against the right …700159254497
  expect((await row(16).locator("mark").allTextContents()).join("")).toBe("5679720092");

  const status = (words) => page.getByRole("status").filter({ hasText: words }).waitFor();
  await page.getByLabel("Points", { exact: true }).fill("20");
  await click("Count");
  await status("s left");
  expect(page.workers().length).toBeGreaterThan(1);
  await click("Stop");
  await status("Stopped");
  await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(1);
  await page.getByLabel("Points", { exact: true }).fill("15");
  await page.keyboard.press("Enter");
  await status(`${ZDIM_T0[15]} T₀ spaces on 15 points, from 1,382,958,545 partitions`);
  await page.getByLabel("Points", { exact: true }).fill("1");
  await page.keyboard.press("Enter");
  await status("1 T₀ space on 1 point, from 1 partition in");
});

test("on a phone the numbers come before the tools, and a selection moves no button", async () => {
  const { page, view, dimensions, shoot } = await open({
    viewport: { width: 360, height: 740 },
    hasTouch: true,
  });
  await dimensions();
  await page.locator("#further dd").first().waitFor();
  const places = (selector) =>
    page
      .locator(selector)
      .evaluateAll((all) =>
        all
          .map((each) => each.getBoundingClientRect())
          .map(({ x, y }) => [x, Math.round(y + scrollY)]),
      );
  const before = await places("#space button");
  const [[, numbers], [, tools]] = await places("#dimensions, #tools");
  expect(numbers).toBeLessThan(tools);
  const { y, height } = await page.locator("#dimensions").boundingBox();
  expect(y + height).toBeLessThan(640);
  await page.locator(".point", { hasText: "b" }).tap();
  expect(await page.locator(".point.lit").count()).toBe(2);
  await page.locator(".point", { hasText: "c" }).tap();
  expect(await places("#space button")).toEqual(before);
  for (const name of ["Measure", "Find", "Compare", "Count"]) {
    await view(name);
    if (name === "Count") await page.locator("#errata tbody tr").nth(19).waitFor();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    await shoot(`phone ${name}`, true);
  }
});
