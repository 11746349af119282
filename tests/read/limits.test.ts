import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Decoder } from "../../src/base/lines.js";
import { parseSpaces } from "../../src/index.js";
import { SPACE_FORMATS } from "../../src/read/notations.js";
import { SpaceReader } from "../../src/read/reader.js";
import { samples, WRITERS } from "../support/notations.js";
import { SLOW } from "../support/slow.js";

const FILES = ["inputs", "unclear", "seams"]
  .map((name) => `tests/fixtures/${name}`)
  .flatMap((folder) =>
    readdirSync(folder).map((name) => readFileSync(`${folder}/${name}`, "utf8")),
  );
const BITS = [
  ..."{}[]()<>,;:=\"'\\$&|.#-01aX∅≤ \t\n",
  "\\\\",
  "->",
  "set(",
  "\\{",
  "digraph",
  " and ",
  "U_a = ",
  "`",
  "**",
  "\n\n",
];

/** The spaces, or the message of one of our own errors. Those have a place; an engine's give themselves away. */
function outcome(read) {
  try {
    return read().map((space) => [space.dim, space.toJSON(), space.readAs]);
  } catch (error) {
    expect(error.message).toMatch(/^line [1-9]\d*(, column [1-9]\d*)?: |input is empty/);
    expect(error.message).not.toMatch(
      /Cannot |is not (a function|iterable)|call stack|Invalid |undefined|Unexpected parse/,
    );
    return error.message;
  }
}

const written = fc
  .tuple(samples, fc.constantFrom(...WRITERS))
  .map(([sample, [, [, write]]]) => write(sample));
const edits = fc.array(fc.tuple(fc.nat(), fc.nat(6), fc.constantFrom("", "", ...BITS)), {
  maxLength: 5,
});
const mutants = fc
  .tuple(fc.oneof(fc.constantFrom(...FILES, ""), written), edits)
  .map(([text, list]) =>
    list.reduce((now, [place, cut, bit]) => {
      const at = place % (now.length + 1);
      return now.slice(0, at) + bit + now.slice(at + (cut > 3 ? 0 : cut));
    }, text),
  );
// ZDIM_FUZZ=300000 npx vitest run read/limits --testTimeout 0
const numRuns = Number(process.env.ZDIM_FUZZ ?? 3000);

test("a mutated input gives spaces or one of our errors", SLOW, () => {
  const from = fc.option(fc.constantFrom(...SPACE_FORMATS), { nil: undefined, freq: 2 });
  fc.assert(
    fc.property(mutants, from, (text, from) => {
      outcome(() => parseSpaces(text, { from, onWarning() {} }));
    }),
    { numRuns },
  );
});

test("how an input is cut into chunks changes nothing", SLOW, () => {
  fc.assert(
    fc.property(mutants, fc.integer({ min: 1, max: 9 }), (text, size) => {
      const chunked = () => {
        const [decoder, reader, bytes] = [new Decoder(), new SpaceReader({}), Buffer.from(text)];
        const spaces = [];
        for (let at = 0; at < bytes.length; at += size) {
          spaces.push(...reader.push(decoder.push(bytes.subarray(at, at + size))));
        }
        return [...spaces, ...reader.push(decoder.push()), ...reader.end()];
      };
      expect(outcome(chunked)).toEqual(outcome(() => parseSpaces(text, { onWarning() {} })));
    }),
    { numRuns: numRuns / 10 },
  );
});

test("a very long line is cut between letters", () => {
  const name = "é∅😀".repeat(100_000);
  expect(parseSpaces(`"${name}" < b`)[0].points).toEqual([name, "b"]);
});

test.each(['{"points":[1],"order":[]', '{"points":[1],"order":[],', '{"points":["1'])(
  "the JSON line %s fails with the next line",
  (line) => {
    const reader = new SpaceReader({});
    expect(() => [...reader.push(`\n${line}\n{"points":[1],"order":[]}\n`)]).toThrow(
      /^line 2: the JSON/,
    );
  },
);

test.each(['{"order":[', "Poset(["])(
  "too many pairs after %s are refused while they arrive",
  SLOW,
  (start) => {
    const reader = new SpaceReader({});
    const piece = "[1,2],".repeat(100_000);
    let pieces = 0;
    expect(() => {
      for (let text = start; pieces++ < 200; text = piece) [...reader.push(text)];
    }).toThrow("at most 10000000 pairs");
    expect(pieces).toBe(101);
  },
);

test.each([
  ["", "[", "]"],
  ["", "frozenset({", "})"],
  ['{"points":', "[", "]"],
  ["digraph ", "{", "}"],
  ["", "(", "a < b"],
])("deep nesting after %j in %s is refused", (start, open, close) => {
  expect(() => parseSpaces(start + open.repeat(100_000) + close.repeat(100_000))).toThrow(
    "nested at most 100 deep",
  );
});

test("a long chain in DOT overflows no stack", () => {
  const chain = Array.from({ length: 50_000 }, (_, i) => i).join(" -> ");
  expect(parseSpaces(`digraph { ${chain} }`)[0].ind).toBe(49_999);
});

test("a name of ten million escapes is refused in our words", SLOW, () => {
  expect(() => parseSpaces(`"${'""'.repeat(1e7)}" < b`)).toThrow("too long to read");
});
