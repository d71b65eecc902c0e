// The chart of a verdict: what its criterion judges, where it judges it, against its limit.
import type { Assessment } from '../assess/assess.ts';
import { judgedRun, type JudgedRun } from '../assess/judged-run.ts';
import { frostPlaces } from '../assess/places/frost.ts';
import { facePlace, roomAt } from '../assess/places/layout.ts';
import { rottingSlices } from '../assess/places/wood.ts';
import { isSimulated, type Place, type Verdict } from '../assess/verdict.ts';
import { resolveCase } from '../case/resolve.ts';
import type { ChartSpec } from '../core/chart-spec.ts';
import { highestBy } from '../core/statistics.ts';
import { type ChartOptions, timeAxis } from './chart-run.ts';
import { criterionTitle } from './criteria-lists.ts';
import { chartsOf, type AssessedRun } from './verdict-lines.ts';
import { PLOTS } from './verdict-plots.ts';

export type { AssessedRun };

const DRYING_OUT = 'Built-in moisture has three months to dry';

/** Where nothing ever happens, a verdict names no place. Its chart is then of one that the criterion looked at. */
function placeOf({ id, place }: Verdict, wall: JudgedRun, assessment: Assessment): Place {
  const lookedAt: Partial<Record<Verdict['id'], Place>> = {
    mould: highestBy(
      assessment.mould.filter((peak) => !roomAt(wall, peak)),
      ({ maximum }) => maximum,
    ),
    'vtt-decay': rottingSlices(wall).at(0)?.place,
    frost: frostPlaces(wall).at(0),
  };
  return place ?? lookedAt[id] ?? facePlace(wall, wall.layers.length);
}

/**
 * The verdict's chart and, for an index or a count, one of the daily means behind it. None for a verdict that does not
 * apply, and none for the U-value and Glaser. The solution must be hourly.
 */
export function verdictCharts(run: AssessedRun, verdict: Verdict, options: ChartOptions = {}): ChartSpec[] {
  const { id, status, reason } = verdict;
  if (!isSimulated(id) || status === 'not-applicable') return [];
  const limit = verdict.limit ?? NaN;
  const model = resolveCase(run.input);
  const wall = judgedRun(run.input.case, model);
  const place = placeOf(verdict, wall, run.assessment);
  const drawn = PLOTS[id]({ run, model, wall, verdict, limit, place, options });
  const note = [drawn.note, reason === 'dried-out' && DRYING_OUT].filter(Boolean).join('. ');
  const frame = { title: criterionTitle(id, wall.element), where: place.label, x: timeAxis(run) };
  return chartsOf({ ...drawn, note }, frame, options.units);
}

/** The first of `verdictCharts`. */
export function verdictChart(run: AssessedRun, verdict: Verdict, options?: ChartOptions): ChartSpec | undefined {
  return verdictCharts(run, verdict, options).at(0);
}
