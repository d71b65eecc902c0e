import { DIMENSIONS } from '../../../../solver/assess/detail/flanks.ts';
import { positionText } from '../../../../solver/assess/verdict-text.ts';
import { resolveDetail } from '../../../../solver/case/detail/resolve.ts';
import { formatDate } from '../../../../solver/core/calendar.ts';
import type { Axis } from '../../../../solver/core/chart-spec.ts';
import type { SheetCell } from '../../../../solver/core/spreadsheet.ts';
import type { Quantity, UnitSystem } from '../../../../solver/core/units.ts';
import { axisView } from '../../../../solver/present/chart-axis.ts';
import { FIELD_AXES } from '../../../../solver/present/chart-run.ts';
import { REGION_WATER_AXIS } from '../../../../solver/present/detail/charts.ts';
import { letterOf } from '../../../../solver/present/run-labels.ts';
import { outputSeries, regionSeries } from '../../../../solver/solution/detail/sample.ts';
import { framesEvery } from '../../../../solver/solution/sample.ts';
import { MOST_CELLS, verdictSheet } from '../data-sheets.ts';
import type { Report, Sheet } from '../model.ts';
import type { ReportOptions } from '../options.ts';
import type { ReportedDetail } from './reported-detail.ts';

function figureSheet(runs: ReportedDetail[], units: UnitSystem): Sheet {
  const rows = runs.flatMap(({ name, assessment: { steady } }) => {
    const row = (label: string, pair: string, value: number | undefined, quantity: Quantity): SheetCell[][] => {
      const { cell, unit } = axisView({ label, quantity }, units);
      return value === undefined ? [] : [[name, label, pair, cell(value), unit]];
    };
    return [
      ...row('U-value, 2-D', '', steady.bay?.uValue, 'transmittance'),
      ...steady.couplings.flatMap(({ between, value, psi }) => {
        const pair = between.map((space) => steady.spaces[space].name).join(' to ');
        const systems = Object.entries(DIMENSIONS) as [keyof typeof DIMENSIONS, string][];
        return [
          ...row('L2D', pair, value, 'linearTransmittance'),
          ...systems.flatMap(([system, words]) => row(`ψ, ${words}`, pair, psi?.[system], 'linearTransmittance')),
        ];
      }),
      ...row('Temperature factor', '', steady.temperatureFactor?.value, 'number'),
    ];
  });
  return { name: 'Steady figures', rows: [['Run', 'Figure', 'Between', 'Value', 'Unit'], ...rows] };
}

function seriesSheet(
  { input, solution }: ReportedDetail,
  name: string,
  mostCells: number,
  units: UnitSystem,
): [Sheet, note: string] {
  const model = resolveDetail(input);
  const places = model.output.points.map(([x, y]) => positionText({ x, y }, units));
  if (model.kind === 'steady') {
    const { cell, unit } = axisView(FIELD_AXES.temperature, units);
    const rows = places.map((place, point) => [place, cell(outputSeries(solution, point, 'temperature')[0])]);
    return [
      { name, rows: [['Point', `Temperature (${unit})`], ...rows] },
      `“${name}” has the temperatures at the output points.`,
    ];
  }
  const { intervalHours } = model.output;
  const width = 2 + 3 * places.length + model.regions.length;
  const hours = intervalHours * Math.ceil((framesEvery(solution, intervalHours).length * width) / mostCells);
  const frames = framesEvery(solution, hours);
  const column = (title: string, axis: Axis, values: Float64Array): SheetCell[] => {
    const { cell, unit } = axisView(axis, units);
    return [`${title} (${unit})`, ...frames.map((frame) => cell(values[frame]))];
  };
  const columns = [
    column('Time', { label: '', unit: 'h' }, solution.timesHours),
    ['Date', ...frames.map((frame) => formatDate(model.calendar, solution.timesHours[frame], 'time'))],
    ...(['temperature', 'rh', 'water'] as const).flatMap((field) =>
      places.map((place, point) =>
        column(`${FIELD_AXES[field].label} at ${place}`, FIELD_AXES[field], outputSeries(solution, point, field)),
      ),
    ),
    ...model.regions.map((_, region) =>
      column(`Water in region ${region + 1}`, REGION_WATER_AXIS, regionSeries(solution, region)),
    ),
  ];
  const rows = columns[0].map((_, row) => columns.map((cells) => cells[row]));
  return [
    { name, rows },
    `“${name}” has a row every ${hours} h. On a joint, the water content is that of the later region.`,
  ];
}

/** The numbers for a spreadsheet, and the blocks that say what they are. Other formats get neither. */
export function detailData(
  runs: ReportedDetail[],
  { format, units }: ReportOptions,
): Pick<Report, 'blocks' | 'sheets'> {
  if (format !== 'xlsx' && format !== 'csv') return { blocks: [], sheets: [] };
  const series = runs.map((run, index) => {
    const name = `${run.kind === 'steady' ? 'Points' : 'Series'}${runs.length > 1 ? ` ${letterOf(index)}` : ''}`;
    return seriesSheet(run, name, MOST_CELLS / runs.length, units);
  });
  return {
    blocks: [
      { kind: 'heading', text: 'Data' },
      { kind: 'list', items: series.map(([, note]) => note) },
    ],
    sheets: [verdictSheet(runs, units), figureSheet(runs, units), ...series.map(([sheet]) => sheet)],
  };
}
