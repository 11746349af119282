import { expect, test } from "vitest";
import { expectRefusal, output, scratch } from "../support/cli.js";
import { SLOW } from "../support/slow.js";

const file = scratch();

/** Each is a binding, and a test of its variables. */
const CLAIMS = [
  ["some continuous f: X -> Y", "bijective(f) and not homeomorphism(f)"],
  ["some g_continuous f: X -> Y: some g_continuous g: Y -> Z", "not g_continuous(compose(g, f))"],
  ["some map f: some closed A", "continuous(f) and not closed(f(A))"],
  ["some topology T: some continuous f: T -> X", "not continuous(f) or T.ind > ind"],
  [
    "some open_map f: Y -> X: some Y.point y: some Y.set B",
    "y in cl(B) and f(y) = f(y) and not open(B)",
  ],
];

test.each(CLAIMS.flatMap((claim) => ["text", "opens"].map((format) => [format, ...claim])))(
  "ask confirms what --format %s prints for %s",
  SLOW,
  async (format, binding, claim) => {
    const condition = `${binding}: ${claim}`;
    const printed = await output([`find --points 2..3 --first 60 --format ${format}`, condition]);
    const examples = printed.filter((line) => line[0] === "X");
    // With the binding it searches again, and without, it takes the witnesses as they are printed.
    for (const asked of [condition, claim]) {
      const answers = await output(["ask --json", asked], printed.join("\n"));
      expect(answers.map((line) => JSON.parse(line).value)).toEqual(examples.map(() => true));
    }
    const [space, definitions] = examples[0].split(/ {2}# (?:dim[^;]*; |[^;l]*; )?(?=let )/);
    expect((await output(["ask -e", space, `${definitions} ${claim}`]))[0]).toBe("true");
  },
);

test("every format shows each space and map, and reads back as X", SLOW, async () => {
  const find = (flag) => output([`find --points 2 --first 1 ${flag}`, CLAIMS[0].join(": ")]);
  const [json] = await find("--json");
  expect(JSON.parse(json)).toMatchObject({
    Y: { points: ["p", "q"] },
    witnesses: { f: { from: "X", to: "Y" } },
  });
  const [latex] = await find("--format latex");
  expect(latex).toMatch(/\$Y = \\\{p, q\\\}\$ with \$\\sigma = .*f\\colon X \\to Y.*a \\mapsto/);
  expect(await output("make dual", latex)).toEqual(await output("make dual", json));
  expect((await find("--svg")).join().match(/class="map"/g)).toHaveLength(2);
  expect((await find("--tikz")).join().match(/draw\[zdim map\]/g)).toHaveLength(2);
});

test("ask reads a further space from a file", async () => {
  const asked = [
    "ask -e a<b --with",
    `Y=${file("{∅, {p}, {p, q}, {p, r}, X}")}`,
    "count(continuous f: X -> Y)",
  ];
  expect(await output(asked)).toEqual(["5"]);
});

test("a thread and a stored job get a given space with its points", SLOW, async () => {
  const where =
    'let Y = space("(0,1) < -1"); count(continuous f: X -> Y: f(X) != {-1}) = opens - 1';
  expect(await output(["count 8 --unlabeled --threads 2 --where", where])).toEqual(["35979"]);
  const [part] = await output(["count 3 --shard 0/1 --where", where]);
  expect(await output("merge -", part)).toEqual(["29"]);
});

test("compare takes tests of a map", async () => {
  const text = (await output(["compare --up-to 2", "continuous, g_continuous, f(X) = Y"])).join(
    "\n",
  );
  expect(text).toMatch(
    /continuous ⇒ g_continuous.*no pair of spaces.*Y = \{p.*f: X -> Y = \{a -> /s,
  );
});

test.each([
  ["count 3 --where Y.t0", /let Y = space/],
  ["tally --by Y.dim", /let Y = space/],
  ["find --points 9 Y.t0", /2 spaces reaches 8 points/],
  ["find --points 6 product(X,Y).opens=0", /at most 30 points, and not one of 36/],
  ["find Y.t0 --format digraph6", /several/],
  ["ask dim -e a<b --with Y", /a name and a file/],
])("zdim %s is refused", (command, cause) => expectRefusal(command, cause));
