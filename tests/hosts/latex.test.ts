import { mkdirSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toTikz } from "../../src/pictures/index.js";
import { output } from "../support/cli.js";
import { DRAWINGS, ordered, WELL_KNOWN } from "../support/posets.js";
import { NOTIONS, upTo } from "../support/reference.js";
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

test("comparisons, tables and examples compile with tikz alone, and stay within the page", async () => {
  const odd = "let a_b' = t0; a_b', door, some set A: A & X != {} and not open(A) # 50% $";
  const parts = await Promise.all([
    output(["compare --up-to 4 --format latex", ...NOTIONS.compare["closed sets"].notions]),
    output(["compare --up-to 4 --format latex", odd]),
    ...["--tikz", "--format latex"].map((flag) =>
      output([
        `find --points 2 --first 1 ${flag}`,
        "some map f: X -> Y: some map g: Y -> Z: not continuous(g ∘ f)",
      ]),
    ),
    output("compare continuous open_map --up-to 2 --format latex"),
    output("compare dim ind Ind dimq --up-to 4 --format latex"),
    output(["compare open semiopen --format latex -e", '"[a]", "$%" < x_1, b, c, d']),
    output([
      "find --format latex --points 5 --first 9",
      "some ideal I: {} != inner(I, X) and dual.dim < 9",
    ]),
    output(["census 3 --format latex --by", "count(set A: A & X = A) - 9"]),
  ]);
  mkdirSync(FOLDER, { recursive: true });
  const body = parts.map((lines) => lines.join("\n")).join("\n\n");
  writeFileSync(
    `${FOLDER}/compared.tex`,
    `\\documentclass{article}\\usepackage{tikz}\\begin{document}\n${body}\n\\end{document}\n`,
  );
  const sh = shellIn(FOLDER);
  const log = sh("pdflatex -interaction=nonstopmode -halt-on-error -no-shell-escape compared.tex");
  expect(log).not.toMatch(/Overfull \\hbox \(\d\d/);
  expect(sh("pdftotext compared.pdf -")).toMatch(/Example 4\..*Inequalities.*\$%/s);
});
