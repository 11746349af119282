// The table of the present space's subsets, against notions that the user chooses.

import { byId } from "../dom.js";
import { Field, isAtTheEnd } from "../fields/field.js";
import { pointAt, startNotionMenu } from "../fields/names.js";
import { settings, watch } from "../state.js";
import { showTable } from "../table.js";
import { sentence } from "../words.js";
import { Analyst } from "../worker/analyst.js";
import type { SpaceInput } from "../worker/messages.js";

const TYPING_MS = 300;

const box = byId<HTMLDetailsElement>("subsets");
const holder = byId("subset-table");
const analyst = new Analyst();

let field: Field;
let given: SpaceInput | undefined;

function fill(delay: number): void {
  const { subsets: notions, define } = settings;
  analyst.withdraw();
  holder.replaceChildren();
  if (!given || !box.open || notions.trim() === "") return;
  const request = { task: "subsets", given, notions, define } as const;
  analyst.later(delay, () => {
    field.point();
    analyst.ask(request, (reply) => {
      if (reply.kind === "subsets") showTable(holder, reply.table);
      if (reply.kind !== "refused" || (delay > 0 && isAtTheEnd(reply.problem))) return;
      if (!pointAt(reply.problem, [field])) holder.textContent = sentence(reply.problem.finding);
    });
  });
}

/** Shows the table for another space. Without a space, it clears the table. */
export function tabulate(space: SpaceInput | undefined): void {
  given = space;
  fill(0);
}

export function startSubsets(): void {
  field = new Field("subset-notions", { isList: true });
  startNotionMenu(byId("add-subset-notion"), field, ["set"]);
  box.addEventListener("toggle", () => fill(0));
  field.area.form?.addEventListener("submit", (event) => {
    event.preventDefault();
    fill(0);
  });
  watch(
    () => [settings.subsets, settings.define],
    () => fill(TYPING_MS),
  );
}
