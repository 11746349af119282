import { OrderBuilder } from "../../spaces/builder.js";
import type { Notation } from "../notation.js";
import type { Skipped } from "../text/skipped.js";
import type { Source } from "../text/source.js";
import { descriptionOf, type Fields, listIn, skippedField } from "./objects.js";
import { addEdges, bareRecords, pointAt, recordsReading } from "./records.js";
import { isAtom, mapItems, wordOf } from "./terms.js";

const STRUCTURE = ["nodes", "edges", "links"];

function otherFields(source: Source, fields: Fields): Skipped[] {
  return [...fields]
    .filter(([key]) => !STRUCTURE.includes(key) && key !== "directed")
    .flatMap(([key, value]) => skippedField(source, key, isAtom(value) ? value.text : undefined));
}

export const nodeLink: Notation = {
  example: '{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"source": 1, "target": 2}]}',
  announced: true,
  kind: "pairs",
  read(source, named) {
    const description = descriptionOf(source, named);
    if (!description || !STRUCTURE.some((key) => description.fields.has(key)))
      return bareRecords(source);
    const { object, fields } = description;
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
    const edges = listIn(source, fields.get(edgesKey), object, edgesKey);
    const around = [...description.skipped, ...otherFields(source, fields)];
    if (!fields.has("nodes")) return recordsReading(source, edges, around);
    const nodes = listIn(source, fields.get("nodes"), object, "nodes");
    const points = mapItems(nodes, (node) => pointAt(source, node, nodes, "id"));
    const order = source.at(nodes.at, () => new OrderBuilder(points));
    const skipped = [...around, ...addEdges(source, order, edges, ["source", "target"])];
    return { space: order.build(), words: "networkx's JSON, where source ≤ target", skipped };
  },
};
