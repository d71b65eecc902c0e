import { version } from '../../../package.json';
import { sum } from '../../../solver/core/statistics.ts';
import { inUnits } from '../../../solver/core/text-units.ts';
import { shortened } from '../shortened.ts';
import type { Block, Cell, Column, Fact, Placement, Report, RichCell, Sheet, TextBlock } from './model.ts';
import { inPrintNotation } from './notation.ts';
import type { ReportOptions } from './options.ts';

/** Every cell has all its parts, and the columns' widths add up to 1. */
export interface Table {
  kind: 'table';
  columns: Required<Column>[];
  headed: boolean;
  rows: (RichCell & { muted?: boolean })[][];
}

export type PlainBlock = Exclude<TextBlock, { kind: 'table' }> | Table;
export type FigureBlock = Extract<Block, { kind: 'chart' | 'sections' | 'drawing' }>;

/** A report with all that the formats have in common worked out, so that each of them only sets type. */
export interface ReportDocument<Figure = FigureBlock> {
  title: string;
  subject: string;
  /** Lines above and below each page. */
  header: string;
  footer: string;
  options: ReportOptions;
  mostPages?: number;
  blocks: ((PlainBlock | Figure) & Placement)[];
  sheets: Sheet[];
}

const LONGEST_SUBJECT = 240;

/** Control characters and halves of surrogate pairs would make the XML of DOCX and XLSX unreadable. */
function printable(text: string): string {
  return text
    .normalize('NFC')
    .replace(/\r\n?/g, '\n')
    .replace(/(?!\n)[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');
}

/** A copy with every text changed. A chart's long lists of numbers are passed on as they are. */
function mapTexts<Value>(value: Value, change: (text: string) => string): Value {
  if (typeof value === 'string') return change(value) as Value;
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value))
    return (typeof value[0] === 'number' ? value : value.map((part) => mapTexts(part, change))) as Value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapTexts(part, change)])) as Value;
}

/** Puts Dewline's own words into the report's units and notation, and passes over the user's names among them. */
function rewording({ options, names = [] }: Report): (text: string) => string {
  const reword = (text: string): string => (/[\d_]/.test(text) ? inPrintNotation(inUnits(text, options.units)) : text);
  const kept = names.filter((name) => reword(name) !== name).sort((a, b) => b.length - a.length);
  const around = (text: string, index: number): string => {
    if (index === kept.length) return reword(text);
    const parts = text.split(kept[index]).map((part) => around(part, index + 1));
    return parts.join(kept[index]);
  };
  return (text) => printable(around(text, 0));
}

function printedBlocks(report: Report): Block[] {
  const reword = rewording(report);
  const { omit = [] } = report.options;
  return report.blocks
    .filter(({ section }) => !section || !omit.includes(section))
    .map((block) => {
      // A section finds its materials by their names.
      const isKept =
        block.kind === 'sections' || block.kind === 'drawing' || (block.kind === 'paragraph' && block.typed);
      return mapTexts(block, isKept ? printable : reword);
    });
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

/** Leaves out the headings that have nothing under them. */
export function withoutIdleHeadings(blocks: ReportDocument['blocks']): ReportDocument['blocks'] {
  return blocks.filter((block, index) => {
    const next = blocks.at(index + 1);
    return block.kind !== 'heading' || (next && (next.kind !== 'heading' || (next.minor && !block.minor)));
  });
}

export function documentOf(report: Report): ReportDocument {
  const [title, subject] = [report.title, report.subject].map(printable);
  const options = mapTexts(report.options, printable);
  const reword = rewording(report);
  // Labelled values may share a line on a page, but not in a spreadsheet.
  const inPairs = options.format !== 'xlsx' && options.format !== 'csv';
  const opening: Block = { kind: 'facts', facts: projectFacts(options.project), across: 2 };
  const plain = [opening, ...printedBlocks(report)].map((block) => {
    const { ifCrowded } = block;
    if (block.kind === 'facts') return { ...factsTable(block.facts, inPairs ? (block.across ?? 1) : 1), ifCrowded };
    return block.kind === 'table' ? { ...tableOf(block.columns, block.rows), ifCrowded } : block;
  });
  const joined = (parts: (string | undefined)[]): string =>
    parts.flatMap((part) => (part?.trim() ? shortened(part, 65) : [])).join(' · ');
  return {
    title,
    subject: shortened(subject, LONGEST_SUBJECT),
    header: joined([options.project.name, subject]),
    footer: joined([options.project.details.company, `Calculated with Dewline ${version}`]),
    options,
    mostPages: report.mostPages,
    blocks: withoutIdleHeadings(plain.filter((block) => block.kind !== 'table' || block.rows.length > 0)),
    sheets: report.sheets.map(({ name, rows }) => ({
      name: reword(name),
      rows: rows.map((row) => row.map((cell) => (typeof cell === 'string' ? reword(cell) : cell))),
    })),
  };
}
