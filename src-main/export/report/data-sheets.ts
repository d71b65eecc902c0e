import { readingOf } from '../../../solver/assess/reading.ts';
import { MEASURE_DISPLAY, STATUS_LABELS } from '../../../solver/assess/verdict-text.ts';
import type { Verdict } from '../../../solver/assess/verdict.ts';
import { calendarOf } from '../../../solver/case/input.ts';
import { resolveOutput } from '../../../solver/case/resolve.ts';
import { formatDate } from '../../../solver/core/calendar.ts';
import type { Axis } from '../../../solver/core/chart-spec.ts';
import { formatQuantity, type UnitSystem } from '../../../solver/core/units.ts';
import { axisView } from '../../../solver/present/chart-axis.ts';
import { FIELD_AXES, layerLabel, WATER_AXIS } from '../../../solver/present/chart-run.ts';
import { letterOf } from '../../../solver/present/run-labels.ts';
import { condensateAt } from '../../../solver/solution/condensate.ts';
import { framesEvery, layerSeries, seriesAt } from '../../../solver/solution/sample.ts';
import { measurementSheets } from './measurements.ts';
import type { Block, Report, Sheet } from './model.ts';
import type { ReportOptions } from './options.ts';
import type { ReportedRun } from './reported-run.ts';

/** Three hourly years of an ordinary wall fit. Much more would take a gigabyte to write, and be slow to open. */
export const MOST_CELLS = 1_500_000;
/** With more output positions than this, the sheet holds the layers' faces. */
const MOST_POSITIONS = 500;
const FIELDS = ['temperature', 'rh', 'water'] as const;

export function verdictSheet(runs: { name: string; assessment: { verdicts: Verdict[] } }[], units: UnitSystem): Sheet {
  const rows = runs.flatMap(({ name, assessment }) =>
    assessment.verdicts.map((verdict) => {
      const { label, value, bound, limit, measure } = readingOf(verdict);
      const { quantity, yearly } = MEASURE_DISPLAY[measure];
      const { cell, unit } = axisView({ label: '', quantity }, units);
      const [shown, bounded] = [value, limit].map((number) => (number === null ? null : cell(number)));
      const side = limit === null ? null : bound.replace('-', ' ');
      return [
        name,
        verdict.title,
        STATUS_LABELS[verdict.status],
        label,
        shown,
        side,
        bounded,
        `${unit}${yearly ? ' a year' : ''}`.trim(),
      ];
    }),
  );
  return {
    name: 'Verdicts',
    rows: [['Run', 'Criterion', 'Result', 'Measure', 'Value', 'Bound', 'Limit', 'Unit'], ...rows],
  };
}

function seriesSheet(run: ReportedRun, name: string, mostCells: number, units: UnitSystem): [Sheet, note: string] {
  const { input, solution } = run;
  const output = resolveOutput(input.case);
  const positions = output.positions.length > MOST_POSITIONS ? solution.faces : output.positions;
  const wetPositions = solution.layerCondensate.some((amount) => amount > 0) ? positions : [];
  const width = 2 + FIELDS.length * positions.length + input.case.layers.length + wetPositions.length;
  const stride = Math.ceil((framesEvery(solution, output.intervalHours).length * width) / mostCells);
  const frames = framesEvery(solution, stride * output.intervalHours);

  const column = (title: string, axis: Axis, values: Float64Array): (string | number)[] => {
    const { cell, unit } = axisView(axis, units);
    return [`${title} (${unit})`, ...frames.map((frame) => cell(values[frame]))];
  };
  const calendar = calendarOf(input);
  const at = (x: number): string => formatQuantity(x, 'thickness', units, 6);
  const columns = [
    column('Time', { label: '', unit: 'h' }, solution.timesHours),
    ['Date', ...frames.map((frame) => formatDate(calendar, solution.timesHours[frame], 'time'))],
    ...FIELDS.flatMap((field) =>
      positions.map((x) =>
        column(`${FIELD_AXES[field].label} at ${at(x)}`, FIELD_AXES[field], seriesAt(solution, x, field)),
      ),
    ),
    ...input.case.layers.map((_, layer) =>
      column(`Water in ${layerLabel(run, layer)}`, WATER_AXIS, layerSeries(solution, layer)),
    ),
    ...wetPositions.map((x) => column(`Condensate at ${at(x)}`, WATER_AXIS, condensateAt(solution, x))),
  ];
  const thinned =
    stride > 1 || positions !== output.positions ? ' That is less than the case asks for, to keep the file small.' : '';
  return [
    { name, rows: columns[0].map((_, row) => columns.map((cells) => cells[row])) },
    `“${name}” has a row every ${formatQuantity(stride * output.intervalHours, 'number')} h, at ${positions.length} depths from the outside face.${thinned}`,
  ];
}

/** The numbers for a spreadsheet, and the blocks that say what they are. Other formats get neither. */
export function dataOf(runs: ReportedRun[], { format, units, omit }: ReportOptions): Pick<Report, 'blocks' | 'sheets'> {
  if (format !== 'xlsx' && format !== 'csv') return { blocks: [], sheets: [] };
  const series = runs.flatMap((run, index) => {
    const [letter, cells] = [runs.length > 1 ? ` ${letterOf(index)}` : '', MOST_CELLS / runs.length];
    const measured = omit?.includes('measurements')
      ? []
      : measurementSheets(run, `Measured${letter}`, cells / 2, units);
    return [seriesSheet(run, `Series${letter}`, cells, units), ...measured];
  });
  const items = [
    ...series.map(([, note]) => note),
    'On an interface, the water content is that of the inner layer.',
    'The water content is at most saturation. Any condensate has columns of its own, for the nearest face or mid-layer, and counts in the water of its layer.',
  ];
  const blocks: Block[] = [
    { kind: 'heading', text: 'Data' },
    { kind: 'list', items },
  ];
  return { blocks, sheets: [verdictSheet(runs, units), ...series.map(([sheet]) => sheet)] };
}
