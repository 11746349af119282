import { join } from "node:path";
import { preview } from "vite";
import { expect, inject, test } from "vitest";
import { ZDIM } from "../support/reference.js";
import { launch } from "./chromium.js";
import { shellIn } from "./shell.js";

const browser = await launch();

test("a Vite app builds without warnings, and counts on Web Workers", async ({
  onTestFinished,
}) => {
  const project = inject("project");
  expect(shellIn(project)("sh -c", "vite build vite 2>&1")).not.toMatch(/externalized|warn/i);
  const server = await preview({
    configFile: false,
    logLevel: "error",
    build: { outDir: join(project, "vite/dist") },
    preview: { host: "127.0.0.1", port: 0 },
  });
  onTestFinished(() => server.close());
  const page = await browser.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.goto(server.resolvedUrls.local[0]);
  expect(await page.locator("output:not(:empty)").textContent()).toBe(String(ZDIM[20]));
  expect(errors).toEqual([]);
});
