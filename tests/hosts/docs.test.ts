import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, inject, test } from "vitest";
import { shellIn } from "./shell.js";

const root = join(inject("project"), "node_modules/zdim");
const PAGES = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)];

const prose = (path) => readFileSync(path, "utf8").replace(/^```[\s\S]*?^```/gm, "");

/** As GitHub makes them. */
const anchors = (path) =>
  [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES.filter((page) => page.endsWith(".md")))(
  "the packed %s has no dead link",
  (page) => {
    const path = join(root, page);
    const links = [
      ...prose(path)
        .replace(/`[^`\n]*`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ];
    const dead = links.filter(([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(target) || (anchor && !anchors(target).includes(anchor));
    });
    expect(dead.map(([link]) => link)).toEqual([]);
  },
);

const EXAMPLES = PAGES.filter((page) => page.endsWith(".md")).flatMap((page) =>
  [...readFileSync(join(root, page), "utf8").matchAll(/^```console\n(.*?)^```/gms)].flatMap(
    ([, block]) => block.split(/^\$ /m).slice(1),
  ),
);

const sh = shellIn(inject("project"));
const timeless = (text) => text.replace(/"seconds":[\d.]+/, "").trim();

test.each(EXAMPLES.map((run) => run.split(/\n(.*)/s, 2)))(
  "%s prints what the docs show",
  (command, shown) => expect(timeless(sh("sh -c", command))).toBe(timeless(shown)),
);
