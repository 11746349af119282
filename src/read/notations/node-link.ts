// networkx's node-link JSON.

import { OrderBuilder } from "../../spaces/builder.js";
import type { Notation } from "../notation.js";
import { descriptionOf, fieldsOf, listIn } from "../syntax/objects.js";
import { isList, type List, pointName, type Term, wordOf } from "../syntax/terms.js";

export const nodeLink: Notation = {
  example: '{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"source": 1, "target": 2}]}',
  announced: true,
  read(source, named) {
    const [object, fields] = descriptionOf(source, named) ?? [];
    if (!object || !fields?.has("nodes")) return undefined;
    if (/^false$/i.test(wordOf(fields.get("directed")) ?? "")) {
      throw source.fault(
        object.at,
        "the graph is undirected, so it does not say which point is lower",
      );
    }
    if (fields.has("links") && fields.has("edges")) {
      throw source.fault(object.at, 'expected "edges" or "links", got both');
    }
    const edgesKey = fields.has("links") ? "links" : "edges";
    const nodes = listIn(source, fields.get("nodes"), object, "nodes");
    const edges = listIn(source, fields.get(edgesKey), object, edgesKey);

    function pointAt(item: Term, parent: List, key: string): string {
      const value = isList(item) ? fieldsOf(source, item).get(key) : undefined;
      if (!isList(item) || !value) {
        throw source.fault(isList(item) ? item.at : parent.at, `expected an object with "${key}"`);
      }
      // JSON has turned a tuple into an array.
      return pointName(source, isList(value) ? { ...value, bracket: "(" } : value, item);
    }
    const points = nodes.items.map((node) => pointAt(node, nodes, "id"));
    const order = source.at(nodes.at, () => new OrderBuilder(points));
    for (const edge of edges.items) {
      source.at(isList(edge) ? edge.at : edges.at, () =>
        order.pair(pointAt(edge, edges, "source"), pointAt(edge, edges, "target")),
      );
    }
    return { space: order.build(), words: "networkx's JSON, where source ≤ target" };
  },
};
