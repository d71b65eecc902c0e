import type { ChartSpec, LineSeries } from '../core/chart-spec.ts';
import { JOULES_PER_KWH, SECONDS_PER_HOUR } from '../core/constants.ts';
import { TRACE } from '../criteria/condensate.ts';
import { condensateAt, condensatePlanes, nearestPlane } from '../solution/condensate.ts';
import { layerSeries, seriesAt, totalSeries } from '../solution/sample.ts';
import type { Solution, TOTALS } from '../solution/solution.ts';
import {
  type ChartOptions,
  CONDENSATE_AXIS,
  describeDepth,
  dewPoints,
  elementOf,
  FIELD_AXES,
  layerAt,
  layerLabel,
  LEAST_CONDENSATE,
  type SolvedRun,
  timeAxis,
  timeLine,
  wallWater,
  WATER_AXIS,
} from './chart-run.ts';
import { decimate } from './decimate.ts';

/** Temperature at a depth [m] over time, with the dew point there on request. */
export function temperatureChart(
  run: SolvedRun,
  x: number,
  options: ChartOptions & { dewPoint?: boolean } = {},
): ChartSpec {
  const { solution } = run;
  const temperature = seriesAt(solution, x, 'temperature');
  const series: LineSeries[] = [{ ...timeLine(solution, 'Temperature', temperature, options), colour: 'temperature' }];
  if (options.dewPoint) {
    const values = dewPoints(temperature, seriesAt(solution, x, 'rh'));
    series.push({ ...timeLine(solution, 'Dew point', values, options), colour: 'water' });
  }
  return {
    title: options.dewPoint ? 'Temperature and dew point' : 'Temperature',
    note: describeDepth(run, x, options.units),
    x: timeAxis(run),
    y: FIELD_AXES.temperature,
    series,
  };
}

/** Relative humidity and water content at a depth [m] over time. */
export function moistureChart(run: SolvedRun, x: number, options: ChartOptions = {}): ChartSpec {
  const { solution } = run;
  const waterLabel = `Water in layer ${layerAt(solution, x) + 1}`;
  return {
    title: 'Humidity and water',
    note: describeDepth(run, x, options.units),
    x: timeAxis(run),
    y: FIELD_AXES.rh,
    y2: { ...FIELD_AXES.water, include: [0] },
    series: [
      { ...timeLine(solution, 'Relative humidity', seriesAt(solution, x, 'rh'), options), colour: 'rh' },
      { ...timeLine(solution, waterLabel, seriesAt(solution, x, 'water'), options), colour: 'water', right: true },
    ],
  };
}

/** The condensate at the face or mid-layer nearest to a depth [m] over time: one chart, or none where there is none. */
export function condensateCharts(run: SolvedRun, x: number, options: ChartOptions = {}): ChartSpec[] {
  const { solution } = run;
  const condensate = condensateAt(solution, x);
  if (!condensate.some((amount) => amount >= LEAST_CONDENSATE)) return [];
  const note = describeDepth(run, condensatePlanes(solution)[nearestPlane(solution, x)], options.units);
  const series: LineSeries[] = [{ ...timeLine(solution, 'Condensate', condensate, options), colour: 1 }];
  return [{ title: 'Condensate', note, x: timeAxis(run), y: CONDENSATE_AXIS, series }];
}

/** With `change`, each layer starts from zero, so that a light layer shows beside a heavy one. */
export function layerWaterChart(run: SolvedRun, options: ChartOptions & { change?: boolean } = {}): ChartSpec {
  const series = run.input.case.layers.map((_, layer): LineSeries => {
    const water = layerSeries(run.solution, layer);
    const values = options.change ? water.map((value) => value - water[0]) : water;
    // The palette has eight colours.
    return {
      ...timeLine(run.solution, layerLabel(run, layer, options.units), values, options),
      dashed: layer % 16 >= 8,
    };
  });
  const title = options.change ? 'Water gained by each layer' : 'Water in each layer';
  return { title, x: timeAxis(run), y: WATER_AXIS, series };
}

export function wallWaterChart(run: SolvedRun, options: ChartOptions = {}): ChartSpec {
  const { solution } = run;
  const water: LineSeries = { ...timeLine(solution, 'All water', wallWater(solution), options), colour: 'water' };
  const chart = { title: `Water in the whole ${elementOf(run)}`, x: timeAxis(run), y: WATER_AXIS, series: [water] };
  const condensate = wallWater(solution, 'condensate');
  if (!condensate.some((value) => value >= TRACE)) return chart;
  return {
    ...chart,
    y2: CONDENSATE_AXIS,
    series: [water, { ...timeLine(solution, 'Of which condensate', condensate, options), colour: 1, right: true }],
  };
}

/** The mean rate, per hour, at which a sum grows in the interval that ends at each frame after the first. */
function totalRate(solution: Solution, total: keyof typeof TOTALS): Float64Array {
  const sums = totalSeries(solution, total);
  const times = solution.timesHours;
  return sums.subarray(1).map((sum, before) => (sum - sums[before]) / (times[before + 1] - times[before]));
}

/** W/m² into the wall, in the interval that ends at each frame after the first. */
export function heatFlux(solution: Solution, total: keyof typeof TOTALS): Float64Array {
  return totalRate(solution, total).map((joules) => joules / SECONDS_PER_HOUR);
}

type Flow = [label: string, total: keyof typeof TOTALS];
const FLOWS: Record<'heat' | 'moisture', Flow[]> = {
  heat: [
    ['Outside face', 'outsideHeat'],
    ['Inside face', 'insideHeat'],
    ['Sources', 'sourceHeat'],
  ],
  moisture: [
    ['Outside face', 'outsideWater'],
    ['Inside face', 'insideWater'],
    ['Leaks, ventilation and sources', 'sourceWater'],
  ],
};

/** What crosses the two faces, as a rate or, with `summed`, as the sum since the start. */
export function fluxChart(
  run: SolvedRun,
  of: 'heat' | 'moisture',
  options: ChartOptions & { summed?: boolean } = {},
): ChartSpec {
  const { solution } = run;
  const heat = of === 'heat';
  const series = FLOWS[of]
    .filter(([, total], index) => index < 2 || totalSeries(solution, total).some((sum) => sum !== 0))
    .map(([label, total]): LineSeries => {
      if (options.summed) {
        const sums = totalSeries(solution, total).map((sum) => (heat ? sum / JOULES_PER_KWH : sum));
        return timeLine(solution, label, sums, options);
      }
      const rates = (heat ? heatFlux : totalRate)(solution, total);
      return { kind: 'line', label, ...decimate(solution.timesHours.subarray(1), rates, options) };
    });
  const name = heat ? 'Heat' : 'Moisture';
  const [rate, sum] = heat ? (['heatFlux', 'energyPerArea'] as const) : (['moistureFlux', 'massPerArea'] as const);
  const content = heat ? 'latent heat included' : 'vapour and rain, minus run-off';
  return {
    title: options.summed ? `${name} taken in since the start` : `${name} flux`,
    note: `Positive into the ${elementOf(run)}; ${content}`,
    x: timeAxis(run),
    y: options.summed ? { label: name, quantity: sum } : { label: 'Flux', quantity: rate },
    series,
  };
}
