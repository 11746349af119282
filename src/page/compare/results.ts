// The diagram of a comparison. A click on two notions shows how they are related.

import { byId, make, svgFrom } from "../dom.js";
import { copy, download } from "../files.js";
import { cardElement } from "../jobs/card.js";
import { withSubscript } from "../words.js";
import { Analyst } from "../worker/analyst.js";
import type { Compared } from "../worker/messages.js";

const [results, holder, pair] = ["comparison", "implications", "pair"].map(byId);
/** One for each direction. */
const analysts = [new Analyst(), new Analyst()];

function verdict(compared: Compared, [a, b]: readonly number[], analyst: Analyst): HTMLElement {
  const { comparison, scope, values } = compared;
  const [from, to] = [a, b].map((i) => comparison.notions[i]);
  const failure = comparison.fails.find((own) => own.from === from && own.to === to);
  const claim = make("strong", `${from} ${values ? "≤" : "⇒"} ${to}`);
  if (!failure)
    return make(
      "div",
      make("p", claim, ` is not proved, but no ${withSubscript(scope)} refutes it.`),
    );
  const element = make("div", make("p", claim, " fails. This is a smallest counterexample."));
  const { example, witnesses } = failure;
  const numbers =
    values && [a, b].map((i) => ({ name: comparison.notions[i], value: values[example][i] }));
  analyst.ask(
    { task: "card", example: comparison.examples[example], witnesses, numbers },
    (reply) => {
      if (reply.kind === "card") element.append(cardElement(reply.card));
      analyst.close();
    },
  );
  return element;
}

/** By their places in the diagram. Notions that agree share one. */
function showPair(compared: Compared, chosen: readonly number[]): void {
  const notions = chosen.map((place) => compared.leaders[place]);
  if (notions.length < 2) {
    pair.replaceChildren(
      make(
        "p",
        `Click ${chosen.length > 0 ? "a second notion" : "two notions"} to see how they are related.`,
      ),
    );
  } else {
    const ways = [notions, notions.toReversed()];
    pair.replaceChildren(...ways.map((way, i) => verdict(compared, way, analysts[i])));
  }
}

export function clearComparison(): void {
  results.hidden = true;
}

export function showComparison(compared: Compared): void {
  const picture = svgFrom(compared.bareSvg);
  picture.setAttribute("role", "group");
  const vertices = [...picture.querySelectorAll<SVGElement>(".point")];
  let chosen: number[] = [];
  function show(): void {
    for (const [i, vertex] of vertices.entries())
      vertex.setAttribute("aria-checked", String(chosen.includes(i)));
    showPair(compared, chosen);
  }
  for (const [i, vertex] of vertices.entries()) {
    function toggle(): void {
      chosen = chosen.includes(i)
        ? chosen.filter((other) => other !== i)
        : [...(chosen.length < 2 ? chosen : []), i];
      show();
    }
    vertex.setAttribute("role", "checkbox");
    vertex.tabIndex = 0;
    vertex.onclick = toggle;
    vertex.onkeydown = (event) => {
      if (event.key !== " " && event.key !== "Enter") return;
      event.preventDefault();
      toggle();
    };
  }
  holder.replaceChildren(picture);
  show();
  const note = byId("compare-copied");
  note.textContent = "";
  byId("caveat").textContent = withSubscript(compared.caption);
  byId("comparison-text").textContent = compared.text;
  byId("compare-latex").onclick = () => copy("LaTeX", "comparison.tex", compared.latex, note);
  byId("compare-svg").onclick = () => download("comparison.svg", compared.svg);
  results.hidden = false;
}
