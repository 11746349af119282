// The state of the page as the part of an address after #. docs/page.md describes the fields.

import type { SpaceFormat } from "../index.js";
import type { Path } from "../pictures/geometry.js";
import type { Work } from "./editor/editor.js";
import { DEFAULTS, type Settings, VIEWS } from "./settings.js";

/** A link states the first version that has all its fields, and version 1 has no field for that. */
const VERSIONS = [null, "1", "2", "3", "4"];
/** Far beyond any screen. */
const MAX_COORDINATE = 1e6;

export interface Linked {
  readonly work: Work;
  readonly settings: Settings;
  /** If some of the link could not be read. */
  readonly doubt?: string;
}

const isTicked = (value: string | null) => value !== null && !/^(?:0|false|no|off)$/i.test(value);

const isPosition = (value: unknown) =>
  Array.isArray(value) &&
  value.length === 2 &&
  value.every((each) => typeof each === "number" && Math.abs(each) <= MAX_COORDINATE);

/** Reads JSON for a list of lists that all pass a test. Any other text gives undefined. */
function rowsIn<Row>(text: string, passes: (row: unknown[]) => boolean): Row[] | undefined {
  try {
    const rows = JSON.parse(text);
    return rows.every((row: unknown) => Array.isArray(row) && passes(row)) ? rows : undefined;
  } catch {
    return undefined;
  }
}

/** Before version 4, a link held only the view that was shown, under the same names for each. */
function migrated(fields: URLSearchParams): URLSearchParams {
  const view = fields.get("view");
  if (view !== "find" && view !== "count") return new URLSearchParams();
  const own = [...fields].map(([name, value]) => [
    name === "where" ? view : `${view}-${name}`,
    value,
  ]);
  return new URLSearchParams([["view", view], ...own]);
}

function settingsIn(fields: URLSearchParams): Settings {
  const entries = Object.entries(DEFAULTS).map(([name, usual]) => [
    name,
    typeof usual === "boolean" ? isTicked(fields.get(name)) : (fields.get(name) ?? usual),
  ]);
  const view = VIEWS.find((name) => name === fields.get("view")) ?? DEFAULTS.view;
  return { ...Object.fromEntries(entries), view };
}

export function fromLink(hash: string): Linked | undefined {
  const fields = new URLSearchParams(hash.replace(/^#/, ""));
  const [input, at, bends, version] = ["space", "at", "bends", "v"].map((name) => fields.get(name));
  if (input === null && version === null && !fields.has("view")) return undefined;
  // parseSpaces refuses a name that is none.
  const from = (fields.get("from") ?? undefined) as SpaceFormat | undefined;
  const work = {
    input: input ?? "",
    from,
    dual: isTicked(fields.get("dual")),
    positions: undefined,
  };
  if (!VERSIONS.includes(version)) {
    const doubt = "This link is from a later zdim. Only its text was read.";
    return { work, settings: DEFAULTS, doubt };
  }
  const settings = settingsIn(version === "4" ? fields : migrated(fields));
  if (at === null) return { work, settings };
  const rows = rowsIn<[string, number, number]>(
    at,
    ([name, ...position]) => typeof name === "string" && isPosition(position),
  );
  const paths = rowsIn<Path>(bends ?? "[]", (path) => path.length > 1 && path.every(isPosition));
  if (!rows || !paths)
    return { work, settings, doubt: "The arrangement in this link is damaged, and was left out." };
  const positions = new Map(rows.map(([name, x, y]) => [name, [x, y] as const]));
  return { work: { ...work, positions, paths }, settings };
}

/** A Blob is too large for an address, and is left out. */
export function toLink(
  { input, from, dual, positions, paths = [] }: Work,
  settings = DEFAULTS,
): string {
  const fields = new URLSearchParams();
  if (typeof input === "string") {
    fields.set("space", input);
    if (from) fields.set("from", from);
    if (dual) fields.set("dual", "1");
    if (positions?.size) {
      fields.set("v", paths.length > 0 ? "4" : "2");
      fields.set("at", JSON.stringify([...positions].map(([name, at]) => [name, ...at])));
      if (paths.length > 0) fields.set("bends", JSON.stringify(paths));
    }
  }
  for (const [name, value] of Object.entries(settings)) {
    if (value === DEFAULTS[name as keyof Settings]) continue;
    fields.set("v", "4");
    fields.set(name, value === true ? "1" : String(value));
  }
  return `#${fields}`;
}
