// Argument checks. A wrong type is a TypeError and a wrong value a RangeError; both say what came.

/** What shows as nothing, or as a plain space. */
const INVISIBLE = /[\p{C}\p{Default_Ignorable_Code_Point}\u2800]|[^\P{Z} ]/gu;

/** Writes each letter by its code, as JSON may. */
export function escaped(letters: string): string {
  return letters.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A value as it should appear in a one-line message. */
export function show(value: unknown): string {
  if (typeof value === "string") {
    const quoted = JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
    return quoted.replace(INVISIBLE, escaped);
  }
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

export interface Refusal extends RangeError {
  /** In a search, the size of the space that was refused. */
  readonly points?: number;
}

/** A RangeError in the middle of work. A thread passes its mark on, so that the task is not tried again. */
export function refusal(message: string): Refusal {
  return Object.assign(new RangeError(message), { isRefusal: true });
}

/** For a value of the wrong type. Its mark tells it from a TypeError that comes of a bug. */
export function wrongType(message: string): TypeError {
  return Object.assign(new TypeError(message), { isWrongType: true });
}

/** Whether an error is about what zdim was given. */
export function isBadInput(error: unknown): error is Error {
  return (
    error instanceof RangeError ||
    error instanceof SyntaxError ||
    (error instanceof TypeError && "isWrongType" in error)
  );
}

export function isRefusal(error: unknown): error is Refusal {
  return error instanceof Error && "isRefusal" in error;
}

export function checkInteger(name: string, value: unknown, min: number, max = Infinity): void {
  if (typeof value !== "number") {
    throw wrongType(`${name} must be a number, got ${show(value)}`);
  }
  if (!Number.isInteger(value) || value < min || value > max) {
    const range = max === Infinity ? `, ${min} or more` : ` from ${min} to ${max}`;
    throw new RangeError(`${name} must be a whole number${range}, got ${show(value)}`);
  }
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (typeof value === "string" && choices.includes(value)) return;
  const message = `${name} must be one of ${choices.join(", ")}, got ${show(value)}`;
  throw typeof value === "string" ? new RangeError(message) : wrongType(message);
}

type OptionType = "boolean" | "function" | "number" | "object" | "string" | "any";

/** Refuses unknown options too: a misspelt `checkpoint` would otherwise lose a day's work. */
export function checkOptions(options: unknown, types: Readonly<Record<string, OptionType>>): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw wrongType(`options must be an object, got ${show(options)}`);
  }
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(types, name)) {
      const known = Object.keys(types).join(", ");
      throw wrongType(`unknown option ${show(name)}; the options here are ${known}`);
    }
    if (types[name] !== "any" && (typeof value !== types[name] || value === null)) {
      throw wrongType(`${name} must be of type ${types[name]}, got ${show(value)}`);
    }
  }
}
