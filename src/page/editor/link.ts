// A space in the address, after #, so that a link restores it. docs/pictures.md describes the fields.

import type { SpaceFormat } from "../../index.js";
import type { Work } from "./editor.js";
import type { Positions } from "./sketch.js";

/** A link without an arrangement needs no more than version 1, and has no field for it. */
const VERSION = "2";
/** Far beyond any screen. */
const MAX_COORDINATE = 1e6;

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
export function fromLink(hash: string): { work: Work; doubt?: string } | undefined {
  const fields = new URLSearchParams(hash.replace(/^#/, ""));
  const [input, at, version] = ["space", "at", "v"].map((name) => fields.get(name));
  if (input === null) return undefined;
  const isKnown = [null, "1", VERSION].includes(version);
  const positions = at !== null && isKnown ? positionsIn(at) : undefined;
  // parseSpaces refuses a name that is none.
  const work = {
    input,
    from: (fields.get("from") ?? undefined) as SpaceFormat | undefined,
    dual: fields.has("dual"),
    positions,
  };
  if (!isKnown) return { work, doubt: "This link is from a later zdim. Only its text was read." };
  return at !== null && !positions
    ? { work, doubt: "The arrangement in this link is damaged, and was left out." }
    : { work };
}

/** A Blob is too large for an address, which is then left empty. */
export function toLink({ input, from, dual, positions }: Work): string {
  const fields = new URLSearchParams();
  if (typeof input === "string") {
    fields.set("space", input);
    if (from) fields.set("from", from);
    if (dual) fields.set("dual", "1");
    if (positions?.size) {
      fields.set("v", VERSION);
      fields.set("at", JSON.stringify([...positions].map(([name, at]) => [name, ...at])));
    }
  }
  return `#${fields}`;
}
