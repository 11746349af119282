// `zdim/pictures`: apart from the main entry, so that a program that only counts does not load it.

export { toSvg } from "./svg.js";
export { toTikz } from "./tikz.js";
