// What the page and its worker say to each other.

import type { Fault, Problem as Finding, Place } from "../../base/fault.js";
import { forThePage } from "../../base/pointers.js";
import type {
  Answer,
  AnyWitnesses,
  Comparison,
  FiniteSpace,
  SpaceFormat,
  Witnesses,
} from "../../index.js";
import type { Placed } from "../../pictures/layout.js";
import type { ValueRow } from "../../search/by-value.js";
import type { AnyValue } from "../../spaces/properties/property.js";
import type { Table } from "../table.js";

export interface SpaceInput {
  /** A large file stays a Blob, so that only the worker reads it. */
  readonly input: string | Blob;
  readonly from?: SpaceFormat;
  readonly dual: boolean;
}

export interface Problem extends Finding, Partial<Place> {
  /** For a mistake in the language, the whole text that it is in. */
  readonly text?: string;
  /** Whether the number of points is at fault. */
  readonly isOfSize?: boolean;
}

/** An error's own fields would not survive a message. */
export function problemOf(given: unknown): Problem {
  const { message = "", finding = message, kind, reverse, advice } = given as Partial<Fault>;
  const { line, column, text, isOfSize } = given as Problem;
  return { finding: forThePage(finding), kind, reverse, advice, line, column, text, isOfSize };
}

export interface Dimension {
  readonly symbol: string;
  readonly name: string;
  readonly value: number;
  readonly reason: string;
}

export interface Drawable {
  readonly space: ReturnType<FiniteSpace["toJSON"]>;
  readonly arrangement: Placed;
  /** The witnesses that the vertices name. */
  readonly marks?: Witnesses;
}

export type Numbers = readonly { readonly name: string; readonly value: unknown }[];

export interface Card {
  /** What Measure opens: X, with the rest as definitions in a remark. */
  readonly text: string;
  readonly svg: string;
  /** Whether the picture has several spaces. */
  readonly isWide: boolean;
  /** A line with the open sets of each. */
  readonly spaces: readonly string[];
  readonly remarks: readonly string[];
  readonly latex: string;
}

export interface Compared {
  readonly comparison: Comparison;
  /** Which spaces were tried, as in "space of up to 8 points". */
  readonly scope: string;
  /** For each vertex of the diagram, the first of its notions. */
  readonly leaders: readonly number[];
  /** If the notions are numbers, their values in each example. */
  readonly values?: readonly (readonly AnyValue[])[];
  /** With its caption, and without. */
  readonly svg: string;
  readonly bareSvg: string;
  readonly caption: string;
  readonly text: string;
  readonly latex: string;
}

interface Requests {
  /** A space that was drawn on the page has a layout, and needs none. */
  measure: { given: SpaceInput; arranges: boolean };
  ask: { given: SpaceInput; expression: string; define: string };
  subsets: { given: SpaceInput; notions: string; define: string };
  card: { example: Comparison["examples"][number]; witnesses: AnyWitnesses; numbers?: Numbers };
  /** To go on, it starts at `least` points, and skips the examples that are shown. It `counts` them all only once. */
  find: {
    condition: string;
    define: string;
    t0: boolean;
    least?: number;
    upTo?: number;
    skip?: number;
    counts?: boolean;
  };
  compare: { notions: string; where?: string; define: string; upTo?: number; t0: boolean };
  count: {
    where: string;
    by: string;
    define: string;
    first?: number;
    last: number;
    t0: boolean;
    unlabeled: boolean;
  };
  errata: { t0: boolean };
  experiment: { n: number; t0: boolean };
}

/** Each request is answered by any number of these, of which the last is "done" or "refused". */
interface Replies {
  done: object;
  refused: { problem: Problem };
  progress: { done: bigint; total: bigint; share: number };
  /** `text` is the space in the words of the report, and `defined` has the names that its remark defines. */
  read: {
    readAs: string;
    text: string;
    warnings: readonly Problem[];
    dimensions: readonly Dimension[];
    facts: string;
    defined: readonly string[];
  };
  /** In place of a drawable there may be the reason why there is none. */
  drawn: { drawable?: Drawable | string; json: string; witnesses: Witnesses };
  measured: { rows: readonly (readonly [name: string, value: string])[] };
  answered: { answer: Answer<AnyWitnesses>; omitted: number; doubts: readonly string[] };
  subsets: { table: Table };
  /** What one example is called, and what several are. */
  searching: { names: readonly string[] };
  "ruled out": { points: number };
  card: { card: Card };
  total: { total: bigint };
  compared: { compared: Compared };
  row: { row: readonly ValueRow[] };
  /** From one point on: the right count, and the paper's. */
  errata: { rows: readonly (readonly [bigint, bigint?])[] };
  experiment: { count: bigint; partitions: bigint };
}

export type RequestFor<Task extends keyof Requests> = Readonly<{ task: Task } & Requests[Task]>;
export type Request = { [Task in keyof Requests]: RequestFor<Task> }[keyof Requests];
export type Reply = {
  [Kind in keyof Replies]: Readonly<{ kind: Kind } & Replies[Kind]>;
}[keyof Replies];

export const reply = (message: Reply) => postMessage(message);
