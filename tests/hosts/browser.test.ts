import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { preview } from "vite";
import { afterAll, expect, inject, test } from "vitest";
import { PAPER_ZDIM, PAPER_ZDIM_T0, ZDIM, ZDIM_T0 } from "../support/reference.js";
import { shellIn } from "./shell.js";

const browser = await chromium.launch({
  executablePath:
    process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
  args: ["--disable-gpu", "--disable-quic"],
});
afterAll(() => browser.close());

/** Serves a folder as plain files on loopback, and opens a page in it. */
async function open(folder, path, onTestFinished) {
  const server = await preview({
    configFile: false,
    logLevel: "error",
    appType: "mpa",
    build: { outDir: folder },
    preview: { host: "127.0.0.1", port: 0 },
  });
  const page = await browser.newPage({ viewport: { width: 840, height: 480 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  onTestFinished(async () => {
    await page.close();
    await server.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.resolvedUrls.local[0] + path);
  return page;
}

test("the page counts, marks the paper's digits, shows progress and cancels", async ({
  onTestFinished,
}) => {
  const page = await open(process.cwd(), "examples/browser/index.html", onTestFinished);
  const status = (text) => page.getByRole("status").filter({ hasText: text }).waitFor();
  const cells = async () => (await page.locator("td").allTextContents()).map(BigInt);
  async function count(n, method) {
    await page.getByLabel("Points").fill(String(n));
    await page.getByLabel("Method").selectOption(method);
    await page.getByRole("button", { name: "Count" }).click();
  }

  await count(20, "merged");
  await status("Done");
  expect(await cells()).toEqual([ZDIM_T0[20], ZDIM[20]]);

  await count(20, "backtrack");
  await status("s left");
  expect(page.workers().length).toBeGreaterThan(0);
  expect(await page.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await page.getByRole("button", { name: "Cancel" }).click();
  await status("Cancelled");
  await expect.poll(() => page.workers().length, { timeout: 20_000 }).toBe(0);

  await count(16, "backtrack");
  await status("Done");
  expect(await cells()).toEqual([ZDIM_T0[16], PAPER_ZDIM_T0[16], ZDIM[16], PAPER_ZDIM[16]]);
  // …700159254497 against the paper's …567972009297
  expect((await page.locator("td").first().locator("mark").allTextContents()).join("")).toBe(
    "7001592544",
  );
  await page.screenshot({ path: "build/browser.png", fullPage: true });
});

test("a Vite app builds without warnings, and counts on Web Workers", async ({
  onTestFinished,
}) => {
  const project = inject("project");
  expect(shellIn(project)("sh -c", "vite build vite 2>&1")).not.toMatch(/externalized|warn/i);
  const page = await open(join(project, "vite/dist"), "", onTestFinished);
  expect(await page.locator("output:not(:empty)").textContent()).toBe(String(ZDIM[20]));
});
