import { expect, test } from "vitest";
import { compare } from "../../src/index.js";
import { expectRefusal, output, scratch } from "../support/cli.js";
import { NOTIONS } from "../support/reference.js";
import { SLOW } from "../support/slow.js";

const file = scratch();
const CLOSED = NOTIONS.compare["closed sets"].notions;

test(
  "the text has groups, arrows, conjunctions, one caveat and the leading failures",
  SLOW,
  async () => {
    const notions = "open, alpha_open, semiopen, preopen, A <= int(cl(A))";
    expect(await output(["compare --up-to 4", notions])).toEqual([
      "Not refuted:",
      "  preopen ⇔ (A <= int(cl(A)))",
      "  open       ⇒ alpha_open",
      "  alpha_open ⇒ semiopen, preopen",
      "  alpha_open ⇔ semiopen and preopen",
      "An arrow is not a proof. It says only that no space of up to 4 points refutes it.",
      "Even a true one may hold only in finite spaces.",
      "",
      "Refuted, each on the fewest points. Every other failure follows from these:",
      "  X = {a, b}; τ = {∅, X}",
      "    A = {a} is preopen, but not semiopen",
      "  X = {a, b, c}; τ = {∅, {a}, X}",
      "    A = {a, b} is alpha_open, but not open",
      "  X = {a, b, c}; τ = {∅, {a}, {b}, {a, b}, X}",
      "    A = {a, c} is semiopen, but not preopen",
    ]);
  },
);

test(
  "--json is what the API gives, and twelve classes need at most five spaces",
  SLOW,
  async () => {
    const [json] = await output(["compare --json --up-to 5", ...CLOSED]);
    const result = JSON.parse(json);
    expect(result).toEqual(await compare(CLOSED, { upTo: 5 }));
    expect([result.holds.length, result.fails.length]).toEqual([47, 85]);
    expect(result.examples.length).toBeLessThanOrEqual(5);
  },
);

test.each([
  ["--svg", /class="arrowhead"/g],
  ["--tikz", /\\draw\[zdim edge\]/g],
  ["--dot", / -> /g],
  ["--format latex", /\\draw\[zdim edge\]/g],
])("%s has 18 arrows, and says once that they are no proof", async (flag, arrow) => {
  const text = (await output([`compare --up-to 4 ${flag}`, ...CLOSED])).join("\n");
  expect(text.match(arrow)).toHaveLength(18);
  expect(text.replace(/aria-label="[^"]*"/, "").match(/not a proof/g)).toHaveLength(1);
});

test("a space of one's own gets a row for each subset", SLOW, async () => {
  const table = (format) =>
    output([`compare --format ${format} --in`, file("a < b"), "open, b in A"]);
  expect(await table("text")).toEqual([
    "set     open  b in A",
    "{}       ✓",
    "{a}      ✓",
    "{b}             ✓",
    "{a, b}   ✓      ✓",
  ]);
  expect((await table("csv")).at(-1)).toBe('"{a, b}",yes,yes');
  expect(JSON.parse((await table("json"))[0]).rows[2]).toEqual({
    set: ["b"],
    values: [false, true],
  });
  expect(await output("compare dim ind -e a<b")).toEqual(["set     dim  ind", "{a, b}   0    1"]);
});

test.each([
  ["compare open closed -e a<b --t0", /--t0 is for a search/],
  ["compare open closed --format csv", /needs a space of your own/],
  ["compare open closed --up-to 12", /limit/],
  ["compare topology(open) some\tfamily\tM:true --up-to 5", /at most 4 points/],
])("zdim %s is refused", (command, cause) => expectRefusal(command, cause));
