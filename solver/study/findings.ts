import { formatMeasure } from '../assess/verdict-text.ts';
import { type CriterionId } from '../assess/verdict.ts';
import type { Case } from '../case/schema.ts';
import { formatQuantity, formatSignificant, type UnitSystem } from '../core/units.ts';
import { criterionTitle, isCriterion } from '../present/criteria-lists.ts';
import { chanceText, intervalText, overallText, studyAnswer, type StudyAnswer } from './answer.ts';
import { studyCharts, type StudyChart } from './charts.ts';
import { nameOf, valueText } from './input-wording.ts';
import { variantNumbers } from './numbering.ts';
import { plottedColumn, settledHours, type Reading } from './reading.ts';
import type { Ending } from './result.ts';
import { kindOf, type Varied } from './schema.ts';
import { cautionsOf, lengthText } from './sentences.ts';
import { riskOf, spreadOf } from './uncertainty.ts';

export interface TextTable {
  head: string[];
  rows: string[][];
}

/** What the window, a report and the command say about a study. Plain JSON. */
export interface Findings {
  /** Undefined until a variant has a result. */
  answer?: StudyAnswer;
  /** The overall answer, where the reader judges by one criterion. */
  overall?: string;
  cautions: string[];
  /** Each input with the way in which it varies. */
  inputs: { label: string; range: string }[];
  /** How long the variants ran. Undefined until one has a result. */
  length?: string;
  /** Those of today's that apply to any variant. */
  criteria: CriterionId[];
  charts: StudyChart[];
  /** Of samples: each criterion's probability of failing, and the spread of its value. */
  risks?: TextTable;
}

const MOST_LISTED = 6;

export function findingsOf(reading: Reading): Findings {
  const { study, wall, table, units } = reading;
  const inputs = study.vary.map((varied) => ({
    label: nameOf(varied, wall).label,
    range: rangeText(varied, wall, units),
  }));
  if (table.size === 0) return { inputs, cautions: [], criteria: [], charts: [] };
  const solved = table.size - table.tally().unsolved;
  return {
    answer: studyAnswer(reading),
    overall: overallText(reading),
    cautions: cautionsOf(reading),
    inputs,
    length: lengthText(reading),
    criteria: table
      .columns()
      .map(({ id }) => id)
      .filter(isCriterion),
    charts: solved > 0 ? studyCharts(reading) : [],
    risks: kindOf(study) === 'samples' && solved > 0 ? riskTable(reading) : undefined,
  };
}

function rangeText(varied: Varied, wall: Case, units: UnitSystem): string {
  const { values = [], uniform, normal, between } = varied;
  const text = (value: unknown): string => valueText(varied, value, wall, units);
  if (uniform) return `uniform from ${text(uniform[0])} to ${text(uniform[1])}`;
  if (between) return `searched from ${text(between[0])} to ${text(between[1])}`;
  if (normal) {
    const isTemperature = nameOf(varied, wall).quantity === 'temperature';
    const deviation = isTemperature ? formatQuantity(normal[1], 'temperatureDifference', units) : text(normal[1]);
    return `normal, with mean ${text(normal[0])} and standard deviation ${deviation}`;
  }
  if (values.length <= MOST_LISTED) return values.map(text).join(', ');
  return `${values.length} values from ${text(values[0])} to ${text(values.at(-1))}`;
}

function riskTable({ table, units }: Reading): TextTable {
  const chances = (criterion?: string): string[] => {
    const risk = riskOf(table, criterion);
    return risk ? [chanceText(risk.failing.estimate), intervalText(risk.failing), chanceText(risk.watched)] : [];
  };
  const rows = table.columns().map((column) => {
    const [low = null, , median = null, , high = null] = spreadOf(column) ?? [];
    const figures = [low, median, high, column.limit].map((value) => formatMeasure(value, column.measure, units));
    return [`${criterionTitle(column.id)}${column.advisory ? ' (advisory)' : ''}`, ...chances(column.id), ...figures];
  });
  return {
    head: ['Criterion', 'Fails', '95 % confidence', 'Watch', '5th percentile', 'Median', '95th percentile', 'Limit'],
    rows: [['Overall answer', ...chances(), '–', '–', '–', '–'], ...rows],
  };
}

export const YEARS_HEADING = 'Years';

export interface VariantRow {
  /** Its place in the plan, by which it is asked for. */
  index: number;
  /** What the reader calls it. */
  number: number;
  /** The varied inputs, the plotted criterion's value, and the years run if the study settles. */
  cells: string[];
  ending: Ending;
  message: string;
}

/** Those of the variants that have a result, in the order of their numbers, with the headings of their cells. */
export function variantRows(reading: Reading, indices: readonly number[]): { head: string[]; rows: VariantRow[] } {
  const { study, wall, plan, table, criterion, units } = reading;
  const column = plottedColumn(reading);
  const withYears = settledHours(reading) !== undefined;
  const wanted = new Set(indices);
  const rows = [...variantNumbers(reading)].flatMap(([index, number]) => {
    const ending = table.ending(index, criterion);
    if (!ending || !wanted.has(index)) return [];
    const cells = plan.valuesAt(index).map((value, at) => valueText(study.vary[at], value, wall, units));
    if (column) cells.push(formatMeasure(table.value(index, column.id), column.measure, units));
    const years = table.years(index);
    if (withYears) cells.push(years === null ? '–' : formatSignificant(years, 3));
    return { index, number, cells, ending, message: table.remarks(index).message };
  });
  const head = study.vary.map((varied) => nameOf(varied, wall).label);
  if (column) head.push(column.valueLabel);
  if (withYears) head.push(YEARS_HEADING);
  return { head, rows };
}
