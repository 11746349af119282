// SVG's elements, and labels as their content. Text goes in as text.

import { rounded } from "./geometry.js";
import { glyphOf, type Run } from "./symbols.js";
import { FONT_SIZE, raisedText, SCRIPT_SCALE, SYMBOL_SCALE, textWidth } from "./widths.js";

const MATH_FONT =
  "'Latin Modern Roman', 'STIX Two Text', 'Times New Roman', 'Liberation Serif', serif";
/** How far each is moved down, as a share of the font's size. */
const SHIFT = { sub: 0.24, sup: -0.42, accent: -0.24 };
const SPACING_ACCENTS = { hat: "ˆ", bar: "¯", tilde: "˜" };
/** The share of our generous widths that a serif font really takes. */
const TRUE_WIDTH = 0.8;

export type Attributes = Readonly<Record<string, string | number>>;

function escaped(text: string): string {
  return text.replace(
    /[<>&"]/g,
    (letter) => `&${{ "<": "lt", ">": "gt", "&": "amp" }[letter] ?? "quot"};`,
  );
}

/** `content` is markup. */
export function element(name: string, attributes: Attributes, content?: string): string {
  const list = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`,
  );
  return `<${name}${list.join("")}${content === undefined ? "/>" : `>${content}</${name}>`}`;
}

/** As TeX sets them: Latin and small Greek letters slant, and all else is upright. */
function slanted(text: string): string {
  return escaped(text.replaceAll("-", "−")).replace(/(?:[A-Za-zα-ϵ]\p{M}?)+/gu, (letters) =>
    element("tspan", { "font-style": "italic" }, letters),
  );
}

/** Scripts are shifted by `dy`, which every viewer has, and which the next run must undo. */
export function runsMarkup(runs: readonly Run[], size = FONT_SIZE): string {
  let shifted = 0;
  function span(content: string, shift: number, attributes: Attributes = {}): string {
    const dy = (shift - shifted) * size;
    shifted = shift;
    return dy === 0 && Object.keys(attributes).length === 0
      ? content
      : element("tspan", { ...attributes, ...(dy !== 0 && { dy }) }, content);
  }
  return runs
    .map((run) => {
      if (typeof run === "string") return span(escaped(run), 0);
      const small = { "font-size": size * SYMBOL_SCALE * SCRIPT_SCALE };
      const back =
        run.sub && raisedText(run)
          ? {
              dx:
                (-TRUE_WIDTH * SYMBOL_SCALE * SCRIPT_SCALE * textWidth(raisedText(run)) * size) /
                FONT_SIZE,
            }
          : {};
      const em = size * SYMBOL_SCALE;
      // Fonts put a combining mark at the height of an x, where it would run into a taller letter.
      const raised = /[A-Z\dbdfhklt]/.test(run.letter) ? run.accent : undefined;
      const primes = "′".repeat(run.primes);
      const parts = [
        span(
          slanted(glyphOf(raised ? { ...run, accent: undefined } : run)) + (raised ? "" : primes),
          0,
          { "font-size": em },
        ),
        raised &&
          span(SPACING_ACCENTS[raised], SHIFT.accent, {
            "font-size": em,
            dx: -em * (/[A-Z]/.test(run.letter) ? 0.52 : 0.46),
          }),
        raised && primes && span(primes, 0, { "font-size": em }),
        run.sup && span(slanted(run.sup), SHIFT.sup, small),
        run.sub && span(slanted(run.sub), SHIFT.sub, { ...small, ...(back as Attributes) }),
      ];
      return element("tspan", { "font-family": MATH_FONT }, parts.join(""));
    })
    .join("");
}

/** A document that shows a box of the plane on white. */
export function svgDocument(
  view: { x: number; y: number; width: number; height: number },
  description: string,
  content: readonly string[],
): string {
  const [width, height] = [Math.ceil(view.width), Math.ceil(view.height)];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `${rounded(view.x)} ${rounded(view.y)} ${width} ${height}`,
    role: "img",
    "aria-label": description,
    ...TEXT_LOOKS,
  };
  const ground = element("rect", {
    class: "ground",
    x: view.x,
    y: view.y,
    width,
    height,
    rx: 8,
    fill: "#fff",
  });
  return element("svg", root, `\n${[ground, ...content].join("\n")}\n`);
}

export const TEXT_LOOKS = {
  "font-family": "Helvetica, Arial, sans-serif",
  "font-size": FONT_SIZE,
  "text-anchor": "middle",
  "stroke-linejoin": "round",
};
