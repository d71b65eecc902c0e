import { builtInFinding, exceedance, severity } from './exceedance.ts';
import type { JudgedRun } from './judged-run.ts';
import type { Limits } from './limits.ts';
import { dailyMeans, highestBy } from './statistics.ts';
import { notApplicable, verdictOf, type Criterion, type Finding, type Verdict } from './verdict.ts';
import { woodSlices } from './wood-slices.ts';
import { counted } from './wording.ts';

const CRITERION: Criterion = {
  id: 'wood-decay',
  valueLabel: 'Daily humidity above the decay line',
  measure: 'share',
  source: 'WTA 6-8, for solid wood. The straight line between its two ends, and the depth, are unconfirmed.',
  unconfirmed: true,
};

const WARM = 30;
const CLOSE = 0.02;
/** Stands for frozen days, on which nothing decays: further below the line than any humidity can be. */
const FROZEN = -1;

/** The daily mean rh (0 to 1) above which solid wood may decay, from 0 °C up. */
export function decayRh(celsius: number, { decayRhCold, decayRhWarm }: Limits): number {
  return decayRhCold + ((decayRhWarm - decayRhCold) * Math.min(celsius, WARM)) / WARM;
}

export function judgeWoodDecay(run: JudgedRun): Verdict {
  const readings = woodSlices(run)
    .filter(({ layer }) => run.layers[layer].category === 'timber')
    .map((slice) => {
      const celsius = dailyMeans(run.hourly(slice, 'temperature'));
      const excess = dailyMeans(run.hourly(slice, 'rh')).map((rh, day) =>
        celsius[day] < 0 ? FROZEN : rh - decayRh(celsius[day], run.limits),
      );
      return { ...exceedance(excess, 0, 24), place: slice.place, days: excess.filter((value) => value > 0).length };
    });
  const worst = highestBy(readings, (reading) => severity(reading, reading.value));
  if (!worst) return notApplicable(CRITERION, 'No sheltered layer is of solid wood.');

  const { value, place, days } = worst;
  const finding: Finding =
    worst.standing === 'over'
      ? { status: 'fail', sentence: `Rot can set in ${place.label}, which is warm and wet on ${counted(days, 'day')}.` }
      : (builtInFinding(worst, place.label) ??
        (value > -CLOSE
          ? { status: 'watch', sentence: `It gets nearly wet enough for rot ${place.label}.` }
          : { status: 'pass', sentence: 'The timber is never warm and wet enough to rot.' }));
  return verdictOf(CRITERION, {
    ...finding,
    value,
    limit: 0,
    place,
    atHours: Math.min(run.hours, 24 * worst.index + 12),
  });
}
