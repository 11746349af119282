// Chains in a fixed grammar, which programs may rely on: any word is a point, and a comma always
// continues a list, as in "a, b < c, d". Unless it is named, it takes only a list of lone names.

import { show } from "../../base/check.js";
import { atPlace } from "../../base/fault.js";
import { OrderBuilder } from "../../spaces/builder.js";
import { MAX_POINTS } from "../../spaces/limits.js";
import { mayBeTitle } from "../judge/title.js";
import { doubt, type Notation } from "../notation.js";
import { replaced } from "../text/patterns.js";
import {
  BRACKETED,
  isEllipsis,
  isPlainName,
  outsideQuotes,
  QUOTED,
  trimTail,
  unquote,
} from "../text/quotes.js";
import type { Source } from "../text/source.js";
import { Chain, unexpected } from "./chain.js";

const LESS = "<≤≦⩽";
const GREATER = ">≥≧⩾";
const NAME = `${QUOTED}|(?:[^\\s,;=${LESS}${GREATER}"({]+|${BRACKETED}|[({])+`;
const TOKEN = new RegExp(`(${NAME})|([${LESS}${GREATER}])=?|\\S`, "g");

/** Read as a name and a sign, "a->b" would silently mean the reverse of what its writer meant. */
const ARROW = /->|<-(?!\d)|[→←]/;

const COMMENT = new RegExp(`(${QUOTED})|\\s#.*`, "g");

/** Semicolons separate several chains on a line. */
function addChains(order: OrderBuilder, chain: Chain, text: string): void {
  const where = ` in ${show(text)}`;
  if (ARROW.test(outsideQuotes(text)))
    throw new SyntaxError(`arrows are not read,${where}; write a < b`);
  const flush = () => {
    chain.relate();
    chain.clear();
  };
  let expecting: "chain" | "name" | "sign" = "chain";
  for (const [token, name, sign] of text.matchAll(TOKEN)) {
    if (name !== undefined && expecting !== "sign") {
      if (expecting === "chain") flush();
      chain.addPoint(order.point(unquote(name)));
      expecting = "sign";
    } else if (expecting === "sign" && (sign || token === "," || token === ";")) {
      if (sign) chain.addSign(LESS.includes(sign));
      expecting = token === ";" ? "chain" : "name";
    } else throw new SyntaxError(unexpected(token, expecting === "sign", Boolean(name), where));
  }
  if (expecting === "name") throw new SyntaxError(`a name is missing at the end of ${show(text)}`);
  flush();
}

const NAMED = new RegExp(`${QUOTED}|(?<![^\\s,;])(?:${BRACKETED})`, "g");

const HEADING = /^((sub)?basis|covers|edges|opens|order|pairs|poset|relations?|space|topology)$/i;

/** Brackets alone, or below a word that is a heading or stands over more than names. */
function isBracketed([first, ...rest]: readonly string[]): boolean {
  const opens = (line: string) => /^[({]/.test(line);
  const isNested = (line: string) => /.[:([{]/.test(line);
  const isTitle = HEADING.test(first) || (mayBeTitle(first) && rest.some(isNested));
  return rest.every(opens) && (opens(first) || (isTitle && rest.length > 0));
}

/** One name to a line, or one line of them. A grid of names is something else. */
function isListOfNames(source: Source): boolean {
  const halves = new Set<string>();
  if (isBracketed(source.head().map((line) => line.text))) return false;
  const isOneLine = source.head(2).length === 1;
  for (const { text: line } of source.lines()) {
    // More names than these are past the limit, which reading them will say.
    const words = replaced(trimTail(line, /[\s,;]/), NAMED, () => "q")
      .split(/[,;]/, 2 * MAX_POINTS)
      .map((word) => word.trim());
    if (words.length > 1 && !isOneLine) return false;
    for (const word of words) {
      if (word.includes(" ") || !isPlainName(word) || isEllipsis(word)) return false;
      // a-b and a-c are edges.
      for (const half of /.-./.test(word) ? word.split(/-+/) : []) {
        if (halves.has(half)) return false;
        halves.add(half);
      }
    }
  }
  return true;
}

const LONE_NAMES =
  "the input holds only names, so each is an isolated point, and quoted text is one name; write a < b to relate points";

export const text: Notation = {
  example: "a, b < c, d",
  kind: "signs",
  read(source, named) {
    if (!named && !isListOfNames(source)) return undefined;
    const order = new OrderBuilder();
    const chain = new Chain(order);
    for (const line of source.lines(named ? source.plain : source.text)) {
      const bare = replaced(line.text, COMMENT, ([, quoted = ""]) => quoted).trim();
      const read = () => addChains(order, chain, named ? bare : trimTail(bare, /[\s,;]/));
      atPlace({ line: line.line }, read);
    }
    const space = order.build();
    if (named) return { space, words: "each name left of < is below each on its right" };
    const warning = doubt(LONE_NAMES, "text");
    return { space, words: "lone names, each an isolated point", warning, standing: "last resort" };
  },
};
