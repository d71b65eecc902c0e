import type { Status } from '../../../solver/assess/verdict.ts';
import type { ChartSpec } from '../../../solver/core/chart-spec.ts';
import type { SheetCell } from '../../../solver/core/spreadsheet.ts';
import type { Construction, SectionMarks } from '../../../solver/present/section-drawing.ts';
import type { ReportOptions } from './options.ts';

/** All text in a report is plain: no format reads markup or formulas into it. Line feeds start new lines. */
export type Cell = string | RichCell;

export interface RichCell {
  text: string;
  /** Smaller, on a line of its own. */
  note?: string;
  strong?: boolean;
  /** Colours the cell. The text must say the same, for readers without colour. */
  status?: Status;
}

export interface Column {
  /** A table whose titles are all empty has no head. */
  title: string;
  /** Relative to the other columns; 1 by default. */
  width?: number;
  align?: 'left' | 'right' | 'center';
}

export type Fact = [label: string, text: string, status?: Status];

export type TextBlock =
  | { kind: 'heading'; text: string; minor?: boolean; newPage?: boolean }
  | { kind: 'paragraph'; text: string; small?: boolean }
  | { kind: 'list'; items: string[] }
  /** A coloured box: the answer, or a warning. */
  | { kind: 'callout'; status: Status; title: string; text: string }
  | { kind: 'table'; columns: Column[]; rows: Cell[][] }
  /** Lines for the author's and a checker's signature. */
  | { kind: 'signature' };

/** Heights are in points; a page is about 500 wide. */
export type Block =
  | TextBlock
  /** Labelled values, with one or two on a line. Those without a text are left out. */
  | { kind: 'facts'; facts: Fact[]; across?: 1 | 2 }
  | { kind: 'chart'; spec: ChartSpec; height?: number }
  /** Side by side, at one scale. Layers are numbered, for a table to name. */
  | { kind: 'sections'; walls: ({ wall: Construction; caption?: string } & SectionMarks)[]; height?: number };

/** Numbers for a spreadsheet, in the report's units. The first row names the columns. */
export interface Sheet {
  name: string;
  rows: SheetCell[][];
}

/** A report in any format, as plain JSON. Every format opens with the title, the logo and the project's details. */
export interface Report {
  /** The kind of report: "Hygrothermal assessment". */
  title: string;
  /** What it is about: the wall's name. It names the file too. */
  subject: string;
  options: ReportOptions;
  blocks: Block[];
  /** Only XLSX and CSV hold these, after the text and tables of the blocks. */
  sheets: Sheet[];
}
