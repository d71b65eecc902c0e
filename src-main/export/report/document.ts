import { version } from '../../../package.json';
import { oneLine } from '../../../solver/core/spreadsheet.ts';
import { sum } from '../../../solver/core/statistics.ts';
import type { Block, Cell, Column, Fact, Report, RichCell, Sheet, TextBlock } from './model.ts';
import type { ReportOptions } from './options.ts';

/** Every cell has all its parts, and the columns' widths add up to 1. */
export interface Table {
  kind: 'table';
  columns: Required<Column>[];
  headed: boolean;
  rows: (RichCell & { muted?: boolean })[][];
}

export type PlainBlock = Exclude<TextBlock, { kind: 'table' }> | Table;
export type FigureBlock = Extract<Block, { kind: 'chart' | 'sections' }>;

/** A report with all that the formats have in common worked out, so that each of them only sets type. */
export interface ReportDocument<Figure = FigureBlock> {
  title: string;
  subject: string;
  /** Lines above and below each page. */
  header: string;
  footer: string;
  options: ReportOptions;
  blocks: (PlainBlock | Figure)[];
  sheets: Sheet[];
}

/** Control characters and halves of surrogate pairs would make the XML of DOCX and XLSX unreadable. */
function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

/** One line of at most so many characters. */
export function shortened(text: string, most: number): string {
  const letters = [...oneLine(text).trim()];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : letters.join('');
}

/** A copy with every text made printable. A chart's long lists of numbers are passed on as they are. */
function cleaned<Value>(value: Value): Value {
  if (typeof value === 'string') return printable(value) as Value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return (typeof value[0] === 'number' ? value : value.map(cleaned)) as Value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, cleaned(part)])) as Value;
}

function tableOf(columns: Column[], rows: (Cell | Table['rows'][number][number])[][]): Table {
  const total = sum(columns.map(({ width = 1 }) => width));
  return {
    kind: 'table',
    columns: columns.map(({ title, width = 1, align = 'left' }) => ({ title, width: width / total, align })),
    headed: columns.some(({ title }) => title !== ''),
    rows: rows.map((row) =>
      columns.map((_, column) => {
        const cell = row.at(column) ?? '';
        return typeof cell === 'string' ? { text: cell } : cell;
      }),
    ),
  };
}

function factsTable(facts: Fact[], across: 1 | 2): Table {
  const given = facts.filter(([, text]) => text.trim() !== '');
  const pairs = given.map(([label, text, status]) => [
    { text: label, muted: true },
    { text, status },
  ]);
  const height = Math.ceil(pairs.length / across);
  const rows = pairs.slice(0, height).map((pair, row) => [...pair, ...(pairs.at(row + height) ?? [])]);
  const longLabels = given.some(([{ length }]) => length > 16);
  const label = longLabels ? 0.28 : 0.16;
  const widths = across === 1 ? [label, 1 - label] : [label, 0.5 - label, label, 0.5 - label];
  return tableOf(
    widths.map((width) => ({ title: '', width })),
    rows,
  );
}

function projectFacts({ name, details }: ReportOptions['project']): Fact[] {
  return [
    ['Project', name],
    ['Project number', details.number ?? ''],
    ['Client', details.client ?? ''],
    ['Site address', details.address ?? ''],
    ['Author', details.author ?? ''],
    ['Company', details.company ?? ''],
    ['Date', new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })],
  ];
}

export function documentOf({ sheets, ...rest }: Report): ReportDocument {
  const { title, subject, options, blocks } = cleaned(rest);
  // Labelled values may share a line on a page, but not in a spreadsheet.
  const inPairs = options.format !== 'xlsx' && options.format !== 'csv';
  const opening: Block = { kind: 'facts', facts: projectFacts(options.project), across: 2 };
  const plain = [opening, ...blocks].map((block) => {
    if (block.kind === 'facts') return factsTable(block.facts, inPairs ? (block.across ?? 1) : 1);
    return block.kind === 'table' ? tableOf(block.columns, block.rows) : block;
  });
  const joined = (parts: (string | undefined)[]): string =>
    parts.flatMap((part) => (part?.trim() ? shortened(part, 65) : [])).join(' · ');
  return {
    title,
    subject,
    header: joined([options.project.name, subject]),
    footer: joined([options.project.details.company, `Calculated with Dewline ${version}`]),
    options,
    blocks: plain.filter((block) => block.kind !== 'table' || block.rows.length > 0),
    sheets: sheets.map(({ name, rows }) => ({
      name: printable(name),
      rows: rows.map((row) => row.map((cell) => (typeof cell === 'string' ? printable(cell) : cell))),
    })),
  };
}
