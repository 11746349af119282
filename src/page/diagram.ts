// The picture, in which pointing at a point, or moving to it with the keys, lights its smallest open set.

import { byId } from "./dom.js";
import type { Picture } from "./messages.js";

const HINT = "Hover over a point, or tap it, for its smallest open set.";
/** A small picture is enlarged by at most this much. */
const ZOOM = 1.6;
const STEPS: Readonly<Record<string, number>> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
};

const holder = byId("diagram");
const caption = byId("pointed");

function light(svg: Element, { opens }: Picture, chosen?: number): void {
  const inside = new Set(chosen === undefined ? [] : opens[chosen].classes);
  svg.classList.toggle("pointing", chosen !== undefined);
  for (const part of svg.querySelectorAll<SVGElement>(".point, .edge")) {
    part.classList.toggle("lit", inside.has(Number(part.dataset.class ?? part.dataset.high)));
    part.classList.toggle("chosen", Number(part.dataset.class) === chosen);
  }
  caption.textContent = chosen === undefined ? HINT : opens[chosen].words;
}

/** Shows a picture, or the reason why there is none. */
export function showDiagram(picture: Picture | string): void {
  if (typeof picture === "string") {
    holder.textContent = picture;
    caption.textContent = "";
    return;
  }
  const svg = new DOMParser().parseFromString(picture.svg, "image/svg+xml").documentElement;
  holder.replaceChildren(svg);
  svg.style.width = `${ZOOM * Number(svg.getAttribute("width"))}px`;
  svg.setAttribute("role", "group");
  // One stop for the Tab key; the arrow keys move on from there.
  const points = [...svg.querySelectorAll<SVGElement>(".point")];
  for (const [i, point] of points.entries()) {
    point.tabIndex = i === 0 ? 0 : -1;
    point.setAttribute("role", "img");
    point.setAttribute("aria-label", picture.opens[i].words);
    for (const type of ["pointerenter", "focus"])
      point.addEventListener(type, () => light(svg, picture, i));
    for (const type of ["pointerleave", "blur"])
      point.addEventListener(type, () => light(svg, picture));
    point.addEventListener("keydown", (event) => {
      if (!STEPS[event.key]) return;
      event.preventDefault();
      points.at((i + STEPS[event.key]) % points.length)?.focus();
    });
  }
  light(svg, picture);
}
