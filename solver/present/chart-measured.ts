import type { ChartSpec, LineSeries, Series } from '../core/chart-spec.ts';
import { type ChartOptions, describeDepth, type SolvedRun, timeAxis, timeLine } from './chart-run.ts';
import { decimate, DEFAULT_POINTS, type Thinning, indexRange } from './decimate.ts';
import type { Fit } from './measurement-fit.ts';
import { fitText, MEASURED_AXES, measurementLabel } from './measurement-text.ts';

/** So few readings were taken by hand, and each gets a dot. */
const FEW_READINGS = 60;

/** The readings as a line that breaks at every gap. One that stands alone between two gaps is a dot. */
function measuredSeries({ hours, measured, gaps }: Fit, { range, points = DEFAULT_POINTS }: Thinning): Series[] {
  const [first, last] = indexRange(hours, range);
  const count = last - first + 1;
  // Of a thinned line, a gap that is narrower than a point could not be seen.
  const narrowest = count > points ? (hours[last] - hours[first]) / (2 * points) : 0;
  const breaks = gaps.filter((row) => row >= first && row < last && hours[row + 1] - hours[row] > narrowest);
  const look = { label: 'Measured', colour: 'ink' } as const;
  const line: LineSeries = { ...look, kind: 'line', x: [], y: [], dots: count <= FEW_READINGS };
  const alone: number[] = [];
  [...breaks, last].forEach((end, piece) => {
    const start = piece === 0 ? first : breaks[piece - 1] + 1;
    const share = { points: Math.ceil((points * (end + 1 - start)) / count) + 3 };
    const part = decimate(hours.subarray(start, end + 1), measured.subarray(start, end + 1), share);
    part.x.forEach((x, index) => {
      line.x.push(x);
      line.y.push(part.y[index]);
    });
    line.thinned ||= part.thinned;
    if (start === end) alone.push(start);
    if (end === last) return;
    line.x.push((hours[end] + hours[end + 1]) / 2);
    line.y.push(null);
  });
  if (line.dots || alone.length === 0) return [line];
  const [x, y] = [hours, measured].map((values) => alone.map((row) => values[row]));
  return [line, { ...look, kind: 'points', x, y, radius: 2, unlisted: true }];
}

/** A sensor's readings over the simulation, for the time that both cover. */
export function measuredChart(run: SolvedRun, fit: Fit, options: ChartOptions = {}): ChartSpec {
  const { measurement, hours } = fit;
  const { units = 'si' } = options;
  const covered = hours.length > 1 ? { from: hours[0], to: hours[hours.length - 1] } : undefined;
  const thinning = { ...options, range: options.range ?? covered };
  const colour = measurement.quantity === 'moistureContent' ? 'water' : measurement.quantity;
  return {
    title: measurementLabel(measurement),
    note: `${describeDepth(run, fit.depth, units)}. ${fitText(fit, units)}`,
    x: { ...timeAxis(run), ...(covered && { min: covered.from, max: covered.to }) },
    y: MEASURED_AXES[measurement.quantity],
    series: [{ ...timeLine(run.solution, 'Simulated', fit.curve, thinning), colour }, ...measuredSeries(fit, thinning)],
  };
}
