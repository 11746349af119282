// The values of tests and numbers, as words and as JSON.

import type { AnyValue } from "../spaces/properties/property.js";

/** A number past 2^53 is a string, which no reader of JSON rounds. */
export function jsonOf(value: unknown): string {
  return JSON.stringify(value, (_, item) => (typeof item === "bigint" ? String(item) : item));
}

export function valueText(value: AnyValue): string {
  return typeof value === "boolean" ? (value ? "yes" : "no") : String(value);
}
