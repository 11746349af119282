import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ask, parseSpaces } from "../../src/index.js";
import { completion, suggestionsAt } from "../../src/page/fields/suggestions.js";
import { problemOf } from "../../src/page/worker/messages.js";

/** Takes the first suggestion at the sign ‸, and marks the cursor by it again. */
function completed(marked, isList = false, define = "") {
  const [text, at] = [marked.replace("‸", ""), marked.indexOf("‸")];
  const [entry] = suggestionsAt(text, at, define);
  const { from, to, inserted, cursor } = completion(text, at, entry, isList);
  const result = text.slice(0, from) + inserted + text.slice(to);
  return `${result.slice(0, cursor)}‸${result.slice(cursor)}`;
}

test.each([
  ["not conn‸cted and t0", "not connected‸ and t0"],
  ["some set A: semio‸", "some set A: semiopen(‸)"],
  ["semio‸pn(A)", "semiopen‸(A)"],
  ["some semio‸", "some semiopen‸"],
  ["hull(semicl‸", "hull(semiclosed‸"],
  ["dua‸", "dual.‸"],
])("%s becomes %s", (before, after) => {
  expect(completed(before)).toBe(after);
});

test("a notion in a list takes no brackets, and a user's names are suggested up to a mistake", () => {
  expect(completed("open, nic‸", true, "let nice(A) = open(A); let broken = (")).toBe(
    "open, nice‸",
  );
});

test("a whole name is never turned into one that only contains it, and a comment gets none", () => {
  expect(suggestionsAt("connected", 9, "").map(({ name }) => name)).toEqual(["connected"]);
  expect(suggestionsAt("t0 # conn", 9, "")).toEqual([]);
});

test("no message of the library sends the page's user to a command or a flag", () => {
  const TERMINAL = /zdim (?:ask|find|dim|compare|properties|count|census|table)\b| --[a-z]/;
  const stray = readdirSync("src", { recursive: true })
    .filter((path) =>
      /^(conditions|search|compare|spaces|read|pictures|writers|page).*\.ts$/.test(path),
    )
    .flatMap((path) => readFileSync(`src/${path}`, "utf8").split("\n"))
    .filter((line) => !/^\s*(?:\/\/|\/?\*)/.test(line) && /["`]/.test(line) && TERMINAL.test(line));
  expect(stray).toEqual([]);
  try {
    ask("qqqqqqqq", parseSpaces("a < b")[0]);
  } catch (error) {
    expect(problemOf(error).finding).toBe("qqqqqqqq is not known; see All names, below");
  }
  expect.assertions(2);
});
