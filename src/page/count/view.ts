// The view Count: a table of the spaces that meet a condition, and below it the paper's.

import { countTable, type Progress } from "../../index.js";
import { ConditionField } from "../condition-field.js";
import { byId, make } from "../dom.js";
import type { Form } from "../views.js";
import { problemOf } from "../worker/messages.js";
import { fillTable, startPaper } from "./paper.js";

const field = new ConditionField("where");
const [last, unlabeled, t0] = ["last", "unlabeled", "where-t0"].map(byId<HTMLInputElement>);
const bar = byId<HTMLProgressElement>("tallied");
const stop = byId<HTMLButtonElement>("where-stop");
const [table, status] = ["where-table", "where-status"].map(byId);

let running: AbortController | undefined;

function tableOf(counts: readonly bigint[], caption: string): HTMLElement[] {
  const head = (scope: string, text: string) => Object.assign(make("th", text), { scope });
  return [
    make("caption", caption),
    make("thead", make("tr", head("col", "Points"), head("col", "Spaces"))),
    make(
      "tbody",
      ...counts.map((count, n) => make("tr", head("row", String(n)), make("td", String(count)))),
    ),
  ];
}

function clear(): void {
  running?.abort();
  running = undefined;
  field.point();
  status.textContent = "";
  table.hidden = stop.disabled = bar.hidden = true;
}

async function count(): Promise<void> {
  clear();
  const controller = new AbortController();
  const { signal } = controller;
  const where = field.input.value;
  const options = { t0: t0.checked, unlabeled: unlabeled.checked };
  function onProgress({ done, total }: Progress): void {
    if (!signal.aborted) bar.value = Number(done) / Number(total);
  }
  running = controller;
  stop.disabled = bar.hidden = false;
  status.textContent = "Counting…";
  try {
    const counts = await countTable(last.valueAsNumber, where, { ...options, signal, onProgress });
    const kind = `${options.unlabeled ? "Unlabeled" : "Labeled"} ${options.t0 ? "T₀ " : ""}spaces`;
    table.replaceChildren(...tableOf(counts, `${kind} where ${where}`));
    [table.hidden, status.textContent] = [false, ""];
  } catch (error) {
    if (running !== controller) return;
    status.textContent = signal.aborted ? "Stopped." : "";
    if (!signal.aborted) field.point(problemOf(error));
  }
  if (document.activeElement === stop) field.input.focus({ preventScroll: true });
  stop.disabled = bar.hidden = true;
}

export function startCount(): Form {
  startPaper();
  byId("counting").addEventListener("submit", (event) => {
    event.preventDefault();
    count();
  });
  stop.addEventListener("click", () => running?.abort());
  return {
    get: () => ({
      view: "count",
      where: field.input.value,
      n: last.value,
      t0: t0.checked,
      unlabeled: unlabeled.checked,
    }),
    set(query) {
      clear();
      [field.input.value, last.value] = [query.where, query.n ?? last.defaultValue];
      [t0.checked, unlabeled.checked] = [query.t0, query.unlabeled ?? false];
    },
    onShow: () => byId("table").hasChildNodes() || fillTable(),
  };
}
