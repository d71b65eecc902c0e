import type { Status } from '../../../solver/assess/verdict.ts';
import type { ChartSpec } from '../../../solver/core/chart-spec.ts';
import type { SheetCell } from '../../../solver/core/spreadsheet.ts';
import type { Drawing } from '../../../solver/present/drawing.ts';
import type { Construction, SectionMarks } from '../../../solver/present/section-drawing.ts';
import type { ReportOptions } from './options.ts';
import type { ReportSection } from './sections.ts';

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
  /** The author's own words are `typed`: their figures and symbols are printed as they stand. */
  | { kind: 'paragraph'; text: string; small?: boolean; typed?: boolean }
  | { kind: 'list'; items: string[] }
  /** A coloured box: the answer, or a warning. */
  | { kind: 'callout'; status: Status; title: string; text: string }
  | { kind: 'table'; columns: Column[]; rows: Cell[][] }
  /** Lines for the author's and a checker's signature. */
  | { kind: 'signature' };

/** What decides whether a block is printed, and where. */
export interface Placement {
  /** The author may leave it out with this section. */
  section?: ReportSection;
  /** Blocks that `move` follow the signatures if the first page is too full. A short report may `drop` a block. */
  ifCrowded?: 'move' | 'drop';
}

export type DrawnWall = { wall: Construction; caption?: string } & SectionMarks;

/** Heights are in points; a page is about 500 wide. */
type Content =
  | TextBlock
  /** Labelled values, with one or two on a line. Those without a text are left out. */
  | { kind: 'facts'; facts: Fact[]; across?: 1 | 2 }
  | { kind: 'chart'; spec: ChartSpec; height?: number }
  /** Side by side, at one scale. Layers are numbered, for a table to name. */
  | { kind: 'sections'; walls: DrawnWall[]; title?: string; note?: string }
  /** Drawn already, in pixels, as wide as the text and in the report's units. */
  | { kind: 'drawing'; drawing: Drawing; title: string; note: string };

export type Block = Content & Placement;

export function placed(placement: Placement, blocks: Block[]): Block[] {
  return blocks.map((block) => ({ ...placement, ...block }));
}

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
  /** Names that the user gave. They are printed as typed, wherever they stand. */
  names?: string[];
  /** Blocks are dropped and shrunk to keep to so many pages. */
  mostPages?: number;
  blocks: Block[];
  /** Only XLSX and CSV hold these, after the text and tables of the blocks. */
  sheets: Sheet[];
}
