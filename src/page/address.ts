// Keeps the address, the browser's history and the tab's storage in step with the state.
//
// A visit starts when a link is opened, and each change of view within it is an entry of the history. Back and
// Forward within a visit change only the view, so they lose nothing that was typed since. The storage has what an address
// cannot: the last keystrokes, and the earlier texts that Undo goes back to.

import { fromLink, type Linked, toLink } from "./link.js";
import { fresh, held, THREE_DIFFER } from "./measure/text-box.js";
import type { View } from "./settings.js";
import { change, editor, settings, watch } from "./state.js";

/** The strictest browser takes 100 addresses in 30 seconds. So many may come at once, and then one in each interval. */
const WRITES = { burst: 35, intervalMs: 500 };
/** The most letters of earlier texts that are stored. */
const MAX_STORED = 200_000;

interface Entry {
  readonly visit: string;
  readonly view: View;
}

/** Each is a link. */
interface Stored {
  readonly now: string;
  readonly earlier: readonly string[];
  readonly typed?: string;
}

let entry: Entry | undefined;
/** When the writes so far will have been paid for, at one in each interval. */
let paidAt = 0;
let timer: ReturnType<typeof setTimeout> | undefined;

export const currentLink = () => toLink(editor.linked, settings);

function store(): void {
  const earlier: string[] = [];
  let letters = 0;
  for (const work of editor.earlier.reverse()) {
    const link = toLink(work);
    letters += link.length;
    if (letters > MAX_STORED) break;
    if (typeof work.input === "string") earlier.unshift(link);
  }
  const stored: Stored = {
    now: currentLink(),
    earlier,
    typed: editor.typed && toLink(editor.typed),
  };
  try {
    if (!entry) return;
    // If the storage is full, an older record must not hide the address.
    sessionStorage.removeItem(entry.visit);
    sessionStorage.setItem(entry.visit, JSON.stringify(stored));
  } catch {
    // It is full or forbidden, and the address has to serve.
  }
}

function storedFor(visit: string): Stored | undefined {
  try {
    return JSON.parse(sessionStorage.getItem(visit) ?? "");
  } catch {
    return undefined;
  }
}

function write(how: "pushState" | "replaceState" = "replaceState"): void {
  clearTimeout(timer);
  const wait = paidAt - performance.now() - WRITES.burst * WRITES.intervalMs;
  if (wait > 0 && how === "replaceState") {
    timer = setTimeout(write, wait);
    return;
  }
  paidAt = Math.max(paidAt, performance.now()) + WRITES.intervalMs;
  store();
  try {
    history[how](entry, "", currentLink());
  } catch {
    // A browser may refuse a very long address. The storage has the work.
  }
}

/** Takes the state of the history's present entry, and gives any doubt about its link. */
function load(): string | undefined {
  const known: Entry | null = history.state;
  const isFirst = !entry;
  if (known && known.visit === entry?.visit) {
    entry = known;
    change({ view: known.view });
    return undefined;
  }
  if (entry) store();
  const stored = known ? storedFor(known.visit) : undefined;
  const linked = fromLink(stored?.now ?? location.hash);
  const workIn = (link: string) => (fromLink(link) as Linked).work;
  const work = linked
    ? { ...linked.work, input: held(linked.work.input) }
    : { ...editor.work, ...(isFirst && fresh(THREE_DIFFER)) };
  if (stored || isFirst)
    editor.reset(
      [...(stored?.earlier.map(workIn) ?? []), work],
      stored?.typed ? workIn(stored.typed) : undefined,
    );
  else editor.write(work);
  const view = known?.view ?? (linked?.settings ?? settings).view;
  entry = { visit: known?.visit ?? `zdim ${Date.now()} ${Math.random()}`, view };
  change({ ...linked?.settings, view });
  return linked?.doubt;
}

/** Before the views start, so that the browser notes the scroll position of a view before that is hidden. */
export function startAddress(tell: (doubt: string) => void): void {
  function follow(): void {
    const doubt = load();
    if (doubt) queueMicrotask(() => tell(doubt));
    write();
  }
  follow();
  watch(
    () => [currentLink()],
    () => {
      const isMove = entry?.view !== settings.view;
      entry = { ...(entry as Entry), view: settings.view };
      write(isMove ? "pushState" : "replaceState");
    },
  );
  addEventListener("popstate", follow);
  addEventListener("pagehide", store);
}
