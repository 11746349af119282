// The three views, and the address that holds what they show.

import { byId } from "./dom.js";
import type { Work } from "./editor/editor.js";
import { type Query, toLink } from "./link.js";
import { copy } from "./measure/exports.js";

const PANELS = { measure: "space", find: "find", count: "counts" };

export type View = keyof typeof PANELS;

/** A view's part of a link. Setting it starts no work. */
export interface Form {
  get(): Query;
  set(query: Query): void;
  onShow?(): void;
}

const VIEWS = Object.keys(PANELS) as View[];
const forms: Partial<Record<View, Form>> = {};
let current: View = "measure";
let work: Work = { input: "", dual: false };

const tabOf = (view: View) => byId(`tab-${view}`);

export function updateAddress(changed = work): void {
  work = changed;
  const link = toLink(work, forms[current]?.get());
  if (link === location.hash) return;
  byId("linked").textContent = "";
  try {
    history.replaceState(null, "", link);
  } catch {
    // Browsers limit how often a page may do this. The next change catches up.
  }
}

export function showView(view: View, query?: Query): void {
  current = view;
  for (const other of VIEWS) {
    byId(PANELS[other]).hidden = other !== view;
    tabOf(other).ariaSelected = String(other === view);
    tabOf(other).tabIndex = other === view ? 0 : -1;
  }
  if (query) forms[view]?.set(query);
  forms[view]?.onShow?.();
  updateAddress();
}

export function startViews(find: Form, count: Form): void {
  Object.assign(forms, { find, count });
  for (const [i, view] of VIEWS.entries()) {
    tabOf(view).addEventListener("click", () => showView(view));
    tabOf(view).addEventListener("keydown", ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const next = step && VIEWS.at((i + step) % VIEWS.length);
      if (!next) return;
      showView(next);
      tabOf(next).focus();
    });
    if (view !== "measure") byId(PANELS[view]).addEventListener("input", () => updateAddress());
  }
  byId("link").addEventListener("click", () => {
    const address = location.href.split("#")[0] + toLink(work, forms[current]?.get());
    if (typeof work.input === "string" || current !== "measure")
      copy("link", "link.txt", address, byId("linked"));
    else byId("linked").textContent = "This text is too long for a link.";
  });
}
