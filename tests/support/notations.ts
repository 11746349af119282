// Random spaces, and a writer for each notation. The writers share no code with the readers.

import fc from "fast-check";
import { upTo } from "./reference.js";

export function warshall(points, pairs) {
  const leq = points.map((x) => points.map((y) => x === y));
  for (const [x, y] of pairs) leq[x][y] = true;
  for (const k of points)
    for (const x of points) for (const y of points) leq[x][y] ||= leq[x][k] && leq[k][y];
  return leq;
}

const POOLS = [
  [..."abcdepqr"],
  upTo(7).map((i) => String(i + 2)),
  ["x_1", "x2", "é", "α", "Šum", "p'", "node7", "cœur"],
];

/** Three to six points, with a pair that is strictly ordered. `gap()` gives random spacing. */
export const samples = fc
  .record({
    names: fc
      .constantFrom(...POOLS)
      .chain((pool) => fc.shuffledSubarray(pool, { minLength: 3, maxLength: 6 })),
    arcs: fc.array(fc.tuple(fc.nat(5), fc.nat(5)), { maxLength: 7 }),
    gaps: fc.array(fc.constantFrom("", " ", "  ", "\u00a0"), { minLength: 1, maxLength: 7 }),
  })
  .map(({ names, arcs, gaps }) => {
    const points = [...names.keys()];
    const given = arcs.filter(([x, y]) => x < names.length && y < names.length && y !== 0);
    const leq = warshall(points, [[0, 1], ...given]);
    const below = (y) => names.filter((_, x) => leq[x][y]);
    const opens = upTo(2 ** names.length - 1)
      .map((set) => points.filter((x) => (set >> x) & 1))
      .filter((set) => set.every((y) => points.every((x) => !leq[x][y] || set.includes(x))))
      .map((set) => set.map((x) => names[x]));
    const pairs = points.flatMap((x) =>
      points.filter((y) => leq[x][y]).map((y) => [names[x], names[y]]),
    );
    let turn = 0;
    const gap = () => gaps[turn++ % gaps.length];
    const list = ([open, close], items) =>
      `${open}${gap()}${items.join(`${gap()},${gap()}`)}${gap()}${close}`;
    const rows = (one = "1", zero = "0") => leq.map((row) => row.map((bit) => (bit ? one : zero)));
    return { names, leq, below, opens, pairs, gap, list, rows };
  });

const quoted = (name) => JSON.stringify(name);
const python = (name) =>
  /^\d+$/.test(name) ? name : name.includes("'") ? quoted(name) : `'${name}'`;
const strictlyAbove = ({ pairs }, x) =>
  pairs.filter(([a, b]) => a === x && b !== x).map(([, b]) => b);
const labeled = ({ names, rows }, one?, zero?) => [
  ["", ...names],
  ...rows(one, zero).map((row, i) => [names[i], ...row]),
];
const table = (rows, separator) => rows.map((row) => row.join(separator)).join("\n");
const setOf = ({ list }, set, empty) => (set.length ? list("{}", set) : empty);

/** For each way of writing: the notation, the writer, and whether the points lose their names. */
export const WRITERS = Object.entries({
  "a textbook's topology": [
    "opens",
    (s) =>
      `τ = ${s.list(
        "{}",
        s.opens.map((set) => setOf(s, set, "∅")),
      )}.`,
  ],
  "a topology with X": [
    "opens",
    (s) =>
      `X = ${s.list("{}", s.names)}\nT = ${s.list("{}", [...s.opens.slice(0, -1).map((set) => setOf(s, set, "Ø")), "X"])}`,
  ],
  "a topology in LaTeX": [
    "opens",
    (s) =>
      `$\\mathcal{T} = ${s.list(
        ["\\left\\{", "\\right\\}"],
        s.opens.map((set) => (set.length ? s.list(["\\{", "\\}"], set) : "\\emptyset")),
      )}$`,
  ],
  "Python's frozensets": [
    "opens",
    (s) =>
      s.list(
        "{}",
        s.opens.map((set) => `frozenset(${setOf(s, set.map(python), "")})`),
      ),
  ],
  "open sets in brackets": [
    "opens",
    (s) =>
      s.list(
        "[]",
        s.opens.map((set) => s.list("[]", set.map(python))),
      ),
  ],
  "an open set to a line": ["opens", (s) => s.opens.map((set) => s.list("{}", set)).join("\n")],
  "a basis": [
    "basis",
    (s) =>
      s.list("{}", [...s.names.map((_, y) => s.list("{}", s.below(y))), s.list("{}", s.names)]),
  ],
  tuples: [
    "pairs",
    (s) =>
      s.list(
        "{}",
        s.pairs.map((pair) => s.list("()", pair)),
      ),
  ],
  "a pair to a line": ["pairs", (s) => s.pairs.map((pair) => s.list("()", pair)).join(",\n")],
  "Sage's points and pairs": [
    "pairs",
    (s) =>
      `Poset((${s.list("[]", s.names.map(python))}, ${s.list(
        "[]",
        s.pairs.filter(([x, y]) => x !== y).map((pair) => s.list("[]", pair.map(python))),
      )}), cover_relations=False)`,
  ],
  "upper covers": [
    "covers",
    (s) =>
      s.list(
        "{}",
        s.names.map(
          (x) => `${python(x)}:${s.gap()}${s.list("[]", strictlyAbove(s, x).map(python))}`,
        ),
      ),
  ],
  "smallest open sets": [
    "neighbourhoods",
    (s) =>
      s.list(
        "{}",
        s.names.map((x, y) => `${quoted(x)}: ${s.list("{}", s.below(y).map(quoted))}`),
      ),
  ],
  "equations in LaTeX": [
    "neighbourhoods",
    (s) =>
      `\\begin{align*}\n${s.names.map((x, y) => `U_{${x}} &= ${s.list(["\\{", "\\}"], s.below(y))}`).join(" \\\\\n")}\n\\end{align*}`,
  ],
  "a sentence": [
    "opens",
    (s) =>
      `Olkoon X = ${s.list("{}", s.names)} ja avoimet joukot ${s.list(
        "{}",
        s.opens.map((set) => setOf(s, set, "∅")),
      )} siinä.`,
  ],
  "adjacency lists": [
    "covers",
    (s) => s.names.map((x) => `${x}:${s.gap()}${strictlyAbove(s, x).join(" ")}`).join("\n"),
  ],
  "a list in Markdown": [
    "relations",
    (s) => s.pairs.map(([x, y], i) => `${i + 1}. \`${x} ≤ ${y}\``).join("\n"),
  ],
  "records of edges": [
    "node-link",
    (s) =>
      JSON.stringify(
        s.pairs.map(([from, to]) => ({ to, from })),
        null,
        s.gap().length,
      ),
  ],
  "a printed data frame": [
    "edges",
    (s) => table([["", "source", "target"], ...s.pairs.map((pair, i) => [i, ...pair])], "  "),
  ],
  "JSON without points": ["json", (s) => JSON.stringify({ order: s.pairs }, null, s.gap().length)],
  "node-link JSON": [
    "node-link",
    (s) =>
      JSON.stringify(
        {
          directed: true,
          nodes: s.names.map((id) => ({ id })),
          links: s.pairs.map(([source, target]) => ({ source, target })),
        },
        null,
        s.gap().length,
      ),
  ],
  "CSV edges": ["edges", (s) => table([["source", "target"], ...s.pairs], `,${s.gap()}`)],
  "quoted edges": [
    "edges",
    (s) =>
      table(
        s.pairs.map((pair) => pair.map(quoted)),
        ";",
      ),
  ],
  "edges from above": [
    "edges",
    (s) => table([["upper", "lower"], ...s.pairs.map((pair) => pair.toReversed())], "\t"),
  ],
  "spaced edges": ["edges", (s) => table(s.pairs, ` ${s.gap()}`)],
  DOT: [
    "dot",
    (s) =>
      `digraph G {\n${s.names.map((x) => `${quoted(x)}${s.gap()}->${s.gap()}{${[x, ...strictlyAbove(s, x)].map(quoted).join(" ")}}`).join(";\n")}\n}`,
  ],
  "pandas' booleans": ["matrix", (s) => table(labeled(s, "True", "False"), ",")],
  "a table with blanks": ["matrix", (s) => table(labeled(s, "1", ""), s.gap() ? ";" : "\t")],
  "a LaTeX table": [
    "matrix",
    (s) =>
      `\\begin{tabular}{c|ccc}\n${table(labeled(s), " & ").replaceAll("\n", " \\\\ \\hline\n")}\n\\end{tabular}`,
  ],
  "NumPy's floats": [
    "matrix",
    (s) =>
      `[${s
        .rows("1.", "0.")
        .map((row) => `[${row.join(" ")}]`)
        .join("\n ")}]`,
    true,
  ],
  "Mathematica's lists": [
    "matrix",
    (s) =>
      s.list(
        "{}",
        s.rows().map((row) => s.list("{}", row)),
      ),
    true,
  ],
  "Julia's literal": [
    "matrix",
    (s) =>
      `Bool[${s
        .rows()
        .map((row) => row.join(" "))
        .join("; ")}]`,
    true,
  ],
  "a pmatrix on one line": [
    "matrix",
    (s) => `$M = \\begin{pmatrix}${table(s.rows(), "&").replaceAll("\n", "\\\\")}\\end{pmatrix}$`,
    true,
  ],
  "a size and bars": [
    "matrix",
    (s) =>
      `${s.names.length}\n${s
        .rows()
        .map((row) => `| ${row.join(" ")} |`)
        .join("\n")}`,
    true,
  ],
  "relations with commas": [
    "relations",
    (s) => `${s.pairs.map((pair) => pair.join(`${s.gap()}≤${s.gap()}`)).join(`,${s.gap()}`)}.`,
  ],
  "relations in LaTeX": [
    "relations",
    (s) => s.pairs.map(([x, y]) => `$${y} \\succeq ${x}$`).join(", "),
  ],
  "relations in braces": [
    "relations",
    (s) =>
      s.list(
        "{}",
        s.pairs.map((pair) => pair.join("≼")),
      ),
  ],
});
