import { dewPoint } from '../physics/humid-air.ts';
import { SHELTERED_INSIDE_RESISTANCE } from './air-spaces.ts';
import type { Air } from './glaser.ts';
import type { JudgedRun } from './judged-run.ts';
import type { MonthClimate } from './monthly-climate.ts';
import { facePlace } from './places.ts';
import { highestBy } from './statistics.ts';
import { uValueOf } from './u-value.ts';
import { notApplicable, verdictOf, type Criterion, type Figure, type Finding, type Verdict } from './verdict.ts';

export const TEMPERATURE_FACTOR: Criterion = {
  id: 'temperature-factor',
  valueLabel: 'f_Rsi',
  measure: 'number',
  bound: 'at-least',
  source: 'ISO 13788, with R_si = 0.25 m² K/W and 80 % at the surface in the worst month. The 0.70 is DIN 4108-2’s.',
};

const MOULD_RH = 0.8;
/** K. The factor that a milder month requires is a ratio of two small numbers, and says nothing of the wall. */
const LEAST_DIFFERENCE = 2;

/** The f_Rsi that keeps the surface below 80 % rh. */
export function requiredFactor(outsideCelsius: number, inside: Air): number {
  return (dewPoint(Math.max(1, inside.pressure) / MOULD_RH) - outsideCelsius) / (inside.celsius - outsideCelsius);
}

export function judgeTemperatureFactor(run: JudgedRun, climate: MonthClimate[]): Verdict {
  const heated = climate
    .filter(({ inside, outside }) => inside.celsius - outside.celsius >= LEAST_DIFFERENCE)
    .map(({ outside, inside, spans }) => ({ required: requiredFactor(outside.celsius, inside), span: spans[0] }));
  const worst = highestBy(heated, (month) => month.required);
  if (!worst) return notApplicable(TEMPERATURE_FACTOR, 'No month is markedly colder outside than inside.');

  const value = 1 - SHELTERED_INSIDE_RESISTANCE * uValueOf(run, SHELTERED_INSIDE_RESISTANCE).value;
  const floor = run.limits.temperatureFactor;
  const finding: Finding =
    value < worst.required
      ? { status: 'fail', sentence: 'Behind furniture and in corners, the surface gets cold enough for mould.' }
      : value < floor
        ? {
            status: 'watch',
            sentence: 'The surface is warm enough for this room’s air, but colder than is usually asked.',
          }
        : { status: 'pass', sentence: 'The surface stays warm enough, also behind furniture.' };
  const middle = Math.round((worst.span[0] + worst.span[1]) / 2);
  const figures: Figure[] = [{ label: 'This climate requires', value: Math.max(0, worst.required), measure: 'number' }];
  return verdictOf(TEMPERATURE_FACTOR, {
    ...finding,
    value,
    limit: Math.max(floor, worst.required),
    place: facePlace(run, run.layers.length),
    atHours: middle <= run.hours ? middle : null,
    figures,
  });
}
