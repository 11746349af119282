// The values of the variables on which an answer rests. Conditions find them, and pictures mark them.

/** By the names of variables: a list of points for a set, and a point for a point. */
export type Witnesses = Readonly<Record<string, string | readonly string[]>>;

/** The same, with a list of lists for a family. */
export type AnyWitnesses = Readonly<
  Record<string, Witnesses[string] | readonly (readonly string[])[]>
>;

/**
 * Without the families, which a picture cannot mark.
 * @internal
 */
export function markable(witnesses: AnyWitnesses | undefined): Witnesses | undefined {
  const isFamily = (value: AnyWitnesses[string]) => Array.isArray(value?.[0]);
  const kept = Object.entries(witnesses ?? {}).filter(([, value]) => !isFamily(value));
  return kept.length > 0 ? (Object.fromEntries(kept) as Witnesses) : undefined;
}
