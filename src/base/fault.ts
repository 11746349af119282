// The errors of reading. They are plain SyntaxErrors, RangeErrors and TypeErrors that know their place.

/** Both count from 1. */
export interface Place {
  readonly line: number;
  readonly column?: number;
}

export type Fault = Error & Place;

/** Having a `line` is no sign: Bun and Safari give every error one, for the script that threw it. */
const faults = new WeakSet<Error>();

export function isFault(error: unknown): error is Fault {
  return error instanceof Error && faults.has(error);
}

function placed(error: Error, { line, column }: Place): Fault {
  error.message = `line ${line}${column ? `, column ${column}` : ""}: ${error.message}`;
  faults.add(error);
  return Object.assign(error, { line, column });
}

export function fault(place: Place, message: string): Fault {
  return placed(new SyntaxError(message), place);
}

/** Gives a place to any error that has none. Finding it may cost a pass over the text. */
export function atPlace<T>(place: () => Place, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Error && !isFault(error) ? placed(error, place()) : error;
  }
}
