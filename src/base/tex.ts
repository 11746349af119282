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
