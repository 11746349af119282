// The one state of the page. The address, the browser's history and each view follow from it.

import { Editor } from "./editor/editor.js";
import { DEFAULTS, type Settings } from "./settings.js";

/** The space. Whoever changes it calls `change` afterwards. */
export const editor = new Editor({ input: "", dual: false });
export let settings: Settings = DEFAULTS;

const listeners: (() => void)[] = [];

export function change(changes: Partial<Settings> = {}): void {
  settings = { ...settings, ...changes };
  for (const listener of listeners) listener();
}

/** Calls `react` now, and after each change that gives `select` other values. Watchers run in the order of their coming. */
export function watch(select: () => readonly unknown[], react: () => void): void {
  let last = select();
  listeners.push(() => {
    const before = last;
    last = select();
    if (last.some((value, i) => value !== before[i])) react();
  });
  react();
}
