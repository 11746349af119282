// The drawing on the screen. It keeps its view while points are drawn, so nothing moves under the hand.

import { type Box, boxAround, hull, type Position } from "../../pictures/geometry.js";
import { journalFigure } from "../../pictures/journal.js";
import { element, TEXT_LOOKS } from "../../pictures/markup.js";
import { diagramElements, plainElements } from "../../pictures/svg.js";
import { byId, svgFrom } from "../dom.js";
import type { Drawing, Selection } from "../editor/editor.js";
import { settings } from "../state.js";
import { spoken } from "../typeset.js";
import { openSetWords } from "../words.js";

/** A small picture is enlarged by at most this much. */
const ZOOM = 1.3;
const MARGIN = 12;
/** Each press of a zoom button scales by this, up to so many times. */
const ZOOM_STEP = { factor: 1.6, most: 6 };

export const holder = byId("diagram");

/** In the drawing's coordinates, where y runs upward. */
let view: Box | undefined;
let shown: Drawing | undefined;
let wasHeld = false;
let zoomSteps = 0;
/** The points of an answer. They are lit whenever no vertex is pointed at. */
let answer: readonly string[] | undefined;

/** The next drawing is centred and scaled afresh. */
export function forgetView(): void {
  view = undefined;
  zoomSteps = 0;
}

export const isZoomed = () => zoomSteps > 0;

function showView({ x, y, width, height }: Box): void {
  view = { x, y, width, height };
  holder.querySelector("svg")?.setAttribute("viewBox", `${x} ${-y - height} ${width} ${height}`);
  holder.classList.toggle("zoomed", isZoomed());
}

/** One step in or out, around the middle. Says whether the drawing is still enlarged. */
export function zoom(step: 1 | -1): boolean {
  if (view && zoomSteps + step >= 0 && zoomSteps + step <= ZOOM_STEP.most) {
    const { x, y, width, height } = view;
    const factor = ZOOM_STEP.factor ** step;
    zoomSteps += step;
    showView(boxAround([x + width / 2, y + height / 2], width / factor, height / factor));
  }
  return isZoomed();
}

/** Moves the view by so much of the drawing. */
export function pan([dx, dy]: Position): void {
  if (view) showView({ ...view, x: view.x + dx, y: view.y + dy });
}

/** Brings a vertex into an enlarged view. */
export function reveal(name?: string): void {
  const at = shown?.positions.get(name as string);
  if (view && at && isZoomed()) showView(boxAround(at, view.width, view.height));
}

function viewFor(box: Box, isHeld: boolean): Box {
  const { width, height } = box;
  const both = view && hull([view, box]);
  if (
    view &&
    both &&
    (isHeld ||
      isZoomed() ||
      width === 0 ||
      both.width + both.height <= view.width + view.height + 2 * MARGIN)
  )
    return view;
  const { clientWidth, clientHeight } = holder;
  const scale = Math.min(
    ZOOM,
    clientWidth / (width + 2 * MARGIN),
    clientHeight / (height + 2 * MARGIN),
  );
  return boxAround(
    [box.x + width / 2, box.y + height / 2],
    clientWidth / scale,
    clientHeight / scale,
  );
}

/** From the screen to the drawing. */
export function positionOf({ clientX, clientY }: { clientX: number; clientY: number }): Position {
  const frame = holder.getBoundingClientRect();
  const { x, y, width, height } = view ?? { x: 0, y: 0, width: 1, height: 1 };
  return [
    x + ((clientX - frame.left) / frame.width) * width,
    y + ((frame.bottom - clientY) / frame.height) * height,
  ];
}

const vertexElements = () => [...holder.querySelectorAll<SVGElement>(".point")];

/** The vertex that has the keyboard's focus. */
export function focusedVertex(): string | undefined {
  return shown?.names[vertexElements().indexOf(document.activeElement as SVGElement)];
}

/** The vertex whose outline, dot or name is at a place on the screen. */
export function vertexDrawnAt(x: number, y: number): string | undefined {
  const point = document.elementFromPoint(x, y)?.closest<SVGElement>("#diagram .point");
  return point ? shown?.names[Number(point.dataset.class)] : undefined;
}

export function vertexElement(name?: string): SVGElement | undefined {
  return vertexElements()[shown?.names.indexOf(name as string) ?? -1];
}

export function showMessage(text: string): void {
  shown = undefined;
  holder.textContent = text;
}

/** During a drag the view `isHeld`, and a line may join two vertices. */
export function showDrawing(
  drawing: Drawing,
  isHeld = false,
  line?: readonly [Position, Position],
): void {
  // A hidden view has no size to fit.
  if (holder.clientWidth === 0) return;
  // Drawing it again would cost the focus and a double click their element.
  if (drawing === shown && view && !isHeld && !wasHeld) return;
  wasHeld = isHeld;
  const [focused, hadFocus] = [focusedVertex(), holder.contains(document.activeElement)];
  const { layout, names, space } = drawing;
  // The dots stand where the outlines do, so that the hand finds them alike.
  const plain = settings.plain ? journalFigure(layout, undefined, [1]) : undefined;
  const own = hull([
    { x: 0, y: 0, width: layout.width, height: layout.height },
    ...(plain && names.length > 0 ? [plain.bounds] : []),
  ]);
  view = viewFor({ ...own, x: own.x + layout.origin[0], y: own.y + layout.origin[1] }, isHeld);
  holder.classList.toggle("plain", plain !== undefined);
  shown = drawing;
  const parts = [
    line
      ? element("polyline", {
          class: "joining",
          points: line.map(([x, y]) => `${x},${-y}`).join(" "),
        })
      : "",
    element(
      "g",
      { transform: `translate(${layout.origin[0]} ${-layout.origin[1] - layout.height})` },
      (plain ? plainElements(layout, plain, layout.height) : diagramElements(layout)).join(""),
    ),
  ];
  const root = { xmlns: "http://www.w3.org/2000/svg", ...TEXT_LOOKS };
  holder.replaceChildren(svgFrom(element("svg", root, parts.join(""))));
  showView(view);
  // One stop for the Tab key; the arrow keys move on from there.
  holder.tabIndex = names.length === 0 ? 0 : -1;
  for (const [i, point] of vertexElements().entries()) {
    point.tabIndex = i === 0 ? 0 : -1;
    point.setAttribute("role", "checkbox");
    if (!isHeld)
      point.setAttribute(
        "aria-label",
        spoken(openSetWords(names[i], space.neighbourhood(names[i]))),
      );
  }
  if (hadFocus) (vertexElement(focused) ?? holder).focus({ preventScroll: true });
}

export function showSelection({ names, edge }: Selection): void {
  for (const [i, point] of vertexElements().entries()) {
    point.setAttribute("aria-checked", String(names.includes(shown?.names[i] as string)));
  }
  for (const line of holder.querySelectorAll<SVGElement>(".edge")) {
    const ends = [line.dataset.low, line.dataset.high].map((end) => shown?.names[Number(end)]);
    line.classList.toggle(
      "selected",
      ends.every((end, i) => end === edge?.[i]),
    );
  }
}

export function showAnswered(points?: readonly string[]): void {
  answer = points;
  light();
}

/** Lights a vertex's smallest open set, and gives it in words. Without a vertex, it lights the answer. */
export function light(name?: string): string | undefined {
  const members =
    name === undefined || !shown?.names.includes(name)
      ? undefined
      : shown.space.neighbourhood(name);
  const inside = new Set(members ?? answer);
  const classes = shown?.space.classes() ?? [];
  // The focus may leave while the elements are still those of the last drawing.
  const pointsAt = (vertex?: string) => classes[Number(vertex)] ?? [];
  const isLit = (vertex?: string) => pointsAt(vertex).some((point) => inside.has(point));
  holder.classList.toggle("pointing", (members ?? answer) !== undefined);
  for (const part of holder.querySelectorAll<SVGElement>(".point, .edge")) {
    const { class: own, low = own, high = own } = part.dataset;
    part.classList.toggle("lit", isLit(low) && isLit(high));
    part.classList.toggle("partly", !pointsAt(own).every((point) => inside.has(point)));
    part.classList.toggle("pointed", members !== undefined && shown?.names[Number(own)] === name);
  }
  return members && openSetWords(name as string, members);
}
