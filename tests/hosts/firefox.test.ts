// The page, briefly, in Debian's Firefox. Playwright drives only its own build of that.

import { execFileSync } from "node:child_process";
import puppeteer from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { ADDRESS } from "./page.js";

test("Firefox reads, draws and finds", async () => {
  const executablePath =
    process.env.FIREFOX ?? execFileSync("which", ["firefox-esr"], { encoding: "utf8" }).trim();
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: { width: 1200, height: 800 },
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(ADDRESS);
  const dimensions = async () => {
    await page.waitForSelector("#space:not(.busy) #dimensions b");
    return page.$$eval("#dimensions b", (all) => all.map((each) => each.textContent).join(" "));
  };
  expect(await dimensions()).toBe("2 3 1");

  await page.click("#new");
  const { x, y } = await (await page.$("#diagram")).boundingBox();
  const spots = [
    [280, 320],
    [180, 160],
    [380, 160],
  ].map(([dx, dy]) => [x + dx, y + dy]);
  for (const spot of spots) await page.mouse.click(...spot);
  for (const spot of spots.slice(1)) {
    await page.mouse.move(...spots[0]);
    await page.mouse.down();
    await page.mouse.move(...spot, { steps: 3 });
    await page.mouse.up();
  }
  await page.mouse.click(...spots[1], { count: 2 });
  await page.keyboard.type("x_1^2");
  await page.keyboard.press("Enter");
  expect([await page.$eval("#text", (area) => area.value), await dimensions()]).toEqual([
    "X = {a, x_1^2, c}; a < x_1^2, c",
    "1 1 1",
  ]);
  await page.screenshot({ path: "build/page/firefox.png" });

  await page.click("#tab-find");
  await page.type("#condition", "Ind = 4\n");
  await page.waitForFunction(() =>
    document.getElementById("found").textContent.startsWith("1 space on 9 points"),
  );
  expect(errors).toEqual([]);
});
