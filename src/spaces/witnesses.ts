// The values of the variables on which an answer rests. Conditions find them, and pictures mark them.

/** By the names of variables: a list of points for a set, and a point for a point. */
export type Witnesses = Readonly<Record<string, string | readonly string[]>>;

/** A map between two spaces, which it calls as the condition does. */
export interface MapWitness {
  readonly from: string;
  readonly to: string;
  readonly images: Readonly<Record<string, string>>;
}

/** The same, with a list of lists for a family, and with maps. */
export type AnyWitnesses = Readonly<
  Record<string, Witnesses[string] | readonly (readonly string[])[] | MapWitness>
>;

/** @internal */
export const isMap = (value: unknown): value is MapWitness =>
  typeof value === "object" && value !== null && "images" in value;

/**
 * Without the families and the maps, which a picture of one space cannot mark.
 * @internal
 */
export function markable(witnesses: AnyWitnesses | undefined): Witnesses | undefined {
  const kept = Object.entries(witnesses ?? {}).filter(
    ([, value]) => !isMap(value) && !Array.isArray(value?.[0]),
  );
  return kept.length > 0 ? (Object.fromEntries(kept) as Witnesses) : undefined;
}
