import { formatMeasure, MEASURE_DISPLAY } from '../assess/verdict-text.ts';
import { COMPASS_POINTS, elementName } from '../climate/surface.ts';
import type { Axis, ChartSpec, HeatMap, Mark, PointSeries, Series } from '../core/chart-spec.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { counted } from '../core/prose.ts';
import { formatDuration, quantityName } from '../core/units.ts';
import { extent } from '../present/chart-axis.ts';
import { quotedCriteria } from './answer.ts';
import { isShownReversed, nameOf, valueText } from './input-wording.ts';
import { limitOf } from './limit.ts';
import { criteriaAgainst, ENDING_LABELS, plottedColumn, settledHours, titleIn, type Reading } from './reading.ts';
import type { Ending } from './result.ts';
import { kindOf } from './schema.ts';
import { isWide } from './spacing.ts';
import type { Column } from './table.ts';
import { rankingOf, waterBands } from './uncertainty.ts';

export interface StudyChart {
  spec: ChartSpec;
  /** Where the chart shows single variants. */
  spots: { x: number; y: number; index: number }[];
}

const MARKERS = [
  { ending: 'pass', shape: 'circle' },
  { ending: 'watch', shape: 'triangle' },
  { ending: 'fail', shape: 'square' },
] as const;
const MOST_NAMED_CRITERIA = 2;
const MOST_CURVES = 8;
const MOST_POINTS = 1000;
/** Along either side of a map. */
const MOST_MARKED_CELLS = 25;

export function studyCharts(reading: Reading): StudyChart[] {
  const { study } = reading;
  const column = plottedColumn(reading);
  const kind = kindOf(study);
  let charts: (StudyChart | undefined)[] = [];
  if (kind === 'samples') {
    const ranking = column ? rankingOf(reading, column) : [];
    const ranked = column && ranking.length > 1 ? rankingChart(reading, column, ranking) : undefined;
    charts = [ranked, column && valueChart(reading, column, ranking.at(0)?.input ?? 0), bandChart(reading)];
  } else if (study.vary.length === 1) {
    charts = [column && valueChart(reading, column, 0), kind === 'sweep' ? criteriaMap(reading) : undefined];
  } else if (study.vary.length === 2) charts = [passMap(reading), column && curvesChart(reading, column)];
  return charts.filter((chart) => chart !== undefined);
}

function valueAxis({ valueLabel, measure, limit }: Column): Axis {
  return { label: valueLabel, quantity: MEASURE_DISPLAY[measure].quantity, include: limit === null ? [] : [limit] };
}

function limitMarks({ limit, measure }: Column, { units }: Reading): Mark[] {
  if (limit === null) return [];
  return [{ kind: 'line', axis: 'y', value: limit, label: `Limit ${formatMeasure(limit, measure, units)}` }];
}

function thresholdMarks(reading: Reading): Mark[] {
  const { study, wall, units } = reading;
  const limit = limitOf(reading);
  if (!limit) return [];
  const value = limit.rounded ?? limit.value;
  return [{ kind: 'line', axis: 'x', value, colour: 'pass', label: valueText(study.vary[0], value, wall, units) }];
}

/** An axis with a place for each of an input's listed values. */
function listAxis({ study, wall, units }: Reading, input: number): Axis & { categories: string[] } {
  const varied = study.vary[input];
  const categories = (varied.values ?? []).map((value) => valueText(varied, value, wall, units));
  return { label: nameOf(varied, wall, units).label, categories };
}

/** Numbers lie on a scale, and anything else in the order of its list. */
function inputAxis(reading: Reading, input: number): { axis: Axis; place: (value: unknown) => number } {
  const { study, wall, units } = reading;
  const varied = study.vary[input];
  const { values = varied.between ?? [] } = varied;
  const isCompass = varied.path === 'outside.azimuth' && varied.values && values.length <= COMPASS_POINTS.length;
  if (isCompass || values.some((value) => typeof value !== 'number'))
    return { axis: listAxis(reading, input), place: (value) => values.indexOf(value) };
  const range = extent([values.map(Number)]);
  const scale = range && isWide(range.from, range.to) ? 'log' : 'linear';
  const axis: Axis = { ...nameOf(varied, wall, units), scale };
  // No resistance at all is an infinite permeance, which no axis reaches.
  if (axis.quantity === 'sd' && units === 'ip' && (range?.from ?? varied.uniform?.[0]) === 0)
    return { axis: { label: quantityName('sdSum', units), quantity: 'sdSum' }, place: Number };
  return { axis: isShownReversed(varied, wall, units) ? { ...axis, scale: 'log' } : axis, place: Number };
}

/** Says why variants do not pass overall that do well by the plotted criterion. Empty if there are none. */
function otherCausesText(reading: Reading, column: Column): string {
  const { table, criterion } = reading;
  if (criterion) return '';
  const unexplained = table.indices().filter((index) => {
    const overall = table.ending(index);
    return (overall === 'watch' || overall === 'fail') && table.ending(index, column.id) !== overall;
  });
  if (unexplained.length === 0) return '';
  const others = criteriaAgainst(table, unexplained).filter((id) => id !== column.id);
  if (others.length === 0) return table.answering('needs-rain') > 0 ? 'The verdict also needs rain data.' : '';
  return `The verdict also depends on ${others.length > MOST_NAMED_CRITERIA ? 'other criteria' : quotedCriteria(reading, others)}.`;
}

/** A marker shows the verdict that the answer and the table give, whichever criterion's value is plotted. */
function valueChart(reading: Reading, column: Column, input: number): StudyChart {
  const { study, plan, table, criterion } = reading;
  const { axis, place } = inputAxis(reading, input);
  const sampled = kindOf(study) === 'samples';
  const known = table.indices().filter((index) => table.value(index, column.id) !== null);
  const spots = (sampled ? known.slice(0, MOST_POINTS) : known)
    .map((index) => ({ x: place(plan.valuesAt(index)[input]), y: column.values[index], index }))
    .sort((a, b) => a.x - b.x);
  const places = (some: typeof spots): { x: number[]; y: number[] } => ({
    x: some.map(({ x }) => x),
    y: some.map(({ y }) => y),
  });
  const markers = MARKERS.map(({ ending, shape }): PointSeries => {
    const alike = spots.filter(({ index }) => table.ending(index, criterion) === ending);
    const radius = spots.length > 40 ? 3 : 4.5;
    return { kind: 'points', label: ENDING_LABELS[ending], colour: ending, shape, radius, ...places(alike) };
  }).filter(({ x }) => x.length > 0);
  const line: Series[] =
    sampled || axis.categories ? [] : [{ kind: 'line', label: column.valueLabel, colour: 'neutral', ...places(spots) }];
  const unplotted = table.size - table.tally().unsolved - known.length;
  const note = sentences(
    !criterion && 'Markers show the overall answer.',
    otherCausesText(reading, column),
    unplotted > 0 && `${counted(unplotted, 'variant')} without this value cannot be shown.`,
    known.length > spots.length && `The first ${MOST_POINTS} samples are shown.`,
  );
  const series = [...markers, ...line];
  const marks = [...limitMarks(column, reading), ...thresholdMarks(reading)];
  return { spec: { title: titleIn(reading, column.id), note, x: axis, y: valueAxis(column), series, marks }, spots };
}

function sentences(...parts: (string | false)[]): string | undefined {
  return parts.filter(Boolean).join(' ') || undefined;
}

function edges(count: number): number[] {
  return Array.from({ length: count + 1 }, (_, edge) => edge - 0.5);
}

/** Cells by row and column, told apart by shape as well as colour. A variant without a verdict leaves its cell empty. */
function verdictMap(
  rows: number,
  columns: number,
  at: (row: number, column: number) => Ending | undefined,
): Pick<ChartSpec, 'heatMap' | 'series'> {
  const values = Array.from({ length: rows * columns }, (_, cell) => {
    const ending = at(Math.floor(cell / columns), cell % columns);
    const shade = MARKERS.findIndex((marker) => marker.ending === ending);
    return shade < 0 ? null : shade;
  });
  const series = MARKERS.map(({ ending, shape }, shade): PointSeries => {
    const cells = [...values.keys()].filter((cell) => values[cell] === shade);
    const [x, y] = [cells.map((cell) => cell % columns), cells.map((cell) => Math.floor(cell / columns))];
    return { kind: 'points', label: ENDING_LABELS[ending], colour: '#ffffff', unlisted: true, shape, radius: 4, x, y };
  });
  const value = { label: 'Verdict', categories: MARKERS.map(({ ending }) => ENDING_LABELS[ending]) };
  return {
    heatMap: { x: edges(columns), y: edges(rows), values, value, colours: MARKERS.map(({ ending }) => ending) },
    series: Math.max(rows, columns) <= MOST_MARKED_CELLS ? series : [],
  };
}

function criteriaMap(reading: Reading): StudyChart | undefined {
  const { table, criterion } = reading;
  const deciding = criteriaAgainst(table, table.indices());
  const ids = table.columns().flatMap(({ id, advisory }) => (advisory && !deciding.includes(id) ? [] : id));
  if (ids.length === 0) return undefined;
  // The first row is the one that the answer speaks of.
  const rows = [...new Set([criterion, undefined, ...ids])];
  const y = { label: '', categories: rows.map((id) => (id ? titleIn(reading, id) : 'Overall answer')), reverse: true };
  const map = verdictMap(rows.length, table.count, (row, index) => table.ending(index, rows[row]));
  return {
    spec: { title: 'Verdicts by criterion', x: listAxis(reading, 0), y, ...map },
    spots: table.indices().map((index) => ({ x: index, y: 0, index })),
  };
}

function passMap(reading: Reading): StudyChart {
  const { wall, table, criterion } = reading;
  const title = `Where the ${elementName(wall.outside)} passes`;
  const note = criterion && `Judged by ${titleIn(reading, criterion)} alone.`;
  const [x, y] = [listAxis(reading, 0), listAxis(reading, 1)];
  const rows = y.categories.length;
  const map = verdictMap(rows, x.categories.length, (row, column) => table.ending(column * rows + row, criterion));
  return {
    spec: { title, note, x, y, ...map },
    spots: table.indices().map((index) => ({ x: Math.floor(index / rows), y: index % rows, index })),
  };
}

/** One curve for each value of the second input, or shades where those would be too many. */
function curvesChart(reading: Reading, column: Column): StudyChart {
  const { study, table } = reading;
  const title = titleIn(reading, column.id);
  const second = listAxis(reading, 1);
  const otherCauses = otherCausesText(reading, column);
  const firsts = study.vary[0].values ?? [];
  const rows = second.categories.length;
  const valueAt = (row: number, at: number): number | null => table.value(at * rows + row, column.id);
  if (rows > MOST_CURVES) {
    const values = second.categories.flatMap((_, row) => firsts.map((_, at) => valueAt(row, at)));
    const cells = { x: edges(firsts.length), y: edges(rows), values };
    const heatMap: HeatMap = { ...cells, value: valueAxis(column), colours: 'warmth' };
    const { spec, spots } = passMap(reading);
    return {
      spec: { ...spec, title: `${title}: ${column.valueLabel}`, note: sentences(otherCauses), series: [], heatMap },
      spots,
    };
  }
  const { axis, place } = inputAxis(reading, 0);
  const order = firsts.map((value, at) => ({ x: place(value), at })).sort((a, b) => a.x - b.x);
  const series = second.categories.map((label, row): Series => {
    const points = { label, x: order.map(({ x }) => x), y: order.map(({ at }) => valueAt(row, at)) };
    return axis.categories ? { kind: 'points', ...points } : { kind: 'line', dots: true, ...points };
  });
  const marks = limitMarks(column, reading);
  return {
    spec: {
      title,
      note: sentences(`Colours: ${second.label}.`, otherCauses),
      x: axis,
      y: valueAxis(column),
      series,
      marks,
    },
    spots: [],
  };
}

function rankingChart(reading: Reading, column: Column, ranking: ReturnType<typeof rankingOf>): StudyChart {
  const { study, wall, units } = reading;
  const categories = ranking.map(({ input }) => nameOf(study.vary[input], wall, units).label);
  const bars = { x: ranking.map(({ share }) => share), y: [...ranking.keys()] };
  const spec: ChartSpec = {
    title: 'Which inputs matter',
    note: `${titleIn(reading, column.id)}: the share of its variance that each input explains alone.`,
    x: { label: 'Share of the variance', quantity: 'percent', min: 0, max: 1 },
    y: { label: '', categories, reverse: true },
    series: [{ kind: 'bars', label: 'Share', horizontal: true, unlisted: true, ...bars }],
  };
  return { spec, spots: [] };
}

function bandChart(reading: Reading): StudyChart | undefined {
  const water = waterBands(reading);
  if (!water) return undefined;
  const [lowest, low, median, high, highest] = water.bands;
  const shared = { x: water.hours, colour: 'water' } as const;
  const { durationHours } = reading.wall;
  const ranLonger = (settledHours(reading)?.to ?? 0) > durationHours;
  const spec: ChartSpec = {
    title: `Water in the ${elementName(reading.wall.outside)}`,
    note: ranLonger
      ? `The first ${formatDuration(durationHours)}. The verdicts cover each sample’s whole run.`
      : undefined,
    x: { label: 'Time', quantity: durationHours > HOURS_PER_YEAR ? 'years' : 'days' },
    y: { label: 'Water', quantity: 'massPerArea' },
    series: [
      { kind: 'line', label: 'Median', y: median, ...shared },
      { kind: 'band', label: '25th to 75th percentile', low, high, ...shared },
      { kind: 'band', label: '5th to 95th percentile', low: lowest, high: highest, ...shared, colour: 'neutral' },
    ],
  };
  return { spec, spots: [] };
}
