// Argument checks. A wrong type is a TypeError and a wrong value a RangeError; both say what came.

/** A value as it should appear in a one-line message. */
export function show(value: unknown): string {
  if (typeof value === "string") {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** A RangeError in the middle of work. A thread passes its mark on, so that the task is not tried again. */
export function refusal(message: string): RangeError {
  return Object.assign(new RangeError(message), { isRefusal: true });
}

export function checkInteger(name: string, value: unknown, min: number, max = Infinity): void {
  if (typeof value !== "number") {
    throw new TypeError(`${name} must be a number, got ${show(value)}`);
  }
  if (!Number.isInteger(value) || value < min || value > max) {
    const range = max === Infinity ? `, ${min} or more` : ` from ${min} to ${max}`;
    throw new RangeError(`${name} must be a whole number${range}, got ${show(value)}`);
  }
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (typeof value === "string" && choices.includes(value)) return;
  const Failure = typeof value === "string" ? RangeError : TypeError;
  throw new Failure(`${name} must be one of ${choices.join(", ")}, got ${show(value)}`);
}

type OptionType = "boolean" | "function" | "number" | "object" | "string" | "any";

/** Refuses unknown options too: a misspelt `checkpoint` would otherwise lose a day's work. */
export function checkOptions(options: unknown, types: Readonly<Record<string, OptionType>>): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError(`options must be an object, got ${show(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(types, name)) {
      const known = Object.keys(types).join(", ");
      throw new TypeError(`unknown option ${show(name)}; the options here are ${known}`);
    }
    if (types[name] !== "any" && (typeof value !== types[name] || value === null)) {
      throw new TypeError(`${name} must be of type ${types[name]}, got ${show(value)}`);
    }
  }
}
