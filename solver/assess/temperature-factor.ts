// A wall's temperature factor. Between two rooms, it is that of the worse face.
import { INSIDE_RESISTANCE, SHELTERED_INSIDE_RESISTANCE } from '../case/steady/air-spaces.ts';
import { plainResistance } from '../case/steady/u-value.ts';
import { lowestFinding } from '../criteria/finding.ts';
import { judgeTemperatureFactor } from '../criteria/temperature-factor.ts';
import type { Finder } from './findings.ts';
import type { JudgedRun } from './judged-run.ts';
import { roomSides } from './places/layout.ts';
import { seenFrom, type MonthClimate } from './steady/monthly-climate.ts';

/** The months as the temperature factor takes them: each with its middle, if the run of so many `hours` has come to it. */
export function datedMonths(
  climate: MonthClimate[],
  hours: number,
): (Pick<MonthClimate, 'outside' | 'inside'> & { atHours: number | null })[] {
  return climate.map(({ outside, inside, spans: [[from, to]] }) => {
    const middle = Math.round((from + to) / 2);
    return { outside, inside, atHours: middle <= hours ? middle : null };
  });
}

export function temperatureFactor(run: JudgedRun): Finder<'temperature-factor'> {
  return ({ hours, climate }) => {
    const months = datedMonths(climate(), hours);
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
