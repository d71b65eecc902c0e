import type { Case } from '../case/schema.ts';
import { Peak } from '../criteria/history.ts';
import { MouldGrowth, type MouldModel } from '../criteria/mould-index.ts';
import { mouldSettings } from '../criteria/mould.ts';
import type { Solution } from '../solution/solution.ts';
import { hourlyAt, wholeRun, type Feed } from './feed.ts';
import { judgedRun, type JudgedRun } from './judged-run.ts';
import { roomAt } from './places/layout.ts';
import { mouldPlaceAt, type MouldPlace } from './places/mould.ts';

/** The highest Finnish index at a place. */
export interface MouldPeak extends MouldPlace {
  maximum: number;
  atHours: number;
}

export function mouldPeak(place: MouldPlace, { value, at }: Peak): MouldPeak {
  return { ...place, maximum: value, atHours: at };
}

/** Follows mould at any depth [m], for a figure on which no verdict rests. */
export function followMouldAt(run: JudgedRun, feed: Feed, x: number): () => MouldPeak {
  const place = mouldPlaceAt(run, x);
  const growth = new MouldGrowth(mouldSettings(place.mouldClass, 'finnish', run.limits));
  const peak = new Peak();
  feed.follow(place, { add: (hourly) => peak.add(growth.through(hourly), hourly.firstHour) });
  return () => mouldPeak(place, peak);
}

/** The mould index at any depth [m], for each whole hour from 0, and its limit there. The solution must be hourly. */
export function mouldOverTime(
  wall: Case,
  solution: Solution,
  x: number,
  model: MouldModel = 'finnish',
): { place: MouldPlace; index: Float32Array; limit: number } {
  const run = judgedRun(wall);
  const place = mouldPlaceAt(run, x);
  const hourly = hourlyAt(wholeRun(solution), place);
  const index = new MouldGrowth(mouldSettings(place.mouldClass, model, run.limits)).through(hourly);
  const isOnRoomSide = model === 'finnish' && roomAt(run, place) !== undefined;
  return { place, index, limit: isOnRoomSide ? run.limits.surfaceMouldIndex : run.limits.mouldIndex };
}
