import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toTikz } from "../../src/pictures/index.js";
import { DRAWINGS, ordered } from "../support/posets.js";
import { upTo } from "../support/reference.js";
import { shellIn } from "./shell.js";

const FOLDER = "build/tikz";

test("pdfLaTeX compiles every picture, and prints names as they are", () => {
  const letters = [
    ...upTo(0x17f),
    ...upTo(0x4f).map((i) => 0x390 + i),
    ...upTo(0xff).map((i) => 0x2200 + i),
  ].map((code) => String.fromCharCode(code));
  const alphabet = ordered(
    upTo(letters.length / 16 - 1).map((i) => letters.slice(16 * i, 16 * i + 16).join("")),
    () => false,
  );
  const pictures = [...DRAWINGS.map(([, space]) => space), alphabet].map(toTikz);
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(
    `${FOLDER}/all.tex`,
    `\\documentclass{article}\\paperwidth=70cm\\paperheight=40cm\\usepackage{tikz}\\pagestyle{empty}\\textheight=34cm
    \\begin{document}\n${pictures.join("\n\\newpage\n")}\n\\end{document}\n`,
  );
  const sh = shellIn(FOLDER);
  sh("pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape all.tex");
  const printed = sh("pdftotext all.pdf -");
  for (const name of [
    "<script>alert(1)</script>",
    "&amp;",
    "]]>",
    "50%",
    "\\input{x}",
    "{a,b}",
    "∅",
    "a--b",
    "U+6F22",
  ]) {
    expect(printed).toContain(name);
  }
});
