import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSpaces } from "../../src/index.js";
import { Editor } from "../../src/page/editor/editor.js";
import { fitted } from "../../src/page/editor/fit.js";
import { edgeAt, vertexAt } from "../../src/page/editor/hits.js";
import {
  added,
  joined,
  moved,
  reduced,
  removed,
  renamed,
  unjoined,
} from "../../src/page/editor/sketch.js";
import { fromLink, toLink } from "../../src/page/link.js";
import { DEFAULTS } from "../../src/page/settings.js";
import { arrange } from "../../src/pictures/arrange.js";
import { boxAround, meets, NODE_HEIGHT, overlap, segmentsOf } from "../../src/pictures/geometry.js";
import { journalFigure } from "../../src/pictures/journal.js";
import { sized } from "../../src/pictures/layout.js";
import { svgOf } from "../../src/pictures/svg.js";
import { wholeText } from "../../src/spaces/text.js";
import { outline, read } from "../support/read.js";
import { SLOW } from "../support/slow.js";
import { spacesUpTo } from "../support/spaces.js";

/** Does what the worker does. */
function settle(editor) {
  const [given] = parseSpaces(editor.work.input, { onWarning() {} });
  const space = editor.work.dual ? given.dual() : given;
  editor.drawn({ space: space.toJSON(), arrangement: arrange(sized(space)) });
  return editor;
}

const editorOf = (input) => settle(new Editor({ input, dual: false }));
const links = (version) =>
  readFileSync(`tests/fixtures/${version}/links.txt`, "utf8").trim().split("\n");

const EVERY_SETTING = {
  view: "compare",
  define: "let nice(A) = semiopen(A);\n# mine",
  plain: true,
  ask: "nice({a})",
  subsets: "open, nice",
  find: "door",
  "find-t0": true,
  compare: "open, nice",
  "compare-where": "connected",
  "compare-n": "4",
  "compare-t0": true,
  count: "lattice",
  "count-by": "width",
  "count-n": "6",
  "count-t0": true,
  "count-unlabeled": true,
  "paper-n": "12",
  "paper-t0": true,
};

test("the text follows the drawing, and the lower point goes below", () => {
  const editor = new Editor({ input: "", dual: false });
  for (const at of [
    [3, 78],
    [0, 0],
    [81, 0],
  ])
    editor.edit((sketch) => added(sketch, at));
  editor.edit((sketch) => joined(sketch, "a", "b"));
  editor.edit((sketch) => joined(sketch, "b", "c"));
  editor.edit((sketch) => renamed(sketch, "a", " x_1 "));
  expect(editor.work.input).toBe("X = {x_1, b, c}; b < x_1, c");
  expect([...editor.work.positions.values()]).toEqual([
    [0, 80],
    [0, 0],
    [80, 80],
  ]);
});

test("a deleted point leaves its order behind, and a deleted edge does not", () => {
  const { drawing } = editorOf("a < b < c");
  expect(
    [removed(drawing, ["b"]), unjoined(drawing, ["b", "c"])].map(({ space }) => outline(space)),
  ).toEqual(["a<c", "a<b c"]);
});

test("a change that is refused changes nothing", () => {
  const editor = editorOf("a < b < c");
  expect(() => editor.edit((sketch) => renamed(sketch, "a", "b"))).toThrow(
    "there is a point b already",
  );
  expect(() => editor.edit((sketch) => joined(sketch, "c", "a"))).toThrow("a lies below c already");
  expect([editor.work.input, editor.canUndo]).toEqual(["a < b < c", false]);
});

test("a move keeps the text as typed, and an arrangement stays for the points that remain", () => {
  const editor = editorOf("a<b,c");
  editor.edit((sketch) => moved(sketch, "a", [400, 999]));
  const { positions } = editor.drawing;
  expect([editor.work.input, positions.get("a")]).toEqual([
    "a<b,c",
    [400, positions.get("b")[1] - 40],
  ]);
  editor.write({ input: "a < b; c" });
  expect(settle(editor).drawing.positions).toEqual(positions);
  editor.toggleDual();
  expect(settle(editor).drawing.isByHand).toBe(true);
  editor.write({ input: "x < y" });
  expect(settle(editor).drawing.isByHand).toBe(false);
});

test("keystrokes are undone together, and a new change ends the redo", () => {
  const editor = editorOf("a");
  for (const input of ["a <", "a < b"]) editor.type(input, 1, false);
  editor.step(-1);
  expect([editor.work.input, editor.canUndo, editor.canRedo]).toEqual(["a", false, true]);
  editor.type("b", 1, false);
  expect([editor.canUndo, editor.canRedo]).toEqual([true, false]);
});

test("whatever the hand does, edges rise, the link reads back, and undo returns", SLOW, () => {
  const spot = fc.tuple(fc.integer({ min: -200, max: 200 }), fc.integer({ min: -200, max: 200 }));
  const steps = fc.array(fc.tuple(fc.nat(8), fc.nat(), fc.nat(), spot, fc.string()), {
    maxLength: 25,
    size: "max",
  });
  fc.assert(
    fc.property(steps, (all) => {
      const editor = editorOf("p < q < p; q < r");
      const first = editor.work;
      for (const [kind, i, j, at, name] of all) {
        const { names } = editor.drawing;
        const [a, b] = [i, j].map((k) => names[k % names.length]);
        const changes = [
          (s) => moved(s, a, at),
          (s) => renamed(s, a, name),
          (s) => removed(s, names.length > 1 ? [a] : []),
          reduced,
        ];
        try {
          editor.edit(changes[kind] ?? ((s) => (kind < 6 ? added(s, at) : joined(s, a, b))));
        } catch (error) {
          expect(error.message).toMatch(/already|needs a name/);
        }
        const { work } = fromLink(toLink(editor.work));
        const { space } = read(work.input);
        expect(space.toJSON()).toEqual(editor.drawing.space.toJSON());
        if (work.positions)
          expect(fitted(space, work.positions).positions).toEqual(editor.drawing.positions);
      }
      while (editor.canUndo) editor.step(-1);
      expect(editor.work).toBe(first);
    }),
  );
});

function expectTruthful({ layout }) {
  const { centres, widths, edges, paths } = layout;
  const boxes = centres.map((centre, x) => boxAround(centre, widths[x] + 7, NODE_HEIGHT + 7));
  const faults = [];
  for (const [i, { low, high }] of edges.entries()) {
    if (centres[low][1] >= centres[high][1]) faults.push(`edge ${i} does not rise`);
    if (`${paths[i][0]} ${paths[i].at(-1)}` !== `${centres[low]} ${centres[high]}`)
      faults.push(`edge ${i} is loose`);
    const isMet = (box, x) =>
      x !== low && x !== high && segmentsOf(paths[i]).some(([from, to]) => meets(from, to, box));
    if (boxes.some(isMet)) faults.push(`edge ${i} meets a vertex`);
  }
  const names = journalFigure(layout).labels.map(({ box }) => box);
  for (const all of [boxes, names])
    if (all.some((box, x) => all.slice(0, x).some((other) => overlap(box, other))))
      faults.push("an overlap");
  expect(faults).toEqual([]);
}

test("an edge bends around a point that it would run through", () => {
  const editor = editorOf("a<b<c; d<e<f; g<h<i");
  editor.edit((sketch) => joined(sketch, "a", "i"));
  expect(editor.drawing.layout.paths.filter(({ length }) => length > 2)).toHaveLength(1);
  expectTruthful(editor.drawing);
});

test(
  "after any edits, by hand or by typing, no edge meets a point and no two points overlap",
  SLOW,
  () => {
    const spot = fc.tuple(fc.integer({ min: -60, max: 300 }), fc.integer({ min: -60, max: 260 }));
    const steps = fc.array(fc.tuple(fc.nat(9), fc.nat(), fc.nat(), spot, fc.nat(25)), {
      maxLength: 20,
      size: "max",
    });
    const starts = ["a<b<c; d<e<f; g<h<i", "a<b<c<d<e; a<f<e; b<g,h,i,j,k<l; m,n,o,p,q<d; m<l"].map(
      editorOf,
    );
    const property = fc.property(fc.constantFrom(...starts), steps, (editor, all) => {
      while (editor.canUndo) editor.step(-1);
      for (const [step, [kind, i, j, at, length]] of all.entries()) {
        const { names } = editor.drawing;
        const [a, b] = [i, j].map((k) => names[k % names.length]);
        const changes = [
          (s) => moved(s, a, at),
          (s) => renamed(s, a, `${"m".repeat(length)}${step}`),
          (s) => removed(s, names.length < 3 ? [] : [a]),
          (s) => added(s, at),
        ];
        if (kind > 6) {
          editor.type(
            `${editor.work.input}; ${a} < ${kind === 7 ? b : `n${step}`}${kind === 9 ? ` < ${b}` : ""}`,
            step,
            true,
          );
          const { work } = editor;
          const [space] = parseSpaces(work.input, { onWarning() {} });
          editor.drawn({ space: space.toJSON(), arrangement: undefined });
        } else {
          try {
            editor.edit(changes[kind] ?? ((s) => joined(s, a, b)));
          } catch (error) {
            expect(error.message).toMatch(/already/);
          }
        }
        expectTruthful(editor.drawing);
      }
    });
    fc.assert(property, { numRuns: Number(process.env.EDITS ?? 60) });
  },
);

test("one more relation moves only what must move", () => {
  const editor = editorOf("a < b; c < d");
  const typed = (more) => {
    const before = editor.drawing.positions;
    editor.type(editor.work.input + more, more.length, true);
    return [...settle(editor).drawing.positions]
      .filter(([name, at]) => `${at}` !== `${before.get(name)}`)
      .map(([name]) => name);
  };
  expect([typed("; a < d"), typed("; d < e"), typed("; z < a"), typed("; b < d")]).toEqual([
    [],
    ["e"],
    ["z"],
    ["d", "e"],
  ]);
});

test("a text that the drawing has rewritten can be restored, and the drawing too", () => {
  const editor = editorOf("{∅, {a}, {a,b}} # mine");
  editor.edit((sketch) => moved(sketch, "a", [200, 0]));
  expect(Boolean(editor.typed)).toBe(false);
  for (const _ of [1, 2]) editor.edit(added);
  expect(Boolean(editor.typed)).toBe(true);
  editor.restore();
  expect([editor.work.input, Boolean(editor.typed)]).toEqual(["{∅, {a}, {a,b}} # mine", false]);
  editor.step(-1);
  expect(editor.drawing.names).toHaveLength(4);
});

test("a pointer finds vertices and edges", () => {
  const editor = settle(new Editor(fromLink(links("v2")[0]).work));
  const { drawing } = editor;
  expect([
    vertexAt(drawing, [-110, 70]),
    edgeAt(drawing, [22, 80]),
    edgeAt(drawing, [-20, 80]),
  ]).toEqual(["b", ["a", "c"], undefined]);
});

test("stored links open, and are written as they were", () => {
  const all = [...links("v1"), ...links("v2")];
  expect(all.map((link) => fromLink(link).work)).toMatchObject([
    { input: "{∅,{p},{p,q},{p,r},X}", dual: true },
    { input: "{{1,2},{2,3},{3,4}}", from: "pairs", dual: false },
    {
      input: "a < b, c",
      positions: new Map([
        ["a", [0, 0]],
        ["b", [-120, 80]],
        ["c", [40, 160]],
      ]),
    },
  ]);
  expect(all.map((link) => toLink(fromLink(link).work))).toEqual(all);
});

test("the links of version 3 hold a search or a count", () => {
  expect(links("v3").map(fromLink)).toEqual([
    {
      work: { input: "a < b", dual: false },
      settings: { ...DEFAULTS, view: "find", find: "some set A: A.dim > dim", "find-t0": true },
    },
    {
      work: { input: "", dual: false },
      settings: {
        ...DEFAULTS,
        view: "count",
        count: "lattice",
        "count-n": "9",
        "count-unlabeled": true,
      },
    },
  ]);
});

test("the links of version 4 hold every view, and are written as they were", () => {
  const [{ work, settings }] = links("v4").map(fromLink);
  expect(settings).toEqual(EVERY_SETTING);
  expect(work.paths).toEqual([
    [
      [0, 0],
      [-40, 80],
      [0, 160],
    ],
  ]);
  expect([toLink(work, settings)]).toEqual(links("v4"));
});

test("a 0 in a link is no tick", () => {
  expect(fromLink("#space=a&dual=0&v=3&view=find&t0=0")).toMatchObject({
    work: { dual: false },
    settings: { "find-t0": false },
  });
});

test("a link gives the same picture, also after a point of a large diagram has moved", SLOW, () => {
  const picture = ({ drawing }) => svgOf(drawing.layout, false);
  let bent = 0;
  for (const space of fc.sample(spacesUpTo(30), { seed: 36, numRuns: 12 })) {
    const editor = editorOf(wholeText(space));
    const [name] = editor.drawing.names;
    editor.edit((sketch) => moved(sketch, name, [-200, sketch.positions.get(name)[1]]));
    bent += editor.linked.paths?.length ?? 0;
    expect(picture(settle(new Editor(fromLink(toLink(editor.linked)).work)))).toBe(picture(editor));
  }
  expect(bent).toBeGreaterThan(0);
});

test.each(["v=2&at=[[1", 'v=2&at=[["a",0,"x"]]', "v=2&at=7", "v=9&at=[]"])(
  "a link with %s keeps its text, and says so",
  (rest) => {
    expect(fromLink(`#space=a&${rest}`)).toMatchObject({
      work: { input: "a", positions: undefined },
      doubt: expect.any(String),
    });
  },
);
