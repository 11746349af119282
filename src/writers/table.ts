// A column of counts beside its index, as text, CSV, a b-file or LaTeX.

import { escaped } from "../base/check.js";

/** OEIS allows only printable ASCII in a b-file. */
const NOT_ASCII = /[^ -~]+/g;

export const TABLE_FORMATS = ["text", "csv", "json", "bfile", "latex"] as const;

export type TableFormat = (typeof TABLE_FORMATS)[number];

export interface Table {
  /** Column headings, as plain words and as LaTeX. */
  readonly headings: readonly [string, string];
  readonly latexHeadings: readonly [string, string];
  /** Lines that a b-file starts with. */
  readonly comments?: readonly string[];
  /** What stands before each count; by default 0, 1, 2, … */
  readonly labels?: readonly string[];
  readonly counts: readonly bigint[];
  /** What the format `json` prints. */
  readonly json: unknown;
}

type Rows = readonly (readonly string[])[];

/** With a thin space after every third digit. */
const grouped = (digits: string) => digits.replace(/\B(?=(\d{3})+$)/g, "\\,");

/** A cell that stays text in a spreadsheet, which would work out one that starts as a formula does. */
export function csvText(text: string): string {
  const inert = text.replace(/^[=+\-@\t\r]/, "'$&");
  return /[",\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** Lines with every column aligned to the right. */
export function align(rows: Rows): string[] {
  const widths = rows[0].map((_, i) =>
    rows.reduce((most, row) => Math.max(most, row[i].length), 0),
  );
  return rows.map((row) =>
    row
      .map((cell, i) => cell.padStart(widths[i]))
      .join("  ")
      .trimEnd(),
  );
}

/** In this and the next, the cells are numbers, or words of ours. */
export function csvLines(headings: readonly string[], rows: Rows): string[] {
  return [headings.map(csvText), ...rows].map((row) => row.join(","));
}

/** The headings are LaTeX. The first column is an index, and the others are counts. */
export function tabularLines(headings: readonly string[], rows: Rows): string[] {
  const line = (cells: readonly string[]) => `${cells.join(" & ")} \\\\`;
  return [
    `\\begin{tabular}{r|${"r".repeat(headings.length - 1)}}`,
    line(headings),
    "\\hline",
    ...rows.map(([index, ...counts]) =>
      line([index.replace(/^-/, "$$-$$"), ...counts.map(grouped)]),
    ),
    "\\end{tabular}",
  ];
}

export function formatTable(table: Table, format: TableFormat): string[] {
  const rows = table.counts.map((count, i) => [table.labels?.[i] ?? String(i), String(count)]);
  switch (format) {
    case "text":
      return align([table.headings, ...rows]);
    case "csv":
      return csvLines(table.headings, rows);
    case "json":
      return [JSON.stringify(table.json)];
    case "bfile":
      return [
        ...(table.comments ?? []).map((line) => `# ${line.replace(NOT_ASCII, escaped)}`),
        ...rows.map((row) => row.join(" ")),
      ];
    case "latex":
      return tabularLines(table.latexHeadings, rows);
  }
}
