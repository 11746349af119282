// What makes two presses one double click, and a press a drag.

/** A pointer that moves less than this, in pixels of the screen, stays in its place. A finger is less exact. */
const SLACK = { mouse: 6, touch: 14 };

/** Within so long, a second click belongs to the first. It is the default of most systems. */
export const DOUBLE_CLICK_MS = 500;

export function isApart(a: MouseEvent, b: MouseEvent): boolean {
  const slack = (a as PointerEvent).pointerType === "touch" ? SLACK.touch : SLACK.mouse;
  return Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY) > slack;
}

export const isRepeat = (event: MouseEvent, first?: MouseEvent) =>
  first !== undefined &&
  event.timeStamp - first.timeStamp < DOUBLE_CLICK_MS &&
  !isApart(event, first);
