import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toTikz } from "../../src/pictures/index.js";
import { DRAWINGS, ordered, WELL_KNOWN } from "../support/posets.js";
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
  const pictures = [...DRAWINGS.map(([, space]) => space), alphabet].flatMap((space) => [
    toTikz(space),
    toTikz(space, { plain: true }),
  ]);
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

test("a sheet of well-known posets compiles in both styles", () => {
  const pictures = (plain) =>
    WELL_KNOWN.map(([, space]) => toTikz(space, { plain })).join("\\hfill\n");
  writeFileSync(
    `${FOLDER}/sheet.tex`,
    `\\documentclass{article}\\paperwidth=36cm\\paperheight=36cm\\usepackage{tikz}\\pagestyle{empty}\\textwidth=31cm\\textheight=33cm\\oddsidemargin=0cm\\topmargin=-2cm
    \\begin{document}\\lineskip=1em\\noindent\n${pictures(true)}\n\n\\noindent${pictures(false)}\n\\end{document}\n`,
  );
  const sh = shellIn(FOLDER);
  sh("pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape sheet.tex");
  sh("pdftoppm -png -r 100 sheet.pdf sheet");
  const printed = sh("pdftotext sheet.pdf -");
  expect([printed.includes("α"), /[_\\{]/.test(printed)]).toEqual([true, false]);
});
