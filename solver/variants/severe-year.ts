// Which year of a series is hardest on one wall. No index of the weather tells that for every wall, so each is simulated.
import { shareOfLimit } from '../assess/nearest-limit.ts';
import { STATUSES, type CriterionId, type Verdict } from '../assess/verdict.ts';
import type { RunInput } from '../case/input.ts';
import { useWeatherNamed } from '../case/surface-edits.ts';
import { formatYears, yearsOf } from '../climate/reanalysis.ts';
import { isOutdoors } from '../climate/space.ts';
import { exposureOf, figuresOf } from '../climate/summary.ts';
import { compassPoint, elementName, isLevel, surfaceOf } from '../climate/surface.ts';
import type { Weather } from '../climate/weather.ts';
import { HOURS_PER_YEAR } from '../core/constants.ts';
import { InputError } from '../core/input-error.ts';
import { descending, highestBy, sum } from '../core/statistics.ts';
import type { Recording } from '../solution/outcome.ts';
import { layerWaterIn } from '../solution/sample.ts';
import type { Solution } from '../solution/solution.ts';
import { solveVariant } from './solve.ts';

export interface TriedYear {
  year: number;
  /** On the ground, mm. */
  rain: number | null;
  /** On the outside face, kg/m²; null where the case gives its own, or the face is not outdoors. */
  faceRain: number | null;
  /** The most that the construction held in the last round, kg/m². */
  peakWater: number;
  /** Of the criterion by which the years are ranked. */
  verdict: Verdict;
}

export interface SevereYear {
  year: number;
  /** In the order of the calendar. */
  tried: TriedYear[];
  /** Several years were equal by the criterion, and the water decided. */
  byWater: boolean;
  /** A sentence for the weather's source, without its full stop. */
  reason: string;
}

type Trial = Omit<TriedYear, 'verdict'> & { verdicts: Verdict[] };

/** Each year is run so many times in a row, so that the starting moisture fades. */
const ROUNDS = 3;
/** Years so near the worst count as equal, as all do where mould has reached its ceiling. */
const TIE = 0.02;
/** Drying shows the starting moisture in so short a run, and the temperature factor does not depend on the weather. */
const NOT_RANKED: CriterionId[] = ['drying', 'temperature-factor'];

const badness = ({ status }: Verdict): number => -STATUSES.indexOf(status);

function tryYear(
  { case: wall, attachments }: RunInput,
  weather: Weather & { year: number },
  onProgress: Recording['onProgress'],
): Trial | undefined {
  let peakWater = 0;
  const onFrames = (block: Solution): void =>
    block.timesHours.forEach((hours, frame) => {
      peakWater = hours < (ROUNDS - 1) * HOURS_PER_YEAR ? 0 : Math.max(peakWater, sum(layerWaterIn(block, frame)));
    });
  const outcome = solveVariant(
    { case: wall, attachments: new Map(attachments).set(weather.name, weather) },
    (tried) => {
      useWeatherNamed(tried.outside, weather.name);
      tried.durationHours = ROUNDS * HOURS_PER_YEAR;
      delete tried.untilSettled;
      delete tried.output;
    },
    {},
    { onProgress, onFrames, keepsNone: true },
  );
  if (outcome.kind === 'cancelled') return undefined;
  if (outcome.kind === 'refused') throw outcome.error;
  if (outcome.kind === 'stalled') throw new InputError(`${weather.year} could not be simulated. ${outcome.message}`);
  const { outside } = outcome.input.case;
  return {
    year: weather.year,
    rain: figuresOf(weather).rain,
    faceRain: isOutdoors(outside) && outside.rain === undefined ? exposureOf(weather, outside).rain : null,
    peakWater,
    verdicts: outcome.assessment.verdicts,
  };
}

/** By the criterion that comes off worst in any year. Among years that are equal by it, the wettest wall decides. */
export function rankYears(trials: Trial[]): Omit<SevereYear, 'reason'> {
  const counted = trials.flatMap(({ verdicts }) => verdicts.filter((v) => !v.advisory && !NOT_RANKED.includes(v.id)));
  const worst = highestBy(counted, badness, shareOfLimit) ?? trials[0].verdicts[0];
  const tried = trials.map(({ verdicts, ...year }) => ({
    ...year,
    verdict: verdicts.find(({ id }) => id === worst.id) ?? worst,
  }));
  const equal = tried
    .filter(
      ({ verdict }) => verdict.status === worst.status && shareOfLimit(verdict) >= (1 - TIE) * shareOfLimit(worst),
    )
    .sort(descending(({ peakWater }) => peakWater));
  return { year: equal[0].year, tried, byWater: equal.length > 1 };
}

/** `undefined` if it was cancelled. A wall that cannot be simulated throws an `InputError`. */
export function findSevereYear(
  input: RunInput,
  series: Weather,
  onProgress?: Recording['onProgress'],
): SevereYear | undefined {
  const years = yearsOf(series);
  const trials: Trial[] = [];
  for (const [index, weather] of years.entries()) {
    const trial = tryYear(input, weather, (share) => onProgress?.((index + share) / years.length));
    if (!trial) return undefined;
    trials.push(trial);
  }
  const ranking = rankYears(trials);
  const { outside, name } = input.case;
  const { azimuth, inclination } = surfaceOf(outside);
  const facing = isLevel(inclination) || !isOutdoors(outside) ? '' : `, facing ${compassPoint(azimuth)}`;
  const subject = `the ${elementName(outside)}${name ? ` “${name}”` : ''}${facing}`;
  const among = formatYears({ first: years[0].year, last: years[years.length - 1].year });
  const [{ verdict }] = ranking.tried;
  const isHarmless = ranking.byWater && ranking.tried.every((year) => shareOfLimit(year.verdict) === 0);
  const measures = [!isHarmless && `the criterion “${verdict.title}”`, ranking.byWater && 'its water content'];
  return {
    ...ranking,
    reason: `${ranking.year} was the most severe year of ${among} for ${subject}, by ${measures.filter(Boolean).join(' and then by ')}`,
  };
}
