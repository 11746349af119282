// dist/zdim.html as the package ships it, from a file:// address. Screenshots go to build/page/.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { expect, inject, onTestFinished } from "vitest";
import { launch } from "./chromium.js";

export const ADDRESS = pathToFileURL(
  join(inject("project"), "node_modules/zdim/dist/zdim.html"),
).href;

/** Any error, dialog or request fails the test. */
async function open(browser, options = {}, address = ADDRESS) {
  const permissions = ["clipboard-read", "clipboard-write"];
  const page = await browser.newPage({
    viewport: { width: 1200, height: 680 },
    permissions,
    ...options,
  });
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("dialog", (dialog) => faults.push(dialog.message()));
  page.on("console", (message) => faults.push(message.text()));
  page.on(
    "request",
    (request) =>
      request.url().startsWith(ADDRESS) ||
      /^(blob|data):/.test(request.url()) ||
      faults.push(request.url()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address);
  const settled = () => page.locator("#space:not(.busy)").waitFor();
  const text = page.getByLabel("Type, paste or drop a space");
  return {
    page,
    text,
    click: (name) => page.getByRole("button", { name, exact: true }).click(),
    said: (selector, words) => page.locator(selector).filter({ hasText: words }).first().waitFor(),
    field: (label) => page.getByLabel(label, { exact: true }),
    clipboard: () => page.evaluate(() => navigator.clipboard.readText()),
    async saved(name) {
      const button = page.getByRole("button", { name, exact: true }).first();
      const [download] = await Promise.all([page.waitForEvent("download"), button.click()]);
      return readFileSync(await download.path(), "utf8");
    },
    view: (name) => page.getByRole("tab", { name }).click(),
    /** The rules of axe that the page breaks now, with their elements. */
    async violations() {
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate(
        'axe.run({ rules: { "label-content-name-mismatch": { enabled: true } } })',
      );
      return violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target)}`);
    },
    shoot: (name, fullPage = false) =>
      page.screenshot({ path: `build/page/${name}.png`, fullPage }),
    async dimensions() {
      await settled();
      return (await page.locator("#dimensions b").allTextContents()).join(" ");
    },
    async type(input) {
      await text.clear();
      await text.pressSequentially(input);
      await settled();
    },
  };
}

/** Gives a function that opens the page, in a browser that lasts as long as the test file. */
export async function opener() {
  const browser = await launch();
  return (options?, address?) => open(browser, options, address);
}
