// A space, a search or a count in the address, after #, so that a link restores it. docs/pictures.md describes the fields.

import type { SpaceFormat } from "../index.js";
import type { Work } from "./editor/editor.js";
import type { Positions } from "./editor/sketch.js";

/** A link states the first version that has all its fields, and version 1 has no field for that. */
const VERSIONS = [null, "1", "2", "3"];
/** Far beyond any screen. */
const MAX_COORDINATE = 1e6;

/** What the view Find or Count holds. */
export interface Query {
  readonly view: "find" | "count";
  readonly where: string;
  readonly t0: boolean;
  /** Only for a count. */
  readonly n?: string;
  readonly unlabeled?: boolean;
}

function queryIn(fields: URLSearchParams): Query | undefined {
  const view = fields.get("view");
  if (view !== "find" && view !== "count") return undefined;
  const [t0, unlabeled] = [fields.has("t0"), fields.has("unlabeled")];
  return { view, where: fields.get("where") ?? "", t0, unlabeled, n: fields.get("n") ?? undefined };
}

function positionsIn(text: string): Positions | undefined {
  try {
    const rows: [string, number, number][] = JSON.parse(text);
    const isRow = (row: unknown[]) =>
      row.length === 3 &&
      typeof row[0] === "string" &&
      row.slice(1).every((value) => typeof value === "number" && Math.abs(value) <= MAX_COORDINATE);
    return rows.every(isRow) ? new Map(rows.map(([name, x, y]) => [name, [x, y]])) : undefined;
  } catch {
    return undefined;
  }
}

/** With a `doubt` if some of it could not be read. */
export function fromLink(hash: string): { work: Work; query?: Query; doubt?: string } | undefined {
  const fields = new URLSearchParams(hash.replace(/^#/, ""));
  const [input, at, version] = ["space", "at", "v"].map((name) => fields.get(name));
  const isKnown = VERSIONS.includes(version);
  const query = isKnown ? queryIn(fields) : undefined;
  if (input === null && !query) return undefined;
  const positions = at !== null && isKnown ? positionsIn(at) : undefined;
  // parseSpaces refuses a name that is none.
  const work = {
    input: input ?? "",
    from: (fields.get("from") ?? undefined) as SpaceFormat | undefined,
    dual: fields.has("dual"),
    positions,
  };
  if (!isKnown) return { work, doubt: "This link is from a later zdim. Only its text was read." };
  return at !== null && !positions
    ? { work, query, doubt: "The arrangement in this link is damaged, and was left out." }
    : { work, query };
}

/** A Blob is too large for an address, which is then left empty. */
export function toLink({ input, from, dual, positions }: Work, query?: Query): string {
  const fields = new URLSearchParams();
  if (typeof input === "string") {
    fields.set("space", input);
    if (from) fields.set("from", from);
    if (dual) fields.set("dual", "1");
    if (positions?.size) {
      fields.set("v", "2");
      fields.set("at", JSON.stringify([...positions].map(([name, at]) => [name, ...at])));
    }
  }
  for (const [name, value] of Object.entries(query ? { v: "3", ...query } : {}))
    if (value) fields.set(name, value === true ? "1" : String(value));
  return `#${fields}`;
}
