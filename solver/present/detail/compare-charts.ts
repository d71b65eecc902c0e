// Runs of details overlaid over time, with their differences from the first.
import { regionNames } from '../../assess/detail/stand-ins.ts';
import { positionText } from '../../assess/verdict-text.ts';
import { cellAt, type Spot } from '../../case/detail/geometry.ts';
import { InputError } from '../../core/input-error.ts';
import { materialLabel } from '../../core/text-units.ts';
import type { UnitSystem } from '../../core/units.ts';
import { fieldSeries, regionSeries } from '../../solution/detail/sample.ts';
import { hoursOf } from '../../solution/sample.ts';
import type { Field } from '../../solution/solution.ts';
import { overlayHistories, type ChartPair, type History } from '../chart-compare.ts';
import { FIELD_AXES, type ChartOptions } from '../chart-run.ts';
import { letterOf } from '../run-labels.ts';
import { detailCalendar, REGION_WATER_AXIS, type AssessedDetail } from './charts.ts';

/** The water in one region, counted from 0, or in all; or a field at a spot, or at each run's own worst place by a criterion. */
export type DetailsCompared =
  { name: 'water'; region?: number } | { name: 'field'; field: Field; place: Spot | { criterion: string } };

type NamedDetail = AssessedDetail & { name: string };

const isOverTime = ({ input }: AssessedDetail): boolean => input.detail.durationHours !== undefined;

/** Nothing, where the run has no such verdict. */
function placeIn(
  { assessment }: AssessedDetail,
  place: Spot | { criterion: string },
): { spot: Spot; region?: number } | undefined {
  if (Array.isArray(place)) return { spot: place };
  const worst = assessment.verdicts.find(({ id }) => id === place.criterion)?.place;
  return worst ? { spot: [worst.x, worst.y ?? 0], region: worst.layer } : undefined;
}

/** Nothing, where the run lacks the region or the place. */
function historyOf(run: AssessedDetail, of: DetailsCompared): History | undefined {
  const { solution, input } = run;
  if (of.name === 'water') {
    const regions = [...input.detail.regions.keys()].filter((region) => region === (of.region ?? region));
    if (regions.length === 0) return undefined;
    const values = regions
      .map((region) => regionSeries(solution, region))
      .reduce((total, own) => total.map((amount, row) => amount + own[row]));
    return { hours: solution.timesHours, values };
  }
  const [{ fields }, place] = [solution, placeIn(run, of.place)];
  if (!place || !cellAt(fields.mesh, place.spot, place.region)) return undefined;
  return { hours: fields.timesHours, values: fieldSeries(fields, place, of.field) };
}

/** Where the runs are read: once if that is alike in all, and otherwise by their letters. */
function placesText(runs: AssessedDetail[], of: DetailsCompared, units: UnitSystem): string {
  const texts = runs.map((run) => {
    if (!isOverTime(run)) return undefined;
    if (of.name === 'water') {
      const material = regionNames(run.input.detail).at(of.region ?? Infinity);
      return material && materialLabel(material, units);
    }
    const spot = placeIn(run, of.place)?.spot;
    return spot && positionText({ x: spot[0], y: spot[1] }, units);
  });
  const distinct = [...new Set(texts.filter(Boolean))];
  if (distinct.length < 2) return distinct.join();
  return texts.flatMap((text, index) => (text ? `${letterOf(index)}: ${text}` : [])).join('; ');
}

/** A steady run has no curve. Throws an `InputError` if all are steady. */
export function compareDetailsOverTime(
  runs: NamedDetail[],
  of: DetailsCompared,
  options: ChartOptions = {},
): ChartPair {
  const first = runs.find(isOverTime);
  if (!first) throw new InputError('None of these details was simulated over time.');
  const histories = runs.map((run) =>
    isOverTime(run)
      ? {
          name: run.name,
          calendar: detailCalendar(run.input),
          endHours: hoursOf(run.solution),
          history: historyOf(run, of),
        }
      : { name: run.name, calendar: detailCalendar(first.input), endHours: 0 },
  );
  const frame =
    of.name === 'field'
      ? { title: FIELD_AXES[of.field].label, y: FIELD_AXES[of.field] }
      : { title: of.region === undefined ? 'Total water' : `Water in region ${of.region + 1}`, y: REGION_WATER_AXIS };
  return overlayHistories(histories, { ...frame, note: placesText(runs, of, options.units ?? 'si') }, options);
}
