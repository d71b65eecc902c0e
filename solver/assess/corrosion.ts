import { builtInFinding, exceedance, severity } from './exceedance.ts';
import type { JudgedRun } from './judged-run.ts';
import { facePlace } from './places.ts';
import { highestBy, runningMeans } from './statistics.ts';
import { notApplicable, verdictOf, type Criterion, type Finding, type Verdict } from './verdict.ts';
import { percent } from './wording.ts';

const CRITERION: Criterion = {
  id: 'corrosion',
  valueLabel: 'Highest 30-day mean humidity',
  measure: 'share',
  source: 'After ASHRAE 160, for metal without data of its own. Coated metal may bear more.',
  unconfirmed: true,
};

const WINDOW_HOURS = 720;
const CLOSE = 0.02;

export function judgeCorrosion(run: JudgedRun): Verdict {
  const places = run.layers.flatMap(({ category, studs }, layer) =>
    category === 'metal' || studs?.category === 'metal'
      ? [layer, layer + 1].filter((face) => !run.outdoors[face]).map((face) => facePlace(run, face, layer))
      : [],
  );
  if (places.length === 0) return notApplicable(CRITERION, 'The wall has no sheltered metal.');

  const limit = run.limits.corrosionRh;
  const readings = (run.hours < WINDOW_HOURS ? [] : places).map((place) => {
    const means = runningMeans(run.hourly(place, 'rh').subarray(1), WINDOW_HOURS);
    return { ...exceedance(means, limit, 1), place };
  });
  const worst = highestBy(readings, (reading) => severity(reading, reading.value));
  if (!worst) {
    const sentence = 'The run is shorter than the 30 days over which corrosion is judged.';
    return verdictOf(CRITERION, { status: 'watch', sentence, limit, needsLongerRun: true });
  }

  const { value, place } = worst;
  const month = `for a month at ${percent(value)} humidity`;
  const finding: Finding =
    worst.standing === 'over'
      ? { status: 'fail', sentence: `Metal can corrode ${place.label}, where it stands ${month}.` }
      : (builtInFinding(worst, place.label) ??
        (value > limit - CLOSE
          ? { status: 'watch', sentence: `Metal ${place.label} stands ${month}, close to the limit.` }
          : { status: 'pass', sentence: 'The metal stays too dry to corrode.' }));
  return verdictOf(CRITERION, { ...finding, value, limit, place, atHours: worst.index + WINDOW_HOURS });
}
