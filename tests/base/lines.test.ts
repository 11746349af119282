import { runInNewContext } from "node:vm";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Decoder, linesOf, textOf } from "../../src/base/lines.js";
import { SAVED_AS } from "../support/saved.js";

test.each(SAVED_AS)("lines in %s do not depend on how the stream is cut", (_, save) => {
  const bytes = save("a ≤ é\n\n𝔸 < b\nc\n");
  fc.assert(
    fc.property(fc.array(fc.nat(bytes.length)), (cuts) => {
      const ends = [0, ...cuts.sort((a, b) => a - b), bytes.length];
      const decoder = new Decoder();
      const read = ends.slice(1).map((end, i) => decoder.push(bytes.subarray(ends[i], end)));
      expect(read.join("") + decoder.push()).toBe(textOf(bytes));
    }),
  );
  expect(linesOf(bytes)).toContain("𝔸 < b");
});

test("a line that is not UTF-8 is read as Windows-1252, and is pointed out", () => {
  const warnings = [];
  const decoder = new Decoder((message) => warnings.push(message));
  const bytes = Buffer.concat([Buffer.from("é ≤ a\r\n"), Buffer.from("é < b\n", "latin1")]);
  expect(decoder.push(bytes)).toBe("é ≤ a\né < b\n");
  expect(warnings).toEqual(["line 2 is not UTF-8, and was read as Windows-1252"]);
});

test("bytes from another realm are bytes, and other arrays are not", () => {
  expect(textOf(runInNewContext("Uint8Array.of(97, 13)"))).toBe("a\n");
  expect(() => textOf(Uint16Array.of(97))).toThrow("must be a string or bytes");
});
