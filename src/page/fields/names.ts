// The user's definitions, and the list of all names.

import { Notions } from "../../compare/notions.js";
import { namedPoints, typedIn } from "../../conditions/given.js";
import type { Entry } from "../../conditions/names.js";
import { Condition } from "../../conditions/program.js";
import { byId, make, scrolling } from "../dom.js";
import { editor, settings, watch } from "../state.js";
import type { Problem } from "../worker/messages.js";
import { Field } from "./field.js";
import { entriesWith, OWN_GROUP } from "./suggestions.js";

const NOTIONS = {
  set: "Tests of a set",
  space: "Tests of a space",
  map: "Tests of a map",
  number: "Numbers",
};

const box = byId<HTMLDetailsElement>("definitions");
let definitions: Field;

export const context = (isSearch = false) => typedIn({ define: settings.define, isSearch });

/** Shows a mistake at the field whose text it is in, and says whether there is one. */
export function pointAt(problem: Problem, fields: readonly Field[]): boolean {
  const field = [...fields, definitions].find(({ area }) => area.value === problem.text);
  if (field === definitions) box.open = true;
  field?.point(problem);
  return field !== undefined;
}

function grouped(entries: readonly Entry[], groupOf: (entry: Entry) => string | undefined) {
  const groups = new Map<string, Entry[]>();
  for (const entry of entries) {
    const group = groupOf(entry);
    if (group) groups.set(group, [...(groups.get(group) ?? []), entry]);
  }
  return [...groups];
}

function showNames(): void {
  if (!byId<HTMLDetailsElement>("names").open) return;
  const wanted = byId<HTMLInputElement>("name-filter").value.trim().toLowerCase();
  const entries = entriesWith(settings.define).filter(({ name, help }) =>
    `${name} ${help}`.toLowerCase().includes(wanted),
  );
  const row = ({ usage, help, definition }: Entry) =>
    make("div", make("dt", make("code", usage)), make("dd", help, make("code", definition ?? "")));
  const sections = grouped(entries, ({ group }) => group).flatMap(([group, own]) => [
    make("p", make("strong", group)),
    make("dl", ...own.map(row)),
  ]);
  byId("name-list").replaceChildren(
    entries.length > 0 ? scrolling("The names and their meanings", ...sections) : "No name fits.",
  );
}

/** A menu that adds a name to a list of notions. */
export function startNotionMenu(
  menu: HTMLSelectElement,
  field: Field,
  kinds: readonly string[],
): void {
  function groupOf({ name, group }: Entry): string | undefined {
    try {
      const { kind } = new Notions(name, context(true), 1);
      return kinds.includes(kind)
        ? `${NOTIONS[kind]}${group === OWN_GROUP ? ", yours" : ""}`
        : undefined;
    } catch {
      return undefined;
    }
  }
  let filledFor: string | undefined;
  function fill(): void {
    if (filledFor === settings.define) return;
    filledFor = settings.define;
    const groups = grouped(entriesWith(settings.define), groupOf).map(([label, entries]) =>
      Object.assign(make("optgroup", ...entries.map(({ name }) => make("option", name))), {
        label,
      }),
    );
    menu.replaceChildren(menu.options[0], ...groups);
  }
  for (const type of ["focus", "pointerdown"]) menu.addEventListener(type, fill);
  menu.addEventListener("change", () => {
    const { value } = field.area;
    const joint = /#.*$/.test(value) ? "\n, " : /^\s*$|,\s*$/.test(value) ? "" : ", ";
    field.write(value.length, value.length, joint + menu.value);
    menu.selectedIndex = 0;
  });
}

/** In Measure, they may name the points of the space. */
function checkDefinitions(): void {
  const points = namedPoints(editor.drawing?.space.points ?? []);
  new Condition("true", { ...context(true), ...(settings.view === "measure" && { points }) });
}

export function startNames(): void {
  definitions = new Field("define", { check: checkDefinitions });
  byId("names").addEventListener("toggle", showNames);
  byId("name-filter").addEventListener("input", showNames);
  watch(
    () => [settings.define],
    () => {
      // Definitions that came with a link change what its words mean, so they must be seen.
      box.open ||= settings.define !== "";
      showNames();
    },
  );
}
