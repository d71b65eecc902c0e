// The air of an unheated space and the face against the ground, from the weather and the room.
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { constantSignal, sampled, type Signal } from '../core/signal.ts';
import { mean } from '../core/statistics.ts';
import { saturationPressure } from '../physics/humid-air.ts';
import type { Face } from './face.ts';
import { airOf } from './outdoor.ts';
import { line, runningMean, stateSignal, type Grid, type Timeline } from './timeline.ts';
import type { Weather } from './weather.ts';

/** Soil is always about saturated with vapour. Liquid water is taken to be kept off. */
export const SOIL_RH = 0.99;
const [DAY, MONTH, TWO_MONTHS] = [24, 30 * 24, 60 * 24];

export interface Surroundings {
  weather: Weather;
  timeline: Timeline;
  /** The room's temperature. */
  room: Signal;
  /** The hours on which both repeat, or else all of the run. */
  grid: Grid;
}

type Air = Pick<Face, 'temperature' | 'humidity'>;

function onGrid(signal: Signal, { hours }: Grid): Float64Array {
  return sampled(signal, 0, hours.length - 1);
}

function wholeYearsOf({ temperature: { length } }: Weather): number {
  return length - (length % HOURS_PER_YEAR);
}

/** The outdoor air's mean over the `span` hours before each hour of the grid. */
function outdoorMean({ weather, timeline, grid }: Surroundings, span: number): Float64Array {
  const means = runningMean({ repeatHours: wholeYearsOf(weather) || undefined }, weather.temperature, span, 0);
  return onGrid(stateSignal(timeline, means), grid);
}

/** `b` is 0 for a space as warm as the room, and 1 for one as cold as outdoors. Its `own` temperature comes first. */
export function unheatedAir(around: Surroundings, b: number, own?: Signal): Air {
  const { weather, timeline, room, grid } = around;
  const outdoors = outdoorMean(around, DAY);
  const celsius = own
    ? onGrid(own, grid)
    : onGrid(room, grid).map((inside, hour) => inside - b * (inside - outdoors[hour]));
  const pressure = onGrid(airOf(weather, timeline).humidity.signal, grid).map((outside, hour) =>
    Math.min(outside, saturationPressure(celsius[hour])),
  );
  return { temperature: line(grid, celsius), humidity: { as: 'vapourPressure', signal: line(grid, pressure) } };
}

/** How the face against the ground follows the seasons. */
export interface GroundResponse {
  /** The share of the outdoor air's yearly swing that reaches the soil at the construction. */
  swing: number;
  /** The share of the drop from the room to that soil which falls across the construction itself. */
  drop: number;
}

/** The mean of the last two months stands for the season, and lags it by a month as the ground does. */
export function groundAir(around: Surroundings, { swing, drop }: GroundResponse): Air {
  const { weather, room, grid } = around;
  const yearly = mean(weather.temperature.subarray(0, wholeYearsOf(weather)));
  const season = outdoorMean(around, TWO_MONTHS);
  const celsius = runningMean(grid, onGrid(room, grid), MONTH, 0).map((inside, hour) => {
    const soil = yearly + swing * (season[hour] - yearly);
    return inside - drop * (inside - soil);
  });
  return { temperature: line(grid, celsius), humidity: { as: 'rh', signal: constantSignal(SOIL_RH) } };
}
