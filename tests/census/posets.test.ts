import { expect, test, vi } from "vitest";
import { computePosetCount } from "../../src/index.js";
import { POSETS, upTo } from "../support/reference.js";

test("po(0) to po(14) follow from the sweep", async () => {
  for (const n of upTo(14)) expect(await computePosetCount(n)).toBe(POSETS[n]);
});

test("the derivation reads no table", async () => {
  vi.resetModules();
  vi.doMock("../../src/generated/posets.js", () => ({ POSETS: [] }));
  const blind = await import("../../src/index.js");
  vi.doUnmock("../../src/generated/posets.js");
  expect(() => blind.posetCount(9)).toThrow("not known");
  expect(await blind.computePosetCount(9)).toBe(POSETS[9]);
});
