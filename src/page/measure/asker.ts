// The line that asks anything of the present space. A set in the answer lights up in the diagram.

import type { Answer, AnyWitnesses } from "../../index.js";
import { isMap } from "../../spaces/witnesses.js";
import { button, byId, make } from "../dom.js";
import { Field, isAtTheEnd } from "../fields/field.js";
import { pointAt } from "../fields/names.js";
import { settings, watch } from "../state.js";
import { typeset } from "../typeset.js";
import { counted, membersWords } from "../words.js";
import { Analyst } from "../worker/analyst.js";
import type { Reply, SpaceInput } from "../worker/messages.js";
import { showAnswered } from "./canvas.js";

const TYPING_MS = 300;

const output = byId("value");
const analyst = new Analyst();

let field: Field;
let given: SpaceInput | undefined;

type Lit = readonly [label: string, value: AnyWitnesses[string]];

function setsIn(answer: Answer<AnyWitnesses>): Lit[] {
  if (answer.sort === "family") return answer.value.map((set) => ["", set]);
  if (answer.sort === "set" || answer.sort === "point") return [["", answer.value]];
  return Object.entries(answer.witnesses).map(([name, value]) => [`${name} = `, value]);
}

function show({ answer, omitted, doubts }: Extract<Reply, { kind: "answered" }>): void {
  const buttons = setsIn(answer).map(([label, value]) => {
    const own = button("", () => {
      for (const other of buttons) other.ariaPressed = String(other === own);
      showAnswered(isMap(value) ? [] : [value].flat(2));
    });
    own.append(label, ...typeset(membersWords(value)));
    return own;
  });
  const words =
    answer.sort === "family"
      ? `${counted(answer.value.length + omitted, "set", "sets")}${omitted > 0 ? ", of which the first are" : ""}`
      : typeof answer.value === "object" || answer.sort === "point"
        ? ""
        : String(answer.value);
  const warnings = doubts.map((doubt) => make("small", `Warning: ${doubt}`));
  output.replaceChildren(...(words ? [make("b", words)] : []), ...buttons, ...warnings);
  if (answer.sort !== "family") buttons[0]?.click();
}

function ask(isTyped: boolean): void {
  const { ask: expression, define } = settings;
  analyst.withdraw();
  output.replaceChildren();
  field.point();
  showAnswered();
  if (!given || expression.trim() === "") return;
  const request = { task: "ask", given, expression, define } as const;
  function receive(reply: Reply): void {
    if (reply.kind === "answered") show(reply);
    if (reply.kind !== "refused") return;
    const { problem } = reply;
    output.replaceChildren();
    if (!(isTyped && isAtTheEnd(problem)) && !pointAt(problem, [field])) field.point(problem);
  }
  analyst.later(isTyped ? TYPING_MS : 0, () => {
    output.textContent = "…";
    analyst.ask(request, receive);
  });
}

/** Asks the present question of another space. Without a space, it clears the answer. */
export function askOf(space: SpaceInput | undefined): void {
  given = space;
  ask(false);
}

export function startAsker(): void {
  field = new Field("expression");
  watch(
    () => [settings.ask, settings.define],
    () => ask(true),
  );
  byId("asking").addEventListener("submit", (event) => {
    event.preventDefault();
    ask(false);
  });
}
