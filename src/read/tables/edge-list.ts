// The lines of an edge list, as cells and as pairs of names.

import { show } from "../../base/check.js";
import { atPlace, fault } from "../../base/fault.js";
import { isEllipsis, isPlainName } from "../text/quotes.js";
import type { Line, Source } from "../text/source.js";
import { bitOf, type Cell, cellsOf, isRule, separatorOf } from "./cells.js";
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
  readonly #separator: string;
  /** A spreadsheet's empty columns on the left. */
  readonly #margin: number;
  /** Those that have passed `nameIn`. */
  readonly #names = new Set<string>();

  constructor(source: Source, sample: readonly Line[]) {
    this.#source = source;
    this.#separator = separatorOf(sample[sample.length - 1].text, sample[0].text);
    this.#margin = Math.min(
      ...sample.map((line) => cellsOf(line, this.#separator).findIndex(({ text }) => text)),
    );
  }

  cells(line: Line): Cell[] {
    const cells = cellsOf(line, this.#separator).slice(this.#margin);
    while (cells.length > 2 && cells[cells.length - 1].text === "") cells.pop();
    const attributes =
      cells.length === 3 && this.#separator === " " && ATTRIBUTES.test(cells[2].text);
    return attributes ? cells.slice(0, 2) : cells;
  }

  #name({ line }: Line, cell: Cell): string {
    if (this.#names.has(cell.text)) return cell.text;
    const name = atPlace({ line, column: cell.column }, () => nameIn(cell, this.#separator));
    if (!cell.quoted) this.#names.add(name);
    return name;
  }

  /** Calls `visit` with the pair in each line after `after`. A point may stand alone before an empty cell. */
  each(after: number, columns: Columns, visit: (low: string, high?: string) => void): void {
    const needed = Math.max(columns.low, columns.high) + 1;
    for (const line of this.#source.lines()) {
      if (line.line <= after || !isEdgeLine(line)) continue;
      const cells = this.cells(line);
      const name = (i: number) => this.#name(line, cells[i]);
      if (cells.length < needed || cells.length > columns.width) {
        const place = { line: line.line, column: cells[columns.width]?.column ?? line.column };
        throw fault(
          place,
          `expected the two ends of an edge, in ${columns.width} cells, got ${cells.length}`,
        );
      }
      if (bitOf(cells[columns.weight ?? -1]?.text ?? "") === 0) {
        throw fault(line, "an edge of weight 0 may or may not relate its ends");
      }
      const isLone = columns.high > columns.low && cells[columns.high].text === "";
      atPlace(line, () => visit(name(columns.low), isLone ? undefined : name(columns.high)));
    }
  }
}
