import { builtInFinding, DRYING_OUT_HOURS, exceedance, severity, type Exceedance } from './exceedance.ts';
import type { JudgedRun } from './judged-run.ts';
import { dailyMeans, highestBy, runningMeans } from './statistics.ts';
import { notApplicable, verdictOf, type Criterion, type Finding, type Verdict } from './verdict.ts';
import { woodSlices, type WoodSlice } from './wood-slices.ts';
import { percent } from './wording.ts';

const CRITERION: Criterion = {
  id: 'wood-moisture',
  valueLabel: 'Highest moisture by dry mass',
  measure: 'share',
  source: 'WTA 6-8: daily mean in panels, 30-day mean in solid wood. The depth and the 30 days are conventions.',
  unconfirmed: true,
};

const PROLONGED_DAYS = 30;
const DAYS_PER_YEAR = 365;
/** By how much a panel may be over its limit in the first year. */
const FIRST_YEAR_ALLOWANCE = 0.02;
const CLOSE = 0.01;

interface Reading extends Exceedance {
  slice: WoodSlice;
  limit: number;
  atHours: number;
  /** Over the limit, but no more than WTA 6-8 tolerates in the first year. */
  tolerated: boolean;
}

function read(run: JudgedRun, slice: WoodSlice, density: number): Reading {
  const solid = run.layers[slice.layer].category === 'timber';
  const limit = solid ? run.limits.timberMoisture : run.limits.panelMoisture;
  const daily = dailyMeans(run.hourly(slice, 'water')).map((water) => water / density);
  const window = solid ? Math.min(PROLONGED_DAYS, daily.length) : 1;
  const found = exceedance(runningMeans(daily, window), limit, 24);
  const tolerated =
    found.standing === 'over' &&
    !solid &&
    found.value <= limit + FIRST_YEAR_ALLOWANCE &&
    daily.findLastIndex((share) => share > limit) < DAYS_PER_YEAR &&
    24 * daily.filter((share) => share > limit).length <= DRYING_OUT_HOURS;
  return { ...found, slice, limit, tolerated, atHours: Math.min(run.hours, 24 * (found.index + window / 2)) };
}

function findingOf(run: JudgedRun, worst: Reading): Finding {
  const { value, limit, slice } = worst;
  const reaches = `Moisture ${slice.place.label} reaches ${percent(value, 1)} by mass`;
  if (worst.tolerated) {
    const sentence = `${reaches}, which is tolerated for three months of the first year only.`;
    return { status: 'watch', sentence, needsLongerRun: run.hours < 2 * 24 * DAYS_PER_YEAR };
  }
  if (worst.standing === 'over') return { status: 'fail', sentence: `${reaches}, more than the wood can bear.` };
  return (
    builtInFinding(worst, slice.place.label) ??
    (value > limit - CLOSE
      ? { status: 'watch', sentence: `${reaches}, close to the limit.` }
      : { status: 'pass', sentence: `The wood stays dry enough, at ${percent(value, 1)} by mass or less.` })
  );
}

export function judgeWoodMoisture(run: JudgedRun): Verdict {
  const slices = woodSlices(run);
  const readings = slices.flatMap((slice) => {
    const { density } = run.layers[slice.layer];
    return density === undefined ? [] : [read(run, slice, density)];
  });
  const worst = highestBy(readings, (each) => severity(each, each.value / each.limit) - (each.tolerated ? 500 : 0));
  if (!worst) {
    const reason = slices.length > 0 ? 'The case gives no density for its wood.' : 'No sheltered layer is of wood.';
    return notApplicable(CRITERION, reason);
  }
  const { value, limit, atHours, slice } = worst;
  return verdictOf(CRITERION, { ...findingOf(run, worst), value, limit, atHours, place: slice.place });
}
