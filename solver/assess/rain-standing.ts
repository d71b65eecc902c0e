import type { RunInput } from '../case/input.ts';
import type { Model } from '../case/model.ts';
import { weatherOf } from '../case/weather-of.ts';
import { rainCatch } from '../climate/rain.ts';
import { isZero } from '../core/signal.ts';
import { isMineral, isWatertight } from '../materials/category.ts';
import type { JudgedRun } from './judged-run.ts';

/**
 * How far a run has tested a wall against rain. `none`: the case leaves rain out on purpose. `missing`: the wall would
 * absorb rain, but its weather has no figures for it.
 */
export type RainStanding = 'trusted' | 'doubtful' | 'none' | 'missing';

/** Whether the weather lacks what it takes to put rain on a face that stands in it. */
function lacksRainData(input: RunInput): boolean {
  const { outside } = input.case;
  const weather = weatherOf(input);
  const { falling, driving } = rainCatch(outside);
  if (!weather || outside.rain !== undefined || falling + driving === 0) return false;
  return !weather.rain?.some((depth) => depth > 0) || (falling === 0 && !weather.windSpeed?.some((speed) => speed > 0));
}

export function rainStanding(
  input: RunInput,
  model: Model,
  { outdoors, layers: [outer], space }: JudgedRun,
): RainStanding {
  if (space !== 'outdoors') return 'trusted';
  // Brick and render store rain, and the sun drives it inwards even across a ventilated cavity.
  const shielded = !outdoors[0] || isWatertight(outer.category) || (outdoors[1] && !isMineral(outer.category));
  const leaks = model.layers.some(({ sources }) => sources.some(({ kind }) => kind === 'rain-leak'));
  if (shielded && !leaks) return 'trusted';
  if (!isZero(model.outside.rain))
    return input.case.outside.rain === undefined && weatherOf(input)?.rainWarnings.length ? 'doubtful' : 'trusted';
  const absorbs = leaks || outer.curves.liquid !== undefined || isMineral(outer.category);
  return absorbs && lacksRainData(input) ? 'missing' : 'none';
}
