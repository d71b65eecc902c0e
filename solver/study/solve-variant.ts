import { exceedsLimit, readingOf } from '../assess/reading.ts';
import type { CriterionId, Verdict } from '../assess/verdict.ts';
import type { RunInput } from '../case/input.ts';
import { significant, sum } from '../core/statistics.ts';
import type { Recording } from '../solution/outcome.ts';
import { layerWaterIn } from '../solution/sample.ts';
import type { Solution } from '../solution/solution.ts';
import { solveVariant, type Edit } from '../variants/solve.ts';
import { studiedCase } from './length.ts';
import { WATER_POINTS, type BriefVerdict, type VariantResult } from './result.ts';
import { kindOf, type Study } from './schema.ts';
import { variantEdit } from './variant.ts';

export interface Variant {
  index: number;
  values: unknown[];
}

const KEPT_DIGITS = 7;
/** They do not look at the simulated moisture. */
const STEADY: CriterionId[] = ['temperature-factor', 'u-value', 'glaser-monthly', 'glaser-period'];

/**
 * Solves and judges one variant. Its faults are part of the result, which is undefined only after a cancel. A failure
 * does not end its run, since a reader may judge by any other criterion.
 */
export function variantResult(
  base: RunInput,
  study: Study,
  { index, values }: Variant,
  onProgress?: Recording['onProgress'],
): VariantResult | undefined {
  const input = { ...base, case: studiedCase(base.case, study) };
  const water = study.samples === undefined ? undefined : new WaterCurve();
  const edit: Edit = (wall) => {
    variantEdit(study.vary, values)(wall);
    water?.spreadOver(wall.durationHours);
  };
  const onFrames = (block: Solution): void => water?.add(block);
  const outcome = solveVariant(input, edit, { accuracy: study.accuracy }, { onProgress, onFrames, keepsNone: true });
  if (outcome.kind === 'cancelled') return undefined;
  if (outcome.kind === 'refused') return { index, status: 'failed', cause: 'input', message: outcome.error.message };
  if (outcome.kind === 'stalled') return { index, status: 'failed', cause: 'solver', message: outcome.message };

  const { answer, verdicts: judged } = outcome.assessment;
  const verdicts = kindOf(study) === 'limit' ? withoutEarlyPasses(judged) : judged;
  return {
    index,
    status: 'finished',
    answer: answer.status,
    kind: answer.kind,
    message: answer.sentence,
    verdicts: verdicts.filter(({ status }) => status !== 'not-applicable').map(brief),
    notApplicable: verdicts.filter(({ status }) => status === 'not-applicable').map(({ id }) => id),
    warnings: outcome.summary.warnings,
    hours: outcome.hours,
    ...(water && { water: water.values }),
  };
}

/** A search may go by one criterion alone, whose pass will not last in a wall that gets wetter from year to year. */
function withoutEarlyPasses(verdicts: Verdict[]): Verdict[] {
  const getsWetter = verdicts.some(
    ({ id, status, needsLongerRun, reason }) =>
      id === 'drying' && (status === 'fail' || needsLongerRun) && reason !== 'under-a-year',
  );
  return verdicts.map((verdict) =>
    getsWetter && verdict.status === 'pass' && !STEADY.includes(verdict.id)
      ? { ...verdict, status: 'watch', needsLongerRun: true }
      : verdict,
  );
}

/** JSON has no infinity, and a result must read the same after it was stored. */
function kept(value: number | null): number | null {
  return value !== null && Number.isFinite(value) ? significant(value, KEPT_DIGITS) : null;
}

function brief(verdict: Verdict): BriefVerdict {
  const { id, status, value, limit, bound, valueLabel, measure, advisory, needsLongerRun } = verdict;
  const figures = { value: kept(value), limit: kept(limit) };
  const about: BriefVerdict = { id, status, ...figures, valueLabel, measure, advisory };
  if (needsLongerRun) about.tooEarly = true;
  const decided = readingOf(verdict);
  const isOther = decided.value !== value || decided.limit !== limit;
  if (status === 'fail' && isOther && !exceedsLimit({ ...decided, value, limit, bound }))
    about.failsBy = decided.value === value ? 'A stricter limit' : decided.label;
  return about;
}

/** The water in the wall at evenly spaced times, kg/m². A variant has a frame for each hour. */
class WaterCurve {
  readonly values: number[] = [];
  private framesPerPoint = 0;

  spreadOver(hours: number): void {
    this.framesPerPoint = Math.ceil(hours) / (WATER_POINTS - 1);
  }

  add(block: Solution): void {
    for (let point = 0; point < WATER_POINTS; point++) {
      const frame = Math.round(point * this.framesPerPoint) - Math.ceil(block.timesHours[0]);
      if (frame >= 0 && frame < block.timesHours.length)
        this.values[point] = significant(sum(layerWaterIn(block, frame)), KEPT_DIGITS);
    }
  }
}
