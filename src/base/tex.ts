// The TeX commands that stand in the names of points, and the Unicode for each.

const SMALL =
  "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma tau upsilon varphi chi psi omega";
const OTHERS =
  "ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega ϕphi ϵepsilon ϑvartheta";

/** The Greek letters that TeX has a command for. The others look like Latin ones. */
export const GREEK_COMMANDS: ReadonlyMap<string, string> = new Map([
  ...SMALL.split(" ").flatMap((name, i) =>
    name === "-" ? [] : [[String.fromCharCode(0x3b1 + i), name] as const],
  ),
  ...OTHERS.split(" ").map((entry) => [entry[0], entry.slice(1)] as const),
]);

/** A pattern for any of those commands. */
export const GREEK_COMMAND = `\\\\(?:${[...GREEK_COMMANDS.values()].join("|")})(?![A-Za-z])`;

export const SIGN_COMMANDS: Readonly<Record<string, string>> = {
  "⊤": "top",
  "⊥": "bot",
  "∅": "emptyset",
  "∞": "infty",
};

/** The combining mark of each. */
export const ACCENTS = { hat: "\u0302", bar: "\u0304", tilde: "\u0303" };

/** Where each starts in Unicode, and its letters that stand elsewhere, since they were encoded earlier. */
export const ALPHABETS = {
  mathbb: { start: 0x1d538, older: "ℂℍℕℙℚℝℤ" },
  mathcal: { start: 0x1d49c, older: "ℬℰℱℋℐℒℳℛℯℊℴ" },
  mathfrak: { start: 0x1d504, older: "ℭℌℑℜℨ" },
};

export type Accent = keyof typeof ACCENTS;
export type Alphabet = keyof typeof ALPHABETS;

export const LATIN = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

/** For a Latin letter. */
export function inAlphabet(alphabet: Alphabet, letter: string): string {
  const { start, older } = ALPHABETS[alphabet];
  return (
    [...older].find((styled) => styled.normalize("NFKC") === letter) ??
    String.fromCodePoint(start + LATIN.indexOf(letter))
  );
}

const ALIASES: Readonly<Record<string, string>> = {
  widehat: "hat",
  overline: "bar",
  widetilde: "tilde",
  varnothing: "emptyset",
  perp: "bot",
};

let letters: ReadonlyMap<string, string> | undefined;

/** A name with Unicode for the commands above. Accents come out as combining marks, and other commands stay. */
export function withoutTeX(name: string): string {
  if (!name.includes("\\")) return name;
  letters ??= new Map(
    [...GREEK_COMMANDS, ...Object.entries(SIGN_COMMANDS)].map(([sign, command]) => [command, sign]),
  );
  return name
    .replace(/\\([A-Za-z]+)/g, (_, typed) => {
      const command = Object.hasOwn(ALIASES, typed) ? ALIASES[typed] : typed;
      return letters?.get(command) ?? `\\${command}`;
    })
    .replace(/\\(mathbb|mathcal|mathfrak)(?:\{([A-Za-z])\}| ([A-Za-z]))/g, (_, alphabet, a, b) =>
      inAlphabet(alphabet, a ?? b),
    )
    .replace(
      /\\(hat|bar|tilde)(?:\{([\p{L}\d⊤⊥∅∞]) ?\}| ([\p{L}\d⊤⊥∅∞])|([^\P{L}A-Za-z]|[\d⊤⊥∅∞]))/gu,
      (_, accent: Accent, a, b, c) => (a ?? b ?? c) + ACCENTS[accent],
    );
}
