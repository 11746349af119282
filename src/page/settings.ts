// All that one can type or tick on the page, apart from the space. The names are those of a link's fields.

export const VIEWS = ["measure", "find", "compare", "count"] as const;

export type View = (typeof VIEWS)[number];

export const DEFAULTS = {
  view: "measure" as View,
  define: "",
  plain: false,
  ask: "",
  subsets: "open, closed, semiopen, preopen",
  find: "",
  "find-t0": false,
  compare: "",
  "compare-where": "",
  "compare-n": "",
  "compare-t0": false,
  count: "",
  "count-by": "",
  "count-n": "8",
  "count-t0": false,
  "count-unlabeled": false,
  "paper-n": "16",
  "paper-t0": false,
};

export type Settings = Readonly<typeof DEFAULTS>;
