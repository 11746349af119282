import { show } from "../../base/check.js";
import { atPlace } from "../../base/fault.js";
import { OrderBuilder } from "../../spaces/builder.js";
import type { Notation, Reading } from "../notation.js";
import { endsAmong } from "../tables/edge-header.js";
import type { Skipped, Source } from "../text/source.js";
import {
  descriptionOf,
  type Fields,
  fieldsOf,
  isDescription,
  keysOf,
  listIn,
  skippedField,
} from "./objects.js";
import { statementOf } from "./statement.js";
import {
  isAtom,
  isEntry,
  isList,
  isObject,
  itemsOf,
  type List,
  mapItems,
  pointName,
  type Term,
  wordOf,
} from "./terms.js";

type Ends = readonly [low: string, high: string];

export function pointAt(source: Source, item: Term, parent: List, key: string): string {
  const value = isList(item) ? fieldsOf(source, item).get(key) : undefined;
  if (!isList(item) || !value) {
    throw source.fault(isList(item) ? item.at : parent.at, `expected an object with "${key}"`);
  }
  // JSON has turned a tuple into an array.
  return pointName(source, isList(value) ? { ...value, bracket: "(" } : value, item);
}

/** Gives the other keys of the edges. */
export function addEdges(
  source: Source,
  order: OrderBuilder,
  edges: List,
  [low, high]: Ends,
): Skipped[] {
  const others = new Set<string>();
  let at = edges.at;
  atPlace(
    () => source.place(at),
    () => {
      for (const edge of itemsOf(edges)) {
        at = isList(edge) ? edge.at : edges.at;
        order.pair(pointAt(source, edge, edges, low), pointAt(source, edge, edges, high));
        if (isList(edge) && edge.head.length > 2) for (const key of keysOf(edge)) others.add(key);
      }
    },
  );
  return [...others]
    .filter((key) => key !== low && key !== high)
    .flatMap((key) => skippedField(source, key, undefined));
}

const holdsNamesOnly = ({ head }: List) =>
  head.every((field) => isEntry(field) && isAtom(field.value));

/** The keys of an object, if it may be an edge. */
function keysOfRecord(term?: Term): string[] {
  const keys = isList(term) && isObject(term) ? keysOf(term) : [];
  return !isDescription(keys) && isList(term) && (endsAmong(keys)?.isKnown || holdsNamesOnly(term))
    ? keys
    : [];
}

export function recordsReading(
  source: Source,
  records: List,
  around: readonly Skipped[],
): Reading | undefined {
  const keys = keysOfRecord(records.head[0]);
  const ends = endsAmong(keys);
  if (!ends) return undefined;
  const names: Ends = [keys[ends.low], keys[ends.high]];
  const order = new OrderBuilder();
  const skipped = [...around, ...addEdges(source, order, records, names)];
  if (!ends.isKnown) skipped.push(source.skipped("header", names.join(", "), records.at));
  return {
    space: order.build(),
    words: `records of edges, where ${names.map(show).join(" is below ")}`,
    skipped,
  };
}

const OPENING = /^\s*(?:\w+\s*=\s*)?(?:\[\s*)?\{\s*(["']?)[\p{L}\w ]+\1\s*:/u;

/** Records that make up the whole text: in an array, in a row, or one alone. */
export function bareRecords(source: Source): Reading | undefined {
  const statement = OPENING.test(source.text) && statementOf(source);
  if (!statement || statement.points) return undefined;
  const { body, skipped } = statement;
  const isAlone = holdsNamesOnly(body) && endsAmong(keysOf(body))?.isKnown;
  return recordsReading(source, isAlone ? { ...body, head: [body] } : body, skipped);
}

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
