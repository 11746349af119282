// The calls in which programs print a list. Any other call might change its meaning, and is refused.

import { describe, isEntry, isList, type List, type Term, wordOf } from "./terms.js";

type Call = "set" | "order" | "list";

const NAMES: Readonly<Record<Call, string>> = {
  set: "set Set frozenset FiniteSet",
  order:
    "Poset poset LatticePoset FinitePoset DiGraph nx.DiGraph networkx.DiGraph OutEdgeView OutEdgeDataView",
  list: "array np.array numpy.array np.matrix matrix Matrix MatrixForm tensor Bool Int Int64 list List tuple c dict Dict dict_values SimplicialComplex simplicialComplex",
};

export const CALLS = new Map(
  Object.entries(NAMES).flatMap(([call, names]) =>
    names.split(" ").map((name) => [name, call as Call]),
  ),
);

/** Arguments that say how a value is stored, and not what it is. */
function isHarmless(argument: Term): boolean {
  if (!isEntry(argument)) return /^(ZZ|QQ|RR)$/.test(wordOf(argument) ?? "");
  const keyword = wordOf(argument.key) ?? "";
  return argument.sign === "=" && /^(dtype|shape|cover_relations|facade|sparse)$/.test(keyword);
}

/** The list that a call stands for. */
export function resolveCall(call: Call, list: List): List {
  if (list.bracket !== "(") return list;
  const head = list.again ? list.head : list.head.filter((item) => !isHarmless(item));
  const keyword = head.find((item) => isEntry(item) && item.sign === "=");
  if (isEntry(keyword)) {
    const message = `zdim does not know the argument ${describe(keyword.key)}`;
    throw list.fault(message, keyword);
  }
  const inner = head.length === 1 && isList(head[0]) ? head[0] : list.with({ head });
  return call === "set" ? inner.with({ bracket: "{" }) : inner;
}
