// The space in the address, after #, so that a link restores it.

import type { SpaceFormat } from "../index.js";
import type { Question } from "./messages.js";

export function fromAddress(): Question | undefined {
  const fields = new URLSearchParams(location.hash.slice(1));
  const input = fields.get("space");
  if (input === null) return undefined;
  // parseSpaces refuses a name that is none.
  return {
    input,
    from: (fields.get("from") ?? undefined) as SpaceFormat | undefined,
    dual: fields.has("dual"),
  };
}

/** A Blob is too large for an address, which is then left empty. */
export function toAddress({ input, from, dual }: Question): void {
  const fields = new URLSearchParams();
  if (typeof input === "string") {
    fields.set("space", input);
    if (from) fields.set("from", from);
    if (dual) fields.set("dual", "1");
  }
  history.replaceState(null, "", `#${fields}`);
}
