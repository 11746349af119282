// Graphs in JSON: networkx's nodes and edges, and records of edges alone.

import { show } from "../../base/check.js";
import { OrderBuilder } from "../../spaces/builder.js";
import { type Notation, type Reading, UNDIRECTED } from "../notation.js";
import { endsAmong } from "../tables/edge-header.js";
import type { Skipped, Source } from "../text/source.js";
import { descriptionOf, fieldsOf, isDescription, listIn, skippedField } from "./objects.js";
import { statementOf } from "./statement.js";
import { isAtom, isEntry, isList, type List, type Term, wordOf } from "./terms.js";

function pointAt(item: Term, parent: List, key: string): string {
  const value = isList(item) ? fieldsOf(item).get(key) : undefined;
  if (!isList(item) || !value) throw parent.fault(`expected an object with "${key}"`, item);
  // JSON has turned a tuple into an array.
  return item.nameOf(isList(value) ? value.with({ bracket: "(" }) : value);
}

/** Gives the other keys of the edges. */
function addEdges(order: OrderBuilder, edges: List, ends: readonly string[]): Skipped[] {
  const keys = new Set<string>();
  edges.each((edge) => {
    order.pair(pointAt(edge, edges, ends[0]), pointAt(edge, edges, ends[1]));
    if (isList(edge) && edge.head.length > 2) for (const key of edge.keys) keys.add(key);
  });
  return [...keys].flatMap((key) => (ends.includes(key) ? [] : skippedField(edges.source, key)));
}

const holdsNamesOnly = ({ head }: List) =>
  head.every((field) => isEntry(field) && isAtom(field.value));

function recordsReading(records: List, around: readonly Skipped[]): Reading | undefined {
  const [first] = records.head;
  if (!isList(first) || !first.isObject || isDescription(first.keys)) return undefined;
  const ends = endsAmong(first.keys);
  if (!ends || !(ends.isKnown || holdsNamesOnly(first))) return undefined;
  const names = [first.keys[ends.low], first.keys[ends.high]];
  const order = new OrderBuilder();
  const skipped = [...around, ...addEdges(order, records, names)];
  if (!ends.isKnown) skipped.push(records.source.skipped("header", names.join(", "), records.at));
  const words = `records of edges, where ${names.map(show).join(" is below ")}`;
  return { space: order.build(), words, skipped };
}

const OPENING = /^\s*(?:\w+\s*=\s*)?(?:\[\s*)?\{\s*(["']?)[\p{L}\w ]+\1\s*:/u;

/** Records that make up the whole text: in an array, in a row, or one alone. */
function bareRecords(source: Source): Reading | undefined {
  const statement = OPENING.test(source.text) && statementOf(source);
  if (!statement || statement.points) return undefined;
  const { body, skipped } = statement;
  const isAlone = holdsNamesOnly(body) && endsAmong(body.keys)?.isKnown;
  return recordsReading(isAlone ? body.with({ head: [body] }) : body, skipped);
}

const STRUCTURE = ["nodes", "edges", "links"];

export const nodeLink: Notation = {
  example: '{"nodes": [{"id": 1}, {"id": 2}], "edges": [{"source": 1, "target": 2}]}',
  announced: true,
  kind: "pairs",
  read(source, named) {
    const description = descriptionOf(source, named);
    if (!description || !STRUCTURE.some((key) => description.fields.has(key)))
      return bareRecords(source);
    const { object, fields } = description;
    if (/^false$/i.test(wordOf(fields.get("directed")) ?? "")) throw object.fault(UNDIRECTED);
    if (fields.has("links") && fields.has("edges"))
      throw object.fault('expected "edges" or "links", got both');
    const edges = listIn(description, fields.has("links") ? "links" : "edges");
    const others = [...fields]
      .filter(([key]) => !STRUCTURE.includes(key) && key !== "directed")
      .flatMap(([key, value]) => skippedField(source, key, isAtom(value) && value.text));
    const around = [...description.skipped, ...others];
    if (!fields.has("nodes")) return recordsReading(edges, around);
    const nodes = listIn(description, "nodes");
    const points = nodes.map((node) => pointAt(node, nodes, "id"));
    const order = source.at(nodes.at, () => new OrderBuilder(points));
    const skipped = [...around, ...addEdges(order, edges, ["source", "target"])];
    return { space: order.build(), words: "networkx's JSON, where source ≤ target", skipped };
  },
};
