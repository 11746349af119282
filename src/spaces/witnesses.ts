// The values of the variables on which an answer rests. Conditions find them, and pictures mark them.

/** By the names of variables: a list of points for a set, and a point for a point. */
export type Witnesses = Readonly<Record<string, string | readonly string[]>>;
