// The lines of an edge list, as cells and as pairs of names.

import { show } from "../../base/check.js";
import { atPlace, fault } from "../../base/fault.js";
import { OrderBuilder } from "../../spaces/builder.js";
import type { FiniteSpace } from "../../spaces/finite-space.js";
import { isEllipsis, isPlainName } from "../text/quotes.js";
import type { Line, Source } from "../text/source.js";
import { bitOf, type Cell, type Cells, cellsOf, isRule, separatorOf } from "./cells.js";
import type { Columns } from "./edge-header.js";

/** networkx ends each line with the edge's attributes. */
const ATTRIBUTES = /^\{('.*)?\}$/;

/** What programs write for a value that they do not have. */
const MISSING = /^(NaN|nan|NA|[nN]\/[aA]|None|null|NULL|-?Inf(inity)?|#.*)$/;

/** What pandas prints below a table, and R's tibble and data.table below its header. */
const ASIDE = /^\[\d+ rows x \d+ columns\]$|^(?:<\w+>\s*)+$/;

export const isEdgeLine = ({ text }: Line) => !isRule(text) && !ASIDE.test(text);

function nameIn({ text, quoted }: Cell, separator: string): string {
  const word = text
    .replace(/^[({].*[)}]$/, "x")
    .replace(separator === " " ? /\// : /[/&()@#!?]/g, "x");
  if (quoted ? text !== "" : isPlainName(word) && !isEllipsis(text) && !MISSING.test(text))
    return text;
  throw new SyntaxError(`expected the name of a point, got ${show(text)}`);
}

export class EdgeList {
  readonly #source: Source;
  readonly separator: string;
  /** A spreadsheet's empty columns on the left. */
  readonly #margin: number;
  /** The names that have passed `nameIn`. */
  readonly #names = new Set<string>();

  constructor(source: Source, sample: readonly Line[]) {
    this.#source = source;
    this.separator = separatorOf(sample[sample.length - 1].text, sample[0].text);
    this.#margin = Math.min(
      ...sample.map((line) => cellsOf(line, this.separator).findIndex(({ text }) => text)),
    );
  }

  cells(line: Line): Cell[] {
    const cells = cellsOf(line, this.separator).slice(this.#margin);
    while (cells.length > 2 && cells[cells.length - 1].text === "") cells.pop();
    const attributes =
      cells.length === 3 && this.separator === " " && ATTRIBUTES.test(cells[2].text);
    return attributes ? cells.slice(0, 2) : cells;
  }

  *rows(after: number): Generator<Cells, void> {
    for (const line of this.#source.lines()) {
      if (line.line > after && isEdgeLine(line)) yield { line: line.line, cells: this.cells(line) };
    }
  }

  readonly name = (cell: Cell): string => {
    if (this.#names.has(cell.text)) return cell.text;
    const name = nameIn(cell, this.separator);
    if (!cell.quoted) this.#names.add(name);
    return name;
  };
}

/** With a pair for each row. A point may stand alone before an empty cell. */
export function spaceOf(
  rows: Iterable<Cells>,
  columns: Columns,
  nameIn: (cell: Cell) => string,
): FiniteSpace {
  const order = new OrderBuilder();
  const needed = Math.max(columns.low, columns.high) + 1;
  for (const { line, cells } of rows) {
    const name = (i: number) => atPlace({ line, column: cells[i].column }, () => nameIn(cells[i]));
    if (cells.length < needed || cells.slice(columns.width).some(({ text }) => text)) {
      const place = { line, column: (cells[columns.width] ?? cells[0])?.column };
      const found = `in ${columns.width} cells, got ${cells.length}`;
      throw fault(place, `expected the two ends of an edge, ${found}`);
    }
    if (bitOf(cells[columns.weight ?? -1]?.text ?? "") === 0) {
      throw fault({ line }, "an edge of weight 0 may or may not relate its ends");
    }
    const isLone = columns.high > columns.low && cells[columns.high].text === "";
    const [low, high] = [name(columns.low), isLone ? undefined : name(columns.high)];
    atPlace({ line }, () => (high === undefined ? order.point(low) : order.pair(low, high)));
  }
  return order.build();
}
