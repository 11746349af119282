import { zdim, zdimSync, zdimT0, zdimT0Sync } from "zdim";

const LAST_IN_PAPER = 19;
const COUNTS = [
  { name: "T₀ spaces", count: zdimT0, countNow: zdimT0Sync },
  { name: "All spaces", count: zdim, countNow: zdimSync },
];

const [form, bar, status, table] = ["form", "progress", "[role=status]", "table"].map((selector) =>
  document.querySelector(selector),
);
let controller;

/** Adds a row that shows `value`, with the digits marked where `other` has different ones. */
function addRow(name, value, other) {
  const row = table.tBodies[0].insertRow();
  row.append(Object.assign(document.createElement("th"), { textContent: name }));
  const others = String(other ?? value);
  const digits = [...String(value)].map((textContent, i) =>
    textContent === others[i]
      ? textContent
      : Object.assign(document.createElement("mark"), { textContent }),
  );
  row.insertCell().append(...digits);
  return row;
}

function showProgress(name, start, { done, total }) {
  bar.value = Number(done) / Number(total);
  const rate = Number(done) / ((performance.now() - start) / 1000);
  const left = done > 0n ? `, ${Math.ceil(Number(total - done) / rate)} s left` : "";
  status.textContent = `${name}: ${done.toLocaleString()} of ${total.toLocaleString()} partitions${left}`;
}

async function countAll(n, method, signal) {
  table.hidden = true;
  table.tBodies[0].replaceChildren();
  table.caption.textContent = `n = ${n}`;
  for (const { name, count, countNow } of COUNTS) {
    const start = performance.now();
    const onProgress = (progress) => showProgress(name, start, progress);
    const value = await count(n, { method, signal, onProgress });
    // The paper's table of poset counts gives the paper's results, digit for digit.
    const inPaper = n >= 1 && n <= LAST_IN_PAPER;
    const printed = inPaper ? countNow(n, { posets: "paper", onWarning() {} }) : undefined;
    addRow(name, value, printed);
    if (inPaper) addRow("in the paper", printed, value).className = "printed";
    table.hidden = false;
  }
}

function setRunning(running) {
  form.elements.count.disabled = running;
  form.elements.cancel.disabled = !running;
}

form.elements.cancel.addEventListener("click", () => controller.abort());

form.addEventListener("submit", async (event) => {
  event.preventDefault();
  controller = new AbortController();
  setRunning(true);
  const start = performance.now();
  try {
    await countAll(form.elements.n.valueAsNumber, form.elements.method.value, controller.signal);
    bar.value = 1;
    status.textContent = `Done in ${((performance.now() - start) / 1000).toFixed(2)} s.`;
  } catch (error) {
    bar.value = 0;
    status.textContent = controller.signal.aborted ? "Cancelled." : error.message;
  }
  setRunning(false);
});

form.requestSubmit();
