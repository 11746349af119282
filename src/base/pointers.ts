// Where a message sends its reader on. The page has no commands and no flags, so it has its own words for each.

const POINTERS = {
  names: ["zdim properties lists all names", "see All names, below"],
  namedPoints: ["only zdim ask knows points by name", "only Measure knows points by name"],
  furtherSpace: [
    'only the commands zdim find and compare search for a further space; give one, as in let Y = space("p < q"), or for zdim ask with --with Y=FILE',
    'only Find and Compare search for a further space; give one, as in let Y = space("p < q")',
  ],
  secondFamily: ["zdim ask 'let I = {∅, {c}}; ideal(I)'", "let I = {∅, {c}}; ideal(I)"],
  givenMap: ["zdim ask tests a given map", "Ask tests a given map"],
  singleSets: ["zdim ask tests single sets", "Ask tests single sets"],
  dot: ["zdim dim --dot has none", "it is measured all the same"],
  json: ["--format json has no such limit", "Copy JSON has no such limit"],
} as const;

export const pointer = (name: keyof typeof POINTERS) => POINTERS[name][0];

export function forThePage(message: string): string {
  return Object.values(POINTERS).reduce(
    (text, [ours, theirs]) => text.replace(ours, theirs),
    message,
  );
}
