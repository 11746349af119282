import { describe, expect, test } from "vitest";
import { parseSpaces } from "../../src/index.js";
import { upTo } from "../support/reference.js";
import { SAVED_AS } from "../support/saved.js";
import { SLOW } from "../support/slow.js";

/** A space as each point with its neighbourhood. */
const summary = (space) =>
  space.points.map((x) => `${x}:${space.neighbourhood(x).join("")}`).join(" ");
const read = (input, options) =>
  parseSpaces(input, { onWarning() {}, ...options })
    .map(summary)
    .join(" | ");

const VEE = "é:é b:b c:ébc";
const NUMBERED = "1:1 2:2 3:123";

const SAMPLES = [
  [
    "opens",
    '{"points": ["é", "b", "c"],\n "opens": [[], ["é"], ["b"], ["b", "é"], ["é", "b", "c"]]}\n',
    VEE,
  ],
  ["a basis", '{\n"points": [1, 2, 3],\n"basis": [[1], [2], ["1", 2, 3]]\n}\n', NUMBERED],
  [
    "JSON lines",
    '{"points":["}"],"order":[]}\n{"points":["a","b"],"order":[["a","b"]]}\n',
    "}:} | a:a b:ab",
  ],
  ["relations", "é\nb ≤ c\né <= c\n", VEE],
  ["a labeled matrix", "Order (i ≤ j)\n,é,b,c\né,1,0,1\nb,0,1,1\nc,0,0,1\n", VEE],
  ["a bare matrix", "1 0 1\n0 1 1\n0 0 1\n", NUMBERED],
  ["digraph6", ">>digraph6<<&BH?\n&AO\n", "0:0 1:1 2:012 | 0:0 1:01"],
];

describe.each(SAMPLES)("%s", (_, text, expected) => {
  test.each(SAVED_AS)("saved as %s", (_, save) => {
    expect(read(save(text))).toBe(expected);
  });
});

test.each([
  ["é, b < c", VEE],
  ["e\u0301;b\nc > é, b # a comment; x < y", VEE],
  ["a <= b < c\nd", "a:a b:ab c:abc d:d"],
  ["a<b<a", "a:ab b:ab"],
  ['"New York" < "a ""<"" #1"', 'New York:New York a "<" #1:New Yorka "<" #1'],
  ["{a} < {a,b}\n(0, 1)", "{a}:{a} {a,b}:{a}{a,b} (0, 1):(0, 1)"],
  ["-2<-1", "-2:-2 -1:-2-1"],
  ["2 < 0, 1", "2:2 0:20 1:21"],
  ["2 < 1", "2:2 1:21"],
  ["x\n(0,1)", "x:x (0,1):(0,1)"],
  ["0\n1", "0:0 1:1"],
  ["__proto__ < constructor", "__proto__:__proto__ constructor:__proto__constructor"],
])("the relations %j", (text, expected) => {
  expect(read(text)).toBe(expected);
});

test.each([
  ["1;0;1\n0;1;1\n0;0;1", NUMBERED],
  ["1\t0\t1\t\n0\t1\t1\t\n0\t0\t1\t\n\t\t\t", NUMBERED],
  ["1, 0, 1\n0, 1, 1\n0, 0, 1", NUMBERED],
  ["0 0 1\n0 0 1\n0 0 0", NUMBERED],
  ["101\n011\n001", NUMBERED],
  ["[1 0 1]\n[0 1 1]\n[0 0 1]", NUMBERED],
  ["1.0e+00 0.0 1.0\n0 1 1\n0 0 1", NUMBERED],
  ["Matrix of X\n1 0 1\n0 1 1\n0 0 1", NUMBERED],
  ["3\n1 0 1\n0 1 1\n0 0 1", NUMBERED],
  ["  1 2 3\n1 1 0 1\n2 0 1 1\n3 0 0 1", NUMBERED],
  ['"","V1","V2","V3"\n"1",1,0,1\n"2",0,1,1\n"3",0,0,1', NUMBERED],
  ["é b c\n1 0 1\n0 1 1\n0 0 1", VEE],
  ["é\t1 0 1\nb\t0 1 1\nc\t0 0 1", VEE],
  ["sep=;\nA title;;;\n;;;\n≤;c;b;é\né;1;0;1\nb;1;1;0\nc;1;0;0", VEE],
  [",0,1\n0,1,1\n1,0,1", "0:0 1:01"],
  [",0,1,2\n0,1,0,1\n1,0,1,1\n2,0,0,1", "0:0 1:1 2:012"],
  ["x 1 2\n1 1 1\n2 0 1", "1:1 2:12"],
  ["Example 1\n1 1\n0 1", "1:1 2:12"],
  [',"a, b",c d\n"a, b",1,1\nc d,0,1', "a, b:a, b c d:a, bc d"],
  ["a 1", "a:a"],
  ["My poset\na 1", "a:a"],
  [",1\n1,1", "1:1"],
  ["F 1 1\nT 0 1", "F:F T:FT"],
  ["false true\n1 1\n0 1", "false:false true:falsetrue"],
  ["false,1,1\ntrue,0,1", "false:false true:falsetrue"],
])("the matrix %j", (text, expected) => {
  expect(read(text)).toBe(expected);
});

test("long inputs are detected from their first lines", SLOW, () => {
  const rows = upTo(99).map((i) => upTo(99).map((j) => Number(j >= i)));
  const inputs = [
    `Row ≤ column\n${rows.map((row) => row.join(" ")).join("\n")}`,
    rows.map((row) => row.join("")).join("\n"),
    upTo(98)
      .map((i) => `${i} < ${i + 1}`)
      .join("\n"),
  ];
  expect(inputs.map((text) => parseSpaces(text)[0].ind)).toEqual([99, 99, 99]);
  expect(parseSpaces(`${"a".repeat(2e7)} < b`)[0].ind).toBe(1);
});

test("a Markdown fence is skipped", () => {
  expect(read('```json\n{"points": ["a", "b"], "order": [["a", "b"]]}\n```')).toBe("a:a b:ab");
});

test("a format that is given overrides the detected one", () => {
  expect(read("10\n01")).toBe("1:1 2:2");
  expect(read("10\n01", { from: "text" })).toBe("10:10 01:01");
  expect(parseSpaces("", { from: "digraph6" })).toEqual([]);
});

test.each([62, 63, 100])("digraph6 holds a chain of %i points", (n) => {
  const bits = upTo(n * n - 1)
    .map((cell) => Number(cell % n === Math.floor(cell / n) + 1))
    .join("");
  const size = n < 63 ? [n] : [63, 0, n >> 6, n & 63];
  const body = bits.match(/.{1,6}/g).map((six) => Number.parseInt(six.padEnd(6, "0"), 2));
  const [space] = parseSpaces(`&${String.fromCharCode(...[...size, ...body].map((v) => v + 63))}`);
  expect([space.points.length, space.ind, space.evidence().tops]).toEqual([n, n - 1, [`${n - 1}`]]);
});

test.each([
  ["", "the input is empty"],
  ["&AO\n\n&BH", "line 3: the line is too short"],
  ["&AO?", "line 1: the line is too long"],
  ["&AO\n&B!?", 'line 2: "!" at column 3'],
  ["&AO\nAO", 'line 2: digraph6 starts with "&"'],
  ["&~?", "ends inside its size"],
  ["&AP", "padding"],
  ["&~~~~~~~~", "at most 100000 points"],
  ['{"points": [1],, "order": []}', "line 1, column 16: expected a name"],
  ['{"points": [], "order": []}\n{"points": [1]', "line 2: the JSON"],
  ['{"points": [1]}', "got none"],
  ['{"points": [], "order": [], "opens": []}', "got opens and order"],
  ['{"points": 1, "order": []}', "points must be an array"],
  [
    '{"points":["a","b","c"],"opens":[[],["a"],["b"],["a","b","c"]]}',
    "union of {a} and {b} is missing",
  ],
  ["a < b\nc d", 'line 2, column 3: expected <, <= or a comma before "d"'],
  ["a <", "a name is missing"],
  ["a < < b", "expected a name"],
  ["a=b<c", 'before "="'],
  ["a->b", "arrows"],
  ["1 0 1\n0 1\n0 0 1", "line 2, column 1: expected a row"],
  ["1 0 1\n0 1 1\n0 0", "line 3, column 1: expected a row"],
  ["1 0\n0 1 1\n0 0 1", "line 1, column 1: expected a row"],
  ["1 0 1\n0 1 1", "fewer than 3 rows"],
  ["1 0\n0 1\n1 1", "more than 2 rows"],
  ["1,0,1\n0,1,2\n0,0,1", 'line 2, column 5: column 3 of the matrix must be 0 or 1, got "2"'],
  ["1,0,1\n0,1,1\n2,0,1", 'line 3, column 1: column 1 of the matrix must be 0 or 1, got "2"'],
  ["1,0,1\n0,1,1\n0,0,x", 'line 3, column 5: column 3 of the matrix must be 0 or 1, got "x"'],
  ["1,0\n0,1\nTotal", "line 3, column 1: expected a row"],
  ["a b c\n1 0 1\n0 1 1", "line 1, column 1: column 1 of the matrix must be 0 or 1"],
  [
    ",a,b,x\na,1,0,1\nb,0,1,1\nc,0,0,1",
    "line 1, column 1: the columns are labeled with other points",
  ],
  ["x,a,b,Remarks\na,1,0,fine\nb,0,1,fine", 'the column "Remarks" has no row'],
  ['"two\nlines",1,0\nb,0,1', "line 1, column 1: a quote is not closed"],
  ["a 1 0\na 0 1", "listed twice"],
])("%j is refused", (text, cause) => {
  expect(() => parseSpaces(text)).toThrow(cause);
});
