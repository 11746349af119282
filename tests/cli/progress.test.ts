import { expect, test } from "vitest";
import { progressLine } from "../../src/cli/progress.js";

test("the progress bar rates only what this process did", () => {
  expect(
    progressLine({ done: 6n * 10n ** 11n, total: 12n * 10n ** 11n }, 10n ** 10n, 2, "partitions"),
  ).toBe("██████████░░░░░░░░░░ 50.0%  5.0G partitions/s  0:02:00 left");
});
