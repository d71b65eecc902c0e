import { calendarOf } from '../../../solver/case/input.ts';
import { formatPeriod } from '../../../solver/case/logger-time.ts';
import { measurementName } from '../../../solver/case/measurement-schema.ts';
import { formatDate } from '../../../solver/core/calendar.ts';
import { messageText } from '../../../solver/core/input-error.ts';
import { counted } from '../../../solver/core/prose.ts';
import type { SheetCell } from '../../../solver/core/spreadsheet.ts';
import { formatQuantity, type UnitSystem } from '../../../solver/core/units.ts';
import { axisView } from '../../../solver/present/chart-axis.ts';
import { measuredChart } from '../../../solver/present/chart-measured.ts';
import { type Fit, measurementFits, type NoFit } from '../../../solver/present/measurement-fit.ts';
import {
  BIAS_MEANING,
  biasText,
  errorText,
  fitNotes,
  fitWarnings,
  MEASURED_AXES,
  measurementLabel,
} from '../../../solver/present/measurement-text.ts';
import { forClient } from './client-text.ts';
import { type Block, type Cell, type Column, placed, type Sheet } from './model.ts';
import type { ReportOptions } from './options.ts';
import type { ReportedRun } from './reported-run.ts';

/** What a short report has room for. */
const SHORT = { rows: 8, charts: 2 };
const COLUMNS: Column[] = [
  { title: 'Sensor', width: 3 },
  { title: 'Depth', width: 1.3, align: 'right' },
  { title: 'Period compared', width: 3.2 },
  { title: 'Readings', width: 1.2, align: 'right' },
  { title: 'Bias', width: 1.5, align: 'right' },
  { title: 'RMS error', width: 1.5, align: 'right' },
];

function fitRow({ input }: ReportedRun, fit: Fit | NoFit, units: UnitSystem): Cell[] {
  const { measurement } = fit;
  const { depth, quantity } = measurement;
  const sensor = [
    { text: measurementName(measurement), note: MEASURED_AXES[quantity].label },
    depth === undefined ? '–' : formatQuantity(depth, 'thickness', units),
  ];
  if (fit.kind === 'none') return [...sensor, { text: 'Not compared', status: 'watch' }, '–', '–', '–'];
  const period = formatPeriod(calendarOf(input), fit.hours[0], fit.hours[fit.hours.length - 1]);
  return [...sensor, period, String(fit.hours.length), biasText(fit, units), errorText(fit.rms, quantity, units)];
}

/** Each sentence once, led by its sensors unless it holds for all. */
function remarks(fits: (Fit | NoFit)[], sentencesOf: (fit: Fit | NoFit) => string[]): string[] {
  const sensors = new Map<string, (Fit | NoFit)[]>();
  for (const fit of fits)
    for (const sentence of sentencesOf(fit)) sensors.set(sentence, [...(sensors.get(sentence) ?? []), fit]);
  return [...sensors].map(([sentence, own]) => {
    const names = new Set(own.map(({ measurement }) => measurementName(measurement)));
    return `${own.length === fits.length ? '' : `${[...names].join(', ')}: `}${forClient(sentence)}`;
  });
}

/** Why a measurement was not compared, or why its comparison is in doubt. */
export function measurementWarnings(fits: (Fit | NoFit)[], units: UnitSystem): string[] {
  return remarks(fits, (fit) => (fit.kind === 'fit' ? fitWarnings(fit, units) : [messageText(fit.reason)]));
}

/** The readings beside the run. In a comparison the heading is `minor`, under that of the option. */
export function measurementBlocks(run: ReportedRun, { units, length }: ReportOptions, minor = false): Block[] {
  const all = measurementFits(run);
  if (all.length === 0) return [];
  const isShort = length === 'short';
  const fits = isShort ? all.slice(0, SHORT.rows) : all;
  const warnings = measurementWarnings(fits, units);
  const basis = [
    `${BIAS_MEANING}, and the RMS error is the root mean square of that difference. Each reading counts once, and gaps are not filled. Depths count from the outside face.`,
    ...(fits.length < all.length ? [`The full report lists ${counted(all.length - fits.length, 'more sensor')}.`] : []),
  ];
  const notes = isShort ? [] : remarks(fits, (fit) => (fit.kind === 'fit' ? fitNotes(fit) : []));
  const charts = fits
    .filter((fit) => fit.kind === 'fit')
    .slice(0, isShort ? SHORT.charts : Infinity)
    .map((fit): Block => ({ kind: 'chart', spec: measuredChart(run, fit, { units }), height: 145 }));
  const limits: Block = {
    kind: 'callout',
    status: 'watch',
    title: 'Limits of this comparison',
    text: warnings.join('\n'),
  };
  return placed({ section: 'measurements' }, [
    { kind: 'heading', text: 'Comparison with measurements', minor },
    { kind: 'table', columns: COLUMNS, rows: fits.map((fit) => fitRow(run, fit, units)) },
    ...(warnings.length > 0 ? [limits] : []),
    { kind: 'paragraph', small: true, text: basis.join(' ') },
    ...(notes.length > 0 ? [{ kind: 'paragraph', small: true, text: notes.join('\n') } as const] : []),
    ...placed(isShort ? { ifCrowded: 'drop' } : {}, charts),
  ]);
}

/** Each reading beside the simulation at its time, and a sentence on that. Nothing without a comparison. */
export function measurementSheets(
  run: ReportedRun,
  name: string,
  mostCells: number,
  units: UnitSystem,
): [Sheet, note: string][] {
  const fits = measurementFits(run).filter((fit) => fit.kind === 'fit');
  if (fits.length === 0) return [];
  const head = ['Sensor', 'Time (h)', 'Date', 'Measured', 'Simulated', 'Unit'];
  const stride = Math.ceil((fits.reduce((sum, { hours }) => sum + hours.length, 0) * head.length) / mostCells);
  const calendar = calendarOf(run.input);
  const time = axisView({ label: '', unit: 'h' }, units);
  const rows = fits.flatMap(({ measurement, hours, measured, simulated }) => {
    const { cell, unit } = axisView(MEASURED_AXES[measurement.quantity], units);
    const label = measurementLabel(measurement);
    return Array.from({ length: Math.ceil(hours.length / stride) }, (_, index): SheetCell[] => {
      const row = index * stride;
      const date = formatDate(calendar, hours[row], 'time');
      return [label, time.cell(hours[row]), date, cell(measured[row]), cell(simulated[row]), unit];
    });
  });
  const which = stride > 1 ? `one reading in ${stride}, to keep the file small,` : 'each reading';
  return [[{ name, rows: [head, ...rows] }, `“${name}” has ${which} with the simulation at its time.`]];
}
