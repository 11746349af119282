import fc from "fast-check";
import { describe, expect, test, vi } from "vitest";
import { count, jobToShard, METHODS } from "../../src/count/query.js";
import { zdim, zdimSync, zdimT0, zdimT0Sync } from "../../src/index.js";
import {
  BELL,
  PAPER_ZDIM,
  PAPER_ZDIM_T0,
  POSETS,
  upTo,
  ZDIM,
  ZDIM_T0,
} from "../support/reference.js";
import { coveringDimension, isT0, topologies } from "../support/topology.js";

const REACH = { merged: 20, backtrack: 15, iterative: 11, recurrence: 20 };
const onWarning = () => {};

describe.each(METHODS)("%s", (method) => {
  test("gives the reference values", async () => {
    for (const n of upTo(REACH[method])) {
      expect(await zdim(n, { method })).toBe(ZDIM[n]);
      expect(await zdimT0(n, { method })).toBe(ZDIM_T0[n]);
      expect(zdimSync(n, { method })).toBe(ZDIM[n]);
      expect(zdimT0Sync(n, { method })).toBe(ZDIM_T0[n]);
    }
  });

  test("gives the paper's values from the paper's table", () => {
    for (const n of upTo(Math.min(19, REACH[method]))) {
      expect(zdimSync(n, { method, posets: "paper", onWarning })).toBe(PAPER_ZDIM[n]);
      expect(zdimT0Sync(n, { method, posets: "paper", onWarning })).toBe(PAPER_ZDIM_T0[n]);
    }
  });
});

test.each([1, 2, 3, 4])("the definition by covers agrees on %i points", (n) => {
  const zero = topologies(n).filter((opens) => coveringDimension(opens) === 0);
  expect(zdimSync(n)).toBe(BigInt(zero.length));
  expect(zdimT0Sync(n)).toBe(BigInt(zero.filter(isT0).length));
});

test("the methods agree over random weights, depths and threads", async () => {
  // po(k) of up to 24k bits keeps the total on 10 points within the kernel's 256.
  const entries = upTo(8).map((k) => fc.bigInt(0n, 1n << BigInt(24 * (k + 1))));
  const threads = fc.constantFrom(undefined, 1, 2, 3);
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(...entries),
      fc.nat(10),
      fc.nat(11),
      threads,
      async (table, n, depth, threads) => {
        const options = { posets: [1n, ...table], depth, threads, onWarning };
        const counts = [];
        for (const method of METHODS) counts.push(await zdim(n, { ...options, method }));
        expect(new Set(counts).size).toBe(1);
      },
    ),
  );
});

test.each(upTo(14))("backtrack on threads visits Bell(14) leaves at depth %i", async (depth) => {
  expect(await count({ n: 14, t0: true }, { method: "backtrack", depth, threads: 3 })).toEqual({
    counts: [ZDIM_T0[14]],
    partitions: BELL[14],
  });
});

test.each([13, 17, 20])("merged gives n = 20 from depth %i", async (depth) => {
  expect(await zdim(20, { depth, threads: 2 })).toBe(ZDIM[20]);
});

describe("a table of one's own", () => {
  const longer = [...POSETS, ...upTo(6).map((i) => POSETS[19] << BigInt(13 * (i + 1)))];

  test.each([21, 25])("reaches n = %i", (n) => {
    const options = { posets: longer, onWarning };
    expect(zdimSync(n, options)).toBe(zdimSync(n, { ...options, method: "recurrence" }));
  });

  test("is used with a warning when it breaks a congruence", () => {
    const onWarning = vi.fn();
    expect(zdimT0Sync(4, { posets: [1n, 1n, 3n, 20n], onWarning })).toBe(141n);
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining("po(3) ≡ po(1) (mod 2)")]]);
    zdimSync(20, { posets: POSETS, onWarning });
    expect(onWarning).toHaveBeenCalledOnce();
  });

  test.each(["merged", "backtrack", "iterative"])(
    "fills, but never passes, the limbs of %s",
    (method) => {
      const count = (po1, how) => zdimT0Sync(2, { posets: [1n, po1], method: how, onWarning });
      expect(count(2n ** 255n - 1n, method)).toBe(2n ** 256n - 1n);
      expect(() => count(2n ** 255n, method)).toThrow(/257 bits.*recurrence/);
      expect(count(2n ** 255n, "recurrence")).toBe(2n ** 256n + 1n);
      expect(() => zdimSync(26, { posets: longer, method })).toThrow(/25 points.*recurrence/);
    },
  );
});

test("a wrong sum or a lost leaf is an error, never an answer", () => {
  const job = jobToShard({ n: 8, t0: true }, { method: "backtrack" });
  const [visited, sum, leaves] = job.sum([0n, job.size]);
  expect(() => job.finish([visited, sum + 1n, leaves])).toThrow("the recurrence gives 60075185");
  expect(() => job.finish([visited, sum, leaves - 1n])).toThrow("Bell(8) gives 4140");
});

test.each([
  [21, {}, RangeError, "po(20) is not known"],
  [20, { posets: "paper" }, RangeError, "po(19) is not in"],
  [-1, {}, RangeError, "got -1"],
  [2.5, {}, RangeError, "got 2.5"],
  [Number.NaN, {}, RangeError, "got NaN"],
  ["5", {}, TypeError, 'got "5"'],
  [5, null, TypeError, "options must be an object"],
  [5, { threads: 0 }, RangeError, "threads"],
  [5, { depth: -1 }, RangeError, "depth"],
  [5, { method: "fast" }, RangeError, '"fast"'],
  [5, { thread: 2 }, TypeError, 'unknown option "thread"'],
  [5, { signal: {} }, TypeError, "AbortSignal"],
  [2, { posets: [1, 1] }, TypeError, "po(0) must be a bigint"],
  [2, { posets: [1n, -1n] }, RangeError, "negative"],
  [2, { posets: [3n, 19n] }, RangeError, "po(0) = 1"],
  [5, { method: "recurrence", checkpoint: "unused" }, RangeError, "no checkpoint"],
])("zdim(%s, %o) is refused", async (n, options, kind, cause) => {
  await expect(zdim(n, options)).rejects.toThrow(kind);
  await expect(zdim(n, options)).rejects.toThrow(cause);
});
