import { formatMeasure } from '../assess/verdict-text.ts';
import { type CriterionId } from '../assess/verdict.ts';
import type { Case } from '../case/schema.ts';
import { elementName, type ElementName } from '../climate/surface.ts';
import { percent } from '../core/prose.ts';
import { inUnits } from '../core/text-units.ts';
import { formatQuantity, formatSignificant, type UnitSystem } from '../core/units.ts';
import { isCriterion } from '../present/criteria-lists.ts';
import { chanceText, intervalText, overallText, studyAnswer, type StudyAnswer } from './answer.ts';
import { studyCharts, type StudyChart } from './charts.ts';
import { isShownReversed, nameOf, spanText, valueText } from './input-wording.ts';
import { variantNumbers } from './numbering.ts';
import { plottedColumn, settledHours, titleIn, type Reading } from './reading.ts';
import type { Ending } from './result.ts';
import { kindOf, type Varied } from './schema.ts';
import { cautionsOf, lengthText } from './sentences.ts';
import type { Column } from './table.ts';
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
  element: ElementName;
  charts: StudyChart[];
  /** Of samples: each criterion's probability of failing, and the spread of its value. */
  risks?: TextTable;
}

const MOST_LISTED = 6;

export function findingsOf(reading: Reading): Findings {
  const { study, wall, table, units } = reading;
  const inputs = study.vary.map((varied) => ({
    label: nameOf(varied, wall, units).label,
    range: rangeText(varied, wall, units),
  }));
  const element = elementName(wall.outside);
  if (table.size === 0) return { inputs, element, cautions: [], criteria: [], charts: [] };
  const solved = table.size - table.tally().unsolved;
  return {
    answer: studyAnswer(reading),
    overall: overallText(reading),
    cautions: cautionsOf(reading),
    inputs,
    element,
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
  const isReversed = isShownReversed(varied, wall, units);
  if (uniform) return `uniform${isReversed ? ' in its reciprocal,' : ''} ${spanText(varied, uniform, wall, units)}`;
  if (between) return `searched ${spanText(varied, between, wall, units)}`;
  if (normal && isReversed)
    return `normal in its reciprocal, with median ${text(normal[0])} and standard deviation ${percent(normal[1] / normal[0])}`;
  if (normal) {
    const isTemperature = nameOf(varied, wall, units).quantity === 'temperature';
    const deviation = isTemperature ? formatQuantity(normal[1], 'temperatureDifference', units) : text(normal[1]);
    return `normal, with mean ${text(normal[0])} and standard deviation ${deviation}`;
  }
  if (values.length <= MOST_LISTED) return values.map(text).join(', ');
  return `${values.length} values from ${text(values[0])} to ${text(values.at(-1))}`;
}

function riskTable(reading: Reading): TextTable {
  const { table, units } = reading;
  const chances = (criterion?: string): string[] => {
    const risk = riskOf(table, criterion);
    return risk ? [chanceText(risk.failing.estimate), intervalText(risk.failing), chanceText(risk.watched)] : [];
  };
  const rows = table.columns().map((column) => {
    const [low = null, , median = null, , high = null] = spreadOf(column) ?? [];
    const figures = [low, median, high, column.limit].map((value) => formatMeasure(value, column.measure, units));
    return [`${titleIn(reading, column.id)}${column.advisory ? ' (advisory)' : ''}`, ...chances(column.id), ...figures];
  });
  return {
    head: ['Criterion', 'Fails', '95 % confidence', 'Watch', '5th percentile', 'Median', '95th percentile', 'Limit'],
    rows: [['Overall answer', ...chances(), '–', '–', '–', '–'], ...rows],
  };
}

/** A value that misses its limit must not read the same as one that meets it. */
function figureText({ table, units }: Reading, { id, limit, measure }: Column, index: number): string {
  const value = table.value(index, id);
  const text = formatMeasure(value, measure, units);
  if (value === null || limit === null || value === limit || table.ending(index, id) === 'pass') return text;
  return text === formatMeasure(limit, measure, units) ? `just ${value > limit ? 'over' : 'under'} ${text}` : text;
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
    if (column) cells.push(figureText(reading, column, index));
    const years = table.years(index);
    if (withYears) cells.push(years === null ? '–' : formatSignificant(years, 3));
    return { index, number, cells, ending, message: inUnits(table.remarks(index).message, units) };
  });
  const head = study.vary.map((varied) => nameOf(varied, wall, units).label);
  if (column) head.push(column.valueLabel);
  if (withYears) head.push(YEARS_HEADING);
  return { head, rows };
}
