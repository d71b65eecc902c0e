import { leadingVerdict } from '../assess/nearest-limit.ts';
import { interfaceName, layerName } from '../assess/place-names.ts';
import { sharedElement, worstFirst, type ElementWord, type Verdict } from '../assess/verdict.ts';
import { SAME_POSITION } from '../case/faces.ts';
import { calendarOf, type RunInput } from '../case/input.ts';
import type { Case } from '../case/schema.ts';
import { shortName } from '../case/steady/design-wall.ts';
import type { Axis, LineSeries, Mark } from '../core/chart-spec.ts';
import { lastAtOrBelow } from '../core/signal.ts';
import { indexOfHighest } from '../core/statistics.ts';
import { materialLabel } from '../core/text-units.ts';
import { formatQuantity, type UnitSystem } from '../core/units.ts';
import { dewPoint, saturationPressure } from '../physics/humid-air.ts';
import { profileAt } from '../solution/sample.ts';
import type { Field, Solution } from '../solution/solution.ts';
import { decimate, type Thinning } from './decimate.ts';

/** All that the charts of a run are made from. */
export interface SolvedRun {
  input: RunInput;
  solution: Solution;
}

/** `units` are those of titles and notes; the data stay SI. */
export interface ChartOptions extends Thinning {
  units?: UnitSystem;
}

export const FIELD_AXES = {
  temperature: { label: 'Temperature', quantity: 'temperature' },
  rh: { label: 'Relative humidity', quantity: 'rh' },
  water: { label: 'Water content', quantity: 'waterContent' },
} as const satisfies Record<Field, Axis>;

export const WATER_AXIS = { label: 'Water', quantity: 'massPerArea' } as const satisfies Axis;

export const CONDENSATE_AXIS = { ...WATER_AXIS, label: 'Condensate', min: 0 } as const satisfies Axis;
/** kg/m². Less than a gram is a trace, which gets no chart and no mark of its own. */
export const LEAST_CONDENSATE = 1e-3;

export function endHours({ timesHours }: Solution): number {
  return timesHours[timesHours.length - 1];
}

export function wallThickness({ faces }: Solution): number {
  return faces[faces.length - 1];
}

/** kg/m² in each frame. */
export function wallWater(solution: Solution, part: 'water' | 'condensate' = 'water'): Float64Array {
  const byLayer = part === 'water' ? solution.layerWater : solution.layerCondensate;
  const layers = solution.faces.length - 1;
  const total = new Float64Array(byLayer.length / layers);
  for (let frame = 0; frame < total.length; frame++) {
    for (let layer = 0; layer < layers; layer++) total[frame] += byLayer[frame * layers + layer];
  }
  return total;
}

/** It spans the whole run, whichever stretch the data cover. */
export function timeAxis({ input, solution }: SolvedRun): Axis {
  return { label: 'Time', scale: 'date', calendar: calendarOf(input), min: 0, max: endHours(solution) };
}

/** A line with a value for each frame, thinned to what is shown. */
export function timeLine(solution: Solution, label: string, values: ArrayLike<number>, thinning: Thinning): LineSeries {
  return { kind: 'line', label, ...decimate(solution.timesHours, values, thinning) };
}

export function nearestFrame({ timesHours }: Solution, hours: number): number {
  const frame = lastAtOrBelow(timesHours, hours);
  return timesHours[frame + 1] - hours < hours - timesHours[frame] ? frame + 1 : frame;
}

/** °C; below 0 °C, the frost point. */
export function dewPoints(temperature: Float64Array, rh: Float64Array): Float64Array {
  // Bone-dry air has no dew point, and one near absolute zero would flatten the chart.
  const driest = 1e-3;
  return temperature.map((celsius, index) => dewPoint(Math.max(rh[index], driest) * saturationPressure(celsius)));
}

/** A layer's material, as briefly as tells it from the others. */
export function materialName(wall: Case, layer: number, units: UnitSystem = 'si'): string {
  return materialLabel(shortName(wall, wall.layers[layer].material), units);
}

export function elementOf(...runs: SolvedRun[]): ElementWord {
  return sharedElement(runs.map(({ input }) => input.case));
}

/** Numbered as on the section, since one material may fill several layers. */
export function layerLabel({ input }: SolvedRun, layer: number, units: UnitSystem = 'si'): string {
  return `${layer + 1} ${materialName(input.case, layer, units)}`;
}

/** On an interface, the layer on its inner side. */
export function layerAt({ faces }: Solution, x: number): number {
  return lastAtOrBelow(faces.slice(0, -1), x + SAME_POSITION);
}

/** "At 120 mm, between Brick and Wool (layers 1 and 2)". */
export function describeDepth({ input, solution }: SolvedRun, x: number, units?: UnitSystem): string {
  const names = input.case.layers.map((_, layer) => ({ name: materialName(input.case, layer, units) }));
  const face = solution.faces.findIndex((position) => Math.abs(position - x) <= SAME_POSITION);
  if (face === 0) return `On the outside face of ${layerName(names, 0)}`;
  if (face === names.length) return `On the inside face of ${layerName(names, face - 1)}`;
  const where = face > 0 ? interfaceName(names, face) : `in ${layerName(names, layerAt(solution, x))}`;
  return `At ${formatQuantity(x, 'thickness', units)}, ${where}`;
}

export function interfaceMarks({ faces }: Solution, axis: 'x' | 'y'): Mark[] {
  return faces.slice(1, -1).map((value) => ({ kind: 'line', axis, value, colour: 'neutral' }));
}

/** Where and when to look first: at the worst verdict or the one nearest its limit, or else at the dampest interface when the wall is wettest. */
export function tellingSpot(solution: Solution, verdicts: readonly Verdict[] = []): { depth: number; hours: number } {
  const { faces, timesHours } = solution;
  const telling = worstFirst(
    verdicts.filter(({ advisory, status }) => !advisory && (status === 'fail' || status === 'watch')),
  );
  // The first frames show only what was put in.
  const wettest = indexOfHighest(wallWater(solution), Math.floor(timesHours.length / 4));
  const worst = [...telling, leadingVerdict(verdicts)].find((verdict) => verdict?.place);
  const inner = faces.length > 2 ? faces.slice(1, -1) : [faces[1] / 2];
  const rh = profileAt(solution, wettest, inner, 'rh');
  return { depth: worst?.place?.x ?? inner[indexOfHighest(rh)], hours: worst?.atHours ?? timesHours[wettest] };
}
