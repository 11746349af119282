import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parseSpaces } from "../../src/index.js";
import { Editor } from "../../src/page/editor/editor.js";
import { edgeAt, vertexAt } from "../../src/page/editor/hits.js";
import { fromLink, toLink } from "../../src/page/editor/link.js";
import {
  added,
  joined,
  moved,
  reduced,
  removed,
  renamed,
  sketchOf,
  unjoined,
} from "../../src/page/editor/sketch.js";
import { arrange } from "../../src/pictures/arrange.js";
import { sized } from "../../src/pictures/layout.js";
import { outline, read } from "../support/read.js";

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

test("a move keeps the text as typed, and an arrangement stays for as long as it fits", () => {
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
  editor.write({ input: "b < a; c" });
  expect(settle(editor).drawing.isByHand).toBe(false);
});

test("keystrokes are undone together, and a new change ends the redo", () => {
  const editor = editorOf("a");
  for (const input of ["a <", "a < b"]) editor.write({ input }, "typing");
  editor.step(-1);
  expect([editor.work.input, editor.canUndo, editor.canRedo]).toEqual(["a", false, true]);
  editor.write({ input: "b" }, "typing");
  expect([editor.canUndo, editor.canRedo]).toEqual([true, false]);
});

test("whatever the hand does, edges rise, the link reads back, and undo returns", () => {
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
          expect(sketchOf(space, work.positions).positions).toEqual(editor.drawing.positions);
      }
      while (editor.canUndo) editor.step(-1);
      expect(editor.work).toBe(first);
    }),
  );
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

test.each(["v=2&at=[[1", 'v=2&at=[["a",0,"x"]]', "v=2&at=7", "v=9&at=[]"])(
  "a link with %s keeps its text, and says so",
  (rest) => {
    expect(fromLink(`#space=a&${rest}`)).toMatchObject({
      work: { input: "a", positions: undefined },
      doubt: expect.any(String),
    });
  },
);
