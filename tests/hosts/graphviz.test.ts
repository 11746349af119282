// Our DOT parser against Graphviz's own, on generated graphs that use the whole grammar.

import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSpaces } from "../../src/index.js";
import { DIR, DotGraph, LOOK } from "../../src/read/dot/graph.js";
import { DotTokens } from "../../src/read/dot/tokens.js";
import { Source } from "../../src/read/text/source.js";

const one = fc.constantFrom;
const gap = one(" ", " ", " ", "\n", "\t", " /* a -> \n// b */ ", " // x -> {\n", '\n# 1 "x\n');
const row = (...parts) =>
  fc
    .tuple(...parts.flatMap((part) => [typeof part === "string" ? one(part) : part, gap]))
    .map((all) => all.join(""));
const maybe = (part) => fc.oneof(one(""), part);
const several = (part, maxLength) => fc.array(part, { maxLength }).map((all) => all.join(""));

const name = one(
  ...[
    "a",
    "b",
    "c",
    "d",
    '"a"',
    "<b>",
    "_x1",
    "∅",
    "é₁",
    "1",
    "-2.5",
    ".5",
    '"node"',
    "edges",
    '"a\\\nb"',
    "ab",
  ],
  ...['"a" + "b"', '"q\\"r"', '"s\\\\"', '"/* #"', "<<i>x</i>>", '"-> ;"'],
);
const attribute = fc.oneof(
  row("dir", "=", one("back", "both", "none", "forward", '"back"')),
  row(one("style", '"style"'), "=", one("invis", "solid", '"bold,invis"')),
  row(one("x", "color"), "=", name),
);
const attributes = row("[", several(row(attribute, one("", ",", ";")), 2), "]");
const node = row(name, one("", "", ":p", ":p:ne", ': "q" : s'));
const nodes = row(node, several(row(",", node), 1));

const { body } = fc.letrec((tie) => ({
  body: row("{", several(row(tie("statement"), one("", ";")), 4), "}"),
  end: fc.oneof(
    { maxDepth: 2, depthIdentifier: "nesting" },
    nodes,
    nodes,
    row(one("", "subgraph", "subgraph s", "SubGraph s", 'subgraph "t"'), tie("body")),
  ),
  statement: fc.oneof(
    row(tie("end"), "->", tie("end"), several(row("->", nodes), 1), several(attributes, 2)),
    row(one("a", "b"), "->", one("a", "b"), maybe(attributes), one("", "", "[key=k]")),
    row(tie("end"), maybe(attributes)),
    row(one("edge", "edge", "Edge", "node", "graph"), attributes, maybe(attributes)),
    row("rank", "=", "same"),
  ),
}));
const graphs = row(one("", "strict", "STRICT"), one("digraph", "DiGraph"), maybe(name), body);

const LISTING = `BEG_G { printf("G\\n") } N { printf("N\\t%s\\n", name) }
  E { printf("E\\t%s\\t%s\\t%s\\t%s\\n", tail.name, head.name, hasAttr($, "dir") ? aget($, "dir") : "", hasAttr($, "style") ? aget($, "style") : "") }`;

function theirs(text) {
  const listing = execFileSync("gvpr", [LISTING], {
    input: text,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  return listing
    .split(/^G\n/m)
    .slice(1)
    .map((graph) => {
      const lines = graph.split("\n").map((line) => line.split("\t"));
      const edges = lines
        .filter(([kind]) => kind === "E")
        .map(([, tail, head, dir, style]) =>
          [tail, head, dir || "forward", style.includes("invis")].join(" "),
        );
      return {
        nodes: lines
          .filter(([kind]) => kind === "N")
          .map(([, id]) => id)
          .sort(),
        edges: edges.sort(),
      };
    });
}

function ours(text) {
  const graph = new DotGraph(new DotTokens(new Source(text)));
  const { names } = graph.nodes;
  const edges = [];
  graph.eachEdge((tail, head, look) => {
    const dir = ["forward", "back", "both", "none"][look & DIR];
    edges.push([names[tail], names[head], dir, (look & LOOK.invisible) !== 0].join(" "));
  });
  return { nodes: names.toSorted(), edges: edges.sort() };
}

test("3000 graphs have Graphviz's nodes and edges, and read as a stream", () => {
  // Graphviz lets some keyed edges of a strict graph stand twice. We merge them all.
  const isPlain = (text) => !/^strict.*key=/is.test(text);
  const texts = fc.sample(graphs.filter(isPlain), { seed: 2020, numRuns: 3000 });
  const expected = theirs(texts.join("\n"));
  expect(expected).toHaveLength(texts.length);
  for (const [i, text] of texts.entries()) expect(ours(text), text).toEqual(expected[i]);
  const spaces = parseSpaces(texts.join("\n"), { onWarning() {} });
  expect(spaces.map(({ points }) => points.toSorted())).toEqual(
    expected.map((graph) => graph.nodes),
  );
});
