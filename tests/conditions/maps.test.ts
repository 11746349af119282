import { expect, test } from "vitest";
import { answerLines } from "../../src/conditions/answer-text.js";
import { ask, countTable, FiniteSpace, findExamples, parseSpaces } from "../../src/index.js";
import { NOTIONS, upTo } from "../support/reference.js";
import { SLOW } from "../support/slow.js";
import { found } from "../support/spaces.js";

const GIVEN = 'let Y = space("p < q");';
const lines = (expression, text) => answerLines(ask(GIVEN + expression, parseSpaces(text)[0]));

test.each(Object.entries(NOTIONS.maps))(
  "%s has the counts of another program",
  async (condition, row) => {
    const counts = row.map(async (_, i) => (await found(condition, { points: i + 1 })).length);
    expect(await Promise.all(counts)).toEqual(row);
  },
);

test.each([
  ["count(continuous f: X -> Y)", "a < b, c", ["5"]],
  ["let f: X -> Y = {a ↦ q, b ↦ p}; continuous(f)", "a < b", ["false", "V = {p}"]],
  ["let f: X → Y = {a -> p, b -> p}; cl(f(X))", "a < b", ["{p, q}"]],
  [
    "let f: X -> Y = {a -> q, b -> p}; f(a) = q and f⁻¹({p}) = {b} and preimage(f, {}) = {}",
    "a < b",
    ["true"],
  ],
  [
    "let f: X -> X = {a -> b, b -> a}; let g: X -> X = {a -> a, b -> b}; f ∘ f = g and (g ∘ f)(a) = b and f != g",
    "a < b",
    ["true"],
  ],
  ["some continuous f: X -> Y: surjective(f)", "a < b", ["true", "f: X -> Y = {a -> p, b -> q}"]],
  [
    "let f: X -> Y = {p -> q, q -> p}; f(p) = q and f({q}) = {p} and not continuous(f)",
    "p < q",
    ["true", "V = {p}"],
  ],
  [
    "count(continuous r: X -> {a, b}: all point x: x in {a, b} implies r(x) = x)",
    "a < b, c",
    ["2"],
  ],
  ["count(homeomorphism f: X -> dual)", "a, b < c, d", ["4"]],
  ["{product(X, Y).point z: closed({z})}", "a < b", ["{(b,q)}"]],
  [
    "let f: product(X, X) -> X = {(a,a) -> a, (a,b) -> b, (b,a) -> b, (b,b) -> b}; continuous(f)",
    "a < b",
    ["true"],
  ],
  [
    "homeomorphic(join(Y, Y), X) and homotopy_equivalent(X, {a}) and not homeomorphic(sum(Y, Y), X)",
    "a < b < c < d",
    ["true"],
  ],
  ["let T = {{}, {b}, X}; T.cl({a}) = {a} and T.ind = 1", "a < b", ["true"]],
  [
    "count(map f: points > 0 and X <= {} and {} != {}) + max(map f: X -> {}: 1)",
    "a < b < c < d < e < f < g",
    ["-1"],
  ],
  ["dual.open", "a < b", ["{}", "{b}", "{a, b}"]],
  // No new word is reserved.
  [
    "let map(A) = open(A); let product = 2; some map Z: some point space: space in Z and product = 2",
    "a < b",
    ["true", "Z = {a}", "space = a"],
  ],
  ["Z < sum and {Z} = int({Z})", "Z < sum", ["true"]],
  // After a dot, arguments that need nothing from outside are of the other space.
  ["dual.open(cl({point x: open({x})})) and {b}.dense(X)", "a < b", ["true"]],
])("%s, of %s", (expression, text, expected) => {
  expect(lines(expression, text)).toEqual(expected);
});

test.each([
  ["let f: X -> Y = {a -> p}; true", /gives the point b no image/],
  ["let f: X -> Y = {a -> p, b -> q, a -> q}; true", /names the point a twice/],
  ["let f: X -> Y = {a -> p, b -> a}; true", /"a" is not a point of Y, the codomain/],
  [
    "some map f: X -> Y: some set A: f(A) = A",
    /column 63: A is a set of X, where one of Y is needed/,
  ],
  [
    "some map f, g: X -> Y: continuous(compose(g, f))",
    /do not fit: the second ends in Y, .* starts from X/,
  ],
  ["some map f: X -> Y: f(X) in semiopen", /do not mix/],
  ["Z.t0", /Z is not given.*--with Y=FILE/],
  ["let T = {{a}}; T.cl({a})", /no topology/],
  ["some map f: {a} -> X: all point x: f(x) = x or true", /outside its domain/],
  ['space("a < b, c < d").dim', /in the space .*comma/],
  ["let t(map f) = open(f(X)); some map f: X -> dual: t(f)", /write X.open or Y.open/],
  ["product(X, X, X, X, X).opens", /at most 30 points/],
])("%s is refused", (expression, cause) => {
  expect(() => lines(expression, "a < b")).toThrow(cause);
});

test.each([
  "fixed_point_property iff all continuous f: some point x: f(x) <= x and x <= f(x) and f(x) = x",
  "automorphisms = count(homeomorphism f)",
  "count(continuous f) = count(map f: all point x, y: x <= y implies f(x) <= f(y))",
  "self_dual iff some homeomorphism f: X -> dual: true",
  // A homotopy is a fence of comparable maps. On so few points, three steps reach a constant map.
  `let near(map f, map g) = (all point x: f(x) <= g(x)) or (all point x: g(x) <= f(x));
   let fromIdentity(map f) = (all point x: f(x) <= x) or (all point x: x <= f(x));
   contractible iff some continuous f: fromIdentity(f) and some continuous g: near(f, g) and some continuous h: near(g, h) and h(X).points = 1`,
])("by the definition, on up to 4 points: %s", async (claim) => {
  const [, define = "", test] = /^(.*;)?(.*)$/s.exec(claim);
  expect(await countTable(4, `points > 0 and not (${test})`, { define })).toEqual(
    Array(5).fill(0n),
  );
});

test.each([
  ["set B", "B", 4],
  ["set B", "dual", 4],
  ["topology T", "T", 3],
  ["family M", "space(M)", 2],
  ["set B: all topology T", "T.B.dual", 3],
])(
  "for all %s, a name that takes sets in %s means what it does in that space by itself",
  SLOW,
  async (binding, space, n) => {
    const names = ["open", "closed", "regular_open", "sg_closed", "locally_closed", "connected"];
    const define = names.map((name) => `let ${name}s = count(${name} A);`).join("");
    const same = names.map((name) => `${space}.${name}s = count(${space}.${name} A)`).join(" and ");
    expect(await countTable(n, `not all ${binding}: ${same}`, { define })).toEqual(
      Array(n + 1).fill(0n),
    );
  },
);

test("homeomorphic and homotopy_equivalent take large spaces", () => {
  const crown = (n) =>
    FiniteSpace.fromOrder(
      upTo(2 * n - 1),
      upTo(n - 1).flatMap((i) => [
        [i, n + i],
        [i, n + ((i + 1) % n)],
      ]),
    );
  const define = `let Y = space(${JSON.stringify(JSON.stringify(crown(100).sum(crown(100))))});`;
  const asked = (expression) => ask(expression, crown(200), { define }).value;
  expect(
    [
      "homeomorphic(X, dual)",
      "homeomorphic(X, Y)",
      "homotopy_equivalent(X, product(X, space('a<b')))",
    ].map(asked),
  ).toEqual([true, false, true]);
});

test("the smallest examples have the fewest points in all, and name their spaces apart", async () => {
  const all = [];
  for await (const example of findExamples("some map f: X -> Y: not injective(f) and Z.t1", {
    t0: true,
  }))
    all.push(example);
  expect(all.map(({ X, Y, Z }) => [X.points, Y.points, Z.points])).toEqual(
    Array(2).fill([["a", "b"], ["p"], ["u"]]),
  );
  expect(all[0].witnesses).toEqual({ f: { from: "X", to: "Y", images: { a: "p", b: "p" } } });
});
