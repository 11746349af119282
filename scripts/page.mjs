// Builds dist/zdim.html: one file, with its style, its script and its workers inside.

import { readFile, writeFile } from "node:fs/promises";
import { inlined } from "./bundle.mjs";

/** @param {string} licences */
export async function writePage(licences) {
  const [html, style, script] = await Promise.all([
    readFile("src/page/index.html", "utf8"),
    inlined("src/page/style.css"),
    inlined("src/page/main.ts"),
  ]);
  // Either would end the script early, or keep it from ending.
  if (/<\/script|<!--/i.test(script)) throw new Error("the page's script cannot stand inside HTML");
  const page = html
    .replace('<link rel="stylesheet" href="style.css">', () => `<style>${style}</style>`)
    .replace('<script src="main.js"></script>', () => `<script>${script}</script>`);
  await writeFile("dist/zdim.html", `${page}<!--\n${licences.replace(/--+>|<!--/g, "")}-->\n`);
}
