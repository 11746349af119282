import { execFileSync } from "node:child_process";
import { chromium } from "playwright-core";
import { afterAll } from "vitest";

/** A browser that lasts as long as the test file. */
export async function launch() {
  const browser = await chromium.launch({
    executablePath:
      process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
    args: ["--disable-gpu", "--disable-quic"],
  });
  afterAll(() => browser.close());
  return browser;
}
