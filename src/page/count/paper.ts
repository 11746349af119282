// In the view Count: the table beside the paper's, and the exhaustive run.

import { type Progress, zdim, zdimT0 } from "../../index.js";
import { byId, make } from "../dom.js";

const LAST = 20;
const LAST_IN_PAPER = 19;

const t0 = byId<HTMLInputElement>("t0");
const bar = byId<HTMLProgressElement>("progress");
const status = byId("status");
const [start, stop] = ["start", "stop"].map(byId<HTMLButtonElement>);

const counter = () => (t0.checked ? zdimT0 : zdim);

function withWrongDigits(printed: bigint, right: bigint): (Node | string)[] {
  const digits = String(right);
  return [...String(printed)].map((digit, i) =>
    digit === digits[i] ? digit : make("mark", digit),
  );
}

export async function fillTable(): Promise<void> {
  const count = counter();
  const rows: HTMLElement[] = [];
  for (let n = 1; n <= LAST; n++) {
    const right = await count(n);
    // The paper's table of poset counts gives the paper's results, digit for digit.
    const printed =
      n <= LAST_IN_PAPER
        ? withWrongDigits(await count(n, { posets: "paper", onWarning() {} }), right)
        : ["—"];
    rows.push(
      make(
        "tr",
        Object.assign(make("th", String(n)), { scope: "row" }),
        make("td", String(right)),
        make("td", ...printed),
      ),
    );
  }
  if (count === counter()) byId("table").replaceChildren(...rows);
}

async function runExhaustively(): Promise<void> {
  const n = byId<HTMLInputElement>("n").valueAsNumber;
  const spaces = `${t0.checked ? "T₀ " : ""}spaces on ${n} points`;
  const controller = new AbortController();
  const began = performance.now();
  const seconds = () => (performance.now() - began) / 1000;
  let visited = "";
  function onProgress({ done, total }: Progress): void {
    bar.value = Number(done) / Number(total);
    visited = done.toLocaleString("en");
    const left =
      done > 0n ? `, ${Math.ceil((seconds() * Number(total - done)) / Number(done))} s left` : "";
    status.textContent = `${visited} of ${total.toLocaleString("en")} partitions${left}`;
  }
  stop.onclick = () => controller.abort();
  [start.disabled, stop.disabled] = [true, false];
  stop.focus();
  try {
    const result = await counter()(n, {
      method: "backtrack",
      signal: controller.signal,
      onProgress,
    });
    status.textContent = `${result} ${spaces}, from ${visited} partitions in ${seconds().toFixed(1)} s.`;
  } catch (error) {
    bar.value = 0;
    status.textContent = controller.signal.aborted ? "Stopped." : (error as Error).message;
  }
  const hadFocus = document.activeElement === stop;
  [start.disabled, stop.disabled] = [false, true];
  if (hadFocus) start.focus({ preventScroll: true });
}

export function startPaper(): void {
  t0.addEventListener("change", fillTable);
  byId("run").addEventListener("submit", (event) => {
    event.preventDefault();
    runExhaustively();
  });
}
