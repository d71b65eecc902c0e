// The criteria for surfaces in a room. Between two rooms, each reports the worse face.
import type { Model } from '../case/model.ts';
import { INSIDE_RESISTANCE, SHELTERED_INSIDE_RESISTANCE } from '../case/steady/air-spaces.ts';
import { plainResistance } from '../case/steady/u-value.ts';
import { hourlyAir } from '../climate/face.ts';
import { lowestFinding } from '../criteria/finding.ts';
import { SurfaceCondensationJudge } from '../criteria/surface-condensation.ts';
import { judgeTemperatureFactor } from '../criteria/temperature-factor.ts';
import type { Feed } from './feed.ts';
import type { Finder } from './findings.ts';
import type { JudgedRun } from './judged-run.ts';
import { roomSides } from './places/layout.ts';
import { seenFrom } from './steady/monthly-climate.ts';

export function surfaceCondensation(run: JudgedRun, feed: Feed, model: Model): Finder<'surface-condensation'> {
  const judges = roomSides(run).map(({ side, place }) => {
    const judge = new SurfaceCondensationJudge();
    feed.follow(place, {
      add: (surface, { firstHour, lastHour }) =>
        judge.add(surface, hourlyAir(model[side], firstHour, lastHour).pressure),
    });
    return { place, judge };
  });
  return () => lowestFinding(judges.map(({ place, judge }) => ({ ...judge.finding(), place })));
}

export function temperatureFactor(run: JudgedRun): Finder<'temperature-factor'> {
  return ({ hours, climate }) => {
    const months = climate().map(({ outside, inside, spans: [[from, to]] }) => {
      const middle = Math.round((from + to) / 2);
      return { outside, inside, atHours: middle <= hours ? middle : null };
    });
    if (months.length === 0) return undefined;
    const sheltered = plainResistance(run) - INSIDE_RESISTANCE[run.heatFlow] + SHELTERED_INSIDE_RESISTANCE;
    const factor = 1 - SHELTERED_INSIDE_RESISTANCE / sheltered;
    return lowestFinding(
      roomSides(run).flatMap(({ side, place }) => {
        const airs = months.map((month) => seenFrom(side, month));
        const finding = judgeTemperatureFactor(factor, airs, run.limits);
        return finding ? { ...finding, place } : [];
      }),
    );
  };
}
