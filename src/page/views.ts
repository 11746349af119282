// The tabs, and the controls that show a setting.

import { currentLink } from "./address.js";
import { byId } from "./dom.js";
import { copy } from "./files.js";
import { type Settings, VIEWS, type View } from "./settings.js";
import { change, editor, settings, watch } from "./state.js";

const tabOf = (view: View) => byId(`tab-${view}`);
const panelOf = (view: View) => byId(tabOf(view).getAttribute("aria-controls") as string);

/** Where the keyboard was in each view. */
const focused = new Map<Element, HTMLElement>();

function showView(): void {
  const panel = panelOf(settings.view);
  const active = document.activeElement as HTMLElement;
  const left = active.closest("[role=tabpanel]");
  if (left) focused.set(left, active);
  for (const view of VIEWS) {
    panelOf(view).hidden = view !== settings.view;
    tabOf(view).ariaSelected = String(view === settings.view);
    tabOf(view).tabIndex = view === settings.view ? 0 : -1;
  }
  // The definitions and the list of names serve every view.
  panel.querySelector(".language")?.append(byId("language"));
  if (left || active.role === "tab") {
    const target = left ? focused.get(panel) : undefined;
    (target?.isConnected ? target : tabOf(settings.view)).focus({ preventScroll: true });
  }
}

function bind(control: HTMLInputElement): void {
  const name = control.dataset.setting as keyof Settings;
  const key = control.type === "checkbox" ? "checked" : "value";
  control.addEventListener("input", () => change({ [name]: control[key] }));
  watch(
    () => [settings[name]],
    // Setting the same text again would move the cursor.
    () => control[key] !== settings[name] && Object.assign(control, { [key]: settings[name] }),
  );
}

export function startViews(): void {
  document.querySelectorAll<HTMLInputElement>("[data-setting]").forEach(bind);
  watch(() => [settings.view], showView);
  for (const [i, view] of VIEWS.entries()) {
    tabOf(view).addEventListener("click", () => change({ view }));
    tabOf(view).addEventListener("keydown", ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (step) change({ view: VIEWS.at((i + step) % VIEWS.length) });
    });
  }
  const note = byId("linked");
  watch(
    () => [currentLink()],
    () => note.replaceChildren(),
  );
  byId("link").addEventListener("click", () => {
    if (typeof editor.work.input === "string" || settings.view !== "measure")
      copy("link", "link.txt", location.href.split("#")[0] + currentLink(), note);
    else note.textContent = "This text is too long for a link.";
  });
}
