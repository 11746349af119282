import { expect, test } from "vitest";
import { library } from "../../src/conditions/names.js";
import { ask, countTable } from "../../src/index.js";
import { CONDITIONS } from "../support/reference.js";
import { found } from "../support/spaces.js";

/** No form uses the name that it stands for. These definitions use neither the library, nor any property but `points`. */
const define = `
  let apart(A, B) = some open U, V: A <= U and B <= V and U & V = {};
  let whole = points > 0 and all open U: closed(U) implies U = {} or U = X;
  let kolmogorov = all point x, y: x = y or some open U: x in U iff not y in U;
  let regopen(A) = int(cl(A)) = A;
  let scatter = all whole A: A.points = 1;
  let irreducible(F) = closed(F) and F != {} and all closed G, H: G | H = F implies G = F or H = F;
  let joins = all point x, y: some point z: all point w: z <= w iff x <= w and y <= w;
  let semi(A) = some open U: U <= A <= cl(U);
  let pre(A) = some open U: A <= U <= cl(A);
  let alpha(A) = semi(A) and pre(A);
  let kernel(A) = {point x: all open U: A <= U implies x in U};
  let anti(A) = all point x, y: x in A and y in A and x <= y implies x = y;`;

const TEXTBOOK = {
  "clopen(A)": "open(A) and open(X - A)",
  "dense(A)": "all open U: U = {} or U & A != {}",
  "nowhere_dense(A)": "all open U: U = {} or some open V: {} < V <= U and V & A = {}",
  "locally_closed(A)": "some open U: some closed F: A = U & F",
  "regular_open(A)": "some closed F: A = int(F)",
  "delta_open(A)": "all point x: x in A implies some regopen V: x in V and V <= A",
  "theta_open(A)": "all point x: x in A implies some open U: x in U and cl(U) <= A",
  "semiopen(A)": "some open U: U <= A <= cl(U)",
  "preopen(A)": "some open U: A <= U <= cl(A)",
  "alpha_open(A)": "some open U: some set N: int(cl(N)) = {} and A = U - N",
  "beta_open(A)": "some open U: cl(A) = cl(U)",
  "b_open(A)": "some set S, P: A = S | P and S <= cl(int(S)) and P <= int(cl(P))",
  "regular_closed(A)": "A = cl(int(A))",
  "semiclosed(A)": "int(cl(A)) <= A",
  "preclosed(A)": "cl(int(A)) <= A",
  "alpha_closed(A)": "cl(int(cl(A))) <= A",
  "beta_closed(A)": "int(cl(int(A))) <= A",
  "b_closed(A)": "cl(int(A)) & int(cl(A)) <= A",
  "derived(A)": "{point x: all open U: x in U implies not U & A <= {x}}",
  "ext(A)": "X - cl(A)",
  // The closed forms of these are Andrijević's, of 1986.
  "scl(A)": "A | int(cl(A))",
  "sint(A)": "A & cl(int(A))",
  "pcl(A)": "A | cl(int(A))",
  "pint(A)": "A & int(cl(A))",
  "alpha_cl(A)": "A | cl(int(cl(A)))",
  "alpha_int(A)": "A & int(cl(int(A)))",
  "g_closed(A)": "all open U: A <= U implies cl(A) <= U",
  "g_open(A)": "all closed F: F <= A implies F <= int(A)",
  "sg_closed(A)": "all semi U: A <= U implies int(cl(A)) <= U",
  "gs_closed(A)": "int(cl(A)) <= kernel(A)",
  "ga_closed(A)": "all alpha U: A <= U implies cl(int(cl(A))) <= U",
  "ag_closed(A)": "cl(int(cl(A))) <= kernel(A)",
  "gp_closed(A)": "cl(int(A)) <= kernel(A)",
  "gsp_closed(A)": "int(cl(int(A))) <= kernel(A)",
  "rg_closed(A)": "all regopen U: A <= U implies cl(A) <= U",
  "topology(M)": "all set A: A in M iff all point x: x in A implies hull(M, {x}) <= A",
  "ideal(M)": "some set S: M = {set A: A <= S}",
  "generalised_topology(M)": "all set A: inner(M, A) in M",
  "open_cover(M)": "(all M U: open(U)) and all point x: some M U: x in U",
  "continuous(f)": "all set A: f(cl(A)) <= cl(f(A))",
  "open_map(f)": "all set A: f(int(A)) <= int(f(A))",
  "closed_map(f)": "all set A: cl(f(A)) <= f(cl(A))",
  "injective(f)": "all set A: preimage(f, f(A)) = A",
  "surjective(f)": "all Y.point y: some point x: f(x) = y",
  "bijective(f)": "all Y.point y: count(point x: f(x) = y) = 1",
  "homeomorphism(f)": "f(X).points = points and f(X) = Y and all set A: f(cl(A)) = cl(f(A))",
  "embedding(f)": "f(X).points = points and all set A: cl(A) = preimage(f, cl(f(A)))",
  "quotient_map(f)": "f(X) = Y and all Y.set B: closed(B) iff closed(preimage(f, B))",
  "semicontinuous(f)": "all set A: f(int(cl(A))) <= cl(f(A))",
  "precontinuous(f)": "all set A: f(cl(int(A))) <= cl(f(A))",
  "alpha_continuous(f)": "all set A: f(cl(int(cl(A)))) <= cl(f(A))",
  "beta_continuous(f)": "all set A: f(int(cl(int(A)))) <= cl(f(A))",
  "contra_continuous(f)": "all set A: f(cl(A)) <= ker(f(A))",
  "g_continuous(f)":
    "all Y.closed F: all open U: preimage(f, F) <= U implies cl(preimage(f, F)) <= U",
  "irresolute(f)": "all Y.semi V: semi(preimage(f, V))",
  "almost_continuous(f)":
    "all point x: all Y.open V: f(x) in V implies some open U: x in U and f(U) <= int(cl(V))",
  "weakly_continuous(f)":
    "all point x: all Y.open V: f(x) in V implies some open U: x in U and f(U) <= cl(V)",
  hausdorff: "all point x, y: x = y or apart({x}, {y})",
  discrete: "all set A: open(A)",
  indiscrete: "all open U: U = {} or U = X",
  t_half: "all set A: (all open U: A <= U implies cl(A) <= U) implies closed(A)",
  r0: "all open U: all point x: x in U implies cl({x}) <= U",
  r1: "all point x, y: cl({x}) = cl({y}) or apart({x}, {y})",
  sober: "all irreducible F: count(point x: cl({x}) = F) = 1",
  completely_normal: "all set A, B: cl(A) & B = {} and A & cl(B) = {} implies apart(A, B)",
  semiregular: "all open U: all point x: x in U implies some regopen V: x in V and V <= U",
  collectionwise_hausdorff:
    "all closed F: (all set A: A <= F implies closed(A)) implies all point x, y: x in F and y in F and x != y implies apart({x}, {y})",
  // The fence is a quotient of the unit interval, and is long enough for five points.
  path_connected: `points > 0 and all point x, y:
    some continuous f: space("p < q, s; r < s; r, t < u; t < v") -> X: f(q) = x and f(v) = y`,
  totally_disconnected: "scatter",
  hyperconnected: "points > 0 and all open U, V: U = {} or V = {} or U & V != {}",
  ultraconnected: "points > 0 and all closed F, G: F = {} or G = {} or F & G != {}",
  hereditarily_connected: "all set A: A = {} or A.whole",
  extremally_disconnected: "all open U: open(cl(U))",
  has_cut_point: "whole and points > 1 and some point x: not (X - {x}).whole",
  has_dispersion_point: "whole and some point x: (X - {x}).scatter",
  biconnected:
    "whole and not some whole A, B: A & B = {} and A | B = X and A.points > 1 and B.points > 1",
  door: "all set A: open(A) or closed(A)",
  submaximal: "all set A: cl(A) = X implies open(A)",
  scattered: "all set A: A = {} or some open U: (U & A).points = 1",
  almost_discrete: "some point x: all point y: open({y}) iff y != x",
  homogeneous:
    "all point x, y: cl({x}).points = cl({y}).points and ker({x}).points = ker({y}).points",
  has_closed_point: "some closed F: F.points = 1",
  has_isolated_point: "some open U: U.points = 1",
  chain: "kolmogorov and all point x, y: x <= y or y <= x",
  lattice: "points > 0 and kolmogorov and joins and dual.joins",
  width: "max(anti A: A.points)",
  opens: "count(set A: int(A) = A)",
};

/** No finite space could refute any form of `compact`, so it has none. */
test("every other name of the library has a textbook form", () => {
  const names = Object.keys(TEXTBOOK).map((usage) => usage.replace(/\(.\)/, ""));
  expect(
    library()
      .map(({ name }) => name.word)
      .filter((word) => word !== "compact"),
  ).toEqual(names);
});

const NO_TEST = /^(?:width|opens|derived|ext|[sp](?:cl|int)|alpha_(?:cl|int))\b/;

test.each(Object.entries(TEXTBOOK))(
  "%s is its textbook form in small spaces",
  async (name, form) => {
    const same = NO_TEST.test(name) ? `${name} = (${form})` : `${name} iff (${form})`;
    if (name.includes("(f)"))
      return expect(await found(`not all map f: X -> Y: ${same}`, { define, upTo: 3 })).toEqual([]);
    const [kind, n] = name.includes("(M)") ? ["family M", 4] : ["set A", 5];
    // An "iff" says nothing of the families to try, so all are tried.
    const differs = name.includes("(") ? `not all ${kind}: ${same}` : `not (${same})`;
    expect(await countTable(n, differs, { define, unlabeled: true })).toEqual(
      Array(n + 1).fill(0n),
    );
  },
);

test.each(Object.entries(CONDITIONS.conditions))(
  "%s has the counts of another program",
  async (condition, rows) => {
    for (const [kind, row] of Object.entries(rows)) {
      const counts = await countTable(row.length, condition, { unlabeled: kind === "unlabeled" });
      expect(counts.slice(1)).toEqual(row.map(BigInt));
    }
  },
);

test("the fewest points for k open sets are OEIS A137813", async () => {
  for (const [i, points] of CONDITIONS.fewestPoints.entries()) {
    const [space] = await found(`opens = ${i + 1}`, { points: [0, 6], first: 1 });
    expect([space.pointCount, ask("opens", space).value]).toEqual([points, i + 1]);
  }
});
